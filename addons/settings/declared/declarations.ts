import { childNamed, type XmlElement } from '../../../system/files/xml.js';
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

export function readDeclarations(root: XmlElement, needs: OldFormatNeeds): Declarations {
  const isNew = childNamed(root, 'section') !== undefined;
  return new Declarations(isNew ? readNewFormat(root, needs.warn) : readOldFormat(root, needs));
}
