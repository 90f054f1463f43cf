"""Ctrl-C stops a search, but pressing it twice must not lose the plan."""

import math
import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_WINDING_UP_SECONDS = 10  # after one Ctrl-C, others are ignored for so long


@contextmanager
def one_ctrl_c(stop: Callable[[], None] | None = None) -> Iterator[Callable[[], None]]:
    """Yields a function after whose call every Ctrl-C is ignored, until the block ends.

    The first Ctrl-C calls `stop` if that is given, and otherwise raises `KeyboardInterrupt`.
    """
    ignored_until = -math.inf

    def on_ctrl_c(*_: object) -> None:
        nonlocal ignored_until
        if time.monotonic() >= ignored_until:
            is_first, ignored_until = ignored_until < 0, time.monotonic() + _WINDING_UP_SECONDS
            if not (stop and is_first):
                raise KeyboardInterrupt
            stop()

    def hold() -> None:
        nonlocal ignored_until
        ignored_until = math.inf

    is_main = threading.current_thread() is threading.main_thread()
    if not is_main or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        yield hold
        return
    signal.signal(signal.SIGINT, on_ctrl_c)
    try:
        yield hold
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
