"""Decides the system calls that a filter alone cannot: new processes, connections, and sending to an address.

It connects and sends on the caller's behalf, with its own copy of the address and the socket, since another thread
could change the originals after the check.
"""

from __future__ import annotations

import ctypes
import errno
import fcntl
import os
import select
import socket
import struct
from contextlib import ExitStack, contextmanager, suppress
from typing import Callable, Iterator

from . import seccomp, usage
from .sending import HEADER_STRIDE, Memory, Message

_RECEIVE, _SEND, _STILL_WAITS = 0xC0502100, 0xC0182101, 0x40082102
_REQUEST = struct.Struct("QIIiIQ6Q")
_CONTINUE = 1
_CLONE_THREAD = 0x10000
_MOST_MESSAGES = 64
_ZERO_COPY = 0x4000000
# Which argument has the flags.
_SENDING = {"sendto": 3, "sendmsg": 2, "sendmmsg": 3}
_MISTAKES = (OSError, OverflowError, ValueError, struct.error, ctypes.ArgumentError)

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


def _is_stream(descriptor: int) -> bool:
    kind, size = ctypes.c_int(), ctypes.c_uint(4)
    _libc.getsockopt(descriptor, socket.SOL_SOCKET, socket.SO_TYPE, ctypes.byref(kind), ctypes.byref(size))
    return kind.value == socket.SOCK_STREAM


class _Call:
    """A system call whose thread waits for the verdict."""

    def __init__(self, listener: int, request: bytearray) -> None:
        self._listener = listener
        self._ticket, self._thread, _, self._number, _, _, *self.arguments = _REQUEST.unpack(request)

    def is_one_of(self, *names: str) -> bool:
        return self._number in map(seccomp.number_of, names)

    def answer(self, error: int = 0, value: int = 0, flags: int = 0) -> None:
        with suppress(OSError):
            fcntl.ioctl(self._listener, _SEND, struct.pack("QqiI", self._ticket, value, -error, flags))

    @contextmanager
    def failing(self) -> Iterator[None]:
        try:
            yield
        except _MISTAKES as error:
            self.answer(getattr(error, "errno", None) or errno.EINVAL)

    def memory(self, held: ExitStack) -> Memory:
        descriptor = os.open(f"/proc/{self._thread}/mem", os.O_RDWR)
        held.callback(os.close, descriptor)
        # Fails once the thread has gone, whose number may be another's by now.
        fcntl.ioctl(self._listener, _STILL_WAITS, struct.pack("Q", self._ticket))
        return Memory(descriptor)

    def borrow(self, held: ExitStack, number: int) -> int:
        descriptor = take_descriptor(usage.process_of(self._thread), number & 0xFFFFFFFF)
        held.callback(os.close, descriptor)
        return descriptor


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
        call = _Call(listener, request)
        with call.failing():
            if call.is_one_of("connect"):
                self._connect(call)
            elif call.is_one_of(*_SENDING):
                self._send(call)
            elif self._has_room(call.is_one_of("clone") and bool(call.arguments[0] & _CLONE_THREAD)):
                call.answer(flags=_CONTINUE)
            else:
                call.answer(errno.EAGAIN)
        return True

    def _has_room(self, for_thread: bool) -> bool:
        if for_thread:
            return usage.threads() < self._limits["threads"]
        return len(usage.processes()) < self._limits["processes"]

    def _refuses(self, own: int, address: bytes) -> bool:
        (family,) = struct.unpack_from("H", address)
        if family == socket.AF_UNIX:
            # Abstract sockets, such as a desktop's X server, belong to the network and not to the file system.
            return address[2:].rstrip(b"\0") != self._link
        # UDP takes an address without a family for one of IPv4.
        if family not in (socket.AF_INET, socket.AF_INET6, socket.AF_UNSPEC) or len(address) < 4:
            return False
        if struct.unpack_from("!H", address, 2)[0] not in self._closed_ports:
            return False
        # A datagram can choose its interface, and so come back to this machine whatever its address.
        if not _is_stream(own) or family == socket.AF_UNSPEC:
            return True
        host = socket.inet_ntop(family, address[4:8] if family == socket.AF_INET else address[8:24])
        return _is_this_machine(family, host)

    def _connect(self, call: _Call) -> None:
        with ExitStack() as held:
            address = call.memory(held).address(*call.arguments[1:3])
            own = call.borrow(held, call.arguments[0])
            if self._refuses(own, address):
                return call.answer(errno.ECONNREFUSED)
            blocking = os.get_blocking(own)
            os.set_blocking(own, False)
            error = ctypes.get_errno() if _libc.connect(own, address, len(address)) else 0
            os.set_blocking(own, blocking)
            if not blocking or error not in (errno.EINPROGRESS, errno.EALREADY):
                return call.answer(error)
            own = os.dup(own)

        def finish(_: int) -> bool:
            # A second `connect` tells how the first has ended.
            result = ctypes.get_errno() if _libc.connect(own, address, len(address)) else 0
            call.answer(0 if result == errno.EISCONN else result)
            return False

        self._watch(own, select.POLLOUT, finish)

    def _send(self, call: _Call) -> None:
        flags = next(call.arguments[index] for name, index in _SENDING.items() if call.is_one_of(name)) & 0x7FFFFFFF
        # With this one the kernel would read the broker's copy after it is gone.
        flags &= ~_ZERO_COPY

        def again(_: int) -> bool:
            with call.failing():
                self._send(call)
            return False

        with ExitStack() as held:
            own = call.borrow(held, call.arguments[0])
            try:
                call.answer(value=self._send_now(call, held, own, flags))
            except BlockingIOError:
                if flags & socket.MSG_DONTWAIT or not os.get_blocking(own):
                    raise
                self._watch(os.dup(own), select.POLLOUT, again)

    def _send_now(self, call: _Call, held: ExitStack, own: int, flags: int) -> int:
        memory = call.memory(held)

        def send(message: Message) -> int:
            if message.address and self._refuses(own, message.address):
                raise ConnectionRefusedError(errno.ECONNREFUSED, "a port of the box")
            return message.send(own, flags)

        def send_from(header: int) -> tuple[int, bool]:
            with ExitStack() as passed:
                message = memory.of_header(header, lambda number: call.borrow(passed, number))
                length = send(message)
            return length, length == len(message.data) and not message.is_cut

        if call.is_one_of("sendto"):
            return send(memory.of_sendto(call.arguments))
        if call.is_one_of("sendmsg"):
            return send_from(call.arguments[1])[0]
        count, whole = 0, True
        while whole and count < min(call.arguments[2] & 0xFFFFFFFF, _MOST_MESSAGES):
            header = call.arguments[1] + count * HEADER_STRIDE
            try:
                length, whole = send_from(header)
            except OSError:
                # As in the kernel, only a failure of the first message is told.
                if count == 0:
                    raise
                break
            memory.note_sent(header, length)
            count += 1
        return count
