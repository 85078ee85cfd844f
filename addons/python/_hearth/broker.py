"""Decides the system calls that a filter alone cannot: new processes and connections.

It connects on the caller's behalf, with its own copy of the address, since another thread could change the original
after the check.
"""

from __future__ import annotations

import ctypes
import errno
import fcntl
import os
import select
import socket
import struct
from contextlib import ExitStack, suppress
from typing import Callable

from . import seccomp, usage

_RECEIVE, _SEND = 0xC0502100, 0xC0182101
_REQUEST = struct.Struct("QIIiIQ6Q")
_CONTINUE = 1
_CLONE_THREAD = 0x10000
_LONGEST_ADDRESS = 128

_libc = ctypes.CDLL(None, use_errno=True)
Watch = Callable[[int, int, Callable[[int], bool]], None]


def take_descriptor(pid: int, number: int) -> int:
    process = os.pidfd_open(pid)
    try:
        return seccomp.system_call("pidfd_getfd", process, number, 0)
    finally:
        os.close(process)


def _is_this_machine(family: int, host: str) -> bool:
    with socket.socket(family, socket.SOCK_DGRAM) as trial:
        try:
            trial.bind((host, 0))
        except OSError as error:
            return error.errno != errno.EADDRNOTAVAIL
    return True


class Broker:
    def __init__(self, watch: Watch, link: str, closed_ports: list[int], limits: dict[str, int]) -> None:
        """`watch` calls back when a descriptor is ready, for as long as the callback returns True."""
        self._watch = watch
        self._link = link.encode()
        self._closed_ports = closed_ports
        self._limits = limits

    def serve(self, listener: int) -> None:
        self._watch(listener, select.POLLIN, lambda events: self._take(listener, events))

    def _take(self, listener: int, events: int) -> bool:
        if not events & select.POLLIN:
            return False
        request = bytearray(_REQUEST.size)
        try:
            fcntl.ioctl(listener, _RECEIVE, request)
        except OSError:
            # The caller was interrupted.
            return True
        ticket, thread, _, call, _, _, *arguments = _REQUEST.unpack(request)

        def answer(error: int, flags: int = 0) -> None:
            with suppress(OSError):
                fcntl.ioctl(listener, _SEND, struct.pack("QqiI", ticket, 0, -error, flags))

        try:
            if call == seccomp.number_of("connect"):
                self._connect(thread, arguments, answer)
            elif self._has_room(call == seccomp.number_of("clone") and bool(arguments[0] & _CLONE_THREAD)):
                answer(0, _CONTINUE)
            else:
                answer(errno.EAGAIN)
        except (OSError, OverflowError, ValueError, struct.error, ctypes.ArgumentError) as error:
            answer(getattr(error, "errno", None) or errno.EINVAL)
        return True

    def _has_room(self, for_thread: bool) -> bool:
        if for_thread:
            return usage.threads() < self._limits["threads"]
        return len(usage.processes()) < self._limits["processes"]

    def _refuses(self, address: bytes) -> bool:
        (family,) = struct.unpack_from("H", address)
        if family == socket.AF_UNIX:
            # Abstract sockets, such as a desktop's X server, belong to the network and not to the file system.
            return address[2:].rstrip(b"\0") != self._link
        if family not in (socket.AF_INET, socket.AF_INET6):
            return False
        if struct.unpack_from("!H", address, 2)[0] not in self._closed_ports:
            return False
        host = socket.inet_ntop(family, address[4:8] if family == socket.AF_INET else address[8:24])
        return _is_this_machine(family, host)

    def _connect(self, thread: int, arguments: list[int], answer: Callable[[int], None]) -> None:
        with open(f"/proc/{thread}/mem", "rb", buffering=0) as memory:
            address = os.pread(memory.fileno(), min(arguments[2] & 0xFFFFFFFF, _LONGEST_ADDRESS), arguments[1])
        if self._refuses(address):
            return answer(errno.ECONNREFUSED)
        with ExitStack() as held:
            own = take_descriptor(usage.process_of(thread), arguments[0] & 0xFFFFFFFF)
            held.callback(os.close, own)
            blocking = os.get_blocking(own)
            os.set_blocking(own, False)
            error = ctypes.get_errno() if _libc.connect(own, address, len(address)) else 0
            os.set_blocking(own, blocking)
            if not blocking or error not in (errno.EINPROGRESS, errno.EALREADY):
                return answer(error)
            held.pop_all()

        def finish(_: int) -> bool:
            # A second `connect` tells how the first has ended.
            result = ctypes.get_errno() if _libc.connect(own, address, len(address)) else 0
            answer(0 if result == errno.EISCONN else result)
            return False

        self._watch(own, select.POLLOUT, finish)
