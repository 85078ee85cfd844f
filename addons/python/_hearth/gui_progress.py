"""xbmcgui.DialogProgress and DialogProgressBG."""

from __future__ import annotations

import itertools
from typing import Any

from . import link
from .gui_lines import joined, lines_of
from .gui_link import change
from .item_values import fraction, text

_ids = itertools.count(1)
_cancelled: set[int] = set()


def _on_cancelled(event: dict[str, Any]) -> None:
    _cancelled.add(event["id"])


link.listen("progress.cancelled", _on_cancelled)


class _Progress:
    _id = 0
    _open = False

    def __del__(self) -> None:
        self._close()

    def _create(self, heading: object, message: str, background: bool) -> None:
        self._close()
        self._id, self._open = next(_ids), True
        link.call("progress.open", id=self._id, heading=text(heading), text=message, background=background)

    def _update(self, percent: object, heading: str, message: str) -> None:
        """What is empty or out of range stays as it was."""
        self._check()
        share = fraction(percent, -1)
        change(
            "progress.update",
            id=self._id, percent=share if 0 <= share <= 100 else None, heading=heading or None, text=message or None,
        )

    def _close(self) -> None:
        if self._open:
            self._open = False
            link.tell("progress.close", id=self._id)

    def _check(self) -> None:
        if not self._id:
            raise RuntimeError("the dialog has not been created")

    def close(self) -> None:
        self._check()
        self._close()


class DialogProgress(_Progress):
    _lines = ["", "", ""]

    def create(self, heading: str, message: str = "", *lines: str, **named_lines: str) -> None:
        self._lines = lines_of("create", message, lines, named_lines)
        self._create(heading, joined(self._lines), False)

    def update(self, percent: int, message: str = "", *lines: str, **named_lines: str) -> None:
        given = lines_of("update", message, lines, named_lines)
        self._lines = [new or old for new, old in zip(given, self._lines)]
        self._update(percent, "", joined(self._lines) if any(given) else "")

    def iscanceled(self) -> bool:
        self._check()
        return self._id in _cancelled or link.aborted.is_set()


class DialogProgressBG(_Progress):
    def create(self, heading: str, message: str = "") -> None:
        self._create(heading, text(message), True)

    def update(self, percent: int = 0, heading: str = "", message: str = "") -> None:
        self._update(percent, text(heading), text(message))

    def isFinished(self) -> bool:
        self._check()
        return not self._open

    def deallocating(self) -> None:
        self._close()
