import type { IncomingMessage, ServerResponse } from 'node:http';

/** The page that the QR code opens. It finds `username:password`, each percent-encoded, in its fragment. */
export const PAIRING_PATH = '/remote';

/** A feature's part of the HTTP port. Its handler sees only GET and HEAD requests that passed the access rules. */
export interface Route {
  /** A whole path, or a prefix when it ends with `*`. */
  path: string;
  /** Served without credentials: only for files that ship with Hearth and say nothing about this box. */
  withoutPassword?: boolean;
  /** A page that a link on another site may lead to. Loading it must change nothing. */
  linkable?: boolean;
  /** `rest` is what follows the prefix, still percent-encoded. */
  handle(request: IncomingMessage, response: ServerResponse, rest: string): void | Promise<void>;
}
