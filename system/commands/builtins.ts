import { parseCall } from '../info/call-syntax.js';
import { InputError } from '../logging/errors.js';

/** Arguments arrive unquoted. A promise that it returns is awaited, and a bad argument is an InputError. */
export type Builtin = (args: readonly string[]) => unknown;

/** Commands such as `ActivateWindow(Videos)`, as skins, keymaps and add-ons write them. */
export class Builtins {
  private readonly byName = new Map<string, Builtin>();

  add(builtins: Record<string, Builtin>): void {
    for (const [name, builtin] of Object.entries(builtins)) this.byName.set(name.toLowerCase(), builtin);
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /** Runs a built-in with arguments that are never parsed again, so any text is safe in them. */
  async call(name: string, ...args: string[]): Promise<void> {
    const builtin = this.find(name);
    if (!builtin) throw new InputError(`there is no built-in named ${name}`);
    await builtin(args);
  }

  run(command: string): Promise<void> {
    const { name, args } = parseCall(command);
    return this.call(name, ...args);
  }

  private find(name: string): Builtin | undefined {
    // Older keymaps and skins put "XBMC." in front.
    return this.byName.get(name.toLowerCase().replace(/^xbmc\./, ''));
  }
}
