// What one client may cost the box. docs/json-rpc.md states these figures.
const MEBIBYTE = 1024 * 1024;

export const MAX_MESSAGE_BYTES = MEBIBYTE;
/** Arrays and objects inside one another, the request itself included. */
export const MAX_DEPTH = 64;
export const MAX_BATCH_LENGTH = 2000;
/** Once the answers of a batch are this long, its remaining requests fail without being run. */
export const MAX_BATCH_ANSWER_LENGTH = 32 * MEBIBYTE;
/** Requests of one connection that wait for their turn. */
export const MAX_PENDING_REQUESTS = 32;
/** What may wait for a client to read it, beyond the largest message among it. */
export const MAX_UNREAD_BYTES = 8 * MEBIBYTE;

/** On each port. */
export const MAX_CONNECTIONS = 256;
/** On each port, so that one host cannot use up the connections of all. */
export const MAX_CONNECTIONS_PER_ADDRESS = 128;
export const HEADERS_TIMEOUT_MS = 10_000;
/** For a request body to arrive, for an answer to be read, and between requests on one HTTP connection. */
export const STALL_TIMEOUT_MS = 30_000;
/** How long a connection that is being closed may take to receive its last messages. */
export const FLUSH_TIMEOUT_MS = 200;
