import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import type { Core } from '../../system/core.js';
import type { Size } from '../../system/display/screen.js';
import { childNamed, childrenNamed, parseXml, placeOf, type XmlElement } from '../../system/files/xml.js';
import type { Colour, Font } from '../../system/graphics/text/text-block.js';
import { InputError, messageOf } from '../../system/logging/errors.js';
import { Expressions } from './expressions.js';
import { readColours, readFonts, type SkinFonts } from './fonts-and-colours.js';
import { Includes } from './includes.js';

/** Marks the path of a skin's own image, which is read directly and not as the viewer's media are. */
export const SKIN_SCHEME = 'skin:';

export interface Texture {
  path: string;
  /** Whether it is one of the skin's own images. */
  own: boolean;
  /** Another one makes it load again. */
  version?: number;
  /** Whether an animated GIF or WebP plays. */
  plays?: boolean;
}

/** What controls are built with: a skin, or what stands in for one in an add-on's window. */
export type Style = Pick<Skin, 'size' | 'expressions' | 'font' | 'colour' | 'texture' | 'report'> & {
  /** The room above text that is aligned at the top, as a share of its size. */
  readonly headroom?: number;
};

/** A skin folder in Kodi's format. Its mistakes are logged by file and line, and the rest of it applies. */
export class Skin {
  readonly id: string;
  readonly name: string;
  /** The coordinate system that its XML files use. */
  readonly size: Size;
  readonly expressions: Expressions;
  /** The paths of its XML files, by their names in lower case. */
  private readonly files: Map<string, string>;
  readonly includes: Includes;
  private readonly colours: Map<string, Colour>;
  readonly fonts: SkinFonts;
  readonly localize: (id: number) => string;
  private readonly parsed = new Map<string, XmlElement | undefined>();
  private readonly ownTextures = new Map<string, Texture>();
  private readonly reported = new Set<string>();

  constructor(
    readonly folder: string,
    private readonly core: Pick<Core, 'home' | 'info' | 'log' | 'strings'>,
  ) {
    const manifest = this.read(join(folder, 'addon.xml'));
    const resolutions = manifest?.children.flatMap((extension) => childrenNamed(extension, 'res')) ?? [];
    const resolution = resolutions.find(({ attributes }) => attributes.default === 'true') ?? resolutions[0];
    const xmlFolder = join(folder, resolution?.attributes.folder ?? 'xml');
    if (!manifest || !resolution || !existsSync(xmlFolder)) {
      throw new InputError(
        `${folder} is no skin: it needs an addon.xml whose <res> names a folder of XML files`,
      );
    }
    this.id = manifest.attributes.id ?? '';
    this.name = manifest.attributes.name ?? this.id;
    this.size = {
      width: Number(resolution.attributes.width) || 1920,
      height: Number(resolution.attributes.height) || 1080,
    };
    this.files = new Map(readdirSync(xmlFolder).map((name) => [name.toLowerCase(), join(xmlFolder, name)]));

    const report = (problem: string) => this.report(problem);
    this.localize = core.strings.ofSkin(join(folder, 'language'));
    this.includes = new Includes({
      load: (file) => this.load(file),
      holds: (condition, element) => this.expressions.condition(condition, element)({}),
      report,
    });
    this.expressions = new Expressions({
      info: core.info,
      includes: this.includes,
      localize: (id) => this.localize(id),
      addonString: (addon, id) => (addon === this.id && this.localize(id)) || core.strings.ofAddon(addon, id),
      report,
    });
    this.includes.loadFile('Includes.xml');
    this.colours = readColours(this.read(join(folder, 'colors/defaults.xml')));
    const fontFile = this.load('Font.xml');
    this.fonts = readFonts(fontFile && childNamed(this.includes.resolve(fontFile), 'fontset'));
  }

  get customWindowFiles(): string[] {
    return [...this.files.keys()].filter((name) => /^custom.*\.xml$/.test(name));
  }

  /** The file's XML with its includes filled in, or undefined when the skin lacks it or it cannot be read. */
  window(file: string): XmlElement | undefined {
    const root = this.load(file);
    return root && this.includes.resolve(root);
  }

  font(name: string | undefined): Font {
    return this.fonts.byName.get(name?.toLowerCase() ?? '') ?? this.fonts.fallback;
  }

  /** Takes a name from colors/defaults.xml, or hexadecimal AARRGGBB. */
  colour(text: string): Colour | undefined {
    return (
      this.colours.get(text.toLowerCase()) ??
      (/^(0x)?[0-9a-f]{8}$/i.test(text) ? parseInt(text, 16) : undefined)
    );
  }

  /** Turns a texture's name into a path. Those in the skin's media folder are `own`. */
  texture(name: string): Texture {
    const known = this.ownTextures.get(name);
    if (known) return known;
    const inSkin = /^special:\/\/skin\/(.*)/i.exec(name)?.[1];
    if (inSkin === undefined && (isAbsolute(name) || /^[a-z][\w+.-]*:/i.test(name)))
      return { path: name, own: false };
    const path = join(this.folder, inSkin ?? join('media', name));
    // A vector image serves for the PNG of its name, by which code and other skins know it.
    const vector = path.replace(/\.png$/i, '.svg');
    const texture = { path: SKIN_SCHEME + (existsSync(vector) ? vector : path), own: true };
    this.ownTextures.set(name, texture);
    return texture;
  }

  hasTexture(name: string): boolean {
    const path = join(this.folder, 'media', name);
    return existsSync(path) || existsSync(path.replace(/\.png$/i, '.svg'));
  }

  report(problem: string, at?: XmlElement): void {
    const line = at ? `${placeOf(at)}: ${problem}` : problem;
    if (!this.reported.has(line)) this.core.log.warn(`skin: ${line}`);
    this.reported.add(line);
  }

  /** An XML file as it is written. */
  load(file: string): XmlElement | undefined {
    const path = this.files.get(file.toLowerCase());
    if (path !== undefined && !this.parsed.has(path)) this.parsed.set(path, this.read(path));
    return path === undefined ? undefined : this.parsed.get(path);
  }

  private read(path: string): XmlElement | undefined {
    try {
      return existsSync(path)
        ? parseXml(readFileSync(path), path, (problem) => this.report(problem))
        : undefined;
    } catch (error) {
      this.report(messageOf(error));
      return undefined;
    }
  }
}
