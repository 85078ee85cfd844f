import { createHash } from 'node:crypto';
import type { Declared, Editor } from '../../../addons/settings/declared/model.js';
import { joinMembers, membersOf } from '../../../addons/settings/declared/values.js';
import type { Addon } from '../../../addons/store/store.js';
import { percentDecode } from '../../../system/files/names.js';
import { msg } from '../../../system/locale/message.js';
import type { Text } from '../../dialogs/text.js';
import { formatted } from '../../media/offered-look.js';
import { askAmong, valuesIn } from '../../settings/setting-rows.js';
import type { Editing } from './editing.js';
import { namesIn, pickPath } from './pick-path.js';

type Answer = Promise<string | undefined>;
type Option = { label: Text; value: string };

/** A slider with more steps than this takes too many presses, so its number is typed. */
const MOST_SLIDER_STEPS = 200;

function isOfType({ manifest }: Addon, type: string): boolean {
  const content = /^xbmc\.addon\.(.+)/.exec(type)?.[1];
  return manifest.extensions.some(
    ({ point, provides }) => point === type || provides.includes(content ?? ''),
  );
}

/** Asks the viewer for one setting's value, in the way that suits it. */
class Question {
  private readonly heading: Text;
  private readonly current: string;

  constructor(
    private readonly editing: Editing,
    private readonly setting: Declared,
  ) {
    const { wording, draft } = editing;
    this.heading =
      (setting.heading !== undefined && wording.label(setting.heading)) ||
      wording.label(setting.label, setting.id);
    this.current = draft.value(setting);
  }

  async ask(): Answer {
    const { editing, setting, heading, current } = this;
    const { dialogs } = editing;
    const { editor } = setting;
    switch (editor.kind) {
      case 'toggle':
        return String(current !== 'true');
      case 'choice':
        return this.choice();
      case 'slider':
        return this.slider();
      case 'text':
        return this.typed(editor);
      case 'ip':
      case 'time':
        return dialogs.askForNumber({ heading, kind: editor.kind, text: current });
      case 'date':
        return (await dialogs.askForNumber({ heading, kind: 'date', text: current }))
          ?.split('/')
          .reverse()
          .join('-');
      case 'colour':
        return dialogs.askForColour({
          heading,
          selected: current,
          colours: editing.wording.choices(setting),
        });
      case 'file':
      case 'folder':
        return setting.list
          ? this.paths(editor)
          : pickPath(editing, heading, { ...editor, clearable: !setting.refusesEmpty }, current);
      case 'names':
        return this.among((await namesIn(editing, editor)).map((name) => ({ label: name, value: name })));
      case 'addon':
        return this.addon(editor.types);
      case 'label':
      case 'action':
        return undefined;
    }
  }

  private async among(options: Option[]): Answer {
    const { editing, setting, heading } = this;
    if (options.length === 0) {
      await editing.dialogs.tell(heading, msg('There is nothing to choose from.'));
      return undefined;
    }
    const current = membersOf(setting, this.current);
    const chosen = await askAmong(editing.dialogs, heading, options, { current, several: !!setting.list });
    return chosen && joinMembers(setting, chosen);
  }

  private async choice(): Answer {
    const { editing, setting, current } = this;
    const { wording } = editing;
    if (!setting.choices?.length) {
      const numbers = setting.range && valuesIn(setting.range);
      if (!numbers) return this.typed({ kind: 'text' });
      return this.among(
        numbers.map((value) => ({ label: wording.number(setting, value), value: String(value) })),
      );
    }
    const options: Option[] = wording.choices(setting);
    if (!setting.open) return this.among(options);
    const added = membersOf(setting, current).filter(
      (text) => text && !options.some(({ value }) => value === text),
    );
    // No stored value can hold this character.
    const other = { label: msg('Something else…'), value: '\0' };
    const chosen = await this.among([...options, ...added.map((value) => ({ label: value, value })), other]);
    if (!chosen?.includes(other.value)) return chosen;
    const typed = await editing.dialogs.askForText({ heading: this.heading });
    return typed ? chosen.replace(other.value, () => typed) : undefined;
  }

  /** A list has a slider for each end of its range. */
  private async slider(): Answer {
    const { editing, setting, heading } = this;
    const { range } = setting;
    if (!range || !(range.step > 0) || (range.maximum - range.minimum) / range.step > MOST_SLIDER_STEPS) {
      return this.typed({ kind: 'text' });
    }
    const format = (value: number) => editing.wording.number(setting, value);
    const given = membersOf(setting, this.current).map(Number);
    const values: number[] = [];
    for (const start of setting.list ? [given[0] ?? range.minimum, given[1] ?? range.maximum] : given) {
      const value = await editing.dialogs.askWithSlider({ ...range, heading, value: start, format });
      if (value === undefined) return undefined;
      values.push(value);
    }
    return joinMembers(
      setting,
      values.sort((a, b) => a - b),
    );
  }

  private async typed({ hidden, confirm, encoding }: Editor & { kind: 'text' }): Answer {
    const { setting, heading, current } = this;
    const { dialogs } = this.editing;
    const isDigits =
      setting.type === 'integer' && !setting.list && (setting.range?.minimum ?? Number(current)) >= 0;
    if (isDigits)
      return dialogs.askForNumber({
        heading,
        kind: hidden ? 'password' : 'number',
        text: hidden ? '' : current,
      });
    // The keyboard tells remote controls what it starts with.
    const start = hidden ? '' : encoding === 'url' ? percentDecode(current) : current;
    const text = await dialogs.askForText({ heading, text: start, hidden });
    if (!text) return text;
    const repeated = confirm ? await dialogs.askForText({ heading: msg('Once more'), hidden }) : text;
    if (repeated !== text) {
      if (repeated !== undefined)
        await dialogs.tell(heading, msg('The two did not match, so nothing has changed.'));
      return undefined;
    }
    if (encoding === 'md5') return createHash('md5').update(text).digest('hex');
    return encoding === 'url' ? encodeURIComponent(text) : text;
  }

  /** Takes one path off the list, or adds one. */
  private async paths(editor: Editor & { kind: 'file' | 'folder' }): Answer {
    const { editing, setting, heading } = this;
    const paths = membersOf(setting, this.current);
    const entries = [...paths.map((path) => msg('Remove {0}', path)), msg('Add')];
    const index = paths.length > 0 ? await editing.dialogs.choose(heading, entries) : 0;
    if (index === undefined) return undefined;
    if (index < paths.length) return joinMembers(setting, paths.toSpliced(index, 1));
    const added = await pickPath(editing, heading, { ...editor, clearable: false }, '');
    return added === undefined ? undefined : joinMembers(setting, [...new Set([...paths, added])]);
  }

  private addon(types: string[]): Answer {
    const { list, refusesEmpty } = this.setting;
    const options = this.editing.context.addons.store.all.value
      .filter((addon) => addon.enabled && types.some((type) => isOfType(addon, type)))
      .map(({ id, manifest }) => ({ label: formatted(manifest.name), value: id }));
    return this.among(list || refusesEmpty ? options : [{ label: msg('None'), value: '' }, ...options]);
  }
}

/** Resolves to the text that the viewer wants, which has not been checked. */
export const askForValue = (editing: Editing, setting: Declared): Answer =>
  new Question(editing, setting).ask();
