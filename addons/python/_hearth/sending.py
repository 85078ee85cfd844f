"""Copies of what a process passes to sendto, sendmsg and sendmmsg, which the broker checks and then sends itself."""

from __future__ import annotations

import ctypes
import errno
import os
import socket
import struct
from dataclasses import dataclass
from typing import Callable

_LONGEST_ADDRESS = 128
# More than any datagram has. Of a longer write to a stream a part is sent, as the kernel may do too.
_MOST_DATA = 256 * 1024
_MOST_CONTROL = 4096
_MOST_PIECES = 1024

# struct msghdr, struct iovec and struct cmsghdr. struct mmsghdr is a msghdr and the length that was sent.
HEADER = struct.Struct("PIPNPNi4x")
HEADER_STRIDE = HEADER.size + 8
_PIECE = struct.Struct("PN")
_CONTROL = struct.Struct("Nii")

_libc = ctypes.CDLL(None, use_errno=True)
_libc.sendmsg.restype = ctypes.c_ssize_t


def _failure(code: int) -> OSError:
    return OSError(code, os.strerror(code))


@dataclass
class Message:
    address: bytes
    data: bytes
    control: bytes = b""

    @property
    def is_cut(self) -> bool:
        return len(self.data) == _MOST_DATA

    def send(self, descriptor: int, flags: int) -> int:
        """Never waits. Returns the number of bytes sent."""
        buffers = [ctypes.create_string_buffer(part) for part in (self.address, self.data, self.control)]
        address, data, control = map(ctypes.addressof, buffers)
        piece = ctypes.create_string_buffer(_PIECE.pack(data, len(self.data)))
        name = (address if self.address else 0, len(self.address))
        header = HEADER.pack(*name, ctypes.addressof(piece), 1, control, len(self.control), 0)
        sent: int = _libc.sendmsg(descriptor, header, int(flags | socket.MSG_DONTWAIT | socket.MSG_NOSIGNAL))
        if sent < 0:
            raise _failure(ctypes.get_errno())
        return sent


class Memory:
    """That of the process which made the call."""

    def __init__(self, descriptor: int) -> None:
        self._descriptor = descriptor

    def read(self, pointer: int, length: int) -> bytes:
        data = os.pread(self._descriptor, length, pointer) if length else b""
        if len(data) < length:
            raise _failure(errno.EFAULT)
        return data

    def note_sent(self, header: int, length: int) -> None:
        os.pwrite(self._descriptor, struct.pack("I", length), header + HEADER.size)

    def address(self, pointer: int, length: int) -> bytes:
        return self.read(pointer, min(length & 0xFFFFFFFF, _LONGEST_ADDRESS)) if pointer else b""

    def of_sendto(self, arguments: list[int]) -> Message:
        _, data, length, _, address, address_length = arguments
        return Message(self.address(address, address_length), self.read(data, min(length, _MOST_DATA)))

    def of_header(self, pointer: int, borrow: Callable[[int], int]) -> Message:
        """`borrow` gives a descriptor of the broker's for one of the caller's."""
        name, name_length, pieces, count, control, length, _ = HEADER.unpack(self.read(pointer, HEADER.size))
        if count > _MOST_PIECES or length > _MOST_CONTROL:
            raise _failure(errno.EMSGSIZE)
        data = bytearray()
        for start, size in _PIECE.iter_unpack(self.read(pieces, count * _PIECE.size)):
            data += self.read(start, min(size, _MOST_DATA - len(data)))
        return Message(self.address(name, name_length), bytes(data), _translated(self.read(control, length), borrow))


def _translated(control: bytes, borrow: Callable[[int], int]) -> bytes:
    """Built anew, so that no number in it can name a descriptor of the broker's own."""
    result = b""
    while len(control) >= _CONTROL.size:
        length, level, kind = _CONTROL.unpack_from(control)
        if not _CONTROL.size <= length <= len(control):
            raise _failure(errno.EINVAL)
        body = control[_CONTROL.size:length]
        if (level, kind) == (socket.SOL_SOCKET, socket.SCM_RIGHTS):
            body = b"".join(struct.pack("i", borrow(number)) for (number,) in struct.iter_unpack("i", body))
        padding = -length % 8
        result += _CONTROL.pack(length, level, kind) + body + bytes(padding)
        control = control[length + padding:]
    return result
