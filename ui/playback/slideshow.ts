import type { Slide, Slideshow } from '../../player/player.js';
import type { Notices } from '../../system/events/notices.js';
import type { Canvas } from '../../system/graphics/canvas.js';
import { multiply, rotation, translation } from '../../system/graphics/geometry.js';
import type { ImageState, Picture } from '../../system/graphics/images/image-cache.js';
import { msg } from '../../system/locale/message.js';
import { CrossFade } from '../controls/parts/cross-fade.js';
import type { Behaviour } from '../windows/window.js';

const FADE_MS = 350;
/** A zoomed picture is decoded again with this many times the screen's pixels on each side. */
const ZOOMED_DETAIL = 2;

function load({ images, screen }: Canvas, path: string, detail = 1): ImageState {
  return images.get({
    path,
    fit: { mode: 'inside', width: screen.width * detail, height: screen.height * detail },
    essential: false,
  });
}

function paint(canvas: Canvas, { sprite, natural }: Picture, { zoom, pan, turns }: Slide): void {
  const { screen } = canvas;
  const [across, down] = turns % 2 === 0 ? [natural.width, natural.height] : [natural.height, natural.width];
  const scale = Math.min(screen.width / across, screen.height / down) * zoom;
  const x = (screen.width - pan.x * Math.max(0, across * scale - screen.width)) / 2;
  const y = (screen.height - pan.y * Math.max(0, down * scale - screen.height)) / 2;
  const [width, height] = [natural.width * scale, natural.height * scale];
  const matrix = multiply(translation(x, y), rotation(90 * turns, { x: 0, y: 0 }));
  canvas.within({ matrix }, () => canvas.patch(sprite, { x: -width / 2, y: -height / 2, width, height }));
}

export function slideshowBehaviour(
  slideshow: Slideshow,
  notices: Notices,
  isShown: () => boolean,
): Behaviour {
  let fade = new CrossFade<string>(FADE_MS, true);
  /** How the last two pictures were turned and zoomed, so that one fades out as it was shown. */
  let poses: Slide[] = [];
  let reported: string | undefined;

  return {
    opened() {
      fade = new CrossFade(FADE_MS, true);
      reported = undefined;
    },
    // A new skin's window takes the slideshow over.
    closed: () => queueMicrotask(() => isShown() || slideshow.stop()),
    underlay(canvas) {
      const slide = slideshow.slide.value;
      if (!slide) return;
      const { path, label } = slide.item;
      poses = [slide, ...poses.filter(({ item }) => item.path !== path)].slice(0, 2);
      const detailed = slide.zoom > 1 ? load(canvas, path, ZOOMED_DETAIL) : 'loading';
      const stateOf = (key: string) =>
        key === path && typeof detailed === 'object' ? detailed : load(canvas, key);
      fade.draw(canvas, path, stateOf, (picture, key) =>
        paint(canvas, picture, poses.find(({ item }) => item.path === key) ?? slide),
      );

      const upcoming = slideshow.upcoming.value;
      if (upcoming && stateOf(path) !== 'loading') load(canvas, upcoming.path);
      if (stateOf(path) === 'failed' && reported !== path) {
        reported = path;
        queueMicrotask(() =>
          notices.emit({ icon: 'error', title: msg('This picture cannot be shown'), text: label }),
        );
      }
    },
  };
}
