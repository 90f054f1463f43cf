"""CPU time that leaves out compiling, so that a first run is charged like any other."""

import os
import threading
import time
from collections.abc import Sized

from numba.core import event

_BETWEEN_READINGS = 0.001  # seconds


class _Compiling(threading.local):
    seconds = started = 0.0
    depth = 0


_COMPILING = _Compiling()


class _Listener(event.Listener):
    """numba holds this lock while it compiles or loads code."""

    seconds = 0.0  # in all threads

    def on_start(self, _: event.Event) -> None:
        if _COMPILING.depth == 0:
            _COMPILING.started = time.thread_time()
        _COMPILING.depth += 1

    def on_end(self, _: event.Event) -> None:
        _COMPILING.depth -= 1
        if _COMPILING.depth == 0:
            spent = time.thread_time() - _COMPILING.started
            _COMPILING.seconds += spent
            _Listener.seconds += spent


event.register("numba:compiler_lock", _Listener())


def cpu_seconds(this_thread: bool = False) -> float:
    """Of this process or only of this thread, and of the child processes that have ended."""
    times = os.times()
    own = time.thread_time() - _COMPILING.seconds if this_thread else time.process_time() - _Listener.seconds
    return own + times.children_user + times.children_system


class Stopwatch:
    """The CPU time of all threads, since an algorithm may start some. While another thread is among the `timed`
    too, it is this thread's alone.

    Reading `cpu_seconds` takes longer than many steps do, so the wall clock fills in between readings.
    """

    def __init__(self, timed: Sized = ()) -> None:
        self._timed, self._read, self.seconds = timed, 0.0, 0.0
        self._take_readings()

    def lap(self) -> float:
        """The CPU seconds since the last lap. Their sum, `seconds`, is never off by more than a millisecond."""
        since = time.perf_counter() - self._read_at
        if since > _BETWEEN_READINGS:
            was_shared, earlier = self._is_shared, self._readings
            self._take_readings()
            this_thread = was_shared or self._is_shared
            self._read, since = self._read + self._readings[this_thread] - earlier[this_thread], 0
        before, self.seconds = self.seconds, max(self.seconds, self._read + since)
        return self.seconds - before

    def _take_readings(self) -> None:
        self._readings, self._is_shared = (cpu_seconds(False), cpu_seconds(True)), len(self._timed) > 1
        self._read_at = time.perf_counter()
