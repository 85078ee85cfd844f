import { signal } from '@preact/signals-core';
import { clamp } from '../../system/graphics/geometry.js';
import type { Formatted } from '../../system/info/registry.js';
import { msg } from '../../system/locale/message.js';
import { Slider } from '../controls/bars.js';
import type { Window, WindowSpec } from '../windows/window.js';
import type { Text } from './text.js';

export interface Range {
  minimum: number;
  maximum: number;
  step: number;
}

export interface SliderRequest extends Range {
  heading: Text;
  value: number;
  /** How a value reads, with its unit. */
  format?: (value: number) => string | Formatted;
}

export const SLIDER: WindowSpec = {
  id: 10145,
  name: 'sliderdialog',
  file: 'DialogSlider.xml',
  title: msg('Slider'),
  kind: 'dialog',
};
const IDS = { heading: 10, slider: 11, value: 12 };

/** Rounded, so that steps of 0.1 do not add up to 0.30000000000000004. */
export const stepped = (value: number, direction: number, { minimum, maximum, step }: Range): number =>
  clamp(Number((value + direction * step).toFixed(9)), minimum, maximum);

export const percentIn = (value: number, { minimum, maximum }: Range): number =>
  maximum > minimum ? (100 * (value - minimum)) / (maximum - minimum) : 0;

export function prepareSlider(
  window: Window,
  request: SliderRequest,
  heading: string | Formatted,
  answer: (value: number) => void,
): void {
  const value = signal(stepped(request.value, 0, request));
  window.bind(IDS.heading, { label: heading });
  window.bind(IDS.value, { label: () => (request.format ?? String)(value.value) });
  const slider = window.find(IDS.slider, Slider);
  if (!slider) return;
  slider.ownPercent.value = () => percentIn(value.value, request);
  slider.onStep = (direction) => (value.value = stepped(value.value, direction, request));
  slider.onClick = () => answer(value.value);
}
