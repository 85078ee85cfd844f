import { join } from 'node:path';
import { signal, type Signal } from '@preact/signals-core';
import type { Core } from '../../system/core.js';
import { boolean, number, object, record, string, type Infer } from '../../system/rpc/schema.js';
import { JsonFile } from '../../system/storage/json-file.js';

const FORMAT = {
  version: 1,
  schema: object({
    preset: string(),
    locked: boolean(),
    shuffled: boolean(),
    /** By the preset's id, and then by the knob's. */
    knobs: record(record(number())),
  }),
};

type Choices = Infer<typeof FORMAT.schema>;

/** What the viewer has chosen. A change holds at once, and resolves when it is on disk. */
export class Memory {
  private readonly file: JsonFile<Choices>;
  private readonly choices: Signal<Choices>;
  private waitingWrite?: Promise<void>;

  constructor(core: Core) {
    this.file = new JsonFile(join(core.home.userdata, 'visualizer.json'), FORMAT, core);
    this.choices = signal(this.file.read() ?? { preset: '', locked: false, shuffled: true, knobs: {} });
  }

  get value(): Choices {
    return this.choices.value;
  }

  change(some: Partial<Choices>): Promise<void> {
    this.choices.value = { ...this.choices.peek(), ...some };
    // A held key turns a knob faster than an SD card syncs.
    return (this.waitingWrite ??= this.file.write(() => {
      this.waitingWrite = undefined;
      return this.choices.peek();
    }));
  }
}
