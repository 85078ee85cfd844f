"""Turns what add-ons put into list items into values that JSON can carry, as leniently as Kodi does."""

from __future__ import annotations

import math
import re
from datetime import datetime
from typing import Any

_LEADING_NUMBER = re.compile(r"\s*[-+]?(\d+\.?\d*|\.\d+)")
_DAY_FIRST = re.compile(r"^(\d\d)[.-](\d\d)[.-](\d{4})")
SEPARATOR = " / "


def text(value: object) -> str:
    if type(value) is str:
        return value
    if isinstance(value, (bytes, bytearray)):
        return value.decode("utf-8", "replace")
    return "" if value is None else str(value)


def fraction(value: object, otherwise: float = 0.0) -> float:
    """Of a text it takes the number at the start, so "90 min" is 90."""
    if not isinstance(value, (int, float)):
        found = _LEADING_NUMBER.match(text(value))
        return float(found[0]) if found else otherwise
    return float(value) if math.isfinite(value) else otherwise


def whole(value: object, otherwise: int = 0) -> int:
    return value if type(value) is int else int(fraction(value, otherwise))


def names(value: object) -> list[str]:
    """Takes a list, or one text with slashes between the names."""
    if isinstance(value, (list, tuple)):
        return [text(name[0] if isinstance(name, tuple) else name) for name in value]
    return [name for name in text(value).split(SEPARATOR) if name]


def moment(value: str) -> datetime | None:
    """Takes 2024-03-09, with or without a time, and 09.03.2024."""
    try:
        return datetime.fromisoformat(_DAY_FIRST.sub(r"\3-\2-\1", value)).astimezone()
    except (ValueError, OverflowError):
        return None


def w3c_time(value: str) -> str:
    time = moment(value)
    return time.isoformat(timespec="seconds") if time else ""


def info_value(value: object) -> Any:
    if type(value) in (str, int):
        return value
    if isinstance(value, float):
        return fraction(value)
    return names(value) if isinstance(value, (list, tuple)) else text(value)


def by_lower_key(values: dict[Any, Any]) -> dict[str, str]:
    return {text(key).lower(): text(value) for key, value in values.items()}
