"""Reading and writing a setting as one type, with Kodi's exceptions."""

from __future__ import annotations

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
    "number": lambda value: value if isinstance(value, float) else float(operator.index(value)),
    "string": text,
}


def _wrong_type(id: str, type: str) -> TypeError:
    return TypeError(f'Invalid setting type "{type}" for "{id}"')


def read(addon: str, id: object, type: str) -> Any:
    """A setting that the add-on made up as it ran is a string, whatever it was set as."""
    entry = addon_cache.setting(addon, text(id))
    if entry is None or entry.get("type", "string") != type:
        raise _wrong_type(text(id), type)
    return entry["value"]


def write(addon: str, id: object, type: str, value: object) -> None:
    if not addon_cache.store(addon, text(id), _CONVERTERS[type](value), type):
        raise _wrong_type(text(id), type)


def write_declared(addon: str, id: object, type: str, value: object) -> None:
    read(addon, id, type)
    write(addon, id, type, value)


def write_list(addon: str, id: object, member: str, values: Any) -> None:
    type = f"list[{member}]"
    read(addon, id, type)
    if not addon_cache.store(addon, text(id), [_CONVERTERS[member](value) for value in values], type):
        raise _wrong_type(text(id), type)
