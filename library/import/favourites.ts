import { childrenNamed, type XmlElement } from '../../system/files/xml.js';
import { parseCall } from '../../system/info/call-syntax.js';
import { sectionNamed } from '../../system/input/keymap/sections.js';
import { InputError } from '../../system/logging/errors.js';
import { locateImage, storedForm } from '../art/image-url.js';
import { schemeOf } from '../catalogue/library-paths.js';
import { nodeAt } from '../catalogue/nodes.js';
import type { Favourite, Favourites } from '../favourites/favourites.js';
import { localPath } from '../items/paths.js';
import type { Report } from './report.js';
import type { Userdata } from './userdata.js';
import { filesIn } from './watch-states.js';

const FILE = 'SELECT CAST(strPath AS BLOB) AS folder, CAST(strFilename AS BLOB) AS name';
const ofVideo = (table: string) =>
  `${FILE} FROM ${table} JOIN files USING (idFile) JOIN path ON path.idPath = files.idPath WHERE id${table} = ?`;

/** How to find the file that a path such as `videodb://movies/titles/7` stands for. */
const FILES_BY_ID = [
  [/^videodb:\/\/\w*movies\//, 'MyVideos', ofVideo('movie')],
  [/^videodb:\/\/\w*musicvideos\//, 'MyVideos', ofVideo('musicvideo')],
  [/^videodb:/, 'MyVideos', ofVideo('episode')],
  [/^musicdb:/, 'MyMusic', `${FILE} FROM song JOIN path USING (idPath) WHERE idSong = ?`],
] as const;

/** What an argument must be here to mean what it meant to Kodi. */
function translated(userdata: Userdata, argument: string): string {
  const node = nodeAt(argument);
  if (node) return node.target;
  if (argument.startsWith('library://')) throw new InputError('Hearth has no such library node');
  if (!schemeOf(argument)) return localPath(argument);
  if (!/(?<!years)\/\d|id=\d/.test(argument)) return argument;
  const id = /\/(\d+)(\.\w+)?(\?.*)?$/.exec(argument)?.[1];
  const [, database, sql] = FILES_BY_ID.find(([pattern]) => pattern.test(argument)) ?? [];
  const [row] =
    id && database && sql ? userdata.rows<Parameters<typeof filesIn>[0]>(database, sql, Number(id)) : [];
  const [file] = row ? filesIn(row) : [];
  if (!file) throw new InputError("it goes by an id of Kodi's library; add it again after the scan");
  return file;
}

function favouriteOf(userdata: Userdata, { attributes, text }: XmlElement): Favourite {
  const name = text.replace(/\(.*/s, '').trim();
  if (name === '') throw new InputError('it has no command');
  const args = parseCall(text).args.map((argument) => translated(userdata, argument));
  if (/^activatewindow$/i.test(name) && args[0]) args[0] = sectionNamed(args[0]) ?? args[0];
  const image = locateImage(attributes.thumb ?? '');
  const thumbnail = storedForm({ ...image, path: localPath(image.path) });
  return { title: attributes.name ?? name, thumbnail, command: { name, args } };
}

export async function importFavourites(
  userdata: Userdata,
  favourites: Favourites,
  report: Report,
): Promise<void> {
  const root = userdata.xml('favourites.xml', (problem) => report.passedOver('a mistake', problem));
  for (const element of root ? childrenNamed(root, 'favourite') : []) {
    const what = `the favourite "${element.attributes.name ?? ''}"`;
    await report.attempt(what, async () => {
      const favourite = favouriteOf(userdata, element);
      if (favourites.has(favourite)) throw new InputError('Hearth has it');
      await favourites.toggle(favourite);
      report.took(what);
    });
  }
}
