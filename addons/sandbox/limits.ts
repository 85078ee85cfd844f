const MEGABYTE = 1024 * 1024;

/** For all processes of one add-on together. docs/sandbox.md lists them. */
export const SANDBOX_LIMITS = { memory: 512 * MEGABYTE, processes: 32, threads: 128 };
export const MAX_RUNS = 16;
export const TMP_BYTES = 32 * MEGABYTE;

export const MAX_MESSAGE_BYTES = 8 * MEGABYTE;
/** Of answers and events that a run has not read. */
export const MAX_UNREAD_BYTES = 64 * MEGABYTE;
/** Calls that wait for an answer at one time. More are not read until one has it. */
export const MAX_OPEN_CALLS = 64;
/** Of what a run writes to shares, which is held until each file is closed. */
export const MAX_SHARE_WRITE_BYTES = 64 * MEGABYTE;
