"""The half of InfoTagVideo that reads."""

from __future__ import annotations

from typing import Any

from .infotag_details import Actor
from .item_store import InfoTag
from .item_values import fraction, text, whole


class VideoGetters(InfoTag):
    _section = "video"

    def _rating(self, kind: str) -> dict[str, Any]:
        """Without a kind it is the default one. What `setInfo` gave has no kind."""
        named = self._store._find("ratings", text(kind) or self._store._data.get("defaultRating", "")) or {}
        return named if kind else {**named, **self._store._data["video"]}

    def getRating(self, type: str = "") -> float:
        return fraction(self._rating(type).get("rating"))

    def getVotesAsInt(self, type: str = "") -> int:
        return whole(text(self._rating(type).get("votes")).replace(",", ""))

    def getVotes(self) -> str:
        return str(self.getVotesAsInt())

    def getUniqueID(self, key: str) -> str:
        return text(self._store._find("uniqueIds", text(key))) if key else self.getIMDBNumber()

    def getIMDBNumber(self) -> str:
        default = self._store._data.get("defaultUniqueId", "")
        return text(self._store._find("uniqueIds", default)) or self._text("imdbnumber")

    def getActors(self) -> list[Actor]:
        return [Actor(**actor) for actor in self._store._data.get("cast", ())]

    def getCast(self) -> str:
        return "\n".join(" as ".join(filter(None, (one.getName(), one.getRole()))) for one in self.getActors())

    def getPictureURL(self) -> str:
        return next((text(art["url"]) for art in self._store._data.get("availableArt", ())), "")

    def getYear(self) -> int:
        return self._whole("year") or self._whole("premiered")

    def getResumeTime(self) -> float:
        return fraction(self._store._find("resume", "position"))

    def getResumeTimeTotal(self) -> float:
        return fraction(self._store._find("resume", "total"))

    def getDbId(self) -> int:
        return self._whole("dbid", -1)

    def getDirector(self) -> str:
        return self._joined("director")

    def getDirectors(self) -> list[str]:
        return self._names("director")

    def getWritingCredits(self) -> str:
        return self._joined("writer")

    def getWriters(self) -> list[str]:
        return self._names("writer")

    def getGenre(self) -> str:
        return self._joined("genre")

    def getGenres(self) -> list[str]:
        return self._names("genre")

    def getTagLine(self) -> str:
        return self._text("tagline")

    def getPlotOutline(self) -> str:
        return self._text("plotoutline")

    def getPlot(self) -> str:
        return self._text("plot")

    def getTitle(self) -> str:
        return self._text("title")

    def getTVShowTitle(self) -> str:
        return self._text("tvshowtitle")

    def getMediaType(self) -> str:
        return self._text("mediatype")

    def getFile(self) -> str:
        return self._text("file")

    def getPath(self) -> str:
        return self._text("path")

    def getFilenameAndPath(self) -> str:
        return self._text("filenameandpath")

    def getSeason(self) -> int:
        return self._whole("season", -1)

    def getEpisode(self) -> int:
        return self._whole("episode", -1)

    def getUserRating(self) -> int:
        return self._whole("userrating")

    def getPlayCount(self) -> int:
        return self._whole("playcount")

    def getLastPlayed(self) -> str:
        return self._local_date("lastplayed")

    def getLastPlayedAsW3C(self) -> str:
        return self._w3c("lastplayed")

    def getOriginalTitle(self) -> str:
        return self._text("originaltitle")

    def getPremiered(self) -> str:
        return self._local_date("premiered")

    def getPremieredAsW3C(self) -> str:
        return self._w3c("premiered")[:10]

    def getFirstAired(self) -> str:
        return self._local_date("aired")

    def getFirstAiredAsW3C(self) -> str:
        return self._w3c("aired")[:10]

    def getTrailer(self) -> str:
        return self._text("trailer")

    def getArtist(self) -> list[str]:
        return self._names("artist")

    def getAlbum(self) -> str:
        return self._text("album")

    def getTrack(self) -> int:
        return self._whole("tracknumber", -1)

    def getDuration(self) -> int:
        return self._whole("duration")
