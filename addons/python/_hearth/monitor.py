"""xbmc.Monitor."""

from __future__ import annotations

from typing import Any, Self

from . import link
from .box_events import Audience
from .item_values import fraction


class Monitor:
    """The methods that begin with `on` are for subclasses to replace."""

    def __new__(cls, *args: Any, **keywords: Any) -> Self:
        monitor = super().__new__(cls)
        _monitors.admit(monitor)
        return monitor

    def __init__(self, *args: Any, **keywords: Any) -> None:
        pass

    def waitForAbort(self, timeout: float = -1) -> bool:
        """As in Kodi, it waits for ever unless the timeout is above zero."""
        seconds = fraction(timeout)
        if not link.wait(link.aborted.is_set, seconds if seconds > 0 else None):
            return False
        # What came just before the abort, such as System.OnQuit, is still heard.
        link.wait(link.mailbox().pending.empty, 0)
        return True

    def abortRequested(self) -> bool:
        return link.aborted.is_set()

    def onSettingsChanged(self) -> None:
        pass

    def onScreensaverActivated(self) -> None:
        pass

    def onScreensaverDeactivated(self) -> None:
        pass

    def onDPMSActivated(self) -> None:
        pass

    def onDPMSDeactivated(self) -> None:
        pass

    def onScanStarted(self, library: str) -> None:
        pass

    def onScanFinished(self, library: str) -> None:
        pass

    def onCleanStarted(self, library: str) -> None:
        pass

    def onCleanFinished(self, library: str) -> None:
        pass

    def onNotification(self, sender: str, method: str, data: str) -> None:
        pass


_monitors = Audience("monitor", Monitor)
