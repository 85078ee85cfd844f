import type { Formatted } from '../../system/info/registry.js';
import { msg } from '../../system/locale/message.js';
import { Container } from '../controls/containers/container.js';
import type { Window, WindowSpec } from '../windows/window.js';
import type { Text } from './text.js';

/** `value` is AARRGGBB. */
export interface NamedColour {
  label: string | Formatted;
  value: string;
}

export interface ColourRequest {
  heading: Text;
  selected?: string;
  /** Without any, a palette of greys and hues is offered. */
  colours?: NamedColour[];
}

export const COLOUR_PICKER: WindowSpec = {
  id: 12008,
  name: 'dialogcolorpicker',
  file: 'DialogColorPicker.xml',
  title: msg('Colour picker'),
  kind: 'dialog',
};
const IDS = { heading: 1, list: 6, cancel: 7 };

/** In degrees. A row of the palette has ten colours. */
const HUES = [0, 30, 45, 60, 120, 180, 210, 240, 270, 300];
const LIGHTNESSES = [0.75, 0.5, 0.25];

function opaque(channels: number[]): NamedColour {
  const rgb = Buffer.from(channels.map((share) => Math.round(share * 255))).toString('hex');
  return { label: `#${rgb.toUpperCase()}`, value: `FF${rgb.toUpperCase()}` };
}

function palette(): NamedColour[] {
  const greys = HUES.map((_, index) => opaque(Array<number>(3).fill(1 - index / (HUES.length - 1))));
  const shade = (hue: number, lightness: number) =>
    [0, 8, 4].map((offset) => {
      const place = (offset + hue / 30) % 12;
      return lightness - Math.min(lightness, 1 - lightness) * Math.max(-1, Math.min(place - 3, 9 - place, 1));
    });
  return [...greys, ...LIGHTNESSES.flatMap((lightness) => HUES.map((hue) => opaque(shade(hue, lightness))))];
}

export function prepareColours(
  window: Window,
  { selected = '', colours = [] }: ColourRequest,
  labels: { heading: string | Formatted; cancel: string },
  answer: (value?: string) => void,
): void {
  const isSelected = ({ value }: NamedColour) => value.toLowerCase() === selected.toLowerCase();
  const offered = colours.length > 0 ? [...colours] : palette();
  if (colours.length === 0 && /^[\da-f]{8}$/i.test(selected) && !offered.some(isSelected))
    offered.push({ label: `#${selected}`, value: selected });
  const items = offered.map((colour) => ({
    label: colour.label,
    label2: colour.value,
    properties: { color: colour.value },
    selected: isSelected(colour),
    activate: () => answer(colour.value),
  }));
  window.bind(IDS.heading, { label: labels.heading });
  window.bind(IDS.cancel, { label: labels.cancel, click: () => answer() });
  window.find(IDS.list, Container)?.setItems(items, Math.max(0, offered.findIndex(isSelected)));
}
