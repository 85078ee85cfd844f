"""Keeps an add-on's compiled modules in its cache, since its own folder is read-only."""

from __future__ import annotations

import sys
from importlib import machinery
from typing import Any

from . import link


class CachingLoader(machinery.SourceFileLoader):
    def get_data(self, path: str) -> bytes:
        return super().get_data(_moved(path))

    def set_data(self, path: str, data: Any, **options: Any) -> None:
        super().set_data(_moved(path), data, **options)


def _moved(path: str) -> str:
    """Files of two versions may agree in size and date, which is all that Python compares: hence `stamp`."""
    if not path.endswith(".pyc"):
        return path
    return f"{link.start['cache']}/bytecode/{link.start['stamp']}{path}"


def use_for(folders: list[str]) -> None:
    finder = machinery.FileFinder.path_hook(
        (machinery.ExtensionFileLoader, machinery.EXTENSION_SUFFIXES), (CachingLoader, machinery.SOURCE_SUFFIXES)
    )

    def find(path: str) -> Any:
        if not any(f"{path}/".startswith(f"{folder}/") for folder in folders):
            raise ImportError("not a folder of an add-on")
        return finder(path)

    sys.path_hooks.insert(0, find)
    sys.dont_write_bytecode = False
