"""The functions of xbmc that command the box or read its state."""

from __future__ import annotations

from . import link
from .box_constants import LOGDEBUG, LOGERROR, LOGFATAL, LOGNONE, LOGWARNING
from .item_values import fraction, text, whole


def log(msg: str, level: int = LOGDEBUG) -> None:
    known = whole(level) if LOGDEBUG <= whole(level) <= LOGNONE else LOGDEBUG
    link.tell("log", level=min(known, LOGFATAL), text=text(msg))


def sleep(timemillis: int) -> None:
    """Callbacks run meanwhile. An abort does not cut it short."""
    link.wait(seconds=max(fraction(timemillis), 0) / 1000)


def executebuiltin(function: str, wait: bool = False) -> None:
    command = text(function)
    if command.partition("(")[0].strip().lower() in ("extract", "xbmc.extract"):
        _extract(*link.call("box.arguments", command=command)[:2])
    elif wait:
        link.call("box.builtin", command=command, wait=True)
    else:
        link.tell("box.builtin", command=command)


def executescript(script: str) -> None:
    quoted = text(script).replace("\\", "\\\\").replace('"', '\\"')
    executebuiltin(f'RunScript("{quoted}")')


def executeJSONRPC(jsonrpccommand: str) -> str:
    return str(link.call("box.jsonRpc", text=text(jsonrpccommand)))


def shutdown() -> None:
    executebuiltin("ShutDown")


def restart() -> None:
    executebuiltin("Reboot")


def getInfoLabel(cLine: str) -> str:
    return str(link.call("box.label", name=text(cLine)))


def getInfoImage(infotag: str) -> str:
    return getInfoLabel(infotag)


def getCondVisibility(condition: str) -> bool:
    return bool(link.call("box.condition", condition=text(condition)))


def playSFX(filename: str, useCached: bool = True) -> None:
    link.tell("box.playSound", path=text(filename))


def stopSFX() -> None:
    link.tell("box.stopSound")


def enableNavSounds(yesNo: bool) -> None:
    if yesNo:
        log("enableNavSounds: Hearth has no navigation sounds", LOGWARNING)


def audioSuspend() -> None:
    """The player holds the audio device only while it plays, so at other times it is free already."""
    if getCondVisibility("Player.HasMedia"):
        log("audioSuspend: the audio device stays in use until playback is stopped", LOGWARNING)


def audioResume() -> None:
    """The player opens the audio device by itself when it next needs it."""


def startServer(iTyp: int, bStart: bool, bWait: bool = False) -> bool:
    return bool(link.call("box.startServer", server=whole(iTyp), start=bool(bStart)))


def _extract(archive: str = "", folder: str = "") -> None:
    """It happens here and not in the host, so that an archive can reach and fill only what the add-on could."""
    import os
    import zipfile

    from .vfs_paths import translatePath

    try:
        source = translatePath(archive)
        with zipfile.ZipFile(source) as opened:
            opened.extractall(translatePath(folder) if folder else os.path.dirname(source))
    except (OSError, RuntimeError, zipfile.BadZipFile) as error:
        log(f"Extract({archive}) failed: {error}", LOGERROR)
