"""The controls that the viewer presses, turns or types into."""

from __future__ import annotations

from typing import Any, Self

from . import gui_constants as constants
from .gui_control import Control, aligned
from .gui_displays import Labelled
from .gui_entry import digest
from .item_values import fraction, text as as_text, whole

_CENTRE_Y = 4
# The size that Kodi gives a radio button's mark, for which add-ons have drawn theirs.
_MARK = 16
_PERCENT = {"minimum": 0, "maximum": 100, "step": 1}
_TYPING: dict[int, dict[str, Any]] = {
    constants.INPUT_TYPE_NUMBER: {"kind": "number"},
    constants.INPUT_TYPE_SECONDS: {"kind": "seconds"},
    constants.INPUT_TYPE_TIME: {"kind": "time"},
    constants.INPUT_TYPE_DATE: {"kind": "date"},
    constants.INPUT_TYPE_IPADDRESS: {"kind": "ip"},
    constants.INPUT_TYPE_PASSWORD: {"hidden": True},
    constants.INPUT_TYPE_PASSWORD_MD5: {"hidden": True},
    constants.INPUT_TYPE_PASSWORD_NUMBER_VERIFY_NEW: {"kind": "password", "hidden": True},
}


class ControlButton(Labelled):
    _takes_empty_label = False

    def __new__(
        cls,
        x: int,
        y: int,
        width: int,
        height: int,
        label: str,
        focusTexture: str | None = None,
        noFocusTexture: str | None = None,
        textOffsetX: int = constants.CONTROL_TEXT_OFFSET_X,
        textOffsetY: int = constants.CONTROL_TEXT_OFFSET_Y,
        alignment: int = _CENTRE_Y,
        font: str | None = None,
        textColor: str | None = None,
        disabledColor: str | None = None,
        angle: int = 0,
        shadowColor: str | None = None,
        focusedColor: str | None = None,
    ) -> Self:
        control = cls._made(
            "button", x, y, width, height,
            texturefocus=focusTexture, texturenofocus=noFocusTexture, textoffsetx=textOffsetX,
            textoffsety=None if whole(alignment) & _CENTRE_Y else textOffsetY, angle=angle, **aligned(alignment),
        )
        Labelled.setLabel(control, label, font, textColor, disabledColor, shadowColor, focusedColor)
        return control

    def setDisabledColor(self, color: str) -> None:
        self._hearth.style(disabledcolor=color)

    def getLabel2(self) -> str:
        return as_text(self._hearth.get("label2", ""))


class ControlRadioButton(Labelled):
    _takes_empty_label = False

    def __new__(
        cls,
        x: int,
        y: int,
        width: int,
        height: int,
        label: str,
        focusOnTexture: str | None = None,
        noFocusOnTexture: str | None = None,
        focusOffTexture: str | None = None,
        noFocusOffTexture: str | None = None,
        focusTexture: str | None = None,
        noFocusTexture: str | None = None,
        textOffsetX: int = constants.CONTROL_TEXT_OFFSET_X,
        textOffsetY: int = constants.CONTROL_TEXT_OFFSET_Y,
        _alignment: int = _CENTRE_Y,
        font: str | None = None,
        textColor: str | None = None,
        disabledColor: str | None = None,
        angle: int = 0,
        shadowColor: str | None = None,
        focusedColor: str | None = None,
        disabledOnTexture: str | None = None,
        disabledOffTexture: str | None = None,
    ) -> Self:
        mark = _MARK if focusOnTexture or noFocusOnTexture else None
        control = cls._made(
            "radiobutton", x, y, width, height,
            textureradioonfocus=focusOnTexture or noFocusOnTexture,
            textureradioonnofocus=noFocusOnTexture or focusOnTexture,
            textureradioofffocus=focusOffTexture or noFocusOffTexture,
            textureradiooffnofocus=noFocusOffTexture or focusOffTexture,
            textureradioondisabled=disabledOnTexture, textureradiooffdisabled=disabledOffTexture,
            texturefocus=focusTexture, texturenofocus=noFocusTexture, radiowidth=mark, radioheight=mark,
            textoffsetx=textOffsetX, textoffsety=None if whole(_alignment) & _CENTRE_Y else textOffsetY,
            angle=angle, **aligned(_alignment),
        )
        Labelled.setLabel(control, label, font, textColor, disabledColor, shadowColor, focusedColor)
        return control

    def setSelected(self, selected: bool) -> None:
        self._hearth.set(selected=bool(selected))

    def isSelected(self) -> bool:
        return bool(self._hearth.get("selected", False))

    def setRadioDimension(self, x: int, y: int, width: int, height: int) -> None:
        """As in Kodi, an x or y of 0 leaves the mark in its usual place."""
        self._hearth.style(radioposx=x or "", radioposy=y or "", radiowidth=width, radioheight=height)


