"""xbmc.Monitor."""

from __future__ import annotations

from . import link


class Monitor:
    def __init__(self) -> None:
        pass

    def waitForAbort(self, timeout: float = -1) -> bool:
        """As in Kodi, it waits for ever unless the timeout is above zero."""
        seconds = float(timeout or 0)
        return link.wait(link.aborted.is_set, seconds if seconds > 0 else None)

    def abortRequested(self) -> bool:
        return link.aborted.is_set()
