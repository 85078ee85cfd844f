// The files that go out with an image.
import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { basename } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { pathToFileURL } from 'node:url';
import { createGzip } from 'node:zlib';
import { lines } from '../host/files.js';
import type { Identity } from '../options.js';
import { MIB } from './layout.js';

export interface Measure {
  size: number;
  sha256: string;
}

export interface Compressed {
  raw: Measure;
  packed: Measure;
}

function measuring(measure: Measure) {
  return async function* (chunks: AsyncIterable<Buffer>) {
    const hash = createHash('sha256');
    for await (const chunk of chunks) {
      hash.update(chunk);
      measure.size += chunk.length;
      yield chunk;
    }
    measure.sha256 = hash.digest('hex');
  };
}

/** gzip, which every flashing tool reads. xz would gain little, since the slot is compressed already. */
export async function compressImage(from: string, to: string): Promise<Compressed> {
  const [raw, packed] = [
    { size: 0, sha256: '' },
    { size: 0, sha256: '' },
  ];
  const gzip = createGzip({ level: 4, chunkSize: MIB });
  await pipeline(
    createReadStream(from, { highWaterMark: MIB }),
    measuring(raw),
    gzip,
    measuring(packed),
    createWriteStream(to),
  );
  return { raw, packed };
}

type Versioned = { name: string; version: string }[];

export const packageList = (debian: Versioned, npm: Versioned): string =>
  lines(
    Object.entries({ deb: debian, npm }).flatMap(([kind, packages]) =>
      packages.map(({ name, version }) => `${kind}\t${name}\t${version}`).sort(),
    ),
  );

/** For `rpi-imager --repo`. Without `url`, the folder where the image will be published, it names the local file. */
export function imagerManifest(
  identity: Identity,
  image: string,
  { raw, packed }: Compressed,
  url?: string,
): object {
  const address = url
    ? new URL(encodeURIComponent(basename(image)), url.replace(/\/?$/, '/'))
    : pathToFileURL(image);
  const models = [5, 4, 3];
  const decoding = identity.kernel === 'raspberrypi' ? 'hardware' : 'software';
  return {
    imager: {
      devices: models.map((model) => ({
        name: `Raspberry Pi ${model}`,
        description: `Raspberry Pi ${model}, 64-bit`,
        tags: [`pi${model}-64bit`],
        matching_type: 'exclusive',
      })),
    },
    os_list: [
      {
        name: `Hearth ${identity.version}`,
        description: `A set-top box for your TV, with ${decoding} video decoding`,
        icon: '',
        url: address.href,
        release_date: identity.built.slice(0, 10),
        extract_size: raw.size,
        extract_sha256: raw.sha256,
        image_download_size: packed.size,
        image_download_sha256: packed.sha256,
        devices: models.map((model) => `pi${model}-64bit`),
        // hearth.toml takes the place of Imager's own settings.
        init_format: 'none',
      },
    ],
  };
}
