import type { Addon } from '../../../addons/store/store.js';
import { isUrl } from '../../../library/items/paths.js';
import type { Size } from '../../../system/display/screen.js';
import { childPath } from '../../../system/files/paths.js';
import { placeOf, type XmlElement } from '../../../system/files/xml.js';
import type { Colour, Font } from '../../../system/graphics/text/text-block.js';
import { words } from '../../../system/locale/words.js';
import { InputError } from '../../../system/logging/errors.js';
import { Expressions } from '../../skin/expressions.js';
import { Includes } from '../../skin/includes.js';
import type { Skin, Style, Texture } from '../../skin/skin.js';
import type { AddonContext } from '../context.js';
import { stringsFor } from './labels.js';
import type { WindowFiles } from './window-files.js';

/** The fonts of Kodi's own skin, which add-ons are laid out for, with their sizes at 1080 lines. */
const BORROWED_FONTS = new Map(
  words(`
    font10=23 font12=25 font13=30 font14=33 font23_narrow=23 font25_narrow=25 font27=27 font27_narrow=27 font32=32
    font37=37 font45=45 font60=60 font_clock=70 font_flag=18 font20_title=20 font25_title=25 font30_title=30
    font32_title=32 font36_title=36 font40_title=40 font45_title=45 font52_title=52 font_mainmenu=60
    weathertemp=120 mono26=26
  `).map((entry) => [entry.replace(/=.*/, ''), Number(entry.replace(/.*=/, ''))]),
);
const BOLD_FONT = /_title$|^font_(flag|mainmenu)$|^weathertemp$/;
/** Inter runs wider than the font that those sizes are meant for, and its lines are closer. */
const BORROWED = { scale: 0.93, lineSpacing: 1.25, headroom: 0.15 };
const MOST_REMEMBERED = 2000;
const MOST_REPORTS = 50;

let lastVersion = 0;

/** The skin as an add-on's window has it: at the window's own resolution, with the add-on's images and strings. */
export class AddonStyle implements Style {
  readonly size: Size;
  readonly headroom: number;
  readonly expressions: Expressions;
  readonly includes: Includes;
  private readonly skins: readonly Skin[];
  private readonly skin: Skin;
  private readonly textures = new Map<string, Texture>();
  private readonly reported = new Set<string>();

  constructor(
    private readonly context: AddonContext,
    private readonly addon: Addon,
    private readonly files: WindowFiles,
  ) {
    this.size = files.size;
    this.headroom = files.skin ? 0 : BORROWED.headroom;
    this.skins = context.windows.catalogue.skins.peek();
    const skin = files.skin ?? this.skins[0];
    if (!skin) throw new InputError('the screen is not ready yet');
    this.skin = skin;
    const report = (problem: string) => this.report(problem);
    this.includes = new Includes({
      load: (file) => this.skins.find((candidate) => candidate.load(file))?.load(file),
      holds: (condition, element) => this.expressions.condition(condition, element)({ addon: addon.id }),
      report,
    });
    const strings = stringsFor(context, addon);
    this.expressions = new Expressions({
      ...strings,
      info: context.core.info,
      includes: this.includes,
      report,
    });
    this.includes.loadFile('Includes.xml');
    if (!files.skin) this.includes.loadFile('AddonDefaults.xml');
  }

  font(name = ''): Font {
    if (this.files.skin) return this.skin.font(name);
    const { byName } = this.skin.fonts;
    const wanted = name.toLowerCase();
    const known = BORROWED_FONTS.has(wanted) || byName.has(wanted) ? wanted : 'font13';
    const font = byName.get(known) ?? {
      ...this.skin.font(known.startsWith('mono') ? 'mono' : 'font13'),
      size: ((BORROWED_FONTS.get(known) ?? 0) * BORROWED.scale * this.skin.size.height) / 1080,
      ...(BOLD_FONT.test(known) && { weight: 700 }),
    };
    const lineSpacing = Math.min(font.lineSpacing, BORROWED.lineSpacing);
    return { ...font, lineSpacing, size: (font.size * this.size.height) / this.skin.size.height };
  }

  colour(text: string): Colour | undefined {
    return this.skin.colour(text) ?? this.skins.at(-1)?.colour(text);
  }

  texture(name: string): Texture {
    if (this.textures.size >= MOST_REMEMBERED) this.textures.clear();
    const texture = this.textures.get(name) ?? this.findTexture(name);
    this.textures.set(name, texture);
    return texture;
  }

  /** The file has been written anew. */
  reload(name: string): void {
    this.textures.set(name, { ...this.findTexture(name), version: ++lastVersion });
  }

  /** A relative path lies in the media folder. It has not been guarded. */
  located(name: string): string | undefined {
    if (name.startsWith('/') || isUrl(name) || name.startsWith('data:')) return name;
    const { media, mediaFolder } = this.files;
    const relative = name.replaceAll('\\', '/').replace(/^\.\/|\/$/g, '');
    if (relative.split('/').includes('..')) return mediaFolder && childPath(mediaFolder, relative);
    return media.get(relative.toLowerCase());
  }

  report(problem: string, at?: XmlElement): void {
    const line = (at ? `${placeOf(at)}: ${problem}` : problem).slice(0, 500);
    if (this.reported.has(line) || this.reported.size >= MOST_REPORTS) return;
    this.reported.add(line);
    this.context.core.log.warn(`${this.addon.id}: ${line}`);
  }

  private findTexture(name: string): Texture {
    const inSkin = /^special:\/\/skin\/media\/(.*)/is.exec(name)?.[1];
    const path = inSkin === undefined ? this.located(name) : undefined;
    if (path !== undefined)
      return { path: this.context.addons.guard.image(this.addon, path), own: false, plays: true };
    // The skin's images are read without any check, so only a plain name may lead there.
    const plain = inSkin ?? name;
    const isPlain = /^\w[\w ./-]{0,200}$/.test(plain) && !plain.includes('..');
    const holder = isPlain ? this.skins.find((skin) => skin.hasTexture(plain)) : undefined;
    if (!holder) this.report(`there is no image named ${name}`);
    return holder?.texture(plain) ?? { path: '', own: false };
  }
}
