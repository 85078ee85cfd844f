import type { Login } from '../../system/files/files.js';
import type { Logins } from '../../system/files/logins.js';
import { isWithin, percentDecode } from '../../system/files/names.js';
import { childNamed, childrenNamed, type XmlElement } from '../../system/files/xml.js';
import { InputError } from '../../system/logging/errors.js';
import { withoutLogin } from '../items/paths.js';
import type { Media, SourceContent, Sources } from '../library.js';
import { parseFolder } from '../sources/typed-folder.js';
import type { Report } from './report.js';
import type { Userdata } from './userdata.js';

interface Listed {
  section: string;
  name?: string;
  url: string;
}

const SECTIONS = new Map<string, [Media, SourceContent]>([
  ['video', ['video', 'videos']],
  ['music', ['music', 'music']],
  ['pictures', ['pictures', 'pictures']],
]);

const CONTENTS = `SELECT strPath AS url, strContent AS content FROM path
  WHERE strContent IN ('movies', 'tvshows', 'musicvideos') AND NOT coalesce(exclude, 0) ORDER BY length(strPath)`;

function partsOf(url: string): string[] {
  const joined = /^multipath:\/\/(.*)/is.exec(url)?.[1];
  return joined === undefined ? [url] : joined.split('/').filter(Boolean).map(percentDecode);
}

function listedIn(root?: XmlElement): Listed[] {
  return (root?.children ?? []).flatMap(({ name: section, children }) =>
    children
      .filter(({ name }) => name === 'source')
      .flatMap((source) => {
        const urls = childrenNamed(source, 'path').flatMap(({ text }) => partsOf(text));
        // The folders of a source that has several go by their own names.
        const name = urls.length === 1 ? childNamed(source, 'name')?.text : undefined;
        return urls.map((url) => ({ section, name, url }));
      }),
  );
}

function folderAt(url: string): ReturnType<typeof parseFolder> {
  if (/^[a-z]:[\\/]/i.test(url)) throw new InputError('it is a folder of a Windows machine');
  if (/^special:/i.test(url)) throw new InputError("it is one of Kodi's own folders");
  return parseFolder(url);
}

function folderIfAny(url: string): { path: string; login?: Login }[] {
  try {
    return [folderAt(url)];
  } catch {
    return [];
  }
}

/** From passwords.xml, and from the addresses of sources. */
export async function importLogins(userdata: Userdata, logins: Logins, report: Report): Promise<void> {
  const urls: string[] = [];
  await report.attempt('passwords.xml', () => {
    const paths = userdata.xml('passwords.xml')?.children ?? [];
    urls.push(...paths.map((path) => childNamed(path, 'to')?.text ?? ''));
  });
  urls.push(...listedIn(userdata.xml('sources.xml')).map(({ url }) => url));
  const found = new Map(
    urls.flatMap(folderIfAny).flatMap(({ path, login }) => (login ? [[path, login]] : [])),
  );
  // Asked beforehand, since a login for one share stands in for the others of its server.
  const known = [...found.keys()].filter((path) => logins.for(path));
  for (const [path, login] of found) {
    if (known.includes(path)) report.passedOver(`the password for ${path}`, 'Hearth has one');
    else await logins.keep(path, login).then(() => report.took(`the password for ${path}`));
  }
}

export async function importSources(userdata: Userdata, sources: Sources, report: Report): Promise<void> {
  const listed = listedIn(userdata.xml('sources.xml', (problem) => report.passedOver('a mistake', problem)));
  // Kodi keeps what a folder holds in its video database, also for folders within a source.
  const contents = new Map<string, SourceContent>();
  await report.attempt('the content types of video sources', () => {
    for (const { url, content } of userdata.rows<{ url: string; content: SourceContent }>(
      'MyVideos',
      CONTENTS,
    ))
      for (const { path } of partsOf(url).flatMap(folderIfAny)) contents.set(path, content);
  });

  async function take(media: Media, content: SourceContent, path: string, name?: string): Promise<void> {
    if (sources.of(media).some((source) => source.path === path)) throw new InputError('Hearth has it');
    // Its drive may be unplugged, or its server asleep.
    await sources.add(content, path, name, { unchecked: true });
    report.took(`the source ${path} (${content})`);
  }

  for (const { section, name, url } of listed) {
    await report.attempt(`the source ${withoutLogin(url)}`, async () => {
      const [media, plain] = SECTIONS.get(section) ?? [];
      if (!media || !plain) throw new InputError(`Hearth has no sources for ${section}`);
      const { path } = folderAt(url);
      await take(media, (media === 'video' && contents.get(path)) || plain, path, name);
    });
  }
  for (const [path, content] of contents) {
    const around = sources.of('video').filter((source) => isWithin(source.path, path));
    if (around.length === 0 || around.some((source) => source.content === content || source.path === path))
      continue;
    await report.attempt(`the source ${path}`, () => take('video', content, path));
  }
}
