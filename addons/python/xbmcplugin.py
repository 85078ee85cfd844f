"""What a plug-in gives back: a folder's items, or the address to play."""

from __future__ import annotations

import atexit
import threading
from typing import Any, Iterable, Sequence

from _hearth import link
from _hearth.item_values import text, whole
from _hearth.listitem import ListItem, to_data

SORT_METHOD_NONE = 0
SORT_METHOD_LABEL = 1
SORT_METHOD_LABEL_IGNORE_THE = 2
SORT_METHOD_DATE = 3
SORT_METHOD_SIZE = 4
SORT_METHOD_FILE = 5
SORT_METHOD_DRIVE_TYPE = 6
SORT_METHOD_TRACKNUM = 7
SORT_METHOD_DURATION = 8
SORT_METHOD_TITLE = 9
SORT_METHOD_TITLE_IGNORE_THE = 10
SORT_METHOD_ARTIST = 11
SORT_METHOD_ARTIST_IGNORE_THE = 13
SORT_METHOD_ALBUM = 14
SORT_METHOD_ALBUM_IGNORE_THE = 15
SORT_METHOD_GENRE = 16
SORT_METHOD_COUNTRY = 17
SORT_METHOD_VIDEO_YEAR = 18
SORT_METHOD_VIDEO_RATING = 19
SORT_METHOD_VIDEO_USER_RATING = 20
SORT_METHOD_DATEADDED = 21
SORT_METHOD_PROGRAM_COUNT = 22
SORT_METHOD_PLAYLIST_ORDER = 23
SORT_METHOD_EPISODE = 24
SORT_METHOD_VIDEO_TITLE = 25
SORT_METHOD_VIDEO_SORT_TITLE = 26
SORT_METHOD_VIDEO_SORT_TITLE_IGNORE_THE = 27
SORT_METHOD_PRODUCTIONCODE = 28
SORT_METHOD_SONG_RATING = 29
SORT_METHOD_SONG_USER_RATING = 30
SORT_METHOD_MPAA_RATING = 31
SORT_METHOD_VIDEO_RUNTIME = 32
SORT_METHOD_STUDIO = 33
SORT_METHOD_STUDIO_IGNORE_THE = 34
SORT_METHOD_FULLPATH = 35
SORT_METHOD_LABEL_IGNORE_FOLDERS = 36
SORT_METHOD_LASTPLAYED = 37
SORT_METHOD_PLAYCOUNT = 38
SORT_METHOD_LISTENERS = 39
SORT_METHOD_UNSORTED = 40
SORT_METHOD_CHANNEL = 41
SORT_METHOD_BITRATE = 43
SORT_METHOD_DATE_TAKEN = 44
SORT_METHOD_VIDEO_ORIGINAL_TITLE = 49
SORT_METHOD_VIDEO_ORIGINAL_TITLE_IGNORE_THE = 50

_BATCH_SIZE = 100
_batch: list[dict[str, Any]] = []
_batching = threading.RLock()


def _is_own(handle: int) -> bool:
    """A run that nothing waits for has the handle -1. Kodi then logs each call, and goes on."""
    if handle >= 0 and str(handle) in link.start["argv"][1:2]:
        return True
    link.tell_later("log", level=2, text=f"xbmcplugin was called with the handle {handle}, for which nothing waits")
    return False


def _send_batch() -> None:
    with _batching:
        if _batch:
            link.tell_later("plugin.addItems", items=_batch)
            _batch.clear()


def _add(url: str, listitem: ListItem, isFolder: bool = False) -> None:
    data = to_data(listitem)
    data["path"] = listitem._data["path"] = text(url)
    data["isFolder"] = listitem._data["isFolder"] = bool(isFolder)
    with _batching:
        _batch.append(data)
        if len(_batch) >= _BATCH_SIZE:
            _send_batch()


def _describe(handle: int, **facts: Any) -> None:
    if _is_own(handle):
        link.tell_later("plugin.describe", **facts)


def addDirectoryItem(handle: int, url: str, listitem: ListItem, isFolder: bool = False, totalItems: int = 0) -> bool:
    return addDirectoryItems(handle, [(url, listitem, isFolder)])


def addDirectoryItems(handle: int, items: Iterable[Sequence[Any]], totalItems: int = 0) -> bool:
    if not _is_own(handle):
        return False
    for item in items:
        _add(*item[:3])
    return not link.aborted.is_set()


def endOfDirectory(handle: int, succeeded: bool = True, updateListing: bool = False, cacheToDisc: bool = True) -> None:
    if _is_own(handle):
        _send_batch()
        link.tell(
            "plugin.end", succeeded=bool(succeeded), updateListing=bool(updateListing), cacheToDisc=bool(cacheToDisc)
        )


def setResolvedUrl(handle: int, succeeded: bool, listitem: ListItem) -> None:
    if _is_own(handle):
        _send_batch()
        link.tell("plugin.resolve", succeeded=bool(succeeded), item=to_data(listitem))


def addSortMethod(handle: int, sortMethod: int, labelMask: str = "", label2Mask: str = "") -> None:
    if _is_own(handle):
        link.tell_later(
            "plugin.addSortMethod", method=whole(sortMethod), labelMask=text(labelMask), label2Mask=text(label2Mask)
        )


def getSetting(handle: int, id: str) -> str:
    return text(link.call("plugin.getSetting", id=text(id))) if _is_own(handle) else ""


def setSetting(handle: int, id: str, value: str) -> None:
    if _is_own(handle):
        link.call("plugin.setSetting", id=text(id), value=text(value))


def setContent(handle: int, content: str) -> None:
    _describe(handle, content=text(content))


def setPluginCategory(handle: int, category: str) -> None:
    _describe(handle, category=text(category))


def setPluginFanart(
    handle: int,
    image: str | None = None,
    color1: str | None = None,
    color2: str | None = None,
    color3: str | None = None,
) -> None:
    given = {"fanart_image": image, "fanart_color1": color1, "fanart_color2": color2, "fanart_color3": color3}
    _describe(handle, properties={key: text(value) for key, value in given.items() if value})


def setProperty(handle: int, key: str, value: str) -> None:
    _describe(handle, properties={text(key).lower(): text(value)})


# For code that ends without endOfDirectory.
atexit.register(_send_batch)