class ControlEdit(Labelled):
    _digests = False

    def __new__(
        cls,
        x: int,
        y: int,
        width: int,
        height: int,
        label: str,
        font: str | None = None,
        textColor: str | None = None,
        disabledColor: str | None = None,
        _alignment: int = 0,
        focusTexture: str | None = None,
        noFocusTexture: str | None = None,
        isPassword: bool = False,
    ) -> Self:
        control = cls._made(
            "edit", x, y, width, height,
            texturefocus=focusTexture, texturenofocus=noFocusTexture, textoffsetx=0, **aligned(_alignment),
        )
        Labelled.setLabel(control, label, font, textColor, disabledColor)
        control._hearth.set(typing={"hidden": bool(isPassword)})
        return control

    def setText(self, text: str) -> None:
        self._hearth.set(typed=as_text(text))

    def getText(self) -> str:
        typed = as_text(self._hearth.get("typed", ""))
        # What the add-on has set itself is a digest already.
        return digest(typed) if self._digests and typed not in ("", self._hearth.settings.get("typed")) else typed

    def setType(self, type: int, heading: str) -> None:
        self._digests = whole(type) == constants.INPUT_TYPE_PASSWORD_MD5
        self._hearth.set(typing={**_TYPING.get(whole(type), {}), "heading": as_text(heading)})


class ControlSlider(Control):
    def __new__(
        cls,
        x: int,
        y: int,
        width: int,
        height: int,
        textureback: str | None = None,
        texture: str | None = None,
        texturefocus: str | None = None,
        orientation: int = constants.VERTICAL,
        texturebackdisabled: str | None = None,
        texturedisabled: str | None = None,
    ) -> Self:
        return cls._made(
            "slider", x, y, width, height,
            texturesliderbar=textureback, textureslidernib=texture, textureslidernibfocus=texturefocus,
            texturesliderbardisabled=texturebackdisabled, textureslidernibdisabled=texturedisabled,
            orientation="horizontal" if whole(orientation) == constants.HORIZONTAL else "vertical",
        )

    def getPercent(self) -> float:
        return float(self._hearth.get("percent" if self._hearth.window else "value", 0))

    def setPercent(self, pct: float) -> None:
        self._hearth.set(value=fraction(pct), range=_PERCENT)

    def getInt(self) -> int:
        return int(self._hearth.get("value", 0))

    def setInt(self, value: int, min: int, delta: int, max: int) -> None:
        ControlSlider.setFloat(self, whole(value), whole(min), whole(delta), whole(max))

    def getFloat(self) -> float:
        return float(self._hearth.get("value", 0))

    def setFloat(self, value: float, min: float, delta: float, max: float) -> None:
        span = {"minimum": fraction(min), "maximum": fraction(max), "step": fraction(delta)}
        self._hearth.set(value=fraction(value), range=span)


class ControlSpin(Control):
    def __new__(cls) -> Self:
        return cls._made("spincontrol", 0, 0, 0, 0)

    def setTextures(self, up: str, down: str, upFocus: str, downFocus: str, upDisabled: str, downDisabled: str) -> None:
        self._hearth.style(textureup=up, texturedown=down, textureupfocus=upFocus, texturedownfocus=downFocus)
