"""Paths as add-ons write them."""

from __future__ import annotations

import os
import posixpath
import re

from . import link

Path = str | bytes | os.PathLike[str]

_URL = re.compile(r"[a-z][a-z\d+.-]+://", re.IGNORECASE)
_SPECIAL = re.compile(r"special://([^/]*)(.*)", re.IGNORECASE | re.DOTALL)


def is_url(path: str) -> bool:
    return bool(_URL.match(path))


def translatePath(path: Path) -> str:
    text = os.fsdecode(path or "")
    special = _SPECIAL.match(text)
    if not special:
        return text
    root: str | None = link.start["special"].get(special[1].lower())
    if root is None:
        return ""
    rest = special[2].replace("\\", "/")
    inner = posixpath.normpath("/" + rest.lstrip("/"))
    return root + inner + ("/" if rest.endswith("/") and inner != "/" else "")


def validatePath(path: Path) -> str:
    text = os.fsdecode(path)
    scheme = _URL.match(text)
    if scheme and not scheme[0].lower().startswith(("special", "smb", "nfs")):
        return text
    head = scheme[0] if scheme else ""
    return head + re.sub(r"[/\\]+", "/", text[len(head):])


def makeLegalFilename(filename: Path) -> str:
    """Replaces what FAT and Windows shares refuse, in every name of the path."""
    text = os.fsdecode(filename)
    origin = re.match(rf"{_URL.pattern}[^/]*", text, re.IGNORECASE)
    head = origin[0] if origin else ""
    names = re.split(r"[/\\]", text[len(head):])
    legal = (name if name in (".", "..") else re.sub(r'[:*?"<>|]', "_", name).rstrip(". ") for name in names)
    return head + "/".join(legal)
