export interface FileEntry {
  name: string;
  isFolder: boolean;
}

export interface FileFacts {
  size: number;
  modified: Date;
  isFolder: boolean;
}

/** Files as the box sees them: `special://`, the viewer's sources and network shares, as far as permissions go. */
export const files: {
  read(path: string): Promise<Uint8Array>;
  /** In whatever encoding it was saved. */
  readText(path: string): Promise<string>;
  write(path: string, content: string | Uint8Array): Promise<void>;
  /** Undefined when nothing is there. */
  stat(path: string): Promise<FileFacts | undefined>;
  list(folder: string): Promise<FileEntry[]>;
  /** With the folders above it. */
  makeFolder(path: string): Promise<void>;
  /** A file, or an empty folder. */
  remove(path: string): Promise<void>;
};

/** A small JSON document that survives a power cut at any moment. */
export interface Store<Value> {
  read(): Promise<Value>;
  /**
   * Stores what `change` returns, and resolves to that once it is on disk. The add-on's runs take turns at this, so
   * none loses another's change.
   */
  update(change: (value: Value) => Value): Promise<Value>;
}

/** Kept as NAME.json in the data folder. Until it is first updated it holds `initial`. */
export function openStore<Value>(name: string, initial: Value): Store<Value>;
