/**
 * One table holds movies, sets, shows, seasons, episodes and music videos. `record` is the JSON of what is known
 * about one; the columns before it repeat the parts that lists are sorted and found by. Watch state is in
 * `history`, under the same path.
 */
export const VIDEO_SCHEMA = `
  CREATE TABLE videos (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    type TEXT NOT NULL,
    path TEXT,
    show_id INTEGER REFERENCES videos ON DELETE CASCADE,
    -- The set of a movie, or the season of an episode.
    group_id INTEGER REFERENCES videos ON DELETE SET NULL,
    season INTEGER,
    episode INTEGER,
    -- Where an episode comes in its show, with specials in their places.
    position INTEGER,
    date_added INTEGER NOT NULL,
    year INTEGER NOT NULL,
    rating REAL,
    title TEXT NOT NULL,
    title_key TEXT NOT NULL,
    title_bare TEXT NOT NULL,
    sort_key TEXT NOT NULL,
    sort_bare TEXT NOT NULL,
    search_key TEXT NOT NULL,
    streams TEXT,
    record TEXT NOT NULL
  );
  CREATE INDEX videos_type ON videos (type);
  CREATE INDEX videos_path ON videos (path, type) WHERE path IS NOT NULL;
  CREATE INDEX videos_files ON videos (type, path);
  CREATE INDEX videos_show ON videos (show_id, type, position, path) WHERE show_id IS NOT NULL;
  CREATE INDEX videos_group ON videos (group_id, path) WHERE group_id IS NOT NULL;
  CREATE INDEX videos_title ON videos (type, title_key);
  CREATE INDEX videos_title_bare ON videos (type, title_bare);
  CREATE INDEX videos_sort ON videos (type, sort_key);
  CREATE INDEX videos_sort_bare ON videos (type, sort_bare);
  CREATE INDEX videos_added ON videos (type, date_added);
  CREATE INDEX videos_year ON videos (type, year, title_key, title_bare);
  CREATE INDEX videos_rating ON videos (type, rating, title_key, title_bare);
  CREATE INDEX videos_search ON videos (search_key, type);

  CREATE TABLE video_counts (type TEXT PRIMARY KEY, total INTEGER NOT NULL) WITHOUT ROWID;
  CREATE TRIGGER video_added AFTER INSERT ON videos BEGIN
    INSERT INTO video_counts VALUES (new.type, 1) ON CONFLICT DO UPDATE SET total = total + 1;
  END;
  CREATE TRIGGER video_removed AFTER DELETE ON videos BEGIN
    UPDATE video_counts SET total = total - 1 WHERE type = old.type;
  END;

  -- Genres, countries, studios, tags and people.
  CREATE TABLE video_names (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    kind TEXT NOT NULL,
    name TEXT NOT NULL COLLATE NOCASE,
    name_key TEXT NOT NULL,
    name_bare TEXT NOT NULL,
    thumb TEXT,
    UNIQUE (kind, name)
  );
  CREATE INDEX video_names_thumb ON video_names (thumb) WHERE thumb IS NOT NULL;
  CREATE TABLE video_links (
    video_id INTEGER NOT NULL REFERENCES videos ON DELETE CASCADE,
    role TEXT NOT NULL,
    name_id INTEGER NOT NULL REFERENCES video_names,
    position INTEGER NOT NULL,
    -- Whom an actor plays.
    part TEXT,
    PRIMARY KEY (video_id, role, name_id)
  ) WITHOUT ROWID;
  CREATE INDEX video_links_name ON video_links (name_id, role);

  -- Images are image:// URLs, which are ASCII whatever the file's name.
  CREATE TABLE video_art (
    video_id INTEGER NOT NULL REFERENCES videos ON DELETE CASCADE,
    type TEXT NOT NULL,
    url TEXT NOT NULL,
    PRIMARY KEY (video_id, type)
  ) WITHOUT ROWID;
  CREATE INDEX video_art_url ON video_art (url);
  CREATE TABLE video_offers (
    video_id INTEGER PRIMARY KEY REFERENCES videos ON DELETE CASCADE,
    art TEXT NOT NULL
  );`;
