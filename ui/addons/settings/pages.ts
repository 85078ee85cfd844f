import { computed, type ReadonlySignal } from '@preact/signals-core';
import { ancestorsOf, holds, isEnabled } from '../../../addons/settings/declared/conditions.js';
import { INTERNAL_LEVEL, settingsOf } from '../../../addons/settings/declared/model.js';
import type { Category, Declared, Editor, Group } from '../../../addons/settings/declared/model.js';
import { fitting } from '../../../addons/settings/declared/values.js';
import { msg, type Message } from '../../../system/locale/message.js';
import { formatted } from '../../media/offered-look.js';
import type { Page, PageRow } from '../../settings/setting-pages.js';
import { askForValue } from './ask-for-value.js';
import type { Editing } from './editing.js';

/** More than any add-on has. They bound the controls that one can make us build. */
const MOST_CATEGORIES = 100;
const MOST_ROWS = 500;
/** Lower numbers name Kodi's strings, of which Hearth has only some. */
const FIRST_OWN_STRING = 30000;

export interface CategoryPage extends Page {
  /** Gives the settings that are on show their defaults. */
  reset(): void;
}

export interface PageNeeds {
  /** The highest level of setting to show. It may read signals. */
  level(): number;
  act(action: Editor & { kind: 'action' }): unknown;
}

function whatFits({ list, range, type }: Declared): Message {
  if (list && list.most < Infinity) return msg('Choose between {0} and {1} of them.', list.fewest, list.most);
  if (list) return msg('Choose at least {0}.', Math.max(list.fewest, 1));
  if (range) return msg('It takes a number from {0} to {1}.', range.minimum, range.maximum);
  return type === 'string'
    ? msg('It cannot be empty, or anything but one of its choices.')
    : msg('It takes a number.');
}

async function change(editing: Editing, setting: Declared): Promise<void> {
  const { draft, dialogs, wording } = editing;
  const wanted = await askForValue(editing, setting);
  if (wanted === undefined) return;
  const rule = draft.ruleFor(setting);
  const text = fitting(rule, wanted);
  if (text === undefined) await dialogs.tell(wording.label(setting.label, setting.id), whatFits(rule));
  else draft.set(setting, text);
}

export function categoryPages(editing: Editing, needs: PageNeeds): CategoryPage[] {
  const { draft, wording, context } = editing;
  // Conditions are worked out when what they read changes, and not for each frame.
  const shown = new Map<Declared, ReadonlySignal<boolean>>();
  function isShown(setting: Declared): boolean {
    const known =
      shown.get(setting) ?? computed(() => setting.level <= needs.level() && holds(setting.visible, draft));
    shown.set(setting, known);
    return known.value;
  }

  function valueOf(setting: Declared): ReturnType<typeof formatted> {
    const text = draft.value(setting);
    const named = setting.editor.kind === 'addon' ? context.addons.store.find(text) : undefined;
    return named ? formatted(named.manifest.name) : wording.value(setting, text);
  }

  function rowOf(setting: Declared): PageRow {
    const { editor, id, label, help } = setting;
    const enabled = computed(() => editor.kind !== 'label' && isEnabled(setting, draft));
    // A field without a label is how an add-on shows a line of text.
    const isNote =
      ['text', 'label'].includes(editor.kind) && (label === '' || Number(label) >= FIRST_OWN_STRING);
    return {
      label: wording.label(label, isNote ? '' : id, ancestorsOf(setting, draft.declarations).length),
      help: wording.label(help),
      shown: () => isShown(setting),
      enabled: () => enabled.value,
      ...(editor.kind === 'toggle'
        ? { on: () => draft.value(setting) === 'true' }
        : { value: () => valueOf(setting) }),
      activate: () => (editor.kind === 'action' ? needs.act(editor) : change(editing, setting)),
    };
  }

  function rowsOf(
    { label, labelVisible = true, settings }: Group,
    index: number,
    groups: Group[],
  ): PageRow[] {
    const title = wording.label(label);
    const hasRows = () => settings.some(isShown);
    // A title without settings is how the old format shows a line of text.
    const isWanted = title
      ? () => settings.length === 0 || hasRows()
      : () => hasRows() && groups.slice(0, index).some((earlier) => earlier.settings.some(isShown));
    const divides = computed(() => holds(labelVisible, draft) && isWanted());
    const divider = { label: title, divides: true, shown: () => divides.value };
    return [divider, ...settings.filter(({ level }) => level < INTERNAL_LEVEL).map(rowOf)];
  }

  function pageOf(category: Category, index: number): CategoryPage {
    const settings = settingsOf([category]).slice(0, MOST_ROWS);
    const usualName = context.core.strings.say(index === 0 ? msg('General') : msg('Page {0}', index + 1));
    return {
      label: wording.label(category.label, usualName),
      help: wording.label(category.help),
      shown: () => settings.some(isShown),
      rows: () => category.groups.slice(0, MOST_ROWS).flatMap(rowsOf).slice(0, MOST_ROWS),
      reset() {
        for (const setting of settings.filter(isShown)) draft.set(setting, draft.ruleFor(setting).default);
      },
    };
  }

  return draft.declarations.categories.slice(0, MOST_CATEGORIES).map(pageOf);
}
