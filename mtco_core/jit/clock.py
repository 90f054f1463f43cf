"""CPU time that leaves out compiling, so that a first run is charged like any other."""

import os
import threading
import time

from numba.core import event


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
