import { join } from 'node:path';
import { signal } from '@preact/signals-core';
import type { Core } from '../../core.js';
import { array, object, string } from '../../rpc/schema.js';
import { JsonFile } from '../../storage/json-file.js';
import { Lircmap, type MappedButton } from './lircmap.js';

export interface Learned {
  remote: string;
  code: string;
  button: string;
}

const FORMAT = {
  version: 1,
  schema: object({ buttons: array(object({ remote: string(), code: string(), button: string() })) }),
};

/** What the learning screen has taught, kept in userdata/remotes.json. */
export class LearnedRemotes {
  readonly buttons = signal<readonly Learned[]>([]);
  private readonly file: JsonFile<{ buttons: Learned[] }>;
  private map = new Lircmap();

  constructor(core: Pick<Core, 'home' | 'log' | 'notices'>) {
    this.file = new JsonFile(join(core.home.userdata, 'remotes.json'), FORMAT, core);
    this.use(this.file.read()?.buttons ?? []);
  }

  lookUp(remote: string, code: string): MappedButton | undefined {
    return this.map.lookUp(remote, code);
  }

  /** Other codes stay, since several remotes may share one receiver. */
  add(taught: readonly Learned[]): Promise<void> {
    const isKept = (old: Learned) =>
      !taught.some(({ remote, code }) => remote === old.remote && code === old.code);
    return this.save(() => [...this.buttons.peek().filter(isKept), ...taught]);
  }

  forgetAll(): Promise<void> {
    return this.save(() => []);
  }

  private save(buttons: () => Learned[]): Promise<void> {
    return this.file.write(
      () => ({ buttons: buttons() }),
      (saved) => this.use(saved.buttons),
    );
  }

  private use(buttons: Learned[]): void {
    this.map = new Lircmap();
    for (const { remote, code, button } of buttons) this.map.set(remote, code, button);
    this.buttons.value = buttons;
  }
}
