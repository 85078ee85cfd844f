"""A window's side of the link: its controls, and the events that become its callbacks."""

from __future__ import annotations

import gc
import itertools
import weakref
from typing import Any, Callable

from . import link
from .gui_buttons import ControlButton, ControlEdit, ControlRadioButton, ControlSlider, ControlSpin
from .gui_control import Control, ControlGroup
from .gui_displays import ControlFadeLabel, ControlImage, ControlLabel, ControlProgress, ControlTextBox
from .gui_list import ControlList

_FIRST_CONTROL_ID = 3001
_KINDS: dict[str, type[Control]] = {
    "button": ControlButton,
    "edit": ControlEdit,
    "fadelabel": ControlFadeLabel,
    "image": ControlImage,
    "label": ControlLabel,
    "progress": ControlProgress,
    "slider": ControlSlider,
    "textbox": ControlTextBox,
    **dict.fromkeys(("radiobutton", "togglebutton"), ControlRadioButton),
    **dict.fromkeys(("spincontrol", "spincontrolex"), ControlSpin),
    **dict.fromkeys(("group", "grouplist"), ControlGroup),
    **dict.fromkeys(("list", "fixedlist", "wraplist", "panel"), ControlList),
}

_made: weakref.WeakValueDictionary[int, RemoteWindow] = weakref.WeakValueDictionary()


class RemoteWindow:
    def __init__(self, number: int) -> None:
        self.id = number
        self.controls: dict[int, Control] = {}
        self.mailbox = link.mailbox()
        self.on_event: Callable[[dict[str, Any]], None] = lambda event: None
        # The host numbers a window's showings.
        self.shown = self.closed = 0
        # The window that holds the added controls. One of the box's own cannot.
        self._holder = 0
        self._control_ids = itertools.count(_FIRST_CONTROL_ID)

    @classmethod
    def create(cls, **plan: Any) -> RemoteWindow:
        try:
            number = link.call("window.create", **plan)
        except RuntimeError:
            # Windows that are long forgotten may still count against the limit.
            gc.collect()
            number = link.call("window.create", **plan)
        remote = _made[number] = cls(number)
        remote._hold(number)
        return remote

    @classmethod
    def existing(cls, number: int) -> RemoteWindow:
        link.call("window.check", window=number)
        return _made.get(number) or cls(number)

    def add(self, control: Control) -> None:
        if not isinstance(control, Control):
            raise TypeError(f"a Control is needed, not {type(control).__name__}")
        if control._hearth.window:
            raise RuntimeError("the control is in a window already")
        if not self._holder:
            self._hold(link.call("window.createOver", window=self.id))
        number = next(free for free in self._control_ids if free not in self.controls)
        self.controls[number] = control
        control._hearth.attach(self._holder, number)

    def remove(self, control: Control) -> None:
        if self.controls.get(control._hearth.id) is not control:
            raise RuntimeError("the control is not in this window")
        self.controls.pop(control._hearth.id)._hearth.detach()

    def control(self, number: int) -> Control:
        if number not in self.controls:
            found = link.call("control.get", window=self.id, control=number)
            place = (found["place"][name] for name in ("x", "y", "width", "height"))
            control = _KINDS.get(found["type"], Control)._made(found["type"], *place)
            control._hearth.window, control._hearth.id = self.id, number
            self.controls.setdefault(number, control)
        return self.controls[number]

    def describe(self, name: str) -> int:
        return int(link.call("window.describe", window=self.id)[name])

    def _hold(self, number: int) -> None:
        """As in Kodi, a window goes when nothing refers to it any more."""
        self._holder = number
        weakref.finalize(self, _destroy, number, self.controls).atexit = False

    def _hear(self, event: dict[str, Any]) -> None:
        try:
            if event["type"] == "closed":
                self.closed = max(self.closed, event["turn"])
            else:
                self.on_event(event)
        finally:
            if event.get("back"):
                link.tell("window.backAnswered", window=self.id)


def _destroy(number: int, controls: dict[int, Control]) -> None:
    for control in controls.values():
        control._hearth.window = 0
    link.tell("window.destroy", window=number)


def _deliver(event: dict[str, Any]) -> None:
    remote = _made.get(event["window"])
    if remote:
        hear = weakref.WeakMethod(remote._hear)
        remote.mailbox.post(lambda: (method := hear()) and method(event))


link.listen("window.event", _deliver)
