"""The functions of xbmc that command the box or ask about its state."""

from __future__ import annotations

from . import link
from .box_arguments import text
from .box_constants import LOGDEBUG, LOGFATAL, LOGNONE


def log(msg: str, level: int = LOGDEBUG) -> None:
    known = int(level) if LOGDEBUG <= int(level) <= LOGNONE else LOGDEBUG
    link.tell("log", level=min(known, LOGFATAL), text=text(msg))


def sleep(timemillis: int) -> None:
    """Callbacks run meanwhile. An abort does not cut it short."""
    link.wait(seconds=max(float(timemillis), 0) / 1000)


def executebuiltin(function: str, wait: bool = False) -> None:
    if wait:
        link.call("box.builtin", command=text(function), wait=True)
    else:
        link.tell("box.builtin", command=text(function))


def executeJSONRPC(jsonrpccommand: str) -> str:
    return str(link.call("box.jsonRpc", text=text(jsonrpccommand)))


def getInfoLabel(cLine: str) -> str:
    return str(link.call("box.label", name=text(cLine)))


def getCondVisibility(condition: str) -> bool:
    return bool(link.call("box.condition", condition=text(condition)))
