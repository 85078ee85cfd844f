// The track list of a Matroska or WebM file (RFC 9559).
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

const ID = {
  ebml: 0x1a45dfa3,
  segment: 0x18538067,
  cluster: 0x1f43b675,
  seekHead: 0x114d9b74,
  seekId: 0x53ab,
  seekPosition: 0x53ac,
  info: 0x1549a966,
  timestampScale: 0x2ad7b1,
  duration: 0x4489,
  tracks: 0x1654ae6b,
  trackType: 0x83,
  codec: 0x86,
  codecPrivate: 0x63a2,
  language: 0x22b59c,
  additionMapping: 0x41e4,
  additionType: 0x41e7,
  video: 0xe0,
  pixelWidth: 0xb0,
  pixelHeight: 0xba,
  displayWidth: 0x54b0,
  displayHeight: 0x54ba,
  stereoMode: 0x53b8,
  colour: 0x55b0,
  transfer: 0x55ba,
  audio: 0xe1,
  channels: 0x9f,
  attachments: 0x1941a469,
  mediaType: 0x4660,
};
const TRACK_TYPE = { video: 1, audio: 2, subtitle: 17 };

/** DTS is absent on purpose: whether it is DTS-HD shows only in its frames. */
const CODECS = new Map([
  ['V_MPEG4/ISO/AVC', 'h264'],
  ['V_MPEGH/ISO/HEVC', 'hevc'],
  ['V_MPEG4/ISO/ASP', 'mpeg4'],
  ['V_MPEG2', 'mpeg2video'],
  ['V_VP8', 'vp8'],
  ['V_VP9', 'vp9'],
  ['V_AV1', 'av1'],
  ['A_AAC', 'aac'],
  ['A_AC3', 'ac3'],
  ['A_EAC3', 'eac3'],
  ['A_TRUEHD', 'truehd'],
  ['A_FLAC', 'flac'],
  ['A_OPUS', 'opus'],
  ['A_VORBIS', 'vorbis'],
  ['A_MPEG/L2', 'mp2'],
  ['A_MPEG/L3', 'mp3'],
]);
const STEREO_MODES = ['', 'left_right', 'bottom_top', 'top_bottom'];

const lengthOf = (firstByte: number): number => Math.clz32(firstByte) - 23;
const bigEndian = (bytes: Buffer): number => bytes.reduce((value, byte) => value * 256 + byte, 0);

class Element {
  private known?: Element[];

  constructor(
    private readonly file: Bytes,
    readonly id: number,
    readonly start: number,
    readonly end: number,
  ) {}

  static at(file: Bytes, position: number): Element {
    const head = file.read(position, 12);
    const idLength = lengthOf(head.readUInt8(0));
    const sizeLength = lengthOf(head.readUInt8(idLength));
    if (idLength > 4 || sizeLength > 8) throw new Undecided();
    const size = Buffer.from(head.subarray(idLength, idLength + sizeLength));
    size.writeUInt8(size.readUInt8(0) & (0xff >> sizeLength));
    const start = position + idLength + sizeLength;
    return new Element(
      file,
      head.readUIntBE(0, idLength),
      start,
      Math.min(file.size, start + bigEndian(size)),
    );
  }

  /** Those before the first cluster, where the media begin. */
  get children(): Element[] {
    if (this.known) return this.known;
    this.known = [];
    for (let position = this.start; position < this.end;) {
      const child = Element.at(this.file, position);
      if (child.id === ID.cluster) break;
      this.known.push(child);
      position = child.end;
    }
    return this.known;
  }

  child(id: number): Element | undefined {
    return this.children.find((child) => child.id === id);
  }

  bytes(id: number): Buffer | undefined {
    const child = this.child(id);
    return child && this.file.read(child.start, child.end - child.start);
  }

  number(id: number): number | undefined {
    const bytes = this.bytes(id);
    return bytes && bigEndian(bytes);
  }

  text(id: number): string | undefined {
    return this.bytes(id)?.toString().replace(/\0+$/, '');
  }
}

/** A part that follows the clusters is found through the index. */
function partOf(file: Bytes, segment: Element, id: number): Element | undefined {
  const seek = segment
    .child(ID.seekHead)
    ?.children.find((entry) => isMaster(entry) && entry.number(ID.seekId) === id);
  return (
    segment.child(id) ?? (seek && Element.at(file, segment.start + decided(seek.number(ID.seekPosition))))
  );
}

/** Checksums and padding may stand among the entries of any list. */
const isMaster = ({ id }: Element): boolean => id !== 0xbf && id !== 0xec;

const codecOf = (track: Element): string => decided(CODECS.get(track.text(ID.codec) ?? ''));

function languageOf(track: Element): string {
  const language = track.text(ID.language) ?? 'eng';
  return language === 'und' ? '' : language;
}

function videoOf(track: Element, duration: number): Streams['video'][number] {
  const codec = codecOf(track);
  const video = decided(track.child(ID.video));
  const [width, height] = [decided(video.number(ID.pixelWidth)), decided(video.number(ID.pixelHeight))];
  const transfer = video.child(ID.colour)?.number(ID.transfer);
  requireTransfer(codec, track.bytes(ID.codecPrivate), transfer);
  const isDolbyVision = track.children.some(
    (child) => child.id === ID.additionMapping && /^dv[cv]C$/.test(child.text(ID.additionType) ?? ''),
  );
  return videoStream({
    codec,
    width,
    height,
    aspect: (video.number(ID.displayWidth) ?? width) / (video.number(ID.displayHeight) ?? height),
    duration,
    language: languageOf(track),
    stereoMode: decided(STEREO_MODES[video.number(ID.stereoMode) ?? 0]),
    hdrType: hdrTypeOf(transfer, isDolbyVision),
  });
}

export const isMatroska = (file: Bytes): boolean => file.read(0, 4).readUInt32BE() === ID.ebml;

export function readMatroska(file: Bytes): Contents {
  const segment = Element.at(file, Element.at(file, 0).end);
  if (segment.id !== ID.segment) throw new Undecided();
  const entriesOf = (id: number) => partOf(file, segment, id)?.children.filter(isMaster) ?? [];
  const info = decided(partOf(file, segment, ID.info));
  const ticks = decided(info.bytes(ID.duration));
  const nanosecondsEach = info.number(ID.timestampScale) ?? 1e6;
  const duration =
    ((ticks.length === 4 ? ticks.readFloatBE() : ticks.readDoubleBE()) * nanosecondsEach) / 1e9;
  const tracks = entriesOf(ID.tracks);
  const ofType = (type: number) => tracks.filter((track) => track.number(ID.trackType) === type);
  return {
    streams: {
      video: ofType(TRACK_TYPE.video).map((track) => videoOf(track, duration)),
      audio: ofType(TRACK_TYPE.audio).map((track) => ({
        codec: codecOf(track),
        channels: track.child(ID.audio)?.number(ID.channels) ?? 1,
        language: languageOf(track),
      })),
      subtitle: ofType(TRACK_TYPE.subtitle).map((track) => ({ language: languageOf(track) })),
    },
    hasCover: entriesOf(ID.attachments).some((entry) =>
      /^image\/(jpeg|png)$/.test(entry.text(ID.mediaType) ?? ''),
    ),
  };
}
