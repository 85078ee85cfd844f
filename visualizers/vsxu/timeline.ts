// Parameters that follow the state's clock.
import type { Component } from './component.js';
import { valueOfNumbers } from './parse-value.js';
import { parseSequence, type Sequence } from './sequence.js';
import type { Parameter } from './spec.js';

interface Track {
  readonly component: Component;
  readonly parameter: Parameter;
  readonly sequence: Sequence;
}

/** A stretch of a master channel, in which a pool plays. */
interface Block {
  readonly start: number;
  readonly length: number;
  /** From the share of the block that has passed to the share of the pool's length. */
  readonly pace?: Sequence;
  readonly pool: string;
}

function play(tracks: readonly Track[], seconds: number): void {
  for (const { component, parameter, sequence } of tracks) {
    const numbers = sequence.keys[0]?.value.slice(0, 4).map((_, part) => sequence.at(seconds, part)) ?? [];
    const current = component.input[parameter.name];
    component.input[parameter.name] = valueOfNumbers(parameter, numbers, current) ?? current;
  }
}

export class Timeline {
  private readonly pools = new Map<string | undefined, Track[]>();
  private readonly blocks: Block[] = [];

  add(track: Track, pool?: string): void {
    const tracks = this.pools.get(pool) ?? [];
    tracks.push(track);
    this.pools.set(pool, tracks);
  }

  /** Its blocks are `seconds to the next;length;pool;pace`, the last two in base64, joined by `|`. */
  addMasterChannel(text: string): void {
    let start = 0;
    for (const entry of text.split('|')) {
      const [delay, length, ...encoded] = entry.split(';');
      const [pool = '', pace = ''] = encoded.map((part) => Buffer.from(part, 'base64').toString());
      this.blocks.push({ start, length: Number(length), pace: parseSequence(pace), pool });
      start += Number(delay);
    }
  }

  seek(seconds: number): void {
    play(this.pools.get(undefined) ?? [], seconds);
    const shares = new Map<string, number>();
    for (const { start, length, pace, pool } of this.blocks) {
      const share = (seconds - start) / length;
      if (share >= 0 && share <= 1) shares.set(pool, pace?.at(share) ?? share);
    }
    for (const [pool, share] of shares) {
      const tracks = this.pools.get(pool) ?? [];
      play(tracks, share * Math.max(...tracks.map(({ sequence }) => sequence.seconds)));
    }
  }
}
