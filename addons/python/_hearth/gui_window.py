"""xbmcgui.Window and WindowDialog."""

from __future__ import annotations

import weakref
from typing import Any, Iterable, Self

from . import link
from .gui_action import Action
from .gui_action_ids import ACTION_NAV_BACK, ACTION_PREVIOUS_MENU
from .gui_buttons import ControlSlider
from .gui_control import Control
from .gui_link import change
from .gui_remote_window import RemoteWindow
from .item_values import text, whole


class Window:
    """As in Kodi, a window is made in `__new__`, whatever a subclass does in `__init__`."""

    _hearth: RemoteWindow

    def __new__(cls, existingWindowId: int = -1, *args: Any, **keywords: Any) -> Self:
        if not isinstance(existingWindowId, int) or existingWindowId == -1:
            return cls._hearth_create()
        window = object.__new__(cls)
        window._hearth = RemoteWindow.existing(existingWindowId)
        return window

    def __init__(self, *args: Any, **keywords: Any) -> None:
        pass

    @classmethod
    def _hearth_create(cls, **plan: Any) -> Self:
        window = object.__new__(cls)
        window._hearth = RemoteWindow.create(**plan)
        dispatch = weakref.WeakMethod(window._hearth_dispatch)
        window._hearth.on_event = lambda event: (dispatch() or _ignore)(event)
        return window

    def _hearth_dispatch(self, event: dict[str, Any]) -> None:
        control = self._hearth.controls.get(event.get("control", 0))
        if event["type"] == "action":
            self.onAction(Action(event["action"]))
        elif event["type"] == "click" and control is not None and not isinstance(control, ControlSlider):
            self.onControl(control)

    def show(self) -> None:
        _show(self)

    def doModal(self) -> None:
        remote = self._hearth
        usual, remote.mailbox = remote.mailbox, link.mailbox()
        try:
            turn = _show(self)
            link.wait(lambda: remote.closed >= turn or link.aborted.is_set())
        finally:
            remote.mailbox = usual

    def close(self) -> None:
        remote = self._hearth
        link.tell("window.close", window=remote.id)
        remote.closed = remote.shown
        remote.mailbox.post()

    def setFocus(self, pControl: Control) -> None:
        Window.setFocusId(self, pControl._hearth.id)

    def setFocusId(self, iControlId: int) -> None:
        change("window.focus", window=self._hearth.id, control=whole(iControlId))

    def getFocus(self) -> Control:
        return self._hearth.control(self._hearth.describe("focus"))

    def getFocusId(self) -> int:
        return self._hearth.describe("focus")

    def getControl(self, iControlId: int) -> Control:
        return self._hearth.control(whole(iControlId))

    def addControl(self, pControl: Control) -> None:
        self._hearth.add(pControl)

    def addControls(self, pControls: Iterable[Control]) -> None:
        for control in pControls:
            self._hearth.add(control)

    def removeControl(self, pControl: Control) -> None:
        self._hearth.remove(pControl)

    def removeControls(self, pControls: Iterable[Control]) -> None:
        for control in list(pControls):
            self._hearth.remove(control)

    def getHeight(self) -> int:
        return self._hearth.describe("height")

    def getWidth(self) -> int:
        return self._hearth.describe("width")

    def setProperty(self, key: str, value: str) -> None:
        change("window.setProperty", window=self._hearth.id, name=text(key), value=text(value))

    def getProperty(self, key: str) -> str:
        return text(link.call("window.getProperty", window=self._hearth.id, name=text(key)))

    def clearProperty(self, key: str) -> None:
        Window.setProperty(self, key, "")

    def clearProperties(self) -> None:
        change("window.clearProperties", window=self._hearth.id)

    def onAction(self, action: Action) -> None:
        if action in (ACTION_PREVIOUS_MENU, ACTION_NAV_BACK):
            Window.close(self)

    def onControl(self, control: Control) -> None:
        pass

    def onClick(self, controlId: int) -> None:
        pass

    def onDoubleClick(self, controlId: int) -> None:
        pass

    def onFocus(self, controlId: int) -> None:
        pass

    def onInit(self) -> None:
        pass


class WindowDialog(Window):
    def __new__(cls, *args: Any, **keywords: Any) -> Self:
        return cls._hearth_create(dialog=True)


def _ignore(event: dict[str, Any]) -> None:
    pass


def _show(window: Window) -> int:
    handles_back = getattr(window.onAction, "__func__", None) is not Window.onAction
    window._hearth.shown = whole(link.call("window.show", window=window._hearth.id, handlesBack=handles_back))
    return window._hearth.shown


def getCurrentWindowId() -> int:
    return whole(link.call("window.current")["window"])


def getCurrentWindowDialogId() -> int:
    return whole(link.call("window.current")["dialog"])


def getScreenWidth() -> int:
    return whole(link.call("window.screen")["width"])


def getScreenHeight() -> int:
    return whole(link.call("window.screen")["height"])
