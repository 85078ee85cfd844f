import type { AddonSettings } from '../../../addons/settings/addon-settings.js';
import type { Choice, Declared, Text } from '../../../addons/settings/declared/model.js';
import { choiceFor, membersOf } from '../../../addons/settings/declared/values.js';
import type { Addon } from '../../../addons/store/store.js';
import { percentDecode, readableName } from '../../../system/files/names.js';
import { textOf, type Formatted } from '../../../system/info/registry.js';
import type { Strings } from '../../../system/locale/strings.js';
import { formatted } from '../../media/offered-look.js';
import { SECRET_TEXT } from '../../settings/setting-rows.js';
import { protectFromFormatting } from '../../skin/formatting.js';

type Label = string | Formatted;

const MOST_CHARACTERS = 1000;
const STRING_BLOCK = /\$(LOCALIZE|NUMBER)\[(\d+)]|\$ADDON\[(\S+) (\d+)]/g;
/** `{}`, `{0:d}` and `{:.1f}`, or the older `%i` and `%.1f`. */
const PLACE_OF_NUMBER = /\{0?(?::\d*(?:\.(\d))?[a-z]?)?}|%\d*(?:\.(\d))?[dfisu]/;

/** Puts an add-on's settings into words. */
export class Wording {
  constructor(
    private readonly addon: Addon,
    private readonly settings: AddonSettings,
    private readonly strings: Strings,
  ) {}

  /** `fallback` stands in for a numbered string that neither the add-on nor Hearth has. */
  label(text: Text | undefined, fallback = '', indent = 0): Label {
    return formatted('\u2003'.repeat(indent) + (this.markup(text) || fallback));
  }

  choices({ choices = [], sort }: Declared): { label: Label; value: string }[] {
    const labelled = choices.map((choice) => ({ label: this.choice(choice), value: choice.value }));
    if (!sort) return labelled;
    labelled.sort((a, b) => textOf(a.label).localeCompare(textOf(b.label)));
    return sort === 'descending' ? labelled.reverse() : labelled;
  }

  number({ format, minimumLabel, range }: Declared, value: number): Label {
    const pattern = (value === range?.minimum && this.markup(minimumLabel)) || this.markup(format) || '{}';
    const filled = pattern.replace(PLACE_OF_NUMBER, (_, decimals?: string, oldDecimals?: string) => {
      const digits = decimals ?? oldDecimals;
      return digits === undefined ? String(value) : value.toFixed(Number(digits));
    });
    return formatted(filled.replace('%%', '%'));
  }

  value(setting: Declared, text: string): Label {
    const { editor, hidesValue, list } = setting;
    if (hidesValue || editor.kind === 'action') return '';
    if (editor.kind === 'text' && editor.hidden) return text && SECRET_TEXT;
    const members = membersOf(setting, text.slice(0, MOST_CHARACTERS)).map((member) =>
      this.member(setting, member),
    );
    if (!list) return members[0] ?? '';
    const markup = members.map((label) =>
      typeof label === 'string' ? protectFromFormatting(label) : label.markup,
    );
    return { markup: markup.join(', '), text: members.map(textOf).join(', ') };
  }

  private member(setting: Declared, text: string): Label {
    const { editor, type } = setting;
    const choice = choiceFor(setting, text);
    if (choice) return this.choice(choice);
    if (type === 'integer' || type === 'number') return this.number(setting, Number(text));
    if (editor.kind === 'file' || editor.kind === 'folder') return readableName(text);
    return editor.kind === 'text' && editor.encoding === 'url' ? percentDecode(text) : text;
  }

  private choice({ label, value }: Choice): Label {
    return this.label(label, value);
  }

  private markup(text: Text | undefined): string {
    const own = (id: number) => this.settings.string(this.addon, id);
    const source = typeof text === 'number' ? own(text) : (text ?? '');
    const filled = source
      .slice(0, MOST_CHARACTERS)
      .replace(STRING_BLOCK, (_, kind?: string, id = '', addon = '', theirs = '') => {
        if (kind === 'NUMBER') return String(id);
        const found = kind ? own(Number(id)) : this.strings.ofAddon(String(addon), Number(theirs));
        return found.slice(0, MOST_CHARACTERS);
      });
    return filled.slice(0, MOST_CHARACTERS);
  }
}
