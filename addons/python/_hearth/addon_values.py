"""Reading and writing a setting as one type, with Kodi's exceptions."""

from __future__ import annotations

import json
import operator
from typing import Any, Callable

from . import addon_cache


def text(value: object) -> str:
    if isinstance(value, bytes):
        return value.decode("utf-8", "replace")
    if value is None or isinstance(value, str):
        return value or ""
    raise TypeError(f"a str is needed, not {type(value).__name__}")


_CONVERTERS: dict[str, Callable[[Any], Any]] = {
    "boolean": lambda value: bool(operator.index(value)),
    "integer": lambda value: int(operator.index(value)),
    "number": float,
    "string": text,
}


def _wrong_type(id: str, type: str) -> TypeError:
    return TypeError(f'Invalid setting type "{type}" for "{id}"')


def _undeclared(stored: str, type: str) -> Any:
    """A setting that the add-on made up as it ran is stored without its type."""
    if type == "string":
        return stored
    value = json.loads(stored)
    if value.__class__ not in {"boolean": (bool,), "integer": (int,), "number": (int, float)}.get(type, ()):
        raise ValueError(stored)
    return value


def read(addon: str, id: object, type: str) -> Any:
    entry = addon_cache.setting(addon, text(id))
    if entry is None or entry.get("type", type) != type:
        raise _wrong_type(text(id), type)
    try:
        return entry["value"] if "type" in entry else _undeclared(entry["text"], type)
    except ValueError:
        raise _wrong_type(text(id), type) from None


def write(addon: str, id: object, type: str, value: object) -> None:
    if not addon_cache.store(addon, text(id), _CONVERTERS[type](value), type):
        raise _wrong_type(text(id), type)


def write_list(addon: str, id: object, member: str, values: Any) -> None:
    type = f"list[{member}]"
    read(addon, id, type)
    if not addon_cache.store(addon, text(id), [_CONVERTERS[member](value) for value in values], type):
        raise _wrong_type(text(id), type)
