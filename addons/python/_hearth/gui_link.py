"""Sends changes of the screen in batches, and yet without the add-on having to wait or call again."""

from __future__ import annotations

import threading
import time
from typing import Any

from . import link

# Changes that are made within this time of each other appear together.
_GATHER_SECONDS = 0.004

_waiting = threading.Event()
_unstarted = [True]


def change(name: str, /, **params: Any) -> None:
    link.tell_later(name, **params)
    if _unstarted and _claim_start():
        threading.Thread(target=_send_for_ever, name="hearth-gui", daemon=True).start()
    if not _waiting.is_set():
        _waiting.set()


def _claim_start() -> bool:
    try:
        return _unstarted.pop()
    except IndexError:
        return False


def _send_for_ever() -> None:
    while _waiting.wait():
        time.sleep(_GATHER_SECONDS)
        _waiting.clear()
        link.flush()
