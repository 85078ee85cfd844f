"""The first process of a sandbox. It imports what add-ons commonly need, and forks a process for each run.

It runs no code of the add-on's, so it can also enforce the limits. From the host come {"fork": runtime} and
{"kill": pid}. Back go {"forked": pid}, in order, and {"ended": pid, "code", "memory"}.
"""

from __future__ import annotations

import gc
import importlib
import json
import os
import resource
import select
import signal
import socket
import sys
import time
import traceback
from contextlib import suppress
from typing import Any, Callable, NoReturn

from . import older_python, run, seccomp, usage
from .broker import Broker, take_descriptor

_COMMON = "xbmc xbmcaddon xbmcgui xbmcplugin xbmcvfs base64 datetime pathlib urllib.parse".split()
# Node 24 maps this much for code at start, and barely uses it. What it does use still counts, below.
_NODE_CODE_RANGE = 512 * 1024 * 1024
# No event tells of memory that processes take together, so it is looked at now and then.
_WEIGHING_SECONDS = 2.0
_NICENESS = 10


def _say(**message: Any) -> None:
    os.write(1, json.dumps(message).encode() + b"\n")


class Warm:
    def __init__(self, config: dict[str, Any]) -> None:
        self._config = config
        self._filter = seccomp.build(config["symbolicLinks"])
        self._poll = select.poll()
        self._callbacks: dict[int, Callable[[int], bool]] = {}
        self._broker = Broker(self._watch, config["link"], config["closedPorts"], config["limits"])
        self._runs: set[int] = set()
        self._too_big: set[int] = set()
        self._unread = b""

    def serve(self) -> NoReturn:
        wake, waker = os.pipe2(os.O_NONBLOCK)
        signal.signal(signal.SIGCHLD, lambda *_: None)
        signal.set_wakeup_fd(waker, warn_on_full_buffer=False)
        self._watch(wake, select.POLLIN, lambda _: self._bury(wake))
        self._watch(0, select.POLLIN, lambda _: self._obey())
        weighed = time.monotonic()
        while True:
            for descriptor, events in self._poll.poll(1000 * _WEIGHING_SECONDS):
                if not self._callbacks[descriptor](events):
                    del self._callbacks[descriptor]
                    self._poll.unregister(descriptor)
                    os.close(descriptor)
            if time.monotonic() - weighed >= _WEIGHING_SECONDS:
                weighed = time.monotonic()
                self._weigh()

    def _watch(self, descriptor: int, events: int, callback: Callable[[int], bool]) -> None:
        self._callbacks[descriptor] = callback
        self._poll.register(descriptor, events)

    def _obey(self) -> bool:
        *lines, self._unread = (self._unread + (os.read(0, 65536) or os._exit(0))).split(b"\n")
        for order in map(json.loads, lines):
            if "fork" in order:
                self._fork(order["fork"])
            elif order["kill"] in self._runs:
                with suppress(ProcessLookupError):
                    os.killpg(order["kill"], signal.SIGKILL)
        return True

    def _bury(self, wake: int) -> bool:
        os.read(wake, 4096)
        with suppress(ChildProcessError):
            while (ended := os.waitpid(-1, os.WNOHANG))[0]:
                pid, status = ended
                if pid in self._runs:
                    self._runs.remove(pid)
                    _say(ended=pid, code=os.waitstatus_to_exitcode(status), memory=pid in self._too_big)
                self._too_big.discard(pid)
        return True

    def _weigh(self) -> None:
        sizes = {pid: usage.memory_of(pid) for pid in usage.processes() if pid != os.getpid()}
        while sum(sizes.values()) > self._config["limits"]["memory"]:
            biggest = max(sizes, key=sizes.__getitem__)
            del sizes[biggest]
            self._too_big.add(biggest)
            with suppress(ProcessLookupError):
                os.kill(biggest, signal.SIGKILL)

    def _fork(self, runtime: str) -> None:
        ours, theirs = socket.socketpair()
        pid = os.fork()
        if pid == 0:
            try:
                ours.close()
                self._confine(theirs, runtime)
                self._become(runtime)
            except BaseException:
                traceback.print_exc()
            os._exit(1)
        theirs.close()
        with ours:
            self._broker.serve(take_descriptor(pid, int(ours.recv(16))))
        self._runs.add(pid)
        _say(forked=pid)

    def _confine(self, parent: socket.socket, runtime: str) -> None:
        os.setsid()
        os.nice(_NICENESS)
        signal.set_wakeup_fd(-1)
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
        memory = self._config["limits"]["memory"] + (_NODE_CODE_RANGE if runtime == "node" else 0)
        resource.setrlimit(resource.RLIMIT_DATA, (memory, memory))
        listener = seccomp.install(self._filter)
        # Neither the host's orders nor another run's requests may be open here once others can look in.
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        for descriptor in map(int, os.listdir("/proc/self/fd")):
            if descriptor > 2 and descriptor not in (listener, parent.fileno()):
                os.closerange(descriptor, descriptor + 1)
        seccomp.let_others_look(True)
        with parent:
            parent.sendall(b"%d" % listener)
            parent.recv(1)
        os.close(listener)

    def _become(self, runtime: str) -> NoReturn:
        if runtime == "node":
            os.execv(self._config["node"][0], [*self._config["node"], self._config["link"]])
        run.main(self._config["link"])


def main() -> NoReturn:
    # When memory runs out, the kernel takes add-ons first.
    with suppress(OSError), open("/proc/self/oom_score_adj", "w") as score:
        score.write("1000")
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    seccomp.let_others_look(False)
    warm = Warm(json.loads(sys.argv[1]))
    for name in _COMMON:
        importlib.import_module(name)
    older_python.restore()
    # What the collector never visits stays shared between the runs.
    gc.freeze()
    warm.serve()
