"""xbmcgui.Control: what all controls share. A control's look goes to the host as the tags a skin would give it."""

from __future__ import annotations

from typing import Any, Iterable, Self

from . import link
from .gui_link import change
from .item_values import text, whole

_RIGHT, _CENTRE_X, _CENTRE_Y = 1, 2, 4
_PLACE = ("x", "y", "width", "height")


def tag(name: str, value: object = "", **attributes: object) -> dict[str, Any]:
    return {"name": name, "text": text(value), "attributes": {key: text(given) for key, given in attributes.items()}}


def aligned(alignment: object) -> dict[str, str]:
    flags = whole(alignment)
    across = "right" if flags & _RIGHT else "center" if flags & _CENTRE_X else "left"
    return {"align": across, "aligny": "center" if flags & _CENTRE_Y else "top"}


class Remote:
    """A control's side of the link. It remembers all that was set, for when the control is added to a window."""

    def __init__(self) -> None:
        self.type = "group"
        self.window = self.id = 0
        self.place = dict.fromkeys(_PLACE, 0)
        self.tags: dict[str, list[dict[str, Any]]] = {}
        self.settings: dict[str, Any] = {}

    @property
    def address(self) -> dict[str, int]:
        return {"window": self.window, "control": self.id}

    def attach(self, window: int, number: int) -> None:
        self.window, self.id = window, number
        tags = [one for same in self.tags.values() for one in same]
        change("control.add", **self.address, type=self.type, place=self.place, tags=tags)
        if self.settings:
            change("control.set", **self.address, **self.settings)

    def detach(self) -> None:
        change("control.remove", **self.address)
        self.window = self.id = 0

    def set(self, **settings: Any) -> None:
        self.settings.update(settings)
        if self.window:
            change("control.set", **self.address, **settings)

    def get(self, name: str, otherwise: Any) -> Any:
        if self.window:
            return link.call("control.get", **self.address).get(name, otherwise)
        return self.settings.get(name, otherwise)

    def move(self, **place: object) -> None:
        moved = {name: whole(value) for name, value in place.items()}
        self.place.update(moved)
        if self.window:
            change("control.set", **self.address, place=moved)

    def retag(self, name: str, tags: list[dict[str, Any]]) -> None:
        self._retag({name: tags})

    def style(self, **values: object) -> None:
        """What is None stays as it was."""
        self._retag({name: [tag(name, value)] for name, value in values.items() if value is not None})

    def _retag(self, tags: dict[str, list[dict[str, Any]]]) -> None:
        self.tags.update(tags)
        if self.window and tags:
            listed = [one for same in tags.values() for one in same]
            change("control.style", **self.address, names=list(tags), tags=listed)


def _lead(control: Control, **neighbours: Control) -> None:
    if not all(one._hearth.window for one in (control, *neighbours.values())):
        raise RuntimeError("controls must be added to a window before they can lead to each other")
    control._hearth.style(**{name: neighbour._hearth.id for name, neighbour in neighbours.items()})


class Control:
    """As in Kodi, a control is made in `__new__`, whatever a subclass does in `__init__`."""

    _hearth: Remote
    _remote_kind = Remote

    def __new__(cls, *args: Any, **keywords: Any) -> Self:
        return cls._made("group", 0, 0, 0, 0)

    def __init__(self, *args: Any, **keywords: Any) -> None:
        pass

    @classmethod
    def _made(cls, kind: str, *place: object, **tags: object) -> Self:
        control = object.__new__(cls)
        control._hearth = remote = cls._remote_kind()
        remote.type = kind
        remote.move(**dict(zip(_PLACE, place)))
        remote.style(**tags)
        return control

    def getId(self) -> int:
        return self._hearth.id

    def getX(self) -> int:
        return self._hearth.place["x"]

    def getY(self) -> int:
        return self._hearth.place["y"]

    def getPosition(self) -> list[int]:
        return [self._hearth.place["x"], self._hearth.place["y"]]

    def getHeight(self) -> int:
        return self._hearth.place["height"]

    def getWidth(self) -> int:
        return self._hearth.place["width"]

    def setPosition(self, x: int, y: int) -> None:
        self._hearth.move(x=x, y=y)

    def setWidth(self, width: int) -> None:
        self._hearth.move(width=width)

    def setHeight(self, height: int) -> None:
        self._hearth.move(height=height)

    def setEnabled(self, enabled: bool) -> None:
        self._hearth.set(enabled=bool(enabled))

    def setVisible(self, visible: bool) -> None:
        self._hearth.set(visible=bool(visible))

    def isVisible(self) -> bool:
        return bool(self._hearth.window and self._hearth.get("visible", False))

    def setVisibleCondition(self, visible: str, allowHiddenFocus: bool = False) -> None:
        self._hearth.settings.pop("visible", None)
        self._hearth.retag("visible", [tag("visible", visible, allowhiddenfocus=str(bool(allowHiddenFocus)).lower())])

    def setEnableCondition(self, enable: str) -> None:
        self._hearth.settings.pop("enabled", None)
        self._hearth.style(enable=text(enable))

    def setAnimations(self, eventAttr: Iterable[tuple[str, str]]) -> None:
        animations = []
        for event, attributes in eventAttr:
            pairs = (word.partition("=") for word in text(attributes).split())
            named = {name.lower(): value for name, _, value in pairs}
            animations.append({**tag("animation", event), "attributes": named})
        self._hearth.retag("animation", animations)

    def setNavigation(self, up: Control, down: Control, left: Control, right: Control) -> None:
        _lead(self, onup=up, ondown=down, onleft=left, onright=right)

    def controlUp(self, up: Control) -> None:
        _lead(self, onup=up)

    def controlDown(self, control: Control) -> None:
        _lead(self, ondown=control)

    def controlLeft(self, control: Control) -> None:
        _lead(self, onleft=control)

    def controlRight(self, control: Control) -> None:
        _lead(self, onright=control)


class ControlGroup(Control):
    def __new__(cls, x: int, y: int, width: int, height: int) -> Self:
        return cls._made("group", x, y, width, height)
