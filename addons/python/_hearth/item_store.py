"""The one store behind a ListItem and its InfoTags, in the shape of addons/items/item-data.ts."""

from __future__ import annotations

from typing import Any, Callable, Self

from .item_values import fraction, moment, names, text, w3c_time, whole


class ItemStore:
    """Whatever lies within a section is replaced and never changed, so two levels make a full copy."""

    _data: dict[str, Any]
    # Called with the item after each change, so that a list on screen can follow.
    _on_change: Callable[[Any], object] | None = None

    def __new__(cls, *args: Any, **keywords: Any) -> Self:
        store = super().__new__(cls)
        store._data = {}
        return store

    def _set(self, key: str, value: object) -> None:
        self._data[key] = value
        if self._on_change:
            self._on_change(self)

    def _merge(self, section: str, values: dict[str, Any]) -> None:
        self._data.setdefault(section, {}).update(values)
        if self._on_change:
            self._on_change(self)

    def _append(self, key: str, values: list[Any]) -> None:
        self._set(key, [*self._data.get(key, ()), *values])

    def _find(self, section: str, key: str) -> Any:
        return self._data.get(section, {}).get(key)


class InfoTag:
    """A view of one section of a store. One that an add-on makes itself has a store of its own."""

    _section = ""
    _store: ItemStore

    def __new__(cls, *args: Any, **keywords: Any) -> Self:
        return cls._of(ItemStore())

    def __init__(self, offscreen: bool = False) -> None:
        pass

    @classmethod
    def _of(cls, store: ItemStore) -> Self:
        tag = object.__new__(cls)
        tag._store = store
        # As in Kodi, asking for a tag makes the item one of that kind.
        store._data.setdefault(cls._section, {})
        return tag

    def _put(self, key: str, value: object) -> None:
        self._store._merge(self._section, {key: value})

    def _text(self, key: str) -> str:
        return text(self._store._find(self._section, key))

    def _whole(self, key: str, otherwise: int = 0) -> int:
        return whole(self._store._find(self._section, key), otherwise)

    def _fraction(self, key: str) -> float:
        return fraction(self._store._find(self._section, key))

    def _names(self, key: str) -> list[str]:
        return names(self._store._find(self._section, key))

    def _joined(self, key: str) -> str:
        return " / ".join(self._names(key))

    def _w3c(self, key: str) -> str:
        return w3c_time(self._text(key))

    def _local_date(self, key: str) -> str:
        """In the format of Kodi's default region."""
        time = moment(self._text(key))
        return time.strftime("%m/%d/%Y %-I:%M:%S %p" if ":" in self._text(key) else "%m/%d/%Y") if time else ""
