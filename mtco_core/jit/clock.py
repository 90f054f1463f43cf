"""CPU time that leaves out compiling, so that a first run is charged like any other."""

import os
import threading
import time

from numba.core import event

_BETWEEN_READINGS = 0.001  # seconds


class _Compiling(threading.local):
    seconds = started = 0.0
    depth = 0


_COMPILING = _Compiling()


class _Listener(event.Listener):
    """numba holds this lock while it compiles or loads code."""

    def on_start(self, _: event.Event) -> None:
        if _COMPILING.depth == 0:
            _COMPILING.started = time.thread_time()
        _COMPILING.depth += 1

    def on_end(self, _: event.Event) -> None:
        _COMPILING.depth -= 1
        if _COMPILING.depth == 0:
            _COMPILING.seconds += time.thread_time() - _COMPILING.started


event.register("numba:compiler_lock", _Listener())


def cpu_seconds(all_threads: bool = False) -> float:
    """Of this thread or this process, and of the child processes that have ended."""
    times = os.times()
    own = time.process_time() if all_threads else time.thread_time()
    return own + times.children_user + times.children_system - _COMPILING.seconds


class Stopwatch:
    """Reading `cpu_seconds` takes longer than many steps do, so the wall clock fills in between readings."""

    def __init__(self) -> None:
        self._started, self._read_at = cpu_seconds(), time.perf_counter()
        self._read = self.seconds = 0.0

    def lap(self) -> float:
        """The CPU seconds since the last lap. Their sum, `seconds`, is never off by more than a millisecond."""
        since = time.perf_counter() - self._read_at
        if since > _BETWEEN_READINGS:
            self._read, self._read_at, since = cpu_seconds() - self._started, time.perf_counter(), 0
        before, self.seconds = self.seconds, max(self.seconds, self._read + since)
        return self.seconds - before
