"""InfoTagMusic."""

from __future__ import annotations

from .item_store import InfoTag
from .item_values import fraction, names, text, whole


class InfoTagMusic(InfoTag):
    _section = "music"

    def getYear(self) -> int:
        return self._whole("year") or self._whole("releasedate")

    def getReleaseDate(self) -> str:
        return self._text("releasedate") or self._text("year")

    def setDbId(self, dbId: int, type: str) -> None:
        self._store._merge("music", {"dbid": whole(dbId), "mediatype": text(type)})

    def getDbId(self) -> int:
        return self._whole("dbid", -1)

    def getURL(self) -> str:
        return self._text("url")

    def getTitle(self) -> str:
        return self._text("title")

    def getMediaType(self) -> str:
        return self._text("mediatype")

    def getArtist(self) -> str:
        return self._joined("artist")

    def getAlbum(self) -> str:
        return self._text("album")

    def getAlbumArtist(self) -> str:
        return self._joined("albumartist")

    def getGenre(self) -> str:
        return self._joined("genre")

    def getGenres(self) -> list[str]:
        return self._names("genre")

    def getDuration(self) -> int:
        return self._whole("duration")

    def getRating(self) -> int:
        return self._whole("rating")

    def getUserRating(self) -> int:
        return self._whole("userrating")

    def getTrack(self) -> int:
        return self._whole("tracknumber")

    def getDisc(self) -> int:
        return self._whole("discnumber")

    def getListeners(self) -> int:
        return self._whole("listeners")

    def getPlayCount(self) -> int:
        return self._whole("playcount")

    def getLastPlayed(self) -> str:
        return self._local_date("lastplayed")

    def getLastPlayedAsW3C(self) -> str:
        return self._w3c("lastplayed")

    def getComment(self) -> str:
        return self._text("comment")

    def getLyrics(self) -> str:
        return self._text("lyrics")

    def getMusicBrainzTrackID(self) -> str:
        return self._text("musicbrainztrackid")

    def getMusicBrainzArtistID(self) -> list[str]:
        return self._names("musicbrainzartistid")

    def getMusicBrainzAlbumID(self) -> str:
        return self._text("musicbrainzalbumid")

    def getMusicBrainzReleaseGroupID(self) -> str:
        return self._text("musicbrainzreleasegroupid")

    def getMusicBrainzAlbumArtistID(self) -> list[str]:
        return self._names("musicbrainzalbumartistid")

    def getSongVideoURL(self) -> str:
        return self._text("songvideourl")

    def setURL(self, url: str) -> None:
        self._put("url", text(url))

    def setMediaType(self, mediaType: str) -> None:
        self._put("mediatype", text(mediaType))

    def setTrack(self, track: int) -> None:
        self._put("tracknumber", whole(track))

    def setDisc(self, disc: int) -> None:
        self._put("discnumber", whole(disc))

    def setDuration(self, duration: int) -> None:
        self._put("duration", whole(duration))

    def setYear(self, year: int) -> None:
        self._put("year", whole(year))

    def setReleaseDate(self, releaseDate: str) -> None:
        self._put("releasedate", text(releaseDate))

    def setListeners(self, listeners: int) -> None:
        self._put("listeners", whole(listeners))

    def setPlayCount(self, playcount: int) -> None:
        self._put("playcount", whole(playcount))

    def setGenres(self, genres: list[str]) -> None:
        self._put("genre", names(genres))

    def setAlbum(self, album: str) -> None:
        self._put("album", text(album))

    def setArtist(self, artist: str) -> None:
        self._put("artist", text(artist))

    def setAlbumArtist(self, albumArtist: str) -> None:
        self._put("albumartist", text(albumArtist))

    def setTitle(self, title: str) -> None:
        self._put("title", text(title))

    def setRating(self, rating: float) -> None:
        self._put("rating", fraction(rating))

    def setUserRating(self, userrating: int) -> None:
        self._put("userrating", whole(userrating))

    def setLyrics(self, lyrics: str) -> None:
        self._put("lyrics", text(lyrics))

    def setLastPlayed(self, lastPlayed: str) -> None:
        self._put("lastplayed", text(lastPlayed))

    def setMusicBrainzTrackID(self, musicBrainzTrackID: str) -> None:
        self._put("musicbrainztrackid", text(musicBrainzTrackID))

    def setMusicBrainzArtistID(self, musicBrainzArtistID: list[str]) -> None:
        self._put("musicbrainzartistid", names(musicBrainzArtistID))

    def setMusicBrainzAlbumID(self, musicBrainzAlbumID: str) -> None:
        self._put("musicbrainzalbumid", text(musicBrainzAlbumID))

    def setMusicBrainzReleaseGroupID(self, musicBrainzReleaseGroupID: str) -> None:
        self._put("musicbrainzreleasegroupid", text(musicBrainzReleaseGroupID))

    def setMusicBrainzAlbumArtistID(self, musicBrainzAlbumArtistID: list[str]) -> None:
        self._put("musicbrainzalbumartistid", names(musicBrainzAlbumArtistID))

    def setComment(self, comment: str) -> None:
        self._put("comment", text(comment))

    def setSongVideoURL(self, songVideoURL: str) -> None:
        self._put("songvideourl", text(songVideoURL))
