import { isUtf8 } from 'node:buffer';
import { on } from 'node:events';
import { constants } from 'node:fs';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { InputError } from '../../../system/logging/errors.js';
import { isLitter, tooManyEntries, type TreeWriter } from './tree-writer.js';

interface Member {
  entry: Entry;
  names: string[];
  isFolder: boolean;
}

const openZip = promisify<string, Options, ZipFile>(yauzl.open);
const modeOf = (entry: Entry) => entry.externalFileAttributes >>> 16;

/** Many archivers write UTF-8 without saying so. */
function nameOf({ fileNameRaw, generalPurposeBitFlag, extraFields }: Entry): string {
  const name = isUtf8(fileNameRaw)
    ? fileNameRaw.toString()
    : yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, true);
  return name.replaceAll('\\', '/');
}

function toMember(entry: Entry): Member {
  const name = nameOf(entry);
  const shown = JSON.stringify(name);
  const names = name.split('/').filter((part) => part !== '' && part !== '.');
  if (/^(\/|[a-z]:)|\0/i.test(name) || names.includes('..'))
    throw new InputError(`${shown} leads out of the add-on's folder`);
  const kind = modeOf(entry) & constants.S_IFMT;
  if (kind === constants.S_IFLNK) throw new InputError(`${shown} is a link`);
  if (![0, constants.S_IFREG, constants.S_IFDIR].includes(kind))
    throw new InputError(`${shown} is neither a file nor a folder`);
  if (entry.isEncrypted()) throw new InputError('it is protected by a password');
  return { entry, names, isFolder: name.endsWith('/') || kind === constants.S_IFDIR };
}

async function membersOf(zip: ZipFile): Promise<Member[]> {
  const members: Member[] = [];
  const entries = on(zip, 'entry', { close: ['end'] }) as AsyncIterable<[Entry]>;
  zip.readEntry();
  for await (const [entry] of entries) {
    members.push(toMember(entry));
    zip.readEntry();
  }
  return members.filter(({ names }) => !names.some(isLitter));
}

/** The folder of the topmost addon.xml, whatever it is called: a source archive names it after a branch. */
function rootOf(members: Member[]): string[] {
  const roots = members
    .filter(({ names, isFolder }) => !isFolder && names.at(-1)?.toLowerCase() === 'addon.xml')
    .map(({ names }) => names.slice(0, -1))
    .sort((a, b) => a.length - b.length);
  const [first, second] = roots;
  if (!first) throw new InputError('it holds no addon.xml');
  if (second?.length === first.length)
    throw new InputError(`it holds several add-ons, in ${first.join('/')} and ${second.join('/')}`);
  return first;
}

async function* contentOf(zip: ZipFile, { entry, names }: Member): AsyncIterable<Buffer> {
  const stream = await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
  let checksum = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  if (checksum !== entry.crc32) throw new InputError(`${names.join('/')} is damaged`);
}

/** Every name is looked at before anything is written. The sizes that the zip states are not believed. */
export async function unpackZip(file: string, tree: TreeWriter): Promise<void> {
  const options = { lazyEntries: true, autoClose: false, decodeStrings: false, validateEntrySizes: false };
  const zip = await openZip(file, options).catch(() => {
    throw new InputError('it is not a zip file, or only part of one');
  });
  try {
    if (zip.entryCount > tree.limits.entries) throw tooManyEntries(tree.limits);
    const members = await membersOf(zip);
    const root = rootOf(members);
    for (const member of members) {
      if (root.some((name, depth) => member.names[depth] !== name)) continue;
      const path = member.names.slice(root.length).join('/') || '.';
      if (member.isFolder) await tree.addFolder(path);
      else await tree.addFile(path, () => contentOf(zip, member), (modeOf(member.entry) & 0o100) !== 0);
    }
  } finally {
    zip.close();
  }
}
