import { childNamed, decodeXml, parseXml, type XmlElement } from '../../../system/files/xml.js';
import { settingsOf, type Category, type Declared } from './model.js';
import { readNewFormat } from './new-format.js';
import { readOldFormat, type OldFormatNeeds } from './old-format.js';

/** The settings that one add-on declares. */
export class Declarations {
  private readonly byId = new Map<string, Declared>();

  constructor(readonly categories: readonly Category[] = []) {
    for (const setting of settingsOf(categories)) {
      if (setting.id !== '' && !this.find(setting.id)) this.byId.set(setting.id.toLowerCase(), setting);
    }
  }

  /** Kodi minds no letter case in ids. Of several rows with one id, the first says what the value may be. */
  find(id: string): Declared | undefined {
    return this.byId.get(id.toLowerCase());
  }

  get all(): Declared[] {
    return [...this.byId.values()];
  }
}

/** A Unicode noncharacter. */
const FENCE = '\ufdd1';
const VALUE_ON_ONE_LINE = /(<(?:default|option|delimiter)\b[^<>]*(?<!\/)>)([^<\n]+)(?=<\/)/gi;

function removeFences(element: XmlElement): void {
  element.text = element.text.replaceAll(FENCE, '');
  element.children.forEach(removeFences);
}

/** `parseXml` trims each text, but the space in `<default>Rated </default>` is part of the value. */
function parseKeepingSpaces(bytes: Buffer, path: string, warn: OldFormatNeeds['warn']): XmlElement {
  const fenced = decodeXml(bytes).replace(VALUE_ON_ONE_LINE, (whole, tag: string, text: string) =>
    text.trim() === '' ? whole : tag + FENCE + text + FENCE,
  );
  const root = parseXml(Buffer.from(fenced), path, warn);
  removeFences(root);
  return root;
}

export function readDeclarations(bytes: Buffer, path: string, needs: OldFormatNeeds): Declarations {
  const root = parseKeepingSpaces(bytes, path, needs.warn);
  const isNew = childNamed(root, 'section') !== undefined;
  return new Declarations(isNew ? readNewFormat(root, needs.warn) : readOldFormat(root, needs));
}
