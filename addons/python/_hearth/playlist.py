"""xbmc.PlayList."""

from __future__ import annotations

from typing import Any, Iterator, Self

from . import link
from .box_constants import PLAYLIST_MUSIC, PLAYLIST_VIDEO
from .item_values import text, whole
from .listitem import ListItem, from_data, to_data

_NAMES = {PLAYLIST_MUSIC: "audio", PLAYLIST_VIDEO: "video"}


def item_at(url: str, listitem: ListItem | None, label: str = "") -> dict[str, Any]:
    """As in Kodi, the ListItem takes the URL as its path."""
    if listitem is None:
        return {"path": text(url), "label": label}
    listitem.setPath(text(url))
    return to_data(listitem)


class PlayList:
    """A view of one of the box's two playlists."""

    _id: int

    def __new__(cls, playList: int, *args: Any, **keywords: Any) -> Self:
        playlist = super().__new__(cls)
        playlist._id = whole(playList, -1)
        if playlist._id not in _NAMES:
            raise RuntimeError(f"there is no playlist {playList}")
        return playlist

    def __init__(self, playList: int) -> None:
        pass

    def __len__(self) -> int:
        return self.size()

    def __getitem__(self, i: int) -> ListItem:
        return from_data(self._ask("item", index=whole(i)))

    def __iter__(self) -> Iterator[ListItem]:
        return (self[index] for index in range(self.size()))

    def getPlayListId(self) -> int:
        return self._id

    def add(self, url: str, listitem: ListItem | None = None, index: int = -1) -> None:
        self._ask("add", item=item_at(url, listitem, text(url)), index=whole(index, -1))

    def load(self, filename: str) -> bool:
        return bool(self._ask("load", path=text(filename)))

    def remove(self, filename: str) -> None:
        self._ask("remove", path=text(filename))

    def clear(self) -> None:
        self._ask("clear")

    def size(self) -> int:
        return int(self._ask("size"))

    def shuffle(self) -> None:
        self._ask("shuffle", shuffled=True)

    def unshuffle(self) -> None:
        self._ask("shuffle", shuffled=False)

    def getposition(self) -> int:
        """As in Kodi, it is the position in whichever playlist is playing."""
        return int(link.call("playlist.position"))

    def _ask(self, call: str, **params: Any) -> Any:
        return link.call(f"playlist.{call}", list=_NAMES[self._id], **params)
