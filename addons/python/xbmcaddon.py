"""An add-on's facts, strings and settings."""

from __future__ import annotations

import operator
from typing import Any

from _hearth import addon_cache, link
from _hearth.addon_values import read, text, write, write_declared, write_list

__all__ = ["Addon", "Settings"]


class Settings:
    """The settings of one add-on, by type. A setting of another type, or a value that it refuses, is a TypeError."""

    _addon_id: str

    def getBool(self, id: str) -> bool:
        return bool(read(self._addon_id, id, "boolean"))

    def getInt(self, id: str) -> int:
        return int(read(self._addon_id, id, "integer"))

    def getNumber(self, id: str) -> float:
        return float(read(self._addon_id, id, "number"))

    def getString(self, id: str) -> str:
        return str(read(self._addon_id, id, "string"))

    def getBoolList(self, id: str) -> list[bool]:
        return [bool(value) for value in read(self._addon_id, id, "list[boolean]")]

    def getIntList(self, id: str) -> list[int]:
        return [int(value) for value in read(self._addon_id, id, "list[integer]")]

    def getNumberList(self, id: str) -> list[float]:
        return [float(value) for value in read(self._addon_id, id, "list[number]")]

    def getStringList(self, id: str) -> list[str]:
        return [str(value) for value in read(self._addon_id, id, "list[string]")]

    def setBool(self, id: str, value: bool) -> None:
        write_declared(self._addon_id, id, "boolean", value)

    def setInt(self, id: str, value: int) -> None:
        write_declared(self._addon_id, id, "integer", value)

    def setNumber(self, id: str, value: float) -> None:
        write_declared(self._addon_id, id, "number", value)

    def setString(self, id: str, value: str) -> None:
        write_declared(self._addon_id, id, "string", value)

    def setBoolList(self, id: str, values: list[bool]) -> None:
        write_list(self._addon_id, id, "boolean", values)

    def setIntList(self, id: str, values: list[int]) -> None:
        write_list(self._addon_id, id, "integer", values)

    def setNumberList(self, id: str, values: list[float]) -> None:
        write_list(self._addon_id, id, "number", values)

    def setStringList(self, id: str, values: list[str]) -> None:
        write_list(self._addon_id, id, "string", values)


class Addon:
    """The running add-on, or the one with the given id. An id that is not installed and enabled is a RuntimeError."""

    _addon_id: str

    def __new__(cls, id: Any = None, *args: Any, **kwargs: Any) -> Addon:
        addon = super().__new__(cls)
        addon._addon_id = text(id) or link.start["id"]
        if addon._addon_id != link.start["id"]:
            addon_cache.info(addon._addon_id)
        return addon

    def __init__(self, id: str | None = None) -> None:
        pass

    def getAddonInfo(self, id: str) -> str:
        value = addon_cache.info(self._addon_id).get(text(id).lower())
        if value is None:
            raise RuntimeError(f"'{text(id)}' is an invalid Id")
        return value

    def getLocalizedString(self, id: int) -> str:
        return addon_cache.string(self._addon_id, operator.index(id))

    def openSettings(self) -> None:
        """Returns when the dialog has closed."""
        link.call("addon.openSettings", addon=self._addon_id)

    def getSettings(self) -> Settings:
        settings = Settings()
        settings._addon_id = self._addon_id
        return settings

    def getSetting(self, id: str) -> str:
        entry = addon_cache.setting(self._addon_id, text(id))
        return str(entry["text"]) if entry else ""

    def getSettingBool(self, id: str) -> bool:
        return bool(read(self._addon_id, id, "boolean"))

    def getSettingInt(self, id: str) -> int:
        return int(read(self._addon_id, id, "integer"))

    def getSettingNumber(self, id: str) -> float:
        return float(read(self._addon_id, id, "number"))

    def getSettingString(self, id: str) -> str:
        return str(read(self._addon_id, id, "string"))

    def setSetting(self, id: str, value: str) -> None:
        """A value that the setting cannot take leaves it as it is, with a warning in the log."""
        addon_cache.store(self._addon_id, text(id), text(value))

    def setSettingBool(self, id: str, value: bool) -> bool:
        write(self._addon_id, id, "boolean", value)
        return True

    def setSettingInt(self, id: str, value: int) -> bool:
        write(self._addon_id, id, "integer", value)
        return True

    def setSettingNumber(self, id: str, value: float) -> bool:
        write(self._addon_id, id, "number", value)
        return True

    def setSettingString(self, id: str, value: str) -> bool:
        write(self._addon_id, id, "string", value)
        return True
