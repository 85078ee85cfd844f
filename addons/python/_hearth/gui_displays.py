"""The controls that only show something."""

from __future__ import annotations

from typing import Self

from .gui_control import Control, aligned, tag
from .item_values import fraction, text, whole

_ASPECTS = {1: "scale", 2: "keep", 3: "center"}
# For the method whose parameter has that name.
_text = text


class Labelled(Control):
    """Whether an empty label counts is all that differs between the controls that have one."""

    _takes_empty_label = True

    def getLabel(self) -> str:
        return text(self._hearth.get("label", ""))

    def setLabel(
        self,
        label: str = "",
        font: str | None = None,
        textColor: str | None = None,
        disabledColor: str | None = None,
        shadowColor: str | None = None,
        focusedColor: str | None = None,
        label2: str = "",
    ) -> None:
        if text(label) or self._takes_empty_label:
            self._hearth.set(label=text(label))
        if text(label2):
            self._hearth.set(label2=text(label2))
        self._hearth.style(
            font=font or None, textcolor=textColor or None, disabledcolor=disabledColor or None,
            shadowcolor=shadowColor or None, focusedcolor=focusedColor or None,
        )


class ControlLabel(Labelled):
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
        alignment: int = 0,
        hasPath: bool = False,
        angle: int = 0,
    ) -> Self:
        control = cls._made(
            "label", x, y, width, height,
            font=font, textcolor=textColor, disabledcolor=disabledColor, angle=angle, **aligned(alignment),
        )
        control._hearth.set(label=text(label))
        return control


class ControlFadeLabel(Control):
    def __new__(
        cls,
        x: int,
        y: int,
        width: int,
        height: int,
        font: str | None = None,
        textColor: str | None = None,
        _alignment: int = 0,
        *,
        alignment: int = 0,
    ) -> Self:
        look = aligned(_alignment or alignment)
        return cls._made("fadelabel", x, y, width, height, font=font, textcolor=textColor, **look)

    def addLabel(self, label: str) -> None:
        self._hearth.set(labels=[*self._hearth.settings.get("labels", ()), text(label)])

    def setScrolling(self, scroll: bool) -> None:
        self._hearth.style(scroll=bool(scroll))

    def reset(self) -> None:
        self._hearth.set(labels=[])


class ControlTextBox(Control):
    def __new__(
        cls, x: int, y: int, width: int, height: int, font: str | None = None, textColor: str | None = None
    ) -> Self:
        return cls._made("textbox", x, y, width, height, font=font, textcolor=textColor)

    def setText(self, text: str) -> None:
        self._hearth.set(label=_text(text))

    def getText(self) -> str:
        return text(self._hearth.get("label", ""))

    def reset(self) -> None:
        self._hearth.set(label="")

    def scroll(self, id: int) -> None:
        self._hearth.set(line=whole(id))

    def autoScroll(self, delay: int, time: int, repeat: int) -> None:
        times = {"delay": whole(delay), "time": whole(time), "repeat": whole(repeat) or ""}
        self._hearth.retag("autoscroll", [tag("autoscroll", "true", **times)])


class ControlImage(Control):
    def __new__(
        cls, x: int, y: int, width: int, height: int, filename: str, aspectRatio: int = 0,
        colorDiffuse: str | None = None,
    ) -> Self:
        aspect = _ASPECTS.get(whole(aspectRatio), "stretch")
        control = cls._made("image", x, y, width, height, aspectratio=aspect, colordiffuse=colorDiffuse)
        control._hearth.set(image={"path": text(filename)})
        return control

    def setImage(self, imageFilename: str = "", useCache: bool = True, *, filename: str = "") -> None:
        self._hearth.set(image={"path": text(imageFilename or filename), "changed": not useCache})

    def setColorDiffuse(self, hexString: str) -> None:
        self._hearth.style(colordiffuse=text(hexString))


class ControlProgress(Control):
    def __new__(
        cls,
        x: int,
        y: int,
        width: int,
        height: int,
        texturebg: str | None = None,
        textureleft: str | None = None,
        texturemid: str | None = None,
        textureright: str | None = None,
        textureoverlay: str | None = None,
    ) -> Self:
        return cls._made(
            "progress", x, y, width, height,
            texturebg=texturebg, lefttexture=textureleft, midtexture=texturemid, righttexture=textureright,
            overlaytexture=textureoverlay,
        )

    def setPercent(self, pct: float) -> None:
        self._hearth.set(value=fraction(pct))

    def getPercent(self) -> float:
        return float(self._hearth.get("value", 0))
