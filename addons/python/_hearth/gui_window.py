"""xbmcgui.Window."""

from __future__ import annotations

from . import link
from .item_values import text, whole


class Window:
    def __init__(self, existingWindowId: int = -1) -> None:
        self._id = whole(existingWindowId)
        link.call("window.check", window=self._id)

    def setProperty(self, key: str, value: str) -> None:
        link.tell("window.setProperty", window=self._id, name=text(key), value=text(value))

    def getProperty(self, key: str) -> str:
        return text(link.call("window.getProperty", window=self._id, name=text(key)))

    def clearProperty(self, key: str) -> None:
        self.setProperty(key, "")

    def clearProperties(self) -> None:
        link.tell("window.clearProperties", window=self._id)


def getCurrentWindowId() -> int:
    return whole(link.call("window.current")["window"])


def getCurrentWindowDialogId() -> int:
    return whole(link.call("window.current")["dialog"])
