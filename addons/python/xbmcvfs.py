"""Files, shares and URLs. As in Kodi, a failure is a return value; its cause goes to the log."""

from __future__ import annotations

import os
import pathlib
import shutil
import stat
from functools import partial
from typing import IO, Any, Callable, TypeVar

from _hearth import link
from _hearth.vfs_paths import Path, is_url, makeLegalFilename, translatePath, validatePath
from _hearth.vfs_streams import ask, is_web, locate, open_stream, open_web, size_of

__all__ = [
    "File", "Stat", "copy", "delete", "exists", "listdir", "makeLegalFilename", "mkdir", "mkdirs", "rename", "rmdir",
    "translatePath", "validatePath",
]

_T = TypeVar("_T")
_DEBUG, _WARNING = 0, 2


def _attempt(work: Callable[[], _T], failed: _T) -> _T:
    try:
        return work()
    except (OSError, ValueError) as error:
        level = _DEBUG if isinstance(error, FileNotFoundError) else _WARNING
        link.tell_later("log", level=level, text=f"xbmcvfs: {error}")
        return failed


def _succeeds(work: Callable[[], object]) -> bool:
    return _attempt(lambda: work() is not False, False)


def _change(path: Path, locally: Callable[[str], object], call: str, **params: Any) -> bool:
    found = locate(path, "write")
    return _succeeds(lambda: ask(call, path=found, **params) if is_url(found) else locally(found))


def _status(path: Path) -> os.stat_result:
    found = locate(path)
    if not is_url(found):
        return os.stat(found)
    if is_web(found):
        with open_web(found, "HEAD") as response:
            entry = {"folder": found.endswith("/"), "size": size_of(response), "modified": 0}
    else:
        entry = ask("vfs.stat", path=found)
    mode = stat.S_IFDIR | 0o755 if entry["folder"] else stat.S_IFREG | 0o644
    return os.stat_result((mode, 0, 0, 1, 0, 0, entry["size"], *[entry["modified"] // 1000] * 3))


class File:
    def __init__(self, filepath: Path, mode: str | None = None) -> None:
        writing = bool(mode and mode.startswith("w"))
        self._stream: IO[bytes] | None = _attempt(lambda: open_stream(filepath, writing), None)

    def __enter__(self) -> File:
        return self

    def __exit__(self, exc_type: object, exc_val: object, exc_tb: object) -> None:
        self.close()

    def _use(self, work: Callable[[IO[bytes]], _T], failed: _T) -> _T:
        if self._stream is None:
            return failed
        return _attempt(partial(work, self._stream), failed)

    def read(self, numBytes: int = 0) -> str:
        return self.readBytes(numBytes).decode("utf-8", "surrogateescape")

    def readBytes(self, numBytes: int = 0) -> bytearray:
        return bytearray(self._use(lambda stream: stream.read(numBytes) if numBytes > 0 else stream.read(), b""))

    def write(self, buffer: str | bytes | bytearray) -> bool:
        data = buffer.encode("utf-8", "surrogateescape") if isinstance(buffer, str) else bytes(buffer)
        return self._use(lambda stream: stream.write(data) == len(data), False)

    def size(self) -> int:
        return self._use(size_of, 0)

    def seek(self, seekBytes: int, iWhence: int = os.SEEK_SET) -> int:
        return self._use(lambda stream: stream.seek(seekBytes, iWhence), -1)

    def tell(self) -> int:
        return self._use(lambda stream: stream.tell(), -1)

    def close(self) -> None:
        self._use(lambda stream: stream.close(), None)
        self._stream = None


class Stat:
    def __init__(self, path: Path) -> None:
        self._status = _attempt(lambda: _status(path), os.stat_result((0,) * 10))

    def st_mode(self) -> int:
        return self._status[stat.ST_MODE]

    def st_ino(self) -> int:
        return self._status[stat.ST_INO]

    def st_dev(self) -> int:
        return self._status[stat.ST_DEV]

    def st_nlink(self) -> int:
        return self._status[stat.ST_NLINK]

    def st_uid(self) -> int:
        return self._status[stat.ST_UID]

    def st_gid(self) -> int:
        return self._status[stat.ST_GID]

    def st_size(self) -> int:
        return self._status[stat.ST_SIZE]

    def st_atime(self) -> int:
        return int(self._status.st_atime)

    def st_mtime(self) -> int:
        return int(self._status.st_mtime)

    def st_ctime(self) -> int:
        return int(self._status.st_ctime)


def exists(path: Path) -> bool:
    try:
        return stat.S_ISDIR(_status(path).st_mode) or not os.fsdecode(path).endswith("/")
    except (OSError, ValueError):
        return False


def listdir(path: Path) -> tuple[list[str], list[str]]:
    def entries() -> list[tuple[str, bool]]:
        found = locate(path)
        if is_url(found):
            return [(entry["name"], entry["folder"]) for entry in ask("vfs.list", path=found)]
        with os.scandir(found) as listing:
            return [(entry.name, entry.is_dir()) for entry in listing]

    listed: list[tuple[str, bool]] = _attempt(entries, [])
    return [name for name, folder in listed if folder], [name for name, folder in listed if not folder]


def copy(strSource: Path, strDestination: Path) -> bool:
    def work() -> None:
        target = locate(strDestination, "write")
        if target == locate(strSource):
            raise OSError(f"{target} cannot be copied onto itself")
        with open_stream(strSource, False) as source:
            if not is_url(target):
                os.makedirs(os.path.dirname(target), exist_ok=True)
            with open_stream(target, True) as destination:
                shutil.copyfileobj(source, destination)

    return _succeeds(work)


def delete(file: Path) -> bool:
    return _change(file, os.remove, "vfs.remove")


def rename(file: Path, newFile: Path) -> bool:
    """Each of the sandbox's folders is a mount of its own, so a move between them is a copy."""
    source, target = locate(file, "write"), locate(newFile, "write")
    if is_url(source) or is_url(target):
        return exists(source) and copy(source, target) and delete(source)
    return _succeeds(lambda: shutil.move(source, target))


def mkdir(path: Path) -> bool:
    return _change(path, lambda folder: pathlib.Path(folder).mkdir(exist_ok=True), "vfs.makeFolder")


def mkdirs(path: Path) -> bool:
    return _change(path, lambda folder: os.makedirs(folder, exist_ok=True), "vfs.makeFolder")


def rmdir(path: Path, force: bool = False) -> bool:
    if force and is_url(locate(path)):
        folders, files = listdir(path)
        parent = os.fsdecode(path).rstrip("/")
        for name in files:
            delete(f"{parent}/{name}")
        for name in folders:
            rmdir(f"{parent}/{name}", True)
    return _change(path, lambda folder: shutil.rmtree(folder) if force else os.rmdir(folder), "vfs.remove")
