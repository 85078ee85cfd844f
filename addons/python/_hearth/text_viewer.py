"""Many add-ons show a text by opening the box's own viewer, window 10147, and filling in its two controls."""

from __future__ import annotations

from typing import Any

from . import link
from .gui_control import Remote
from .gui_displays import ControlLabel, ControlTextBox
from .gui_remote_window import RemoteWindow, _made

_WINDOW, _HEADING, _TEXT = 10147, 1, 5


class _ViewerPart(Remote):
    """It takes a text. The rest of its look is the skin's."""

    def set(self, **settings: Any) -> None:
        self.settings.update(settings)
        if "label" in settings:
            link.call("viewer.fill", control=self.id, text=settings["label"])


_viewer = _made[_WINDOW] = RemoteWindow(_WINDOW)
for _id, _control in ((_HEADING, ControlLabel._made("label")), (_TEXT, ControlTextBox._made("textbox"))):
    _control._hearth = _ViewerPart()
    _control._hearth.id = _id
    _viewer.controls[_id] = _control
