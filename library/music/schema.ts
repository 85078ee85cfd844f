/** Stands for every song and album that names no artist. Clients ask for its id as `missingartistid`. */
export const MISSING_ARTIST = 1;
/** The role of those whom a song is by. */
export const ARTIST_ROLE = 1;
export const ALL_ROLES = -1;

const texts = (names: string): string => names.replace(/\w+/g, "$& TEXT NOT NULL DEFAULT '',");
const counts = (names: string): string => names.replace(/\w+/g, '$& INTEGER NOT NULL DEFAULT 0,');

const NAMED = `
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  ${texts('title title_key title_bare search_key')}
  datenew INTEGER,
  datemodified INTEGER,
  -- JSON of what the viewer has set, which every scan lays over what it finds.
  edits TEXT`;

const RELEASED = `
  ${texts('displayartist artist_key artist_bare sortartist genre mood releasedate originaldate')}
  ${counts('userrating votes dateadded')}
  rating REAL NOT NULL DEFAULT 0,
  year INTEGER AS (CAST(releasedate AS INTEGER)) STORED`;

/**
 * Columns are named after JSON-RPC's properties, and lists are joined with " / ", the form in which Kodi's filters
 * see them. `_key` and `_bare` columns are sort keys, with and without an article. Watch state is in `history`,
 * under the same path.
 */
