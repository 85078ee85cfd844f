import { childNamed, childrenNamed, type XmlElement } from '../../system/files/xml.js';
import type { Colour, Font } from '../../system/graphics/text/text-block.js';
import { COMMON_COLOURS } from './colour-names.js';

export interface SkinFonts {
  byName: Map<string, Font>;
  /** For a control that names no font, or an unknown one. */
  fallback: Font;
}

const PLAIN: Font = {
  family: 'Inter, Noto Sans, sans-serif',
  size: 30,
  weight: 400,
  italic: false,
  lineSpacing: 1,
};

function readFont(element: XmlElement): Font {
  const text = (name: string) => childNamed(element, name)?.text ?? '';
  const styles = text('style').toLowerCase().split(/\s+/);
  const styledWeight = styles.includes('bold') ? 700 : styles.includes('lighten') ? 300 : PLAIN.weight;
  return {
    family: text('family') || PLAIN.family,
    size: Number(text('size')) || PLAIN.size,
    weight: Number(text('weight')) || styledWeight,
    italic: styles.includes('italics'),
    lineSpacing: Number(text('linespacing')) || 1,
  };
}

export function readFonts(fontset: XmlElement | undefined): SkinFonts {
  const fonts = fontset ? childrenNamed(fontset, 'font') : [];
  const byName = new Map(
    fonts.map((font) => [childNamed(font, 'name')?.text.toLowerCase() ?? '', readFont(font)]),
  );
  // Kodi falls back to the font of this name, which every skin has to define.
  return { byName, fallback: byName.get('font13') ?? PLAIN };
}

export function readColours(root: XmlElement | undefined): Map<string, Colour> {
  const own = (root?.children ?? []).map(
    ({ attributes, text }) => [attributes.name?.toLowerCase() ?? '', parseInt(text, 16)] as const,
  );
  return new Map([...COMMON_COLOURS, ...own]);
}
