"""The functions of xbmc that tell of the machine, its language and its media."""

from __future__ import annotations

from . import link
from .box import getInfoLabel
from .box_constants import DRIVE_NOT_READY, ENGLISH_NAME, ISO_639_1, ISO_639_2
from .item_values import text, whole

_LANGUAGE_FORMS = {ISO_639_1: "twoLetters", ISO_639_2: "threeLetters", ENGLISH_NAME: "name"}


def getLocalizedString(id: int) -> str:
    return str(link.call("box.string", id=whole(id, -1)))


def getLanguage(format: int = ENGLISH_NAME, region: bool = False) -> str:
    form = _LANGUAGE_FORMS.get(whole(format))
    return str(link.call("box.language", form=form, region=bool(region))) if form else ""


def convertLanguage(language: str, format: int) -> str:
    form = _LANGUAGE_FORMS.get(whole(format))
    return str(link.call("box.convertLanguage", language=text(language), form=form)) if form else ""


def getRegion(id: str) -> str:
    return str(link.call("box.region").get(text(id).lower(), ""))


def getSkinDir() -> str:
    return str(link.call("box.skin"))


def skinHasImage(image: str) -> bool:
    return bool(link.call("box.skinHasImage", image=text(image)))


def getIPAddress() -> str:
    return getInfoLabel("Network.IPAddress")


def getFreeMem() -> int:
    return whole(getInfoLabel("System.FreeMemory"))


def getDVDState() -> int:
    """Hearth uses no optical drives."""
    return DRIVE_NOT_READY


def getGlobalIdleTime() -> int:
    return int(link.call("box.idleSeconds"))


def getUserAgent() -> str:
    return str(link.call("box.userAgent"))


def getCacheThumbName(path: str) -> str:
    return str(link.call("box.thumbName", path=text(path)))


def getCleanMovieTitle(path: str, usefoldername: bool = False) -> tuple[str, str]:
    found = link.call("box.movieTitle", path=text(path), fromFolder=bool(usefoldername))
    return found["title"], text(found.get("year"))


def getSupportedMedia(mediaType: str) -> str:
    return "|".join(link.call("box.extensions", media=text(mediaType).lower()))
