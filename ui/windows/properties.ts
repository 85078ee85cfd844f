import { Revision } from '../../system/events/revision.js';
import { InputError } from '../../system/logging/errors.js';

/** In characters, for each add-on and once more for all that built-ins set. Add-ons keep their caches here. */
const MOST_TEXT = 16 * 1024 * 1024;
/** What an entry counts for beside its text. */
const OVERHEAD = 200;

interface Property {
  value: string;
  /** An add-on's id, or empty. */
  setter: string;
}

const sizeOf = (key: string, value: string): number => (value ? key.length + value.length + OVERHEAD : 0);
const keyOf = (window: number, name: string): string => `${window} ${name.toLowerCase()}`;

/** By window id. They outlast their window, because skins and add-ons use them to talk to each other. */
export class WindowProperties {
  private readonly entries = new Map<string, Property>();
  private readonly used = new Map<string, number>();
  private readonly revision = new Revision();

  get(window: number, name: string): string {
    this.revision.follow();
    return this.entries.get(keyOf(window, name))?.value ?? '';
  }

  set(window: number, name: string, value: string, setter = ''): void {
    const key = keyOf(window, name);
    const before = this.entries.get(key);
    if (value === (before?.value ?? '')) return;
    const freed = before?.setter === setter ? sizeOf(key, before.value) : 0;
    if ((this.used.get(setter) ?? 0) - freed + sizeOf(key, value) > MOST_TEXT)
      throw new InputError(`window properties may hold ${MOST_TEXT} characters in all`);
    this.remove(key);
    if (value) this.entries.set(key, { value, setter });
    this.count(setter, sizeOf(key, value));
    this.revision.advance();
  }

  /** With a `setter`, only those that it has set. */
  clear(window: number, setter?: string): void {
    for (const [key, property] of this.entries)
      if (key.startsWith(`${window} `) && property.setter === (setter ?? property.setter)) this.remove(key);
    this.revision.advance();
  }

  private remove(key: string): void {
    const property = this.entries.get(key);
    if (property) this.count(property.setter, -sizeOf(key, property.value));
    this.entries.delete(key);
  }

  private count(setter: string, size: number): void {
    this.used.set(setter, (this.used.get(setter) ?? 0) + size);
  }
}
