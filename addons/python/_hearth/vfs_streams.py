"""Opens what `xbmcvfs.File` names. Local files and the web are opened here, so that the sandbox itself decides."""

from __future__ import annotations

import base64
import io
import os
import re
from typing import IO, Any, cast
from urllib.parse import parse_qsl, unquote

from . import link
from .vfs_paths import Path, is_url, translatePath

_WEB_SECONDS = 30
_CHUNK_BYTES = 1024 * 1024


def locate(path: Path, use: str = "read") -> str:
    """For a place outside the add-on's own, the host tells the viewer which permission is missing."""
    found = translatePath(path)
    if found.lower().startswith("file://"):
        found = unquote(found[len("file://"):])
    if found.startswith("/") and not found.startswith((link.start["data"], link.start["cache"], link.start["folder"])):
        link.tell_later("vfs.explain", path=found, use=use)
    return found


def is_web(path: str) -> bool:
    return bool(re.match("https?://", path, re.IGNORECASE)) and not link.call("vfs.isSource", path=path)


def ask(name: str, **params: Any) -> Any:
    try:
        return link.call(name, **params)
    except RuntimeError as error:
        raise OSError(str(error)) from None


def open_web(path: str, method: str = "GET") -> Any:
    from http.client import HTTPException
    from urllib.request import Request, urlopen

    url, _, headers = path.partition("|")
    try:
        return urlopen(Request(url, headers=dict(parse_qsl(headers)), method=method), timeout=_WEB_SECONDS)
    except (HTTPException, ValueError) as error:
        raise OSError(str(error)) from None


class _HostReader(io.RawIOBase):
    def __init__(self, path: str) -> None:
        self._path = path
        self._size: int = ask("vfs.stat", path=path)["size"]
        self._position = 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        length = min(len(buffer), _CHUNK_BYTES)
        chunk = base64.b64decode(ask("vfs.read", path=self._path, position=self._position, length=length))
        buffer[:len(chunk)] = chunk
        self._position += len(chunk)
        return len(chunk)

    def seek(self, offset: int, whence: int = 0) -> int:
        self._position = max(0, offset + (0, self._position, self._size)[whence])
        return self._position


class _HostWriter(io.BytesIO):
    """A share's file is replaced whole, when it is closed."""

    def __init__(self, path: str) -> None:
        super().__init__()
        self._path = path
        ask("vfs.append", path=path, data="")

    def close(self) -> None:
        if self.closed:
            return
        content = self.getvalue()
        super().close()
        for start in range(0, len(content), _CHUNK_BYTES):
            ask("vfs.append", path=self._path, data=base64.b64encode(content[start:start + _CHUNK_BYTES]).decode())
        ask("vfs.commit", path=self._path)


def open_stream(path: Path, writing: bool) -> IO[bytes]:
    found = locate(path, "write" if writing else "read")
    if not is_url(found):
        return open(found, "w+b", buffering=0) if writing else open(found, "rb")
    if writing:
        return _HostWriter(found)
    return cast(IO[bytes], open_web(found)) if is_web(found) else io.BufferedReader(_HostReader(found), _CHUNK_BYTES)


def size_of(stream: IO[bytes]) -> int:
    if not stream.seekable():
        return int(getattr(stream, "headers").get("content-length", 0))
    position = stream.tell()
    size = stream.seek(0, os.SEEK_END)
    stream.seek(position)
    return size
