import type { MediaItem } from '../../library/items/media-item.js';
import type { Builtin } from '../../system/commands/builtins.js';
import { formatDuration } from '../../system/locale/format.js';
import { msg } from '../../system/locale/message.js';
import { InputError } from '../../system/logging/errors.js';
import type { Parts } from '../parts.js';
import { flagsFrom, numberFrom, pathFrom } from './arguments.js';

/** Resolves to the second to start at, or to undefined when the viewer backs out of the question. */
async function startOf(
  { prompts }: Parts,
  item: MediaItem,
  flags: Map<string, string>,
): Promise<number | undefined> {
  const position = item.watched?.resume?.position;
  if (!position || flags.has('noresume')) return 0;
  if (flags.has('resume')) return position;
  const choices = [msg('Continue from {0}', formatDuration(position)), msg('Start from the beginning')];
  const choice = await prompts.choose(item.label, choices);
  return choice === undefined ? undefined : [position, 0][choice];
}

async function playMedia(parts: Parts, [path, ...rest]: readonly string[]): Promise<void> {
  const { library, launcher } = parts;
  const flags = flagsFrom(rest);
  const item = await library.item(pathFrom('PlayMedia', path));
  // Kodi counts this offset from 1.
  const offset = flags.has('playoffset')
    ? Math.max(0, numberFrom('playoffset', flags.get('playoffset')) - 1)
    : undefined;
  const startSeconds = await startOf(parts, item, flags);
  if (startSeconds !== undefined)
    await launcher.play([item], { startSeconds, offset, resume: flags.has('resume') });
}

async function slideshow({ listFolder, pictures }: Parts, [path, ...rest]: readonly string[]): Promise<void> {
  const flags = flagsFrom(rest);
  const folder = pathFrom('SlideShow', path);
  const slides = await listFolder(folder, 'pictures', flags.has('recursive'));
  if (slides.length === 0) throw new InputError(`${folder} holds no pictures`);
  const index = slides.findIndex((slide) => slide.path === flags.get('beginslide'));
  const shuffled = flags.has('random') || flags.has('notrandom') ? flags.has('random') : undefined;
  pictures.start(slides, { index, running: !flags.has('pause'), shuffled });
}

/** With a playlist's name the number is a position in it, unless it is playing; otherwise it counts from the current item. */
function playOffset({ sequencer }: Parts, args: readonly string[]): Promise<void> {
  const offset = numberFrom('Playlist.PlayOffset', args.at(-1));
  if (args.length < 2)
    return sequencer.active.peek() ? sequencer.skip(offset) : sequencer.play('audio', offset);
  const name = args[0]?.toLowerCase();
  if (name !== 'music' && name !== 'video')
    throw new InputError(`there is no playlist named "${name ?? ''}"`);
  const list = name === 'music' ? 'audio' : 'video';
  return sequencer.active.peek() === list ? sequencer.skip(offset) : sequencer.play(list, offset);
}

/** The built-ins that choose what plays. */
export function mediaBuiltins(parts: Parts): Record<string, Builtin> {
  const { library, launcher, pictures, sequencer } = parts;
  return {
    PlayMedia: (args) => playMedia(parts, args),
    QueueMedia: async ([path, ...rest]) =>
      launcher.enqueue(await library.item(pathFrom('QueueMedia', path)), flagsFrom(rest).has('playnext')),
    'Playlist.Clear': () => Object.values(sequencer.lists).forEach((list) => list.clear()),
    'Playlist.PlayOffset': (args) => playOffset(parts, args),
    SlideShow: (args) => slideshow(parts, args),
    RecursiveSlideShow: ([path = '']) => slideshow(parts, [path, 'recursive']),
    ShowPicture: async ([path]) =>
      pictures.start([await library.item(pathFrom('ShowPicture', path))], { index: 0, running: false }),
  };
}
