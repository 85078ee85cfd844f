import { batch } from '@preact/signals-core';
import { Refusal } from '../../../addons/guard/permissions.js';
import { INTERNAL_LEVEL, settingsOf, type Editor } from '../../../addons/settings/declared/model.js';
import type { Addon } from '../../../addons/store/store.js';
import { msg } from '../../../system/locale/message.js';
import { ask } from '../../dialogs/ask.js';
import { formatted } from '../../media/offered-look.js';
import { SettingPages } from '../../settings/setting-pages.js';
import type { Window, WindowSpec } from '../../windows/window.js';
import type { AddonContext } from '../context.js';
import { Draft } from './draft.js';
import type { Editing } from './editing.js';
import { LEVEL_SETTING, LEVELS } from './levels.js';
import { categoryPages } from './pages.js';
import { Wording } from './wording.js';

const SETTINGS_DIALOG: WindowSpec = {
  id: 10140,
  name: 'addonsettings',
  file: 'DialogAddonSettings.xml',
  title: msg('Add-on settings'),
  kind: 'dialog',
};
const IDS = { level: 20, ok: 28, cancel: 29, defaults: 30 };

/** `ActivateWindow` can open it too, but names no add-on. */
export const emptyDialog = ({ core }: AddonContext): WindowSpec => ({
  ...SETTINGS_DIALOG,
  behaviour(window) {
    for (const id of Object.values(IDS)) window.bind(id, { shown: () => false });
    return new SettingPages(window, core.strings.say(msg('Open the settings from an add-on’s own menu')), []);
  },
});

/** The viewer has confirmed: with OK, or with an action that closes the dialog before its `command` runs. */
interface Confirmed {
  command?: string;
}

/** A refusal has been shown by the guard, and any other failure is shown by the process-wide handler. */
async function runCommand({ addons }: AddonContext, addon: Addon, command = ''): Promise<void> {
  const filled = command.replaceAll('$CWD', () => addon.folder).replaceAll('$ID', addon.id);
  if (filled.trim() === '') return;
  await addons.guard.builtin(addon, filled).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
  });
}

function prepare(editing: Editing, window: Window, answer: (confirmed?: Confirmed) => void): void {
  const { context, addon, draft } = editing;
  const { settings, strings } = context.core;
  const levels = settingsOf(draft.declarations.categories)
    .map((setting) => setting.level)
    .filter((level) => level < INTERNAL_LEVEL);
  const lowest = levels.reduce((least, level) => Math.min(least, level));
  const chosenLevel = settings.find(LEVEL_SETTING);
  const level = () => Math.max(lowest, Number(chosenLevel?.value));
  const act = ({ command, close }: Editor & { kind: 'action' }) =>
    close ? answer({ command }) : runCommand(context, addon, command);
  const pages = new SettingPages(
    window,
    formatted(addon.manifest.name),
    categoryPages(editing, { level, act }),
  );
  window.behaviour = { opened: () => pages.opened(), closed: () => pages.closed() };
  window.bind(IDS.ok, { label: strings.say(msg('OK')), click: () => answer({}) });
  window.bind(IDS.cancel, { label: strings.say(msg('Cancel')), click: () => answer() });
  window.bind(IDS.defaults, {
    label: strings.say(msg('Defaults')),
    click: () => batch(() => pages.current.value?.reset()),
  });
  window.bind(IDS.level, {
    label: () => strings.say(msg('Level: {0}', LEVELS[level()] ?? '')),
    shown: () => levels.some((other) => other > lowest),
    click: () => chosenLevel?.set((level() + 1) % LEVELS.length),
  });
}

async function show(
  context: AddonContext,
  addon: Addon,
  draft: Draft,
  signal?: AbortSignal,
): Promise<Confirmed | undefined> {
  const { core, addons, windows } = context;
  if (!settingsOf(draft.declarations.categories).some(({ level }) => level < INTERNAL_LEVEL)) {
    core.notices.emit({ icon: 'info', title: addon.manifest.name, text: msg('It has no settings.') });
    return undefined;
  }
  const closed = new AbortController();
  const dialogs = context.dialogs.for({ owner: addon.id, signal: closed.signal });
  const editing = {
    context,
    addon,
    draft,
    dialogs,
    wording: new Wording(addon, addons.settings, core.strings),
  };
  const spec = { ...SETTINGS_DIALOG, owner: addon.id };
  try {
    return await ask<Confirmed>(windows, spec, (window, answer) => prepare(editing, window, answer), {
      signal,
    });
  } finally {
    closed.abort();
  }
}

/**
 * Lets the viewer change a set of values, such as a source's for its scraper, and stores nothing. The add-on's own fill
 * in what `values` lacks. Resolves to `values` with the viewer's changes, or to undefined when they cancel.
 */
export async function editSettings(
  context: AddonContext,
  addon: Addon,
  values: Record<string, string>,
): Promise<Record<string, string> | undefined> {
  const { settings } = context.addons;
  const draft = new Draft(context.core, settings.declared(addon), {
    ...(await settings.values(addon)),
    ...values,
  });
  const confirmed = await show(context, addon, draft);
  if (!confirmed) return undefined;
  void runCommand(context, addon, confirmed.command);
  return { ...values, ...draft.changes };
}

/** Lets the viewer change an add-on's stored settings. Resolves once the dialog has closed and they are on disk. */
export async function openSettings(context: AddonContext, addon: Addon, signal?: AbortSignal): Promise<void> {
  const { settings } = context.addons;
  const draft = new Draft(context.core, settings.declared(addon), await settings.values(addon));
  const unwatch = settings.changed.on((id) => {
    if (id === addon.id) void settings.values(addon).then((values) => draft.follow(values));
  });
  const confirmed = await show(context, addon, draft, signal).finally(unwatch);
  if (!confirmed) return;
  await settings.set(addon, draft.changes);
  void runCommand(context, addon, confirmed.command);
}
