import { signal } from '@preact/signals-core';
import type { Parts } from '../parts.js';
import type { SoundTap } from '../player.js';

/** Only packets in the seekable cache can be copied, and for a local file mpv keeps none unless it is told to. */
const TAPPED = { 'demuxer-seekable-cache': 'yes', 'demuxer-readahead-secs': 8 };
const UNTAPPED = { 'demuxer-seekable-cache': 'auto', 'demuxer-readahead-secs': 1 };

/** Nothing of the tap is loaded until one is opened. */
export function tapOpener({ core, engine, deck, transport }: Parts): () => Promise<SoundTap> {
  const openTaps = signal(0);
  engine.keep(() => (openTaps.value > 0 ? TAPPED : UNTAPPED));
  return async () => {
    const { LiveTap } = await import('./sound-tap.js');
    const tap = new LiveTap({ engine, deck, transport, log: core.log });
    openTaps.value++;
    return {
      memory: tap.memory,
      close() {
        openTaps.value--;
        return tap.close();
      },
    };
  };
}
