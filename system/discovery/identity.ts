import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { Core } from '../core.js';
import { object, string } from '../rpc/schema.js';
import { JsonFile } from '../storage/json-file.js';

const FORMAT = { version: 1, schema: object({ uuid: string({ minLength: 8 }) }) };

/** What home automation knows this box by, whatever its name and address. */
export class Identity {
  private known?: Promise<string>;

  constructor(private readonly core: Core) {}

  /** It is made at first need, and is on disk before anyone hears of it. */
  uuid(): Promise<string> {
    return (this.known ??= this.readOrMake().catch((error: unknown) => {
      this.known = undefined;
      throw error;
    }));
  }

  /** Reads a signal. */
  get name(): string {
    return String(this.core.settings.find('services.devicename')?.value ?? 'Hearth');
  }

  private async readOrMake(): Promise<string> {
    const file = new JsonFile(join(this.core.home.userdata, 'identity.json'), FORMAT, this.core);
    const stored = file.read();
    if (stored) return stored.uuid;
    const uuid = randomUUID();
    await file.write(() => ({ uuid }));
    return uuid;
  }
}
