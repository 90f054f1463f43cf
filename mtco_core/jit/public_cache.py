"""numba's own cache on disk, for the versions that we have not tested."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numba
from filelock import FileLock
from numba.core import event

from .cache import CONFIG, folder_for, is_ours
from .folders import cache_folder


def stored(function: Callable[..., Any], **options: Any) -> Any:
    """As `numba.njit`. The functions of one file are told apart by their `__qualname__`."""
    source = Path(function.__code__.co_filename)
    if not (folder := folder_for(source, function.__module__)):
        return numba.njit(function, **options)
    # By the file's time too, since older versions then empty their index while others may read it.
    usual, CONFIG.CACHE_DIR = CONFIG.CACHE_DIR, str(folder / str(source.stat().st_mtime_ns))
    try:
        return numba.njit(function, cache=True, **options)
    finally:
        CONFIG.CACHE_DIR = usual


class _TakingTurns(event.Listener):
    """Two processes that save at once may swap their code. numba saves between these two events."""

    def __init__(self, path: Path) -> None:
        self._lock = FileLock(path, timeout=10)
        event.register("numba:compile", self)
        event.register("numba:compiler_lock", self)

    def on_start(self, _: event.Event) -> None:
        pass

    def on_end(self, ended: event.Event) -> None:
        if ended.kind == "numba:compiler_lock":
            self._lock.release()
        elif is_ours(ended.data["dispatcher"].py_func):
            with suppress(OSError):  # such as a wait for a process that was suspended
                self._lock.acquire()


if _root := cache_folder():
    _TakingTurns(_root / "lock")
