/** Colours are 0xAARRGGBB throughout the GUI, as in skins. */
export type Colour = number;

export const WHITE: Colour = 0xffffffff;

export interface Span {
  text: string;
  weight?: 'bold' | 'light';
  italic?: boolean;
  colour?: Colour;
}

export interface Font {
  /** A comma-separated list. Fontconfig finds a font for whatever these lack. */
  family: string;
  size: number;
  /** From 100 to 900; 400 is regular. */
  weight: number;
  italic: boolean;
  /** A factor on the font's own line height. */
  lineSpacing: number;
}

export interface TextBlock {
  spans: readonly Span[];
  font: Font;
  colour: Colour;
  align: 'left' | 'center' | 'right';
  /** Longer lines end in an ellipsis, unless they wrap. */
  maxWidth?: number;
  /** Wraps lines. With a finite `maxHeight`, the last line that fits ends in an ellipsis. */
  wrap?: { maxHeight: number };
}
