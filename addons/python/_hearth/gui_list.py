"""xbmcgui.ControlList. It keeps its ListItems, so that the add-on gets the same ones back and can change them."""

from __future__ import annotations

from typing import Any, Iterable, Self

from . import link
from .gui_buttons import ControlSpin
from .gui_control import Control, Remote, aligned
from .gui_link import change
from .item_values import text, whole
from .listitem import ListItem, from_data, to_data

_ITEMS_A_MESSAGE = 100


def _send_change(item: ListItem) -> None:
    change("list.update", key=id(item), item=to_data(item))


class RemoteList(Remote):
    def __init__(self) -> None:
        super().__init__()
        self.items: list[ListItem] = []

    def attach(self, window: int, number: int) -> None:
        super().attach(window, number)
        self._send(self.items, 0)

    def insert(self, entries: Iterable[str | ListItem], position: int | None = None) -> None:
        """A negative position counts from the end."""
        items = [entry if isinstance(entry, ListItem) else ListItem(text(entry)) for entry in entries]
        place = len(self.items[:position])
        self.items[place:place] = items
        self._send(items, place)

    def remove(self, position: int) -> None:
        if not 0 <= position < len(self.items):
            raise RuntimeError(f"the list has no item {position}")
        del self.items[position]
        if self.window:
            change("list.remove", **self.address, position=position)

    def clear(self) -> None:
        self.items = []
        if self.window:
            change("list.remove", **self.address)

    def select(self, position: int) -> None:
        if self.window:
            change("list.select", **self.address, position=position)

    def size(self) -> int:
        """A list that the add-on has not filled may have been filled by its XML."""
        return len(self.items) or self._describe("size", 0)

    def position(self) -> int:
        return self._describe("position", -1)

    def item(self, position: int) -> ListItem:
        if 0 <= position < len(self.items):
            return self.items[position]
        data = position >= 0 and self.window and link.call("list.item", **self.address, position=position)
        if not data:
            raise RuntimeError(f"the list has no item {position}")
        return from_data(data)

    def _describe(self, name: str, otherwise: int) -> int:
        return whole(link.call("list.describe", **self.address)[name]) if self.window else otherwise

    def _send(self, items: list[ListItem], position: int) -> None:
        for start in range(0, len(items) if self.window else 0, _ITEMS_A_MESSAGE):
            batch = items[start:start + _ITEMS_A_MESSAGE]
            for item in batch:
                item._on_change = _send_change
            keyed = [{"key": id(item), "item": to_data(item)} for item in batch]
            change("list.add", **self.address, items=keyed, position=position + start)


class ControlList(Control):
    _hearth: RemoteList
    _remote_kind = RemoteList

    def __new__(
        cls,
        x: int,
        y: int,
        width: int,
        height: int,
        font: str | None = None,
        textColor: str | None = None,
        buttonTexture: str | None = None,
        buttonFocusTexture: str | None = None,
        selectedColor: str | None = None,
        _imageWidth: int = 10,
        _imageHeight: int = 10,
        _itemTextXOffset: int = 10,
        _itemTextYOffset: int = 2,
        _itemHeight: int = 27,
        _space: int = 2,
        _alignmentY: int = 4,
    ) -> Self:
        return cls._made(
            "list", x, y, width, height,
            font=font, textcolor=textColor, selectedcolor=selectedColor, texturenofocus=buttonTexture,
            texturefocus=buttonFocusTexture, imagewidth=_imageWidth, imageheight=_imageHeight,
            itemoffsetx=_itemTextXOffset, itemoffsety=_itemTextYOffset, itemheight=_itemHeight, itemgap=_space,
            **aligned(_alignmentY),
        )

    def addItem(self, item: str | ListItem, sendMessage: bool = True) -> None:
        self._hearth.insert([item])

    def addItems(self, items: Iterable[str | ListItem]) -> None:
        self._hearth.insert(items)

    def setStaticContent(self, items: Iterable[ListItem]) -> None:
        self._hearth.clear()
        self._hearth.insert(items)

    def selectItem(self, item: int) -> None:
        self._hearth.select(whole(item))

    def removeItem(self, index: int) -> None:
        self._hearth.remove(whole(index))

    def reset(self) -> None:
        self._hearth.clear()

    def size(self) -> int:
        return self._hearth.size()

    def getSelectedPosition(self) -> int:
        return self._hearth.position()

    def getSelectedItem(self) -> ListItem | None:
        position = self._hearth.position()
        return self._hearth.item(position) if position >= 0 else None

    def getListItem(self, index: int) -> ListItem:
        return self._hearth.item(whole(index))

    def getSpinControl(self) -> Control:
        """As in Kodi, a list has one only in name."""
        return ControlSpin()

    def setPageControlVisible(self, visible: bool) -> None:
        if visible:
            change("log", level=2, text="a list that is made in code has no page control to show")

    def setImageDimensions(self, imageWidth: int, imageHeight: int) -> None:
        self._hearth.style(imagewidth=whole(imageWidth), imageheight=whole(imageHeight))

    def setItemHeight(self, itemHeight: int) -> None:
        self._hearth.style(itemheight=whole(itemHeight))

    def setSpace(self, space: int) -> None:
        self._hearth.style(itemgap=whole(space))

    def getItemHeight(self) -> int:
        return _measure(self._hearth.tags, "itemheight")

    def getSpace(self) -> int:
        return _measure(self._hearth.tags, "itemgap")


def _measure(tags: dict[str, list[dict[str, Any]]], name: str) -> int:
    return whole(tags[name][0]["text"]) if name in tags else 0
