"""xbmc.RenderCapture. Frames never leave the render thread, so it can tell only their shape."""

from __future__ import annotations

from .box import getInfoLabel
from .item_values import fraction

_UNSUPPORTED = "Hearth does not let add-ons capture the video"


class RenderCapture:
    def __init__(self) -> None:
        pass

    def capture(self, width: int, height: int) -> None:
        raise RuntimeError(_UNSUPPORTED)

    def getImage(self, msecs: int = 0) -> bytearray:
        raise RuntimeError(_UNSUPPORTED)

    def getWidth(self) -> int:
        """That of the last capture, of which there has been none."""
        return 0

    def getHeight(self) -> int:
        return 0

    def getAspectRatio(self) -> float:
        return fraction(getInfoLabel("VideoPlayer.VideoAspect"), 1.0)

    def getImageFormat(self) -> str:
        return "BGRA"
