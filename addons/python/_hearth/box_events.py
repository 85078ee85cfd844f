"""Brings the box's events to the Monitors and Players that an add-on has made."""

from __future__ import annotations

import weakref
from functools import partial
from typing import Any

from . import link

# A thread that never waits runs no callbacks, and must not collect them for ever.
_MOST_PENDING = 10_000


class Audience:
    """The objects of one class. Each is called on the thread that made it, for as long as the add-on keeps it."""

    def __init__(self, topic: str, base: type) -> None:
        self._topic = topic
        self._base = base
        self._members: dict[int, tuple[weakref.ref[Any], link.Mailbox]] = {}
        self._listening = False
        link.listen(topic, self._deliver)

    def admit(self, member: object) -> None:
        # Only a subclass can have callbacks, and plain objects are made by the thousand.
        if type(member) is self._base:
            return
        key = id(member)
        self._members[key] = weakref.ref(member, lambda _: self._members.pop(key, None)), link.mailbox()
        if not self._listening:
            link.call("box.listen", topic=self._topic)
            self._listening = True

    def _deliver(self, event: dict[str, Any]) -> None:
        for reference, mailbox in list(self._members.values()):
            if mailbox.pending.qsize() < _MOST_PENDING:
                mailbox.post(partial(_call, reference, event["callback"], event["args"]))


def _call(reference: weakref.ref[Any], callback: str, args: list[Any]) -> None:
    member = reference()
    if member is not None:
        getattr(member, callback)(*args)
