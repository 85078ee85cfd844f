export const SCANNER_SCHEMA = `
  -- What a file and its companions looked like when it was last read.
  CREATE TABLE scan_stamps (
    kind TEXT NOT NULL,
    path TEXT NOT NULL,
    stamp TEXT NOT NULL,
    PRIMARY KEY (kind, path)
  ) WITHOUT ROWID;
  CREATE TABLE scan_problems (
    kind TEXT NOT NULL,
    path TEXT NOT NULL,
    cause TEXT NOT NULL,
    PRIMARY KEY (kind, path, cause)
  ) WITHOUT ROWID;
  -- Folders within sources at which a drive was mounted. While one is empty, its files count as unreachable.
  CREATE TABLE scan_mounts (path TEXT PRIMARY KEY) WITHOUT ROWID;
  -- Requests that have not been seen through, as JSON.
  CREATE TABLE scan_pending (request TEXT PRIMARY KEY) WITHOUT ROWID;
`;
