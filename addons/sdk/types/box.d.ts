import type { Unsubscribe } from './addon.js';
import type { Media } from './items.js';

/** The error object of a JSON-RPC answer. */
export class RpcError extends Error {
  readonly code: number;
  readonly data: unknown;
}

export interface Notification {
  /** Such as `VideoLibrary.OnUpdate`. */
  method: string;
  sender: string;
  data: unknown;
}

export const box: {
  /** Calls a JSON-RPC method, and resolves to its result or rejects with an `RpcError`. */
  call<Result = unknown>(method: string, params?: object): Promise<Result>;
  /** Runs a built-in. Arguments given apart are quoted, so they may hold any text: `builtin('PlayMedia', path)`. */
  builtin(command: string, ...args: (string | number)[]): Promise<void>;
  /** An info label, such as `System.FriendlyName`. */
  label(name: string): Promise<string>;
  /** Whether a condition, such as `Player.HasVideo`, holds. */
  condition(condition: string): Promise<boolean>;
  /** Hears the JSON-RPC notifications that the add-on's permissions allow. */
  onNotification(listener: (notification: Notification) => unknown): Unsubscribe;
};

/** `end` is the end of the media, and `stop` any earlier one. */
export type PlayerEvent = 'start' | 'pause' | 'resume' | 'seek' | 'stop' | 'end';

/** The rest of the player is in JSON-RPC's `Player` methods. */
export const player: {
  play(media: Media | string): Promise<void>;
  on(event: PlayerEvent, listener: () => unknown): Unsubscribe;
};
