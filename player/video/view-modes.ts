// Kodi describes a view as a pixel ratio, which changes the picture's shape, and a zoom on top of the best fit.
import { msg } from '../../system/locale/message.js';
import { clamp } from '../../system/graphics/geometry.js';
import type { Options } from '../mpv/options.js';

export interface View {
  zoom: number;
  pixelRatio: number;
  /** From -1 to 1 it moves the picture within its black bars, and up to 2 out of the screen. */
  verticalShift: number;
  nonLinear: boolean;
}

export interface Shapes {
  /** Width over height. */
  video: number;
  screen: number;
  /** The video's lines over the screen's. */
  lines: number;
}

export const NORMAL_VIEW: View = { zoom: 1, pixelRatio: 1, verticalShift: 0, nonLinear: false };

const stretchTo = (aspect: number) => (shapes: Shapes) => ({ pixelRatio: aspect / shapes.video });
const zoomUpTo = (limit: number) => (shapes: Shapes) => ({
  zoom: clamp(shapes.video / shapes.screen, 1, limit),
});

/** The shares of the screen's width and height that a picture takes when it is fitted in. */
function fitted(aspect: number, screen: number): { width: number; height: number } {
  return { width: Math.min(1, aspect / screen), height: Math.min(1, screen / aspect) };
}

function wideZoom({ video, screen }: Shapes): Partial<View> {
  const stretch = screen / video;
  return { pixelRatio: stretch ** (2 / 3), zoom: Math.max(stretch, 1 / stretch) ** (1 / 3), nonLinear: true };
}

/** In the order of JSON-RPC's `Player.ViewMode`. */
export const VIEW_MODES = {
  normal: { label: msg('Normal'), view: () => ({}) },
  zoom: {
    label: msg('Fill the screen'),
    view: ({ video, screen }) => ({ zoom: Math.max(video / screen, screen / video) }),
  },
  stretch4x3: { label: msg('Stretch to 4:3'), view: stretchTo(4 / 3) },
  widezoom: { label: msg('Stretch and zoom'), view: wideZoom },
  stretch16x9: { label: msg('Stretch to 16:9'), view: stretchTo(16 / 9) },
  original: {
    label: msg('Original size'),
    view: ({ video, screen, lines }) => ({ zoom: lines / fitted(video, screen).height }),
  },
  stretch16x9nonlin: {
    label: msg('Stretch to 16:9'),
    view: (shapes) => ({ ...stretchTo(16 / 9)(shapes), nonLinear: true }),
  },
  zoom120width: { label: msg('Zoom by up to 20%'), view: zoomUpTo(1.2) },
  zoom110width: { label: msg('Zoom by up to 10%'), view: zoomUpTo(1.1) },
} satisfies Record<string, { label: unknown; view: (shapes: Shapes) => Partial<View> }>;

export type ViewMode = keyof typeof VIEW_MODES;

export const isViewMode = (id: string): id is ViewMode => Object.hasOwn(VIEW_MODES, id);

export function viewOptions({ zoom, pixelRatio, verticalShift }: View, { video, screen }: Shapes): Options {
  const plain = fitted(video, screen);
  const wanted = fitted(video * pixelRatio, screen);
  const withinBars = clamp(verticalShift, -1, 1);
  return {
    'video-scale-x': (zoom * wanted.width) / plain.width,
    'video-scale-y': (zoom * wanted.height) / plain.height,
    'video-align-y': withinBars,
    'video-pan-y': verticalShift - withinBars,
  };
}

/** For the viewer to choose from. mpv stretches evenly, so the non-linear stretch would repeat the plain one. */
export const OFFERED_VIEW_MODES = (Object.keys(VIEW_MODES) as ViewMode[])
  .filter((id) => id !== 'stretch16x9nonlin')
  .map((id) => ({ id, label: VIEW_MODES[id].label }));
