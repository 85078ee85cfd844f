import { artwork } from './artwork.js';
import { call } from './box.js';
import { commands, element, icon, isShown, subtitleOf } from './dom.js';

const TICK_MS = 500;
const PROPERTIES = ['time', 'totaltime', 'speed', 'canseek', 'position', 'playlistid'];
export const ITEM_PROPERTIES = [
  'title',
  'artist',
  'album',
  'showtitle',
  'season',
  'episode',
  'year',
  'art',
  'thumbnail',
];
const TRANSPORT = {
  toggle: ['Player.PlayPause'],
  stop: ['Player.Stop'],
  previous: ['Player.GoTo', 'previous'],
  next: ['Player.GoTo', 'next'],
};

const [seek, volume] = [element('seek'), element('volume')];
/** Sliders under a finger, which news from the box must not move. */
const held = new Set();
let playing;
let shownItem;

const secondsOf = ({ hours, minutes, seconds, milliseconds }) =>
  3600 * hours + 60 * minutes + seconds + milliseconds / 1000;

function timeOf(total) {
  const [hours, minutes, seconds] = [total / 3600, (total / 60) % 60, total % 60].map(Math.floor);
  return { hours, minutes, seconds };
}

function clock(total) {
  const { hours, minutes, seconds } = timeOf(total);
  const [first, ...rest] = hours > 0 ? [hours, minutes, seconds] : [minutes, seconds];
  return [first, ...rest.map((part) => String(part).padStart(2, '0'))].join(':');
}

function paint(slider) {
  slider.style.setProperty('--filled', `${(100 * slider.value) / (Number(slider.max) || 1)}%`);
}

/** The time runs on in the page, so the box need not be asked every second. */
function showTime() {
  if (!playing || !isShown('playing')) return;
  const { time, speed, readAt } = playing;
  const elapsed = Math.max(0, secondsOf(time) + (speed * (performance.now() - readAt)) / 1000);
  if (!held.has(seek)) seek.value = Math.floor(elapsed);
  element('elapsed').textContent = clock(Number(seek.max) > 0 ? seek.valueAsNumber : elapsed);
  paint(seek);
}

function showVolume() {
  element('level').textContent = volume.value;
  paint(volume);
}

function showItem(item) {
  if (JSON.stringify(item) === shownItem) return;
  shownItem = JSON.stringify(item);
  element('title').textContent = item.title || item.label;
  element('subtitle').textContent = subtitleOf(item);
  element('cover').replaceChildren(artwork(item));
}

async function readPlayer() {
  const [player] = await call('Player.GetActivePlayers');
  if (!player) return undefined;
  const { playerid } = player;
  const { item } = await call('Player.GetItem', [playerid, ITEM_PROPERTIES]);
  const properties = await call('Player.GetProperties', [playerid, PROPERTIES]);
  return { playerid, item, ...properties, readAt: performance.now() };
}

export async function refreshVolume() {
  const level = await call('Application.GetProperties', [['volume', 'muted']]);
  if (!held.has(volume)) volume.value = level.volume;
  showVolume();
  for (const button of document.querySelectorAll('[data-action=mute]'))
    button.setAttribute('aria-pressed', level.muted);
}

/** Resolves to what plays, if anything does. */
export async function refreshPlaying() {
  // Playback may end between two of the calls.
  playing = await readPlayer().catch(readPlayer);
  element('playing').hidden = !playing;
  element('idle').hidden = Boolean(playing);
  if (!playing) return undefined;
  const duration = Math.floor(secondsOf(playing.totaltime));
  showItem(playing.item);
  Object.assign(seek, { max: duration, disabled: !playing.canseek || duration === 0 });
  element('duration').textContent = duration > 0 ? clock(duration) : '';
  element('toggle').ariaLabel = playing.speed === 1 ? 'Pause' : 'Play';
  element('toggle').replaceChildren(icon(playing.speed === 1 ? 'pause' : 'play'));
  showTime();
  return playing;
}

function steer(method, ...params) {
  if (playing) commands.send(method, [playing.playerid, ...params]);
}

export function connectNowPlaying() {
  for (const button of document.querySelectorAll('[data-player]'))
    button.addEventListener('click', () => steer(...TRANSPORT[button.dataset.player]));
  for (const slider of [seek, volume]) {
    slider.addEventListener('input', () => held.add(slider));
    for (const type of ['change', 'pointerup', 'pointercancel'])
      slider.addEventListener(type, () => setTimeout(() => held.delete(slider)));
  }
  seek.addEventListener('input', showTime);
  seek.addEventListener('change', () => {
    const time = timeOf(seek.valueAsNumber);
    if (playing) Object.assign(playing, { time: { ...time, milliseconds: 0 }, readAt: performance.now() });
    steer('Player.Seek', { time });
  });
  // A step of the drag may be dropped, but not the last.
  let isSent = false;
  volume.addEventListener('input', () => {
    showVolume();
    isSent = commands.repeat('Application.SetVolume', [volume.valueAsNumber]) !== undefined;
  });
  volume.addEventListener(
    'change',
    () => isSent || commands.send('Application.SetVolume', [volume.valueAsNumber]),
  );
  setInterval(showTime, TICK_MS);
}
