"""The CPU time that an item takes."""

import os
import time

from numba.core import event


class CpuClock(event.Listener):
    """Of this process and its children. It stands still while numba compiles or loads code."""

    def __init__(self) -> None:
        self._compiling, self._depth = 0.0, 0
        event.register("numba:compiler_lock", self)

    def seconds(self) -> float:
        times = os.times()
        return time.process_time() + times.children_user + times.children_system - self._compiling

    def on_start(self, _: event.Event) -> None:
        if self._depth == 0:
            self._started = time.process_time()
        self._depth += 1

    def on_end(self, _: event.Event) -> None:
        self._depth -= 1
        if self._depth == 0:
            self._compiling += time.process_time() - self._started
