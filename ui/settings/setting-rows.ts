import type { Core } from '../../system/core.js';
import { msg } from '../../system/locale/message.js';
import type { Setting, SettingDefinition, SettingOption } from '../../system/settings/setting.js';
import { parseValue } from '../../system/settings/values.js';
import type { Dialogs } from '../dialogs/dialogs.js';
import type { FormRow } from '../windows/form.js';

/** A range with more values than this is typed instead of picked. */
const MOST_CHOICES = 200;

function choicesOf({ options, range }: SettingDefinition): readonly SettingOption[] | undefined {
  if (options || !range) return options?.();
  const length = Math.floor((range.maximum - range.minimum) / range.step) + 1;
  if (length > MOST_CHOICES) return undefined;
  const values = Array.from({ length }, (_, index) => range.minimum + index * range.step);
  return values.map((value) => ({ value, label: range.label?.(value) ?? String(value) }));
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
  const labels = choices.map(({ label }) => label);
  const current = choices.flatMap((choice, index) => ([value].flat().includes(choice.value) ? index : []));
  if (typeof value === 'object') {
    return (await dialogs.chooseSeveral(definition.label, labels, current))?.map(
      (index) => choices[index]?.value,
    );
  }
  return choices[(await dialogs.choose(definition.label, labels, current[0])) ?? -1]?.value;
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
    definition.secret
      ? '••••••••'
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
