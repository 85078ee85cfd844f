"""What a run has learnt about add-ons. It is asked for once, and kept until the host says that it is stale."""

from __future__ import annotations

from typing import Any

from . import link

_known: dict[str, dict[object, Any]] = {}


def _ask(addon: str, key: object, call: str, **params: Any) -> Any:
    # An answer that was overtaken by a change lands in a dictionary that has been dropped meanwhile.
    known = _known.setdefault(addon, {})
    if key not in known:
        answer = link.call(call, addon=addon, **params)
        known[key] = {id.lower(): entry for id, entry in answer.items()} if key == "settings" else answer
    return known[key]


def info(addon: str) -> dict[str, str]:
    answer: dict[str, str] = _ask(addon, "info", "addon.info")
    return answer


def string(addon: str, number: int) -> str:
    own = _ask(addon, "strings", "addon.strings").get(str(number))
    return str(own or _ask(addon, number, "addon.string", id=number))


def setting(addon: str, id: str) -> dict[str, Any] | None:
    """Its text, its value and, if it is declared, its type."""
    entry: dict[str, Any] | None = _ask(addon, "settings", "addon.settings").get(id.lower())
    return entry


def store(addon: str, id: str, value: object, type: str | None = None) -> bool:
    """False when the setting is of another type, or cannot take the value."""
    return bool(link.call("addon.setSetting", addon=addon, id=id, value=value, type=type))


def _forget(addon: str) -> None:
    _known.pop(addon, None)


link.listen("addon.stale", _forget)