export const MUSIC_SCHEMA = `
  CREATE TABLE music_artists (
    ${NAMED},
    ${texts('musicbrainzartistid sortname type gender disambiguation description born formed died disbanded')}
    ${texts('genre mood style instrument yearsactive folder offers')}
    -- The name in the tags, by which a scan finds an artist whom the viewer has renamed.
    tagged TEXT NOT NULL COLLATE NOCASE
  );
  CREATE INDEX music_artists_tagged ON music_artists (tagged);
  CREATE INDEX music_artists_brainz ON music_artists (musicbrainzartistid) WHERE musicbrainzartistid != '';
  CREATE INDEX music_artists_title ON music_artists (title_key);
  CREATE INDEX music_artists_title_bare ON music_artists (title_bare);
  INSERT INTO music_artists (id, tagged, title, sortname, musicbrainzartistid)
    VALUES (${MISSING_ARTIST}, '', '[Missing Tag]', '[Missing Tag]', 'Artist Tag Missing');

  CREATE TABLE music_albums (
    ${NAMED},
    ${RELEASED},
    ${texts('musicbrainzalbumid musicbrainzreleasegroupid description style theme type albumlabel albumstatus')}
    ${texts('folder offers')}
    ${counts('compilation isboxset totaldiscs albumduration')}
    -- An artist's songs without an album are gathered in one without a title.
    single INTEGER AS (title = '') STORED,
    -- The MusicBrainz id in the tags, or else their album artist and title.
    identity TEXT NOT NULL UNIQUE
  );
  CREATE INDEX music_albums_title ON music_albums (single, title_key, artist_key);
  CREATE INDEX music_albums_title_bare ON music_albums (single, title_bare, artist_bare);
  CREATE INDEX music_albums_artist ON music_albums (single, artist_key, title_key);
  CREATE INDEX music_albums_artist_bare ON music_albums (single, artist_bare, title_bare);
  CREATE INDEX music_albums_year ON music_albums (single, year, title_key);
  CREATE INDEX music_albums_added ON music_albums (single, dateadded);

  CREATE TABLE music_songs (
    ${NAMED},
    ${RELEASED},
    ${texts('album_key album_bare disctitle comment musicbrainztrackid lyrics')}
    ${counts('track disc duration bpm samplerate bitrate channels')}
    number INTEGER AS (disc << 16 | track) STORED,
    path TEXT NOT NULL UNIQUE,
    album_id INTEGER NOT NULL REFERENCES music_albums,
    source_id INTEGER NOT NULL
  );
  CREATE INDEX music_songs_of_album ON music_songs (album_id, number);
  CREATE INDEX music_songs_number ON music_songs (number);
  CREATE INDEX music_songs_added ON music_songs (dateadded);
  CREATE INDEX music_songs_title ON music_songs (title_key);
  CREATE INDEX music_songs_title_bare ON music_songs (title_bare);
  CREATE INDEX music_songs_artist ON music_songs (artist_key, album_key, number);
  CREATE INDEX music_songs_artist_bare ON music_songs (artist_bare, album_bare, number);
  CREATE INDEX music_songs_album ON music_songs (album_key, artist_key, number);
  CREATE INDEX music_songs_album_bare ON music_songs (album_bare, artist_bare, number);
  CREATE INDEX music_songs_year ON music_songs (year, album_key, number);
  CREATE INDEX music_songs_year_bare ON music_songs (year, album_bare, number);
  CREATE INDEX music_songs_search ON music_songs (search_key);
  CREATE TRIGGER music_album_renamed AFTER UPDATE OF title_key ON music_albums
    WHEN new.title_key != old.title_key BEGIN
    UPDATE music_songs SET album_key = new.title_key, album_bare = new.title_bare WHERE album_id = new.id;
  END;

  CREATE TABLE music_genres (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    title TEXT NOT NULL UNIQUE COLLATE NOCASE,
    datenew INTEGER
  );
  CREATE TABLE music_roles (id INTEGER PRIMARY KEY, title TEXT NOT NULL UNIQUE COLLATE NOCASE, datenew INTEGER);
  INSERT INTO music_roles (id, title) VALUES (${ARTIST_ROLE}, 'Artist');
  CREATE TABLE music_sources (id INTEGER PRIMARY KEY AUTOINCREMENT, path TEXT NOT NULL UNIQUE, title TEXT NOT NULL);

  CREATE TABLE music_credits (
    song_id INTEGER NOT NULL REFERENCES music_songs ON DELETE CASCADE,
    role_id INTEGER NOT NULL,
    artist_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    PRIMARY KEY (song_id, role_id, artist_id)
  ) WITHOUT ROWID;
  CREATE INDEX music_credits_artist ON music_credits (artist_id, role_id);
  CREATE TABLE music_album_artists (
    album_id INTEGER NOT NULL REFERENCES music_albums ON DELETE CASCADE,
    artist_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    PRIMARY KEY (album_id, artist_id)
  ) WITHOUT ROWID;
  CREATE INDEX music_album_artists_artist ON music_album_artists (artist_id);
  CREATE TABLE music_song_genres (
    song_id INTEGER NOT NULL REFERENCES music_songs ON DELETE CASCADE,
    genre_id INTEGER NOT NULL,
    position INTEGER NOT NULL,
    PRIMARY KEY (song_id, genre_id)
  ) WITHOUT ROWID;
  CREATE INDEX music_song_genres_genre ON music_song_genres (genre_id);

  -- Images are image:// URLs. An empty one keeps a scan from putting back what the viewer has removed.
  CREATE TABLE music_art (
    owner TEXT NOT NULL,
    owner_id INTEGER NOT NULL,
    type TEXT NOT NULL,
    url TEXT NOT NULL,
    -- The folder whose scan found it. Null if the viewer chose it.
    origin TEXT,
    PRIMARY KEY (owner, owner_id, type)
  ) WITHOUT ROWID;
  CREATE INDEX music_art_url ON music_art (url);
  ${['artist', 'album', 'song']
    .map(
      (owner) => `CREATE TRIGGER music_${owner}_removed AFTER DELETE ON music_${owner}s BEGIN
        DELETE FROM music_art WHERE owner = '${owner}' AND owner_id = old.id;
      END;`,
    )
    .join('\n')}

  CREATE TABLE music_times (event TEXT PRIMARY KEY, time INTEGER NOT NULL) WITHOUT ROWID;`;
