import { keepAsking, request } from './box.js';
import { element, isShown } from './dom.js';

const NO_FRAME = -1;

async function draw(canvas, response) {
  const picture = await createImageBitmap(await response.blob());
  Object.assign(canvas, { width: picture.width, height: picture.height });
  canvas.getContext('2d').drawImage(picture, 0, 0);
  picture.close();
}

/** Keeps the canvas like the TV. The box answers each request once it has drawn a new frame. */
export function showLiveScreen() {
  let frame = NO_FRAME;
  async function next(signal) {
    const response = await request(`/remote/screen-after/${frame}`, { signal });
    if (response.status === 204) return;
    await draw(element('screen'), response);
    frame = Number(response.headers.get('hearth-frame'));
  }
  void keepAsking(
    () => isShown('remote'),
    next,
    () => (frame = NO_FRAME),
  );
}
