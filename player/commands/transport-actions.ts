import type { Parts } from '../parts.js';
import type { Direction } from '../playback/seeker.js';
import { skip } from './skip.js';
import { when } from './when.js';

const SMALL_STEP_BACK_SECONDS = 7;
const TEMPO_STEP = 0.1;

export function addTransportActions(parts: Parts): void {
  const { core, deck, transport, seeker, sequencer, mixer } = parts;
  const chapterOrJump = (direction: Direction) =>
    seeker.skipChapter(direction) || seeker.jump(direction, 'big');
  core.actions.add(
    when(() => deck.playback.peek() !== undefined, {
      play: () => transport.setSpeed(1),
      pause: () => transport.setSpeed(transport.speed.peek() === 0 ? 1 : 0),
      playpause: () => transport.playOrPause(),
      stop: () => sequencer.stop(),
      skipnext: () => skip(parts, 1),
      skipprevious: () => skip(parts, -1),
      fastforward: () => transport.wind(1),
      rewind: () => transport.wind(-1),
      tempoup: () => transport.setTempo(transport.tempo.peek() + TEMPO_STEP),
      tempodown: () => transport.setTempo(transport.tempo.peek() - TEMPO_STEP),
      stepforward: () => seeker.step(1),
      stepback: () => seeker.step(-1),
      bigstepforward: () => seeker.jump(1, 'big'),
      bigstepback: () => seeker.jump(-1, 'big'),
      chapterorbigstepforward: () => chapterOrJump(1),
      chapterorbigstepback: () => chapterOrJump(-1),
      smallstepback: () => transport.seekBy(-SMALL_STEP_BACK_SECONDS),
    }),
  );
  core.actions.add({
    volumeup: () => mixer.step(1),
    volumedown: () => mixer.step(-1),
    mute: () => mixer.setMuted(!mixer.muted.peek()),
  });
}
