"""The actors and the streams of a video."""

from __future__ import annotations

from typing import Any

from .item_store import InfoTag
from .item_values import fraction, text, whole


class _Detail(InfoTag):
    def _values(self) -> dict[str, Any]:
        return dict(self._store._data[self._section])


class Actor(_Detail):
    _section = "actor"

    def __init__(self, name: str = "", role: str = "", order: int = -1, thumbnail: str = "") -> None:
        self.setName(name)
        self.setRole(role)
        self.setOrder(order)
        self.setThumbnail(thumbnail)

    def getName(self) -> str:
        return self._text("name")

    def getRole(self) -> str:
        return self._text("role")

    def getOrder(self) -> int:
        return self._whole("order")

    def getThumbnail(self) -> str:
        return self._text("thumbnail")

    def setName(self, name: str) -> None:
        self._put("name", text(name))

    def setRole(self, role: str) -> None:
        self._put("role", text(role))

    def setOrder(self, order: int) -> None:
        self._put("order", whole(order))

    def setThumbnail(self, thumbnail: str) -> None:
        self._put("thumbnail", text(thumbnail))


class VideoStreamDetail(_Detail):
    _section = "video"

    def __init__(
        self,
        width: int = 0,
        height: int = 0,
        aspect: float = 0.0,
        duration: int = 0,
        codec: str = "",
        stereomode: str = "",
        language: str = "",
        hdrtype: str = "",
    ) -> None:
        self.setWidth(width)
        self.setHeight(height)
        self.setAspect(aspect)
        self.setDuration(duration)
        self.setCodec(codec)
        self.setStereoMode(stereomode)
        self.setLanguage(language)
        self.setHDRType(hdrtype)

    def getWidth(self) -> int:
        return self._whole("width")

    def getHeight(self) -> int:
        return self._whole("height")

    def getAspect(self) -> float:
        return self._fraction("aspect")

    def getDuration(self) -> int:
        return self._whole("duration")

    def getCodec(self) -> str:
        return self._text("codec")

    def getStereoMode(self) -> str:
        return self._text("stereomode")

    def getLanguage(self) -> str:
        return self._text("language")

    def getHDRType(self) -> str:
        return self._text("hdrtype")

    def setWidth(self, width: int) -> None:
        self._put("width", whole(width))

    def setHeight(self, height: int) -> None:
        self._put("height", whole(height))

    def setAspect(self, aspect: float) -> None:
        self._put("aspect", fraction(aspect))

    def setDuration(self, duration: int) -> None:
        self._put("duration", whole(duration))

    def setCodec(self, codec: str) -> None:
        self._put("codec", text(codec))

    def setStereoMode(self, stereomode: str) -> None:
        self._put("stereomode", text(stereomode))

    def setLanguage(self, language: str) -> None:
        self._put("language", text(language))

    def setHDRType(self, hdrtype: str) -> None:
        self._put("hdrtype", text(hdrtype))


class AudioStreamDetail(_Detail):
    _section = "audio"

    def __init__(self, channels: int = -1, codec: str = "", language: str = "") -> None:
        self.setChannels(channels)
        self.setCodec(codec)
        self.setLanguage(language)

    def getChannels(self) -> int:
        return self._whole("channels")

    def getCodec(self) -> str:
        return self._text("codec")

    def getLanguage(self) -> str:
        return self._text("language")

    def setChannels(self, channels: int) -> None:
        self._put("channels", whole(channels))

    def setCodec(self, codec: str) -> None:
        self._put("codec", text(codec))

    def setLanguage(self, language: str) -> None:
        self._put("language", text(language))


class SubtitleStreamDetail(_Detail):
    _section = "subtitle"

    def __init__(self, language: str = "") -> None:
        self.setLanguage(language)

    def getLanguage(self) -> str:
        return self._text("language")

    def setLanguage(self, language: str) -> None:
        self._put("language", text(language))
