// Parsers of option values. Commander prints their errors after the name of the option.
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { SOURCE_CONTENTS } from '../../library/library.js';
import type { Size } from '../../system/display/screen.js';
import type { BoxOptions } from '../box.js';

const SIDE = { minimum: 64, maximum: 8192 };
const HIGHEST_PORT = 65535;
/** Half an hour, whose sound is held in memory. */
const MOST_FRAMES = 54_000;

export function parseChoice<T extends string>(choices: readonly T[], text: string): T {
  const choice = choices.find((candidate) => candidate === text.trim().toLowerCase());
  if (!choice) throw new InvalidArgumentError(`"${text}" is not one of ${choices.join(', ')}.`);
  return choice;
}

export function parsePort(text: string): number {
  const port = /^\d+$/.test(text) ? Number(text) : 0;
  if (port >= 1 && port <= HIGHEST_PORT) return port;
  throw new InvalidArgumentError(`A port is a number from 1 to ${HIGHEST_PORT}.`);
}

export function parseFrameCount(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_FRAMES) return Number(text);
  throw new InvalidArgumentError(`The count is a number from 1 to ${MOST_FRAMES}.`);
}

export function parseSize(text: string): Size {
  const [width = 0, height = 0] = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number) ?? [];
  if ([width, height].every((side) => side >= SIDE.minimum && side <= SIDE.maximum)) return { width, height };
  throw new InvalidArgumentError(
    `A size looks like 1280x720, with sides from ${SIDE.minimum} to ${SIDE.maximum}.`,
  );
}

/** Shells leave the tilde in `--home=~/box` alone. */
export function parseFolder(text: string): string {
  if (text === '') throw new InvalidArgumentError('The path is empty.');
  return /^~(\/|$)/.test(text) ? join(homedir(), text.slice(1)) : resolve(text);
}

export const parseDeviceOrOff = (text: string): string =>
  /^\s*off\s*$/i.test(text) ? 'off' : parseFolder(text);

function splitPair(text: string, example: string): [string, string] {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError(`It should look like ${example}.`);
  return [text.slice(0, at).trim(), text.slice(at + 1)];
}

export function addSetting(text: string, earlier: [string, string][] = []): [string, string][] {
  return [...earlier, splitPair(text, 'services.devicename=Den')];
}

export function addSource(text: string, earlier: BoxOptions['sources'] = []): BoxOptions['sources'] {
  const [content, path] = splitPair(text, 'videos=/media/clips');
  const isUrl = /^([a-z][a-z\d+.-]*:\/\/|\\\\)/i.test(path);
  return [
    ...earlier,
    { content: parseChoice(SOURCE_CONTENTS, content), path: isUrl ? path : parseFolder(path) },
  ];
}
