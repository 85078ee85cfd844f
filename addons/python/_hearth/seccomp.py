"""The system-call filter of a run. What it marks as ASK goes to the broker."""

from __future__ import annotations

import ctypes
import errno
import os
import socket
import struct

# From the kernel's unistd tables: x86-64, then arm64, which lacks some.
_NUMBERS: dict[str, tuple[int, int | None]] = {
    "socket": (41, 198), "socketpair": (53, 199), "connect": (42, 203), "setsockopt": (54, 208),
    "sendto": (44, 206), "sendmsg": (46, 211), "sendmmsg": (307, 269),
    "clone": (56, 220), "fork": (57, None), "vfork": (58, None), "clone3": (435, 435),
    "symlink": (88, None), "symlinkat": (266, 36), "seccomp": (317, 277), "pidfd_getfd": (438, 438),
    "ptrace": (101, 117), "process_vm_writev": (311, 271), "unshare": (272, 97), "setns": (308, 268),
    "keyctl": (250, 219), "add_key": (248, 217), "request_key": (249, 218), "bpf": (321, 280),
    "perf_event_open": (298, 241), "userfaultfd": (323, 282), "io_uring_setup": (425, 425), "syslog": (103, 116),
    "memfd_create": (319, 279), "shmget": (29, 194), "msgget": (68, 186),
}
_MACHINES = {"x86_64": (0, 0xC000003E), "aarch64": (1, 0xC00000B7)}
# Ways into other processes and the kernel's rarer corners, and memory that no limit would count.
_ABSENT = (
    "clone3 pidfd_getfd ptrace process_vm_writev unshare setns keyctl add_key request_key bpf perf_event_open "
    "userfaultfd io_uring_setup syslog memfd_create shmget msgget"
).split()
# With these, a connection to a foreign address could end at the box: SO_BINDTODEVICE and SO_BINDTOIFINDEX,
# IP_OPTIONS and IP_UNICAST_IF, IPV6_2292PKTOPTIONS, IPV6_PKTINFO, IPV6_RTHDR and IPV6_UNICAST_IF.
_ROUTING_OPTIONS = {socket.SOL_SOCKET: (25, 62), socket.IPPROTO_IP: (4, 50), socket.IPPROTO_IPV6: (6, 50, 57, 76)}

_LOAD, _AND, _IF_EQUAL, _IF_AT_LEAST, _IF_ANY_BIT, _RETURN = 0x20, 0x54, 0x15, 0x35, 0x45, 0x06
_ALLOW, _ASK, _FAIL = 0x7FFF0000, 0x7FC00000, 0x00050000
_X32_CALLS = 0x40000000
_NEW_NAMESPACES = 0x7E020000
_SET_FILTER, _NEW_LISTENER, _WAIT_KILLABLE = 1, 8, 32
_PR_SET_DUMPABLE = 4

_libc = ctypes.CDLL(None, use_errno=True)
Program = list[tuple[int, int, int, int]]


def _machine() -> tuple[int, int]:
    name = os.uname().machine
    if name not in _MACHINES or struct.calcsize("P") != 8:
        raise OSError(f"the sandbox needs a 64-bit x86 or ARM system, and this is {name}")
    return _MACHINES[name]


def number_of(name: str) -> int | None:
    return _NUMBERS[name][_machine()[0]]


def system_call(name: str, *arguments: object) -> int:
    result: int = _libc.syscall(number_of(name), *arguments)
    if result < 0:
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))
    return result


def let_others_look(allowed: bool) -> None:
    """Whether other processes of the sandbox may read and write this one's memory."""
    _libc.prctl(_PR_SET_DUMPABLE, int(allowed), 0, 0, 0)


def _give(verdict: int) -> Program:
    return [(_RETURN, 0, 0, verdict)]


def _argument(index: int) -> Program:
    return [(_LOAD, 0, 0, 16 + 8 * index)]


def _when(test: int, value: int, then: Program) -> Program:
    return [(test, 0, len(then), value), *then]


def _only(values: tuple[int, ...], refusal: int) -> Program:
    allowed = [step for value in values for step in _when(_IF_EQUAL, value, _give(_ALLOW))]
    return allowed + _give(_FAIL | refusal)


