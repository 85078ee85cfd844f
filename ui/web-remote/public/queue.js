import { artwork } from './artwork.js';
import { call } from './box.js';
import { commands, element, itemRow, showProblem, subtitleOf, toast } from './dom.js';
import { ITEM_PROPERTIES, refreshPlaying } from './now-playing.js';

export const PLAYLISTS = { music: 0, video: 1 };
const PAGE = 100;

const chips = document.querySelectorAll('[data-playlist]');
let playlistid = PLAYLISTS.video;
let count = PAGE;
let playing;
let shown;

const refresh = () => refreshPlaying().then(refreshQueue).catch(showProblem);

function rowOf(item, position) {
  const isCurrent = playing?.playlistid === playlistid && playing.position === position;
  const onTap = () => commands.send('Player.Open', [{ playlistid, position }]);
  // No notification tells of a swap.
  const moveUp = () => commands.send('Playlist.Swap', [playlistid, position, position - 1]).then(refresh);
  const remove = () => commands.send('Playlist.Remove', [playlistid, position]);
  const row = itemRow(
    { picture: artwork(item), title: item.title || item.label, subtitle: subtitleOf(item), onTap },
    [
      ['Move up', 'up', position > 0 ? moveUp : undefined],
      ['Remove', 'remove', isCurrent ? undefined : remove],
    ],
  );
  row.ariaCurrent = isCurrent;
  return row;
}

async function load() {
  const wanted = playlistid;
  const { items = [], limits } = await call('Playlist.GetItems', [wanted, ITEM_PROPERTIES, { end: count }]);
  // Rows that are made anew would lose a tap that is under way.
  const showing = JSON.stringify([wanted, items, limits, playing?.playlistid, playing?.position]);
  if (wanted !== playlistid || showing === shown) return;
  shown = showing;
  for (const chip of chips) chip.setAttribute('aria-pressed', Number(chip.dataset.playlist) === playlistid);
  element('queue').replaceChildren(...items.map(rowOf));
  element('queue-note').textContent = items.length > 0 ? '' : 'This queue is empty. Add to it under Search.';
  element('queue-more').hidden = limits.total <= items.length;
  element('clear').disabled = items.length === 0;
}

function choose(id) {
  [playlistid, count] = [id, PAGE];
}

export function refreshQueue(nowPlaying) {
  const id = nowPlaying?.playlistid;
  if (id !== playing?.playlistid && Object.values(PLAYLISTS).includes(id)) choose(id);
  playing = nowPlaying;
  return load();
}

export async function enqueue(id, item, title) {
  await call('Playlist.Add', [id, item]);
  if (!playing) choose(id);
  toast(`Added to the queue: ${title}`);
}

export function connectQueue() {
  for (const chip of chips) {
    chip.addEventListener('click', () => {
      choose(Number(chip.dataset.playlist));
      load().catch(showProblem);
    });
  }
  element('queue-more').addEventListener('click', () => {
    count += PAGE;
    load().catch(showProblem);
  });
  element('clear').addEventListener('click', () => commands.send('Playlist.Clear', [playlistid]));
}
