import type { Message } from '../locale/message.js';

export type SettingValue = boolean | number | string | readonly (number | string)[];

export const SETTING_LEVELS = ['basic', 'standard', 'advanced', 'expert'] as const;
export type SettingLevel = (typeof SETTING_LEVELS)[number];

/** A page of the settings screen. Sections and ids are Kodi's. */
export interface SettingCategory {
  section: 'player' | 'media' | 'interface' | 'services' | 'system';
  id: string;
  label: Message;
}

export interface SettingOption {
  label: Message | string;
  value: number | string;
}

export interface SettingDefinition<T extends SettingValue = SettingValue> {
  /** Kodi's id wherever Kodi has the same setting. */
  id: string;
  category: SettingCategory;
  label: Message;
  help: Message;
  /** Its type is the setting's type. Numbers are integers. */
  default: T;
  /** `basic` when absent. */
  level?: SettingLevel;
  /** The choices for a number or string, or for the members of a list. It may read signals. */
  options?: () => readonly SettingOption[];
  /** Takes values outside `options` too, such as a device that is unplugged just now. */
  open?: boolean;
  /** For a number without options. `label` turns a value into its text, such as "5 s". */
  range?: { minimum: number; maximum: number; step: number; label?: (value: number) => Message };
  /** Whether the setting has an effect just now. It may read signals. */
  enabled?: () => boolean;
  /** All profiles have the same value, though its section is one of which each has its own. */
  shared?: boolean;
  /** Hidden while it is typed, and never sent to a client. */
  secret?: boolean;
  /** Returns why a value of the right type is refused. */
  refuse?(value: T): Message | undefined;
}

export interface Setting<T extends SettingValue = SettingValue> {
  readonly definition: SettingDefinition<T>;
  /** Reading it in a label, a condition or an effect subscribes to it. */
  readonly value: T;
  /** Resolves once the value is on disk and in force. Rejects with an InputError when it does not fit. */
  set(value: unknown): Promise<void>;
}
