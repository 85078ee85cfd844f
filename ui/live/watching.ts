// The keys and the banner of a channel that fills the screen, and the typing of channel numbers.
import { computed, signal } from '@preact/signals-core';
import { numberLabel } from '../../player/live/types.js';
import { Stopwatch } from '../../system/events/stopwatch.js';
import { msg } from '../../system/locale/message.js';
import { LiveWindow, type LiveWindowNeeds } from './live-window.js';

const BANNER_MS = 4000;
/** How long the next digit is waited for. */
const DIGIT_MS = 2000;

const isWatching = ({ player, windows }: LiveWindowNeeds): boolean =>
  player.live.channel !== undefined &&
  ['fullscreenvideo', 'visualisation'].includes(windows.top?.spec.name ?? '');

/** A number switches to its channel, or in the list and the guide moves to it. */
function addNumberEntry(needs: LiveWindowNeeds): void {
  const { core, player, windows } = needs;
  const typed = signal('');
  let timer: NodeJS.Timeout | undefined;
  const target = () => {
    const [live, behaviour] = [player.live.service.peek(), windows.top?.behaviour];
    if (!live) return undefined;
    if (isWatching(needs)) return { live, radio: player.live.channel?.radio ?? false, screen: undefined };
    const screen = behaviour instanceof LiveWindow ? behaviour.screen.peek() : undefined;
    return screen?.jumpTo && { live, radio: windows.top?.spec.name.startsWith('radio') ?? false, screen };
  };
  const end = (wanted: boolean) => {
    const [number, place] = [typed.value, target()];
    clearTimeout(timer);
    typed.value = '';
    if (!wanted || !place) return;
    const channel = place.live.lineup.numbered(place.radio, number);
    if (!channel) core.notices.emit({ icon: 'info', title: msg('There is no channel {0}', number) });
    else if (place.screen) place.screen.jumpTo?.(channel);
    else place.live.tuner.switchTo(number);
  };
  core.actions.intercept(({ name }) => {
    const character = name === 'channelnumberseparator' ? '.' : /^number(\d)$/.exec(name)?.[1];
    const place = character === undefined ? undefined : target();
    if (!place) {
      if (typed.value === '') return false;
      const confirms = name === 'select' || name === 'osd';
      end(confirms);
      return confirms || name === 'back';
    }
    typed.value = (typed.value + (character ?? '')).slice(-9);
    const begun = typed.value.replace(/^0+/, '');
    const mayGoOn = place.live.lineup
      .all(place.radio)
      .map(numberLabel)
      .some((label) => label !== begun && label.startsWith(begun));
    clearTimeout(timer);
    if (mayGoOn || !place.live.lineup.numbered(place.radio, begun))
      timer = setTimeout(() => end(true), DIGIT_MS).unref();
    else end(true);
    return true;
  });
  core.info.labels.add({ 'PVR.ChannelNumberInput': () => typed.value });
}

export function addWatching(needs: LiveWindowNeeds): void {
  const { core, player } = needs;
  const sinceSwitch = new Stopwatch();
  computed(() => player.live.channel?.id).subscribe(() => sinceSwitch.restart());
  player.started.on(() => sinceSwitch.restart());
  core.info.booleans.add({ 'Hearth.ChannelIsNew': () => !sinceSwitch.hasReached(BANNER_MS) });
  // Input.Up and Input.Down of clients come as these, without passing through the keymap.
  const step = (name: string) => () => isWatching(needs) && core.actions.perform({ name });
  core.actions.add({ up: step('channelup'), down: step('channeldown') });
  addNumberEntry(needs);
}
