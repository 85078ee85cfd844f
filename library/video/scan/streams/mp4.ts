// The track list of an MP4 file (ISO/IEC 14496-12). Offsets count from the end of a box's size and type.
import type { Streams } from '../../../items/media-item.js';
import {
  decided,
  hdrTypeOf,
  requireTransfer,
  Undecided,
  videoStream,
  type Bytes,
  type Contents,
} from './contents.js';

const VIDEO_CODECS = new Map([
  ['avc1', 'h264'],
  ['avc3', 'h264'],
  ['hvc1', 'hevc'],
  ['hev1', 'hevc'],
  ['dvh1', 'hevc'],
  ['dvhe', 'hevc'],
  ['av01', 'av1'],
]);
/** How many bytes of its own a box has before the boxes in it. */
const OWN_BYTES = { list: 8, video: 78, audio: 28, meta: 4 };
const AAC_OBJECT_TYPE = 0x40;
const AAC_WITH_PARAMETRIC_STEREO = 29;
const AAC_CHANNELS = [undefined, 1, 2, 3, 4, 5, 6, 8];
const AC3_CHANNELS = [2, 1, 2, 3, 3, 4, 4, 5];
/** Lower values are QuickTime's numbers for languages. */
const LEAST_PACKED_LANGUAGE = 0x400;
const NO_LANGUAGE = 0x7fff;

class Box {
  constructor(
    private readonly file: Bytes,
    readonly type: string,
    private readonly start: number,
    private readonly end: number,
  ) {}

  /** Its first bytes, which hold all that is read here. */
  get head(): Buffer {
    return this.file.read(this.start, Math.min(128, this.end - this.start));
  }

  *children(skip = 0): Generator<Box> {
    for (let position = this.start + skip; position + 8 <= this.end;) {
      const head = this.file.read(position, 16);
      const isLarge = head.readUInt32BE() === 1;
      const size = isLarge ? Number(head.readBigUInt64BE(8)) : head.readUInt32BE() || this.end - position;
      if (size < 8) throw new Undecided();
      yield new Box(this.file, head.toString('latin1', 4, 8), position + (isLarge ? 16 : 8), position + size);
      position += size;
    }
  }

  find(type: string, skip = 0): Box | undefined {
    for (const child of this.children(skip)) if (child.type === type) return child;
    return undefined;
  }

  at(...types: string[]): Box {
    return types.reduce<Box>((box, type) => decided(box.find(type)), this);
  }
}

function sampleEntryOf(track: Box): Box {
  const [entry] = track.at('mdia', 'minf', 'stbl', 'stsd').children(OWN_BYTES.list);
  return decided(entry);
}

function languageOf(track: Box): string {
  const { head } = track.at('mdia', 'mdhd');
  const packed = head.readUInt16BE(head[0] === 1 ? 32 : 20);
  if (packed === NO_LANGUAGE) return '';
  if (packed < LEAST_PACKED_LANGUAGE) throw new Undecided();
  return String.fromCharCode(...[10, 5, 0].map((shift) => 0x60 + ((packed >> shift) & 0x1f)));
}

function videoOf(track: Box, duration: number): Streams['video'][number] {
  const entry = sampleEntryOf(track);
  const codec = decided(VIDEO_CODECS.get(entry.type));
  const part = (type: string) => entry.find(type, OWN_BYTES.video)?.head;
  const [width, height] = [entry.head.readUInt16BE(24), entry.head.readUInt16BE(26)];
  const colour = part('colr');
  const transfer = colour?.toString('latin1', 0, 3) === 'ncl' ? colour.readUInt16BE(6) : undefined;
  requireTransfer(codec, part('hvcC') ?? part('av1C'), transfer);
  const pixel = part('pasp');
  const shown = track.at('tkhd').head.subarray(-8);
  const ratioIn = (pair: Buffer) => pair.readUInt32BE(0) / pair.readUInt32BE(4);
  return videoStream({
    codec,
    width,
    height,
    aspect: (pixel ? (ratioIn(pixel) * width) / height : ratioIn(shown)) || width / height,
    duration,
    language: languageOf(track),
    stereoMode: '',
    hdrType: hdrTypeOf(transfer, Boolean(part('dvcC') ?? part('dvvC'))),
  });
}

/** Goes down through the descriptors of an `esds` box to the AudioSpecificConfig. */
function aacChannels(esds: Buffer): number {
  let position = 4;
  const enter = (tag: number) => {
    if (esds.readUInt8(position++) !== tag) throw new Undecided();
    while (esds.readUInt8(position++) & 0x80);
  };
  enter(0x03);
  position += 3;
  enter(0x04);
  if (esds.readUInt8(position) !== AAC_OBJECT_TYPE) throw new Undecided();
  position += 13;
  enter(0x05);
  const config = esds.readUInt16BE(position);
  return config >> 11 === AAC_WITH_PARAMETRIC_STEREO ? 2 : decided(AAC_CHANNELS[(config >> 3) & 0x0f]);
}

/** `bits` ends with three bits of channel mode and one for the LFE channel. */
const ac3Channels = (bits: number): number => decided(AC3_CHANNELS[(bits >> 1) & 0x07]) + (bits & 1);

/** The sample entry says two channels whatever there are, so the count comes from the codec's own box. */
function audioOf(track: Box): Streams['audio'][number] {
  const entry = sampleEntryOf(track);
  if (entry.head.readUInt16BE(8) !== 0) throw new Undecided();
  const part = (type: string) => decided(entry.find(type, OWN_BYTES.audio)).head;
  const language = languageOf(track);
  if (entry.type === 'mp4a') return { codec: 'aac', channels: aacChannels(part('esds')), language };
  if (entry.type === 'ac-3')
    return { codec: 'ac3', channels: ac3Channels(part('dac3').readUInt8(1) >> 2), language };
  const setup = part('dec3');
  const hasFurtherChannels = setup.readUInt8(4) & 0x1e;
  if (hasFurtherChannels) throw new Undecided();
  return { codec: 'eac3', channels: ac3Channels(setup.readUInt8(3)), language };
}

export const isMp4 = (file: Bytes): boolean => file.read(4, 4).toString('latin1') === 'ftyp';

export function readMp4(file: Bytes): Contents {
  const movie = new Box(file, '', 0, file.size).at('moov');
  const { head } = movie.at('mvhd');
  const duration =
    head[0] === 1
      ? Number(head.readBigUInt64BE(24)) / head.readUInt32BE(20)
      : head.readUInt32BE(16) / head.readUInt32BE(12);
  // The length of a fragmented file is spread over all of it.
  if (!duration || movie.find('mvex')) throw new Undecided();
  const streams: Streams = { video: [], audio: [], subtitle: [] };
  for (const track of movie.children()) {
    if (track.type !== 'trak') continue;
    // A track of chapter names is `text`, and no subtitle.
    const handler = track.at('mdia', 'hdlr').head.toString('latin1', 8, 12);
    if (handler === 'vide') streams.video.push(videoOf(track, duration));
    if (handler === 'soun') streams.audio.push(audioOf(track));
    if (['sbtl', 'subp', 'subt'].includes(handler)) streams.subtitle.push({ language: languageOf(track) });
  }
  const tags = movie.find('udta')?.find('meta')?.find('ilst', OWN_BYTES.meta);
  return { streams, hasCover: tags?.find('covr') !== undefined };
}
