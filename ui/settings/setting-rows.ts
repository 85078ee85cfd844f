import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import type { Setting, SettingDefinition, SettingOption } from '../../system/settings/setting.js';
import { parseValue } from '../../system/settings/values.js';
import type { Dialogs } from '../dialogs/dialogs.js';
import { stepped, type Range } from '../dialogs/slider.js';
import type { Text } from '../dialogs/text.js';
import type { FormRow } from '../windows/form.js';

/** A range with more values than this is typed instead of picked. */
const MOST_CHOICES = 200;

export const SECRET_TEXT = '••••••••';

/** Undefined when there are too many to choose from. */
export function valuesIn({ minimum, maximum, step }: Range): number[] | undefined {
  // Steps such as 0.1 are not exact, and must not fall short of the maximum.
  const length = Math.floor((maximum - minimum) / step + 1e-9) + 1;
  if (!(length > 0 && length <= MOST_CHOICES)) return undefined;
  return Array.from({ length }, (_, index) => stepped(minimum, index, { minimum, maximum, step }));
}

/** Resolves to the chosen values, which are exactly one unless `several` may be chosen. */
export async function askAmong<T>(
  dialogs: Dialogs,
  heading: Text,
  choices: readonly { label: Text; value: T }[],
  { current, several }: { current: readonly unknown[]; several: boolean },
): Promise<T[] | undefined> {
  const labels = choices.map(({ label }) => label);
  const marked = choices.flatMap(({ value }, index) => (current.includes(value) ? index : []));
  const chosen = await (several
    ? dialogs.chooseSeveral(heading, labels, marked)
    : dialogs.choose(heading, labels, marked[0]));
  if (chosen === undefined) return undefined;
  return choices.filter((_, index) => [chosen].flat().includes(index)).map(({ value }) => value);
}

function choicesOf({ options, range }: SettingDefinition): readonly SettingOption[] | undefined {
  if (options || !range) return options?.();
  return valuesIn(range)?.map((value) => ({ value, label: range.label?.(value) ?? String(value) }));
}

/** Resolves to the value that the viewer asks for, if any. */
async function askForValue({ definition, value }: Setting, dialogs: Dialogs): Promise<unknown> {
  if (typeof value === 'boolean') return !value;
  const choices = choicesOf(definition);
  if (!choices) {
    const hidden = definition.secret === true;
    const text = await dialogs.askForText({
      heading: definition.label,
      text: hidden ? '' : String(value),
      hidden,
    });
    return text === undefined ? undefined : parseValue(definition, text);
  }
  const several = typeof value === 'object';
  const chosen = await askAmong(dialogs, definition.label, choices, { current: [value].flat(), several });
  return several ? chosen : chosen?.[0];
}

export function settingRow({ strings }: Core, dialogs: Dialogs, setting: Setting): FormRow {
  const { definition } = setting;
  const describe = (value: boolean | number | string) => {
    const ranged = typeof value === 'number' ? definition.range?.label?.(value) : undefined;
    return strings.say(
      definition.options?.().find((option) => option.value === value)?.label ?? ranged ?? String(value),
    );
  };
  const value = () =>
    definition.secret && setting.value !== ''
      ? SECRET_TEXT
      : [setting.value].flat().map(describe).join(', ') || strings.say(msg('None'));
  return {
    label: strings.say(definition.label),
    help: strings.say(definition.help),
    enabled: definition.enabled,
    ...(typeof definition.default === 'boolean' ? { on: () => setting.value === true } : { value }),
    activate: async () => {
      const wanted = await askForValue(setting, dialogs);
      if (wanted === undefined) return;
      const refusal =
        typeof wanted === 'string' && typeof setting.value === 'string'
          ? definition.refuse?.(wanted)
          : undefined;
      await (refusal ? dialogs.tell(definition.label, refusal) : setting.set(wanted));
    },
  };
}
