"""One run of an add-on's Python code, in a process of its own."""

from __future__ import annotations

import atexit
import os
import sys
import threading
import types
from contextlib import suppress
from typing import NoReturn

from . import bytecode, failure, link

# The usual 8 MB a thread would count against the limit on memory.
_THREAD_STACK_BYTES = 2 * 1024 * 1024


def _execute(module: types.ModuleType) -> None:
    start = link.start
    entry = start["entry"]
    sys.argv = start["argv"]
    sys.path[:0] = [os.path.dirname(entry), *start["searchPath"]]
    bytecode.use_for(start["codeFolders"])
    if "listItem" in start["extra"]:
        from .listitem import from_data
        setattr(sys, "listitem", from_data(start["extra"]["listItem"]))
    sys.modules["__main__"] = module
    # Kodi leaves these two imported, and some add-ons count on it.
    vars(module).update(__file__=entry, sys=sys, xbmc=sys.modules["xbmc"])
    code = bytecode.CachingLoader("__main__", entry).get_code("__main__")
    exec(code or "", vars(module))


def _wind_down(module: types.ModuleType) -> None:
    """As in Kodi, the run lasts as long as its threads do."""
    link.flush()
    getattr(threading, "_shutdown")()
    atexit._run_exitfuncs()
    # Files that were never closed are written when their objects go.
    vars(module).clear()
    for stream in (sys.stdout, sys.stderr):
        with suppress(Exception):
            stream.flush()
    link.flush()


def _report_thread(raised: threading.ExceptHookArgs) -> None:
    if raised.exc_value and not isinstance(raised.exc_value, SystemExit):
        link.tell("run.error", **failure.describe(raised.exc_value))


def main(address: str) -> NoReturn:
    threading.stack_size(_THREAD_STACK_BYTES)
    threading.excepthook = _report_thread
    link.connect(address)
    module = types.ModuleType("__main__")
    try:
        _execute(module)
    except SystemExit:
        pass
    except BaseException as error:
        link.tell("run.failed", **failure.describe(error))
    _wind_down(module)
    os._exit(0)
