"""Until Kodi 19 a dialog took its message as three lines."""

from __future__ import annotations

from typing import Any, Iterable, Sequence

from . import link
from .item_values import text

_LINES = ("line1", "line2", "line3")
_OLDER_YESNO = (*_LINES, "nolabel", "yeslabel", "autoclose")
_YESNO = ("message", "nolabel", "yeslabel", "autoclose", "defaultbutton")


def joined(lines: Iterable[object]) -> str:
    return "\n".join(text(line) for line in lines).rstrip("\n")


def named(function: str, names: Sequence[str], values: Sequence[Any], keywords: dict[str, Any]) -> dict[str, Any]:
    """Gives the values their names, and fails as a call with the wrong arguments would."""
    given = dict(zip(names, values))
    wrong = [key for key in keywords if key in given or key not in names]
    if wrong or len(values) > len(names):
        raise TypeError(f"{function}() cannot take {wrong[0] if wrong else 'so many arguments'}")
    return {**given, **keywords}


def lines_of(function: str, message: object, more: Sequence[Any], keywords: dict[str, Any]) -> list[str]:
    given = named(function, _LINES, [message, *more] if more or message else [], keywords)
    return [text(given.get(line)) for line in _LINES]


def yesno_arguments(values: Sequence[Any], keywords: dict[str, Any]) -> dict[str, Any]:
    """Those after the heading, under today's names."""
    if not _has_lines(values, keywords):
        return named("yesno", _YESNO, values, keywords)
    given = named("yesno", _OLDER_YESNO, values, keywords)
    return {"message": joined([given.pop(line, "") for line in _LINES]), **given}


def _has_lines(values: Sequence[Any], keywords: dict[str, Any]) -> bool:
    if any(key in _LINES or key in _YESNO[1:len(values)] for key in keywords):
        return True
    if len(values) > 3:
        return not isinstance(values[3], (int, float))
    # A second and third text may be lines or buttons, and only the add-on's age can tell.
    return len(values) > 1 and "defaultbutton" not in keywords and bool(link.call("dialog.takesLines"))
