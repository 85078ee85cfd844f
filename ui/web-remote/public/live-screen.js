import { request } from './box.js';

const RETRY_MS = 2000;
const NO_FRAME = -1;

const visibilityChange = () =>
  new Promise((resolve) => document.addEventListener('visibilitychange', resolve, { once: true }));

async function draw(canvas, response) {
  const picture = await createImageBitmap(await response.blob());
  Object.assign(canvas, { width: picture.width, height: picture.height });
  canvas.getContext('2d').drawImage(picture, 0, 0);
  picture.close();
}

/** Keeps the canvas like the TV. The box answers each request once it has drawn a new frame. */
export async function showLiveScreen(canvas, { onPicture, onError }) {
  let frame = NO_FRAME;
  let watching;
  document.addEventListener('visibilitychange', () => document.hidden && watching?.abort());
  for (;;) {
    if (document.hidden) await visibilityChange();
    watching = new AbortController();
    try {
      const response = await request(`/remote/screen-after/${frame}`, { signal: watching.signal });
      if (response.status === 204) continue;
      await draw(canvas, response);
      const isFirst = frame === NO_FRAME;
      frame = Number(response.headers.get('hearth-frame'));
      await onPicture(isFirst);
    } catch (error) {
      frame = NO_FRAME;
      if (watching.signal.aborted) continue;
      onError(error);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}
