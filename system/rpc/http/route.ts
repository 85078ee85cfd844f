import type { IncomingMessage, ServerResponse } from 'node:http';

/** A feature's part of the HTTP port. Its handler sees only GET and HEAD requests that passed the access rules. */
export interface Route {
  /** A whole path, or a prefix when it ends with `*`. */
  path: string;
  /** `rest` is what follows the prefix, still percent-encoded. */
  handle(request: IncomingMessage, response: ServerResponse, rest: string): void | Promise<void>;
}
