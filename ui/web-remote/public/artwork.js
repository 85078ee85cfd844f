import { request } from './box.js';
import { make } from './dom.js';

/** Leaves the browser a connection for commands, however slow a share is. */
const AT_ONCE = 2;
const MOST_KEPT = 300;
const TINTS = 6;

/** From the box's name for an image to the promise of a blob. */
const fetched = new Map();
const lanes = Array.from({ length: AT_ONCE }, () => Promise.resolve());

/** An <img> could not send the password from the QR code. */
function blobOf(image) {
  if (!fetched.has(image)) {
    const load = async () => (await request(`/image/${encodeURIComponent(image)}`)).blob();
    const blob = lanes
      .shift()
      .then(load)
      .catch(() => void fetched.delete(image));
    lanes.push(blob);
    if (fetched.size >= MOST_KEPT) fetched.delete(fetched.keys().next().value);
    fetched.set(image, blob);
  }
  return fetched.get(image);
}

const waiting = new WeakMap();
const observer = new IntersectionObserver((entries) => {
  for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
    observer.unobserve(target);
    void fill(target, waiting.get(target));
  }
});

async function fill(tile, image) {
  const blob = await blobOf(image);
  if (!blob) return;
  const picture = make('img', { alt: '', src: URL.createObjectURL(blob) });
  await picture.decode().then(
    () => tile.replaceChildren(picture),
    () => undefined,
  );
  URL.revokeObjectURL(picture.src);
}

/** A tile with the title's first letter, which gives way to the artwork once it is in view and loaded. */
export function artwork({ label, art = {}, thumbnail }) {
  const letters = [...label];
  const tint = letters.reduce((sum, letter) => sum + letter.codePointAt(0), 0) % TINTS;
  const initial = /[\p{L}\p{N}]/u.exec(label)?.[0].toUpperCase() ?? '';
  const tile = make('span', { className: `art tint-${tint}`, ariaHidden: true }, initial);
  const image = art.poster || art.thumb || art['album.thumb'] || art['tvshow.poster'] || thumbnail;
  if (image) {
    waiting.set(tile, image);
    observer.observe(tile);
  }
  return tile;
}
