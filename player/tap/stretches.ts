// Decides which stretch of the playing file is copied next. All times are the file's, in seconds.

/** What mpv's `demuxer-cache-state` says. */
export interface CacheState {
  /** The time of the packet that the decoder took last. */
  'reader-pts'?: number;
  'seekable-ranges'?: { start: number; end: number }[];
}

export interface Stretch {
  start: number;
  end: number;
  /** How much of its beginning is known already, and better: a decoder needs some packets to find its feet. */
  overlap: number;
  /** It does not go on from the one before. */
  isFirst: boolean;
}

const LENGTH = { exact: 6, rough: 1.2 };
const REFILL_BELOW = 1.5;
const WARM_UP = 0.15;
/** How far the clock may lie outside a stretch that it belongs to, as when the song before is still heard. */
const NEAR = 2;
const WORTH_COPYING = 0.02;

/**
 * A copy begins with a whole packet and has lost its times, so it is exact only if it starts at a packet whose time
 * is known. Until mpv has named one, as just after a seek, a short one is used that may be early by one packet.
 */
export class Stretches {
  private packetTimes: number[] = [];
  private copied?: { start: number; end: number };

  get hasBegun(): boolean {
    return this.copied !== undefined;
  }

  next(now: number, state: CacheState): Stretch | undefined {
    const cached = state['seekable-ranges']?.findLast(
      ({ start, end }) => start - NEAR <= now && now <= end + WARM_UP,
    );
    if (!cached) return undefined;
    this.packetTimes = [...new Set([...this.packetTimes, state['reader-pts'] ?? cached.start])].filter(
      (time) => time >= cached.start && Math.abs(time - now) < NEAR,
    );
    const { copied } = this;
    const goesOn = copied !== undefined && copied.start - NEAR <= now && now <= copied.end + NEAR;
    const from = goesOn ? copied.end : now;
    if (goesOn && (from - now > REFILL_BELOW || cached.end - from < WORTH_COPYING)) return undefined;

    const packets = this.packetTimes.filter((time) => time <= from - WARM_UP);
    const isExact = packets.length > 0;
    const start = isExact ? Math.max(...packets) : Math.max(cached.start, from - WARM_UP);
    const end = Math.min(start + LENGTH[isExact ? 'exact' : 'rough'], cached.end + WORTH_COPYING / 2);
    this.copied = { start, end };
    return { start, end, overlap: goesOn ? Math.min(WARM_UP, from - start) : 0, isFirst: !goesOn };
  }
}
