/** For one script. docs/vortex.md lists them. */
export const SCRIPT_LIMITS = {
  sourceCharacters: 256 * 1024,
  /** Of blocks, brackets and chained operators together. */
  nesting: 200,
  /** With every default argument written out. */
  expressions: 200_000,
  overloads: 64,
  /** For the globals, for Init and for each Render. An operator takes about one. */
  fuel: 24_000_000,
  callDepth: 256,
  memoryBytes: 16 * 1024 * 1024,
  stringLength: 4096,
};
