"""What the processes of this sandbox use, by its own /proc."""

from __future__ import annotations

import os
import re


def processes() -> list[int]:
    return [int(name) for name in os.listdir("/proc") if name.isdigit()]


def _figure(pid: int, file: str, name: str) -> int:
    """Zero for a process that has just ended."""
    try:
        with open(f"/proc/{pid}/{file}", "rb") as lines:
            found = re.search(rb"^%b:\s*(\d+)" % name.encode(), lines.read(), re.MULTILINE)
    except OSError:
        return 0
    return int(found[1]) if found else 0


def process_of(thread: int) -> int:
    return _figure(thread, "status", "Tgid")


def threads() -> int:
    return sum(_figure(pid, "status", "Threads") for pid in processes())


def memory_of(pid: int) -> int:
    """In bytes, without the files that it has mapped."""
    return 1024 * sum(_figure(pid, "status", name) for name in ("RssAnon", "RssShmem", "VmSwap"))
