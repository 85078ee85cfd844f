// Runs on a thread of its own, because a large repository's addons.xml takes seconds to read on a Pi.
import { gunzipSync } from 'node:zlib';
import { childrenNamed, parseXml, type XmlElement } from '../../../system/files/xml.js';
import { InputError, messageOf } from '../../../system/logging/errors.js';
import { inEnglish, type Manifest, type Translated } from '../../manifest/manifest.js';
import { manifestFrom, metadataOf, pathInside } from '../../manifest/parse-manifest.js';
import { isForThisPlatform } from '../../manifest/support.js';

const LONGEST_TEXT = 4000;
const MOST_ADDONS = 20_000;

export interface Listed {
  manifest: Manifest;
  /** Of its zip, relative to the repository's `<datadir>`. */
  path: string;
}

/** Keeps what is shown before an install. The translations are most of a list's size. */
function toListed(addon: XmlElement): Listed {
  const manifest = manifestFrom(addon);
  const { id, version } = manifest;
  const path = pathInside(metadataOf(addon, 'path')[0]?.text || `${id}/${id}-${version}.zip`);
  if (!path) throw new InputError(`the path of ${id} leads out of the repository`);
  const brief = (texts: Translated) => ({ en_GB: inEnglish(texts).slice(0, LONGEST_TEXT) });
  return {
    path,
    manifest: {
      ...manifest,
      summary: brief(manifest.summary),
      description: brief(manifest.description),
      disclaimer: brief(manifest.disclaimer),
      news: manifest.news.slice(0, LONGEST_TEXT),
      extensions: manifest.extensions.map((each) => ({
        ...each,
        element: { ...each.element, children: [] },
      })),
    },
  };
}

function unpacked(bytes: Buffer, maxBytes: number): Buffer {
  if (bytes.toString('hex', 0, 2) !== '1f8b') return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: maxBytes });
  } catch (error) {
    throw new InputError(`its list cannot be unpacked: ${messageOf(error)}`);
  }
}

/** An entry that cannot be read goes to `problems`, and harms no other. */
export function readList(bytes: Uint8Array, maxBytes: number): { listed: Listed[]; problems: string[] } {
  const problems: string[] = [];
  const root = parseXml(unpacked(Buffer.from(bytes), maxBytes), 'addons.xml', (problem) =>
    problems.push(problem),
  );
  if (root.name !== 'addons') throw new InputError(`its list holds <${root.name}> instead of <addons>`);
  const addons = childrenNamed(root, 'addon');
  if (addons.length > MOST_ADDONS) throw new InputError(`it lists more than ${MOST_ADDONS} add-ons`);
  const listed = addons.flatMap((addon) => {
    try {
      return toListed(addon);
    } catch (error) {
      problems.push(messageOf(error));
      return [];
    }
  });
  return {
    listed: listed.filter(({ manifest }) => isForThisPlatform(manifest)),
    problems: problems.slice(0, 20),
  };
}
