declare module 'gettext-parser' {
  interface Entry {
    msgid: string;
    msgstr: string[];
  }

  export const po: {
    /** Entries by context, then by msgid. */
    parse(source: Buffer | string): { translations: Record<string, Record<string, Entry>> };
  };
}
