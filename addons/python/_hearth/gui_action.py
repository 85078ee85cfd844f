"""xbmcgui.Action."""

from __future__ import annotations


class Action:
    """It is equal to its id, because add-ons compare it with the ACTION_ constants."""

    def __init__(self, id: int = 0) -> None:
        self._id = id

    def __eq__(self, other: object) -> bool:
        return self._id == (other._id if isinstance(other, Action) else other)

    def __hash__(self) -> int:
        return hash(self._id)

    def getId(self) -> int:
        return self._id

    def getButtonCode(self) -> int:
        """Kodi too gives 0 for an action that no key of its own has made."""
        return 0

    def getAmount1(self) -> float:
        return 1.0

    def getAmount2(self) -> float:
        return 0.0
