// The pickers of an add-on's settings. They offer nothing that the add-on could not open afterwards.
import { dataFolder } from '../../../addons/folders.js';
import { kindOf } from '../../../library/items/kinds.js';
import { sortNaturally } from '../../../library/items/natural-order.js';
import { isUrl, withoutExtension } from '../../../library/items/paths.js';
import type { FileEntry } from '../../../system/files/files.js';
import { isWithin, readableName, withSlash } from '../../../system/files/names.js';
import { childPath, normalPath, parentPath } from '../../../system/files/paths.js';
import { msg, type Message } from '../../../system/locale/message.js';
import { codeOf } from '../../../system/logging/errors.js';
import type { Text } from '../../dialogs/text.js';
import type { Editing } from './editing.js';

const KINDS: Record<string, string> = { $video: 'video', $audio: 'audio', $image: 'picture' };

/** Leads on to another folder, or to the list of places, or else gives the answer. */
type Step = { label: Message | string; icon: string } & ({ folder: string | undefined } | { answer: string });

function fitsMask(name: string, mask: string): boolean {
  const parts = mask
    .toLowerCase()
    .replace(/\*|\$executable/g, '')
    .split('|')
    .filter(Boolean);
  return (
    parts.length === 0 ||
    parts.some((part) => KINDS[part] === kindOf(name) || name.toLowerCase().endsWith(part))
  );
}

async function entriesOf(
  { context: { files, addons }, addon }: Editing,
  folder: string,
): Promise<FileEntry[]> {
  // The add-on's data folder does not exist before it first runs.
  const found = await files.list(addons.guard.path(addon, folder)).catch((error: unknown) => {
    if (codeOf(error) !== 'ENOENT') throw error;
    return [];
  });
  const shown = found.filter(({ name }) => !name.startsWith('.'));
  return sortNaturally(shown, { text: ({ name }) => name, first: (entry) => entry.folder });
}

/** What a `fileenum` offers. Its folder lies in the add-on, or behind `$PROFILE` in its data. */
export async function namesIn(
  editing: Editing,
  { folder, mask, hideExtension }: { folder: string; mask: string; hideExtension: boolean },
): Promise<string[]> {
  const { addon, context } = editing;
  const path = folder.replace('$PROFILE', () => `${dataFolder(context.core.home, addon.id)}/`);
  const entries = await entriesOf(
    editing,
    path !== folder || isUrl(path) ? path : childPath(addon.folder, path),
  );
  return entries
    .filter((entry) => (mask === '/' ? entry.folder : !entry.folder && fitsMask(entry.name, mask)))
    .map(({ name }) => (hideExtension ? withoutExtension(name) : name));
}

function placesFor(
  { context, addon }: Editing,
  writable: boolean,
): { name: Message | string; path: string }[] {
  // Asking without the permission would make the guard warn the viewer.
  const mayUse = addon.permissions.has(writable ? 'media-write' : 'media');
  const own = {
    name: msg('Files of {0}', addon.manifest.name),
    path: withSlash(dataFolder(context.core.home, addon.id)),
  };
  const sources = mayUse ? context.library.sources.all.value : [];
  const allowed = sources.filter(({ path }) => {
    try {
      return context.addons.guard.path(addon, path, writable ? 'write' : 'read', { silent: true });
    } catch {
      return false;
    }
  });
  return [...allowed, own];
}

/** Resolves to a file's path, a folder's with its slash, or an empty text for none. */
export async function pickPath(
  editing: Editing,
  heading: Text,
  wanted: { kind: 'file' | 'folder'; mask: string; writable: boolean; clearable: boolean },
  current: string,
): Promise<string | undefined> {
  const { dialogs, context } = editing;
  const places = placesFor(editing, wanted.writable);
  const into = (label: Step['label'], folder?: string, icon = 'DefaultFolder.png'): Step => ({
    label,
    icon,
    folder,
  });

  async function stepsIn(folder: string | undefined): Promise<Step[]> {
    if (folder === undefined) {
      const none = wanted.clearable && current ? [{ label: msg('None'), icon: '', answer: '' }] : [];
      return [...places.map(({ name, path }) => into(name, path)), ...none];
    }
    const entries = (await entriesOf(editing, folder)).flatMap((entry): Step | [] => {
      const [label, path] = [readableName(entry.name), childPath(folder, entry.name)];
      if (entry.folder) return into(label, withSlash(path));
      const fits = wanted.kind === 'file' && fitsMask(entry.name, wanted.mask);
      return fits ? { label, icon: 'DefaultFile.png', answer: path } : [];
    });
    const above = places.some(({ path }) => path === folder) ? undefined : withSlash(parentPath(folder));
    const here = { label: msg('Use {0}', readableName(folder)), icon: 'icons/check.png', answer: folder };
    return [
      ...(wanted.kind === 'folder' ? [here] : []),
      into(msg('Up one folder'), above, 'DefaultFolderBack.png'),
      ...entries,
    ];
  }

  const known = normalPath(context.files.translate(current));
  const start = withSlash(wanted.kind === 'file' ? parentPath(known) : known);
  const canResume = current !== '' && places.some(({ path }) => isWithin(path, start));
  let steps = await stepsIn(canResume ? start : undefined).catch(() => stepsIn(undefined));
  for (;;) {
    const items = steps.map(({ label, icon }) => ({ label: context.core.strings.say(label), icon }));
    const step = steps[(await dialogs.choose(heading, items)) ?? -1];
    if (!step || 'answer' in step) return step?.answer;
    steps = await stepsIn(step.folder);
  }
}
