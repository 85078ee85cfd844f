import type { Parts } from '../parts.js';
import type { Direction } from '../playback/seeker.js';

/** Further in than this, "previous" goes back to the start of the file. */
const RESTART_AFTER_SECONDS = 3;

/** The previous and next keys: by channel, by chapter where there is one, and otherwise by item. */
export async function skip(
  { seeker, transport, sequencer, live }: Parts,
  direction: Direction,
): Promise<void> {
  if (live.service.peek()?.tuner.step(direction) || seeker.skipChapter(direction)) return;
  const isFirst = sequencer.activeList?.indexAt(-1) === undefined;
  const restarts =
    direction < 0 && transport.canSeek.peek() && (isFirst || transport.position > RESTART_AFTER_SECONDS);
  if (!restarts) return sequencer.skip(direction);
  await transport.seekTo(0);
  transport.setSpeed(1);
}