def _socket_rules() -> Program:
    """Other families and protocols could reach the machine's services without `connect`."""
    local = _argument(1) + [(_AND, 0, 0, 0xF)] + _only((socket.SOCK_STREAM,), errno.EACCES)
    internet = _argument(2) + _only((0, socket.IPPROTO_TCP, socket.IPPROTO_UDP), errno.EPROTONOSUPPORT)
    routes = _argument(2) + _only((socket.NETLINK_ROUTE,), errno.EPROTONOSUPPORT)
    families = {socket.AF_UNIX: local, socket.AF_INET: internet, socket.AF_INET6: internet, socket.AF_NETLINK: routes}
    known = [step for family, rule in families.items() for step in _when(_IF_EQUAL, family, rule)]
    return _argument(0) + known + _give(_FAIL | errno.EAFNOSUPPORT)


def _option_rules() -> Program:
    program: Program = []
    for level, options in _ROUTING_OPTIONS.items():
        refused = [step for option in options for step in _when(_IF_EQUAL, option, _give(_FAIL | errno.EPERM))]
        program += _when(_IF_EQUAL, level, _argument(2) + refused + _give(_ALLOW))
    return _argument(1) + program + _give(_ALLOW)


def _unless_flag(index: int, flags: int, otherwise: int) -> Program:
    return _argument(index) + _when(_IF_ANY_BIT, flags, _give(_FAIL | errno.EPERM)) + _give(otherwise)


def _if_null(index: int, then: Program) -> Program:
    upper_half: Program = [(_LOAD, 0, 0, 20 + 8 * index)]
    return _argument(index) + _when(_IF_EQUAL, 0, upper_half + _when(_IF_EQUAL, 0, then))


def build(symbolic_links: bool) -> bytes:
    rules = {name: _give(_FAIL | errno.ENOSYS) for name in _ABSENT}
    rules |= {name: _give(_ASK) for name in ("connect", "fork", "vfork")}
    rules |= {name: _socket_rules() for name in ("socket", "socketpair")}
    rules["setsockopt"] = _option_rules()
    # TCP Fast Open connects without `connect`.
    for name, index in (("sendto", 3), ("sendmsg", 2), ("sendmmsg", 3)):
        rules[name] = _unless_flag(index, socket.MSG_FASTOPEN, _ASK)
    # A plain `send` is a sendto without an address, and goes where `connect` has allowed. It needs no broker.
    rules["sendto"] = _if_null(4, _unless_flag(3, socket.MSG_FASTOPEN, _ALLOW)) + rules["sendto"]
    rules["clone"] = _unless_flag(0, _NEW_NAMESPACES, _ASK)
    # A later filter's listener would answer in the broker's place.
    rules["seccomp"] = _unless_flag(1, _NEW_LISTENER, _ALLOW)
    if not symbolic_links:
        rules |= {name: _give(_FAIL | errno.EPERM) for name in ("symlink", "symlinkat")}

    program: Program = [(_LOAD, 0, 0, 4), (_IF_EQUAL, 1, 0, _machine()[1]), *_give(_FAIL | errno.ENOSYS)]
    program += [(_LOAD, 0, 0, 0), *_when(_IF_AT_LEAST, _X32_CALLS, _give(_FAIL | errno.ENOSYS))]
    for name, rule in rules.items():
        number = number_of(name)
        if number is not None:
            program += _when(_IF_EQUAL, number, rule)
    return b"".join(struct.pack("HBBI", *step) for step in program + _give(_ALLOW))


def install(program: bytes) -> int:
    """Binds this process and all that it starts. Returns the descriptor on which the broker is asked."""
    steps = ctypes.create_string_buffer(program)
    described = struct.pack("HP", len(program) // 8, ctypes.addressof(steps))
    try:
        # A call that a signal interrupts is made again, and the broker may have sent its data already.
        return system_call("seccomp", _SET_FILTER, _NEW_LISTENER | _WAIT_KILLABLE, described)
    except OSError:
        # Linux before 5.19.
        return system_call("seccomp", _SET_FILTER, _NEW_LISTENER, described)
