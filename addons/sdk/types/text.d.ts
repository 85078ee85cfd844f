export type FormatValue = string | number | bigint | boolean;

/**
 * Fills in a pattern as C's `printf` does: `format('%s %02d', 'Part', 3)` is `Part 03`.
 * Throws when a value is missing or a specifier is unknown. Values that are left over are ignored.
 */
export function format(pattern: string, ...values: FormatValue[]): string;

/** As `format`, with the values in a list. */
export function formatV(pattern: string, values: readonly FormatValue[]): string;

/** A size in at most three digits: `1.00kB`, `10.0kB`, `100kB`. A kilobyte is 1024 bytes. */
export function formatFileSize(bytes: number | bigint): string;

/** Two digits for each byte. Each character of a string counts as one byte, and one above 255 throws. */
export function toHexadecimal(bytes: string | Uint8Array): string;

/** Turns each backslash with a decimal number, such as `\65`, into the character with that code. */
export function binaryStringToString(text: string): string;

/** Reads text in whatever encoding it was saved. `declared` is what a header says, and counts unless it is Unicode. */
export function decodeText(bytes: Uint8Array, declared?: string): string;
