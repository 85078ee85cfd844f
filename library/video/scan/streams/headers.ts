// Runs in the lane of the file's mount.
import { withFile } from '../../../../system/files/disk.js';
import type { Place } from '../../../../system/files/files.js';
import { Undecided, type Bytes, type Contents } from './contents.js';
import { isMatroska, readMatroska } from './matroska.js';
import { isMp4, readMp4 } from './mp4.js';

const BLOCK_BYTES = 16 * 1024;
/** A damaged header must not make us read a whole film. */
const MOST_BLOCKS = 200;
const LARGEST_READ = 1024 * 1024;

/** Headers are read in many small steps, each of which would be a round trip to a server. */
function buffered(file: Bytes): Bytes {
  let block: Buffer = Buffer.alloc(0);
  let start = 0;
  let blocks = 0;
  const read = (position: number, length: number) => {
    if (position < start || Math.min(position + length, file.size) > start + block.length) {
      if (++blocks > MOST_BLOCKS || length > LARGEST_READ) throw new Undecided();
      block = file.read(position, Math.max(length, BLOCK_BYTES));
      start = position;
    }
    return block.subarray(position - start, position - start + length);
  };
  return { size: file.size, read };
}

/** Undefined for another container, a damaged header, or one that does not tell all. */
export function readHeader(place: Place): Promise<Contents | undefined> {
  return withFile(place, (file) => {
    const bytes = buffered(file);
    try {
      const contents = isMatroska(bytes) ? readMatroska(bytes) : isMp4(bytes) ? readMp4(bytes) : undefined;
      return contents?.streams.video.length ? contents : undefined;
    } catch (error) {
      if (error instanceof Undecided || error instanceof RangeError) return undefined;
      throw error;
    }
  });
}
