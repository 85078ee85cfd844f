import { parseXml } from '../../files/xml.js';
import type { Modifier } from '../keys.js';
import type { Device, Keymap } from './keymap.js';

export function readKeymap(
  keymap: Keymap,
  bytes: Buffer,
  file: string,
  warn: (problem: string) => void,
): void {
  for (const section of parseXml(bytes, file, warn).children) {
    for (const device of section.children) {
      for (const { name, attributes, text } of device.children) {
        const mods = attributes.mod?.split(',') ?? [];
        const modifiers = mods.filter((mod) => mod !== 'longpress') as Modifier[];
        keymap.bind(
          section.name,
          { device: device.name as Device, name, modifiers },
          mods.includes('longpress'),
          text,
        );
      }
    }
  }
}
