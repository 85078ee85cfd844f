"""The connection to the host: one JSON object a line, in each direction.

To the host go {"call", "params"}, with an "id" when an answer is wanted. Back come {"id", "result"},
{"id", "error", "refused"} and {"event", "data"}.
"""

from __future__ import annotations

import itertools
import json
import os
import queue
import socket
import threading
import time
from typing import Any, Callable

# What the run was started with: id, entry, argv, kind, extra, folder, searchPath and special.
start: dict[str, Any] = {}
# Set when the host wants the run to end.
aborted = threading.Event()

_FLUSH_BYTES = 64 * 1024
_encode = json.JSONEncoder(separators=(",", ":"), allow_nan=False).encode
_ids = itertools.count(1)
_answers: dict[int, queue.SimpleQueue[dict[str, Any]]] = {}
_listeners: dict[str, list[Callable[[Any], None]]] = {}
_mailboxes: set[Mailbox] = set()
_local = threading.local()
# Reentrant, because a finalizer may send while its thread is sending.
_sending = threading.RLock()
_unsent = bytearray()
_socket: socket.socket


class Mailbox:
    """Callbacks for one thread. As in Kodi, they run there, and only while it is in `wait`."""

    def __init__(self) -> None:
        self.pending: queue.SimpleQueue[Callable[[], object] | None] = queue.SimpleQueue()

    def post(self, callback: Callable[[], object] | None = None) -> None:
        """Without a callback it only makes `wait` look at its condition again."""
        self.pending.put(callback)


def mailbox() -> Mailbox:
    """That of the calling thread."""
    if not hasattr(_local, "mailbox"):
        _local.mailbox = Mailbox()
    own: Mailbox = _local.mailbox
    return own


def wait(until: Callable[[], bool] = lambda: False, seconds: float | None = None) -> bool:
    """Runs this thread's callbacks until the condition holds, or else returns False after `seconds`.

    The condition is looked at after each callback, and when the run is aborted.
    """
    flush()
    own = mailbox()
    deadline = None if seconds is None else time.monotonic() + seconds
    nested = own in _mailboxes
    _mailboxes.add(own)
    try:
        while not until():
            left = None if deadline is None else min(max(deadline - time.monotonic(), 0), threading.TIMEOUT_MAX)
            try:
                _run_callback(own.pending.get(timeout=left))
            except queue.Empty:
                return False
            if left == 0 and own.pending.empty():
                return until()
        return True
    finally:
        if not nested:
            _mailboxes.discard(own)


def listen(event: str, listener: Callable[[Any], None]) -> None:
    """The listener runs on the link's own thread, so it must not wait or `call`: it posts to a Mailbox."""
    _listeners.setdefault(event, []).append(listener)


def call(name: str, /, **params: Any) -> Any:
    """Waits for the answer. Parameters that are None are left out."""
    number = next(_ids)
    answers: queue.SimpleQueue[dict[str, Any]] = queue.SimpleQueue()
    _answers[number] = answers
    _send({"id": number, "call": name, "params": _given(params)}, True)
    answer = answers.get()
    if "error" in answer:
        raise (PermissionError if answer.get("refused") else RuntimeError)(answer["error"])
    return answer.get("result")


def tell(name: str, /, **params: Any) -> None:
    """Does not wait. The host finishes it before it looks at the next message, and logs and shows a failure."""
    _send({"call": name, "params": _given(params)}, True)


def tell_later(name: str, /, **params: Any) -> None:
    """As `tell`, but it is sent with the next message, or at the next `wait`, or at the end."""
    _send({"call": name, "params": _given(params)}, False)


def flush() -> None:
    with _sending:
        data = bytes(_unsent)
        del _unsent[:len(data)]
        if data:
            _socket.sendall(data)


def connect(address: str) -> None:
    """Blocks until the host has a run for this process."""
    global _socket
    _socket = socket.socket(socket.AF_UNIX)
    _socket.connect(address)
    _send({"pid": os.getpid()}, True)
    lines = _socket.makefile("rb")
    start.update(json.loads(lines.readline() or os._exit(0))["data"])
    threading.Thread(target=_read, args=(lines,), name="hearth-link", daemon=True).start()


def _given(params: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in params.items() if value is not None}


def _send(message: dict[str, Any], now: bool) -> None:
    line = (_encode(message) + "\n").encode("ascii")
    with _sending:
        _unsent.extend(line)
        if now or len(_unsent) > _FLUSH_BYTES:
            flush()


def _run_callback(callback: Callable[[], object] | None) -> None:
    """An exception in a callback is reported and does not end the add-on, as in Kodi."""
    try:
        if callback:
            callback()
    except Exception as error:
        from . import failure
        tell("run.error", **failure.describe(error))


def _read(lines: Any) -> None:
    try:
        for line in lines:
            message = json.loads(line)
            if "id" in message:
                _answers.pop(message["id"]).put(message)
            else:
                _deliver(message["event"], message.get("data"))
    finally:
        # Without the host nothing can go on.
        os._exit(1)


def _deliver(event: str, data: Any) -> None:
    if event == "abort":
        aborted.set()
        for waiting in list(_mailboxes):
            waiting.post()
    for listener in _listeners.get(event, ()):
        _run_callback(lambda: listener(data))
