"""ListItem. It lives in the add-on's process, and is copied to the host when it is listed, shown or played."""

from __future__ import annotations

from typing import Any, Iterable, Self, Sequence

from . import link
from .infotags import Actor, InfoTagGame, InfoTagMusic, InfoTagPicture, InfoTagVideo
from .item_store import ItemStore
from .item_values import by_lower_key, fraction, info_value, text, w3c_time, whole

_SECTIONS = {"video": "video", "music": "music", "pictures": "picture", "game": "game"}
_SYNONYMS = {"credits": "writer", "watched": "playcount", "castandrole": "cast"}


def to_data(item: ListItem) -> dict[str, Any]:
    """A copy, which later changes of the item leave alone."""
    if not isinstance(item, ListItem):
        raise TypeError(f"a ListItem is needed, not {type(item).__name__}")
    return _copy(item._data)


def from_data(data: dict[str, Any]) -> ListItem:
    item = ListItem()
    item._data = _copy(data)
    return item


def _copy(data: dict[str, Any]) -> dict[str, Any]:
    return {key: value.copy() if type(value) is dict else value for key, value in data.items()}


def _warn(problem: str) -> None:
    link.tell_later("log", level=2, text=problem)


class ListItem(ItemStore):
    def __new__(cls, *args: Any, **keywords: Any) -> Self:
        item = super().__new__(cls)
        if cls.__init__ is not ListItem.__init__:
            # Kodi reads the arguments here, so a subclass need not pass them on.
            given = dict(zip(("label", "label2", "path"), args), **keywords)
            item._data = {key: given[key] for key in ("label", "label2", "path") if isinstance(given.get(key), str)}
        return item

    def __init__(
        self,
        label: str = "",
        label2: str = "",
        path: str = "",
        offscreen: bool | str = False,
        *older: Any,
        iconImage: str = "",
        thumbnailImage: str = "",
    ) -> None:
        if older or isinstance(offscreen, str):
            # Until Kodi 19 the two images stood before the path.
            iconImage, thumbnailImage, path = path, text(offscreen), older[0] if older else ""
        for key, value in (("label", label), ("label2", label2), ("path", path)):
            if value is not None and value != "":
                self._data[key] = text(value)
        if iconImage:
            self.setIconImage(iconImage)
        if thumbnailImage:
            self.setThumbnailImage(thumbnailImage)

    def getLabel(self) -> str:
        return text(self._data.get("label"))

    def getLabel2(self) -> str:
        return text(self._data.get("label2"))

    def setLabel(self, label: str) -> None:
        self._set("label", text(label))

    def setLabel2(self, label: str) -> None:
        self._set("label2", text(label))

    def getPath(self) -> str:
        return text(self._data.get("path"))

    def setPath(self, path: str) -> None:
        self._set("path", text(path))

    def getDateTime(self) -> str:
        dates = (self._find(section, "date") for section in _SECTIONS.values())
        return w3c_time(text(self._data.get("dateTime") or next(filter(None, dates), "")))

    def setDateTime(self, dateTime: str) -> None:
        self._set("dateTime", text(dateTime))

    def isFolder(self) -> bool:
        return bool(self._data.get("isFolder"))

    def setIsFolder(self, isFolder: bool) -> None:
        self._set("isFolder", bool(isFolder))

    def isSelected(self) -> bool:
        return bool(self._data.get("selected"))

    def select(self, selected: bool) -> None:
        self._set("selected", bool(selected))

    def getArt(self, key: str) -> str:
        return text(self._find("art", text(key).lower()))

    def setArt(self, dictionary: dict[str, str]) -> None:
        self._merge("art", by_lower_key(dictionary))

    def setIconImage(self, iconImage: str) -> None:
        self.setArt({"icon": iconImage})

    def setThumbnailImage(self, thumbFilename: str) -> None:
        self.setArt({"thumb": thumbFilename})

    def getProperty(self, key: str) -> str:
        key = text(key).lower()
        if key == "startoffset":
            return f"{fraction(self._find('properties', key)):f}"
        if key in ("resumetime", "totaltime"):
            return f"{fraction(self._find('resume', 'position' if key == 'resumetime' else 'total')):f}"
        return self.getArt("fanart") if key == "fanart_image" else text(self._find("properties", key))

    def setProperty(self, key: str, value: str) -> None:
        key = text(key).lower()
        if key == "mimetype":
            self.setMimeType(value)
        elif key == "fanart_image":
            self.setArt({"fanart": value})
        elif key == "resumetime":
            self.getVideoInfoTag().setResumePoint(fraction(value))
        elif key == "totaltime":
            tag = self.getVideoInfoTag()
            tag.setResumePoint(tag.getResumeTime(), fraction(value))
        else:
            self._merge("properties", {key: text(value)})

    def setProperties(self, dictionary: dict[str, str]) -> None:
        for key, value in dictionary.items():
            self.setProperty(key, value)

    def setMimeType(self, mimetype: str) -> None:
        self._set("mime", text(mimetype))

    def setContentLookup(self, enable: bool) -> None:
        """Hearth never asks a server for the type before it plays, so there is no request to turn off."""

    def setSubtitles(self, subtitleFiles: Iterable[str]) -> None:
        self._set("subtitles", [text(path) for path in subtitleFiles])

    def addContextMenuItems(self, items: Iterable[Sequence[str]], replaceItems: bool = False) -> None:
        """As in Kodi since 17, the box's own entries stay whatever `replaceItems` says."""
        self._append("contextMenu", [{"label": text(item[0]), "command": text(item[1])} for item in items])

    def setInfo(self, type: str, infoLabels: dict[str, Any]) -> None:
        section = _SECTIONS.get(text(type).lower())
        if not section:
            _warn(f"ListItem.setInfo does not know the type {type!r}")
            return
        values = {}
        for written, value in infoLabels.items():
            key = text(written).lower()
            key = _SYNONYMS.get(key, key)
            if key == "cast" and section == "video":
                actors = [Actor(*one[:2]) if isinstance(one, (list, tuple)) else Actor(one) for one in _listed(value)]
                self.getVideoInfoTag().setCast(actors)
            elif key == "picturepath":
                self.setPath(value)
            else:
                values[key] = info_value(value)
        self._merge(section, values)

    def getVideoInfoTag(self) -> InfoTagVideo:
        return InfoTagVideo._of(self)

    def getMusicInfoTag(self) -> InfoTagMusic:
        return InfoTagMusic._of(self)

    def getPictureInfoTag(self) -> InfoTagPicture:
        return InfoTagPicture._of(self)

    def getGameInfoTag(self) -> InfoTagGame:
        return InfoTagGame._of(self)

    def setUniqueIDs(self, dictionary: dict[str, str], defaultrating: str = "") -> None:
        self.getVideoInfoTag().setUniqueIDs(dictionary, defaultrating)

    def getUniqueID(self, key: str) -> str:
        return self.getVideoInfoTag().getUniqueID(key)

    def setRating(self, type: str, rating: float, votes: int = 0, defaultt: bool = False) -> None:
        self.getVideoInfoTag().setRating(rating, votes, type, defaultt)

    def getRating(self, key: str) -> float:
        return self.getVideoInfoTag().getRating(key)

    def getVotes(self, key: str) -> int:
        return self.getVideoInfoTag().getVotesAsInt(key)

    def addSeason(self, number: int, name: str = "") -> None:
        self.getVideoInfoTag().addSeason(number, name)

    def setCast(self, actors: Iterable[dict[str, Any]]) -> None:
        self.getVideoInfoTag().setCast(
            Actor(one.get("name", ""), one.get("role", ""), whole(one.get("order"), -1), one.get("thumbnail", ""))
            for one in actors
        )

    def setAvailableFanart(self, images: Iterable[dict[str, str]]) -> None:
        self.getVideoInfoTag().setAvailableFanart(images)

    def addAvailableArtwork(
        self,
        url: str,
        art_type: str = "",
        preview: str = "",
        referrer: str = "",
        cache: str = "",
        post: bool = False,
        isgz: bool = False,
        season: int = -1,
    ) -> None:
        self.getVideoInfoTag().addAvailableArtwork(url, art_type, preview, referrer, cache, post, isgz, season)

    def addStreamInfo(self, cType: str, dictionary: dict[str, Any]) -> None:
        kind = text(cType).lower()
        if kind in ("video", "audio", "subtitle"):
            self.getVideoInfoTag()._add_stream(kind, by_lower_key(dictionary))
        else:
            _warn(f"ListItem.addStreamInfo does not know the type {cType!r}")

    def getdescription(self) -> str:
        return self.getLabel()

    def getduration(self) -> str:
        """In seconds for music, and in minutes for a video."""
        return str(whole(self._find("music", "duration")) or whole(self._find("video", "duration")) // 60)

    def getfilename(self) -> str:
        return self.getPath()


def _listed(cast: object) -> Sequence[Any]:
    if isinstance(cast, (list, tuple)):
        return cast
    if cast:
        raise TypeError("the cast must be a list of names, or of (name, role) tuples")
    return ()
