"""Puts back what Python has dropped since 3.8, the version that Kodi 19 and 20 bring on most systems."""

from __future__ import annotations

import base64
import collections
import collections.abc
import inspect
import threading
from typing import Any, NamedTuple


class ArgSpec(NamedTuple):
    args: list[str]
    varargs: str | None
    keywords: str | None
    defaults: tuple[Any, ...] | None


def _getargspec(function: Any) -> ArgSpec:
    return ArgSpec(*inspect.getfullargspec(function)[:4])


def restore() -> None:
    dropped: list[tuple[object, str, object]] = [
        (inspect, "getargspec", _getargspec),
        (threading.Thread, "isAlive", threading.Thread.is_alive),
        (base64, "encodestring", base64.encodebytes),
        (base64, "decodestring", base64.decodebytes),
    ]
    dropped += [(collections, name, getattr(collections.abc, name)) for name in collections.abc.__all__]
    for owner, name, value in dropped:
        if not hasattr(owner, name):
            setattr(owner, name, value)
