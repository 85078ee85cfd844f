import { childrenNamed, parseXml, placeOf, type XmlElement } from '../../files/xml.js';
import { InputError } from '../../logging/errors.js';
import { buttonNamed } from '../keymap/button-names.js';
import type { Button } from '../keymap/keymap.js';

export type MappedButton = Pick<Button, 'device' | 'name'>;
type Report = (problem: string) => void;

/** Letter case does not count, nor do the zeros in front of a scancode. */
const slotOf = (remote: string, code: string): string =>
  `${remote.trim()}\n${code.replace(/^0x0+(?=[\da-f])/i, '0x')}`.toLowerCase();

function buttonOf(spelling: string): MappedButton | undefined {
  const device = spelling.startsWith('obc') ? 'universalremote' : 'remote';
  const name = buttonNamed(device, spelling);
  return name === undefined ? undefined : { device, name };
}

/** Which button each code of a named remote stands for. A later entry replaces an earlier one. */
export class Lircmap {
  private readonly buttons = new Map<string, MappedButton>();

  lookUp(remote: string, code: string): MappedButton | undefined {
    return this.buttons.get(slotOf(remote, code));
  }

  /** Returns false when there is no such button. */
  set(remote: string, code: string, spelling: string): boolean {
    const button = buttonOf(spelling);
    if (button) this.buttons.set(slotOf(remote, code), button);
    return button !== undefined;
  }

  /** Adds the entries of a Lircmap.xml. Throws an InputError when it is no such file at all. */
  read(bytes: Buffer, file: string, report: Report): void {
    const root = parseXml(bytes, file, report);
    if (root.name !== 'lircmap') {
      throw new InputError(`${placeOf(root)}: a Lircmap.xml starts with <lircmap>, not <${root.name}>`);
    }
    for (const remote of root.children) this.readRemote(remote, report);
  }

  private readRemote(remote: XmlElement, report: Report): void {
    const { device } = remote.attributes;
    if (remote.name !== 'remote' || !device) {
      report(`${placeOf(remote)}: buttons go inside <remote device="its name">`);
      return;
    }
    const names = [device, ...childrenNamed(remote, 'altname').map(({ text }) => text)];
    const readEntry = (entry: XmlElement): void => {
      if (entry.name === 'remote') {
        this.readRemote(entry, report);
        return;
      }
      if (entry.name !== 'altname' && !names.every((name) => this.set(name, entry.text, entry.name)))
        report(`${placeOf(entry)}: a remote has no button named <${entry.name}>`);
      // An element that lacks its end tag swallows those after it.
      entry.children.forEach(readEntry);
    };
    remote.children.forEach(readEntry);
  }
}
