import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { InputError } from '../../../system/logging/errors.js';
import type { Addon } from '../store.js';
import { below, contentAt, extended, type Transfer } from './addresses.js';
import { digestAt, type Directory } from './directories.js';
import type { Listed } from './read-list.js';

/** One version of an add-on in a repository. */
export interface Offer extends Listed {
  repository: Addon;
  directory: Directory;
}

/** The address of one of the images that its manifest names. */
export const artAddress = ({ directory, path }: Offer, image: string): string =>
  below(directory.art, posix.join(posix.dirname(path), image));

/** Fails at the end if the repository gives a hash, in a header or in a file beside the zip, that does not match. */
export async function* zipOf(offer: Offer, transfer: Transfer): AsyncIterable<Uint8Array> {
  const { repository, directory } = offer;
  const address = below(directory.data, offer.path);
  const { hashes } = directory;
  if (!hashes) {
    yield* contentAt(repository, address, transfer);
    return;
  }

  const hash = createHash(hashes);
  let announced = '';
  const onHeaders = (headers: Headers) =>
    (announced = Buffer.from(headers.get(`content-${hashes}`) ?? '', 'base64').toString('hex'));
  for await (const chunk of contentAt(repository, address, { ...transfer, onHeaders })) {
    hash.update(chunk);
    yield chunk;
  }
  const expected =
    announced || (await digestAt(repository, extended(address, `.${hashes}`), transfer.signal));
  if (hash.digest('hex') !== expected)
    throw new InputError(`its ${hashes} hash is not the one that ${repository.manifest.name} gives`);
}
