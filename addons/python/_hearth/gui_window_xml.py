"""xbmcgui.WindowXML and WindowXMLDialog."""

from __future__ import annotations

from typing import Any, Iterable, Self

from . import link
from .gui_link import change
from .gui_list import ControlList, RemoteList
from .gui_window import Window
from .item_values import text, whole
from .listitem import ListItem

_AT_THE_END = 2147483647


class WindowXML(Window):
    _hearth_is_dialog = False
    _hearth_list: RemoteList | None = None

    def __new__(
        cls,
        xmlFilename: str,
        scriptPath: str,
        defaultSkin: str = "Default",
        defaultRes: str = "720p",
        isMedia: bool = False,
        *args: Any,
        **keywords: Any,
    ) -> Self:
        names = {"file": xmlFilename, "folder": scriptPath, "skin": defaultSkin, "resolution": defaultRes}
        return cls._hearth_create(dialog=cls._hearth_is_dialog, xml={key: text(name) for key, name in names.items()})

    def _hearth_dispatch(self, event: dict[str, Any]) -> None:
        if event["type"] == "init":
            self.onInit()
        elif event["type"] == "action":
            super()._hearth_dispatch(event)
        elif event["control"]:
            (self.onClick if event["type"] == "click" else self.onFocus)(event["control"])

    def addItem(self, item: str | ListItem, position: int = _AT_THE_END) -> None:
        _list_to_fill(self).insert([item], whole(position))

    def addItems(self, items: Iterable[str | ListItem]) -> None:
        _list_to_fill(self).insert(items)

    def removeItem(self, position: int) -> None:
        _list_of(self).remove(whole(position))

    def clearList(self) -> None:
        _list_of(self).clear()

    def getCurrentListPosition(self) -> int:
        return _list_of(self).position()

    def setCurrentListPosition(self, position: int) -> None:
        _list_of(self).select(whole(position))

    def getListItem(self, position: int) -> ListItem:
        return _list_of(self).item(whole(position))

    def getListSize(self) -> int:
        return _list_of(self).size()

    def getCurrentContainerId(self) -> int:
        return _list_of(self).id or -1

    def setContainerProperty(self, strProperty: str, strValue: str) -> None:
        change("window.setContainerProperty", window=self._hearth.id, name=text(strProperty), value=text(strValue))

    def setContent(self, strValue: str) -> None:
        change("window.setContent", window=self._hearth.id, content=text(strValue))


class WindowXMLDialog(WindowXML):
    _hearth_is_dialog = True


def _list_of(window: WindowXML) -> RemoteList:
    if window._hearth_list is None:
        view = link.call("window.view", window=window._hearth.id)
        control = window._hearth.control(view) if view else None
        window._hearth_list = control._hearth if isinstance(control, ControlList) else RemoteList()
    return window._hearth_list


def _list_to_fill(window: WindowXML) -> RemoteList:
    found = _list_of(window)
    if not found.window and not found.items:
        change("log", level=2, text="the window has no list with an id from 50 to 59, so its items are not shown")
    return found
