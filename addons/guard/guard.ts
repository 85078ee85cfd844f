import type { Addon } from '../store/store.js';
import type { Permission } from './permissions.js';

/**
 * The sandbox's rules, for what the host does on an add-on's behalf. Every path, URL, command and request that comes
 * from an add-on, or from its XML files, passes through here. A Refusal is logged and told to the viewer by the guard.
 */
export interface Guard {
  /** Throws a Refusal that says the permission is needed to do `what`, such as `read the library`. */
  demand(addon: Addon, permission: Permission, what: string): void;
  /**
   * Returns the path or URL for the host to use, with special:// resolved as the add-on sees it, or throws a Refusal.
   * It touches no disk. `Files` itself follows no link out of a folder that an add-on can write to, so read the
   * result through `Files`, `Library` or `Player`, and never with node:fs. With `silent` the viewer hears only
   * of a refusal that a permission would lift.
   */
  path(addon: Addon, path: string, use?: 'read' | 'write', options?: { silent?: boolean }): string;
  /** As `path`, for artwork: a skin's texture name passes, and what is refused becomes an empty string. */
  image(addon: Addon, path: string): string;
  /** Runs a built-in, or an action by its name, if the add-on may. */
  builtin(addon: Addon, command: string): Promise<void>;
  /** Answers JSON-RPC text. A refused call gets an error object that names the permission. */
  jsonRpc(addon: Addon, text: string): Promise<string>;
  /** Whether the add-on may hear of a notification, by its method's name. */
  mayHear(addon: Addon, notification: string): boolean;
}
