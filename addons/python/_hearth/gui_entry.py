"""Asks for text, numbers and passwords, and answers in Kodi's forms. None means that the viewer went back."""

from __future__ import annotations

from . import link


def ask_text(heading: str, default: str = "", hidden: bool = False, autoclose: int = 0) -> str | None:
    typed: str | None = link.call("dialog.keyboard", heading=heading, text=default, hidden=hidden, autoclose=autoclose)
    return typed


def ask_number(kind: str, heading: str, default: str = "", autoclose: int = 0) -> str | None:
    typed: str | None = link.call("dialog.numeric", kind=kind, heading=heading, text=default, autoclose=autoclose)
    # Kodi pads days, months and hours with spaces.
    if typed and kind == "date":
        return "%2d/%2d/%4d" % tuple(int(part) for part in typed.split("/"))
    if typed and kind == "time":
        return "%2d:%02d" % tuple(int(part) for part in typed.split(":"))
    return typed


def digest(password: str) -> str:
    import hashlib
    return hashlib.md5(password.encode("utf-8", "replace"), usedforsecurity=False).hexdigest()


def ask_new_password(heading: str, numeric: bool, autoclose: int = 0) -> str | None:
    """Has it typed twice, and gives its MD5 digest."""
    typed = link.call("dialog.newPassword", heading=heading, numeric=numeric, autoclose=autoclose)
    return digest(typed) if typed else None


def verify_password(heading: str, wanted: str, autoclose: int = 0) -> str | None:
    """Gives the digest of what was typed if it is the wanted one, or if none is wanted."""
    typed = ask_text(heading, hidden=True, autoclose=autoclose)
    return digest(typed) if typed and wanted.lower() in ("", digest(typed)) else None
