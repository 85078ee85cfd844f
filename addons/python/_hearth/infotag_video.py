"""InfoTagVideo, with the setters for what `setInfo` has no key for."""

from __future__ import annotations

from typing import Any, Iterable
from urllib.parse import quote

from .infotag_details import Actor, AudioStreamDetail, SubtitleStreamDetail, VideoStreamDetail
from .infotag_video_fields import VideoFields
from .item_values import fraction, text, whole


class InfoTagVideo(VideoFields):
    def setUniqueID(self, uniqueid: str, type: str = "", isdefault: bool = False) -> None:
        if not text(uniqueid):
            return
        kind = text(type) or self._store._data.get("defaultUniqueId", "unknown")
        if isdefault or not type:
            self._store._data["defaultUniqueId"] = kind
        self._store._merge("uniqueIds", {kind: text(uniqueid)})

    def setUniqueIDs(self, uniqueIDs: dict[str, str], defaultuniqueid: str = "") -> None:
        for kind, uniqueid in uniqueIDs.items():
            self.setUniqueID(uniqueid, kind, kind == defaultuniqueid)

    def setRating(self, rating: float, votes: int = 0, type: str = "", isdefault: bool = False) -> None:
        data = self._store._data
        kind = text(type) or data.get("defaultRating", "default")
        if isdefault or "defaultRating" not in data:
            data["defaultRating"] = kind
        if kind == data["defaultRating"] and (isdefault or not type):
            data["video"] = {key: value for key, value in data["video"].items() if key not in ("rating", "votes")}
        self._store._merge("ratings", {kind: {"rating": fraction(rating), "votes": whole(votes)}})

    def setRatings(self, ratings: dict[str, tuple[float, int]], defaultrating: str = "") -> None:
        for kind, (rating, votes) in ratings.items():
            self.setRating(rating, votes, kind, kind == defaultrating)

    def setCast(self, actors: Iterable[Actor]) -> None:
        self._store._set("cast", [actor._values() for actor in actors])

    def setResumePoint(self, time: float, totaltime: float = 0.0) -> None:
        total = fraction(totaltime) or self.getResumeTimeTotal()
        self._store._set("resume", {"position": fraction(time), "total": total})

    def addSeason(self, number: int, name: str = "") -> None:
        self._store._append("seasons", [{"number": whole(number), "name": text(name)}])

    def addSeasons(self, namedseasons: Iterable[tuple[int, str]]) -> None:
        for season in namedseasons:
            self.addSeason(*season[:2])

    def _add_stream(self, kind: str, values: dict[str, Any]) -> None:
        self._store._merge("streams", {kind: [*(self._store._find("streams", kind) or ()), values]})

    def addVideoStream(self, stream: VideoStreamDetail) -> None:
        self._add_stream("video", stream._values())

    def addAudioStream(self, stream: AudioStreamDetail) -> None:
        self._add_stream("audio", stream._values())

    def addSubtitleStream(self, stream: SubtitleStreamDetail) -> None:
        self._add_stream("subtitle", stream._values())

    def addAvailableArtwork(
        self,
        url: str,
        arttype: str = "",
        preview: str = "",
        referrer: str = "",
        cache: str = "",
        post: bool = False,
        isgz: bool = False,
        season: int = -1,
        *,
        art_type: str = "",
    ) -> None:
        address = f"{text(url)}|Referer={quote(text(referrer), safe='')}" if referrer else text(url)
        art: dict[str, Any] = {"url": address, "type": text(arttype or art_type), "preview": text(preview)}
        # Kodi's -1 stands for no season, and for the artwork of all seasons together.
        if whole(season, -1) >= 0:
            art["season"] = whole(season)
        self._store._append("availableArt", [art])

    def setAvailableFanart(self, images: Iterable[dict[str, str]]) -> None:
        others = [art for art in self._store._data.get("availableArt", ()) if art["type"] != "fanart"]
        fanart = [
            {"url": text(image.get("image")), "type": "fanart", "preview": text(image.get("preview"))}
            for image in images
        ]
        self._store._set("availableArt", others + fanart)
