"""xbmc.Keyboard."""

from __future__ import annotations

from . import link
from .item_values import text, whole


class Keyboard:
    _default = _heading = _text = ""
    _hidden = _confirmed = False

    def __init__(self, line: str = "", heading: str = "", hidden: bool = False, *, default: str = "") -> None:
        self._default, self._heading, self._hidden = text(line or default), text(heading), bool(hidden)

    def doModal(self, autoclose: int = 0) -> None:
        typed = link.call(
            "dialog.keyboard",
            heading=self._heading, text=self._default, hidden=self._hidden, autoclose=whole(autoclose),
        )
        self._confirmed = typed is not None
        self._text = self._default if typed is None else typed

    def setDefault(self, line: str = "") -> None:
        self._default = text(line)

    def setHiddenInput(self, hidden: bool = False) -> None:
        self._hidden = bool(hidden)

    def setHeading(self, heading: str) -> None:
        self._heading = text(heading)

    def getText(self) -> str:
        return self._text

    def isConfirmed(self) -> bool:
        return self._confirmed
