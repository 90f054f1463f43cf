"""One experiment at a time in each run's folder. The system drops a lock when its process ends, however."""

import fcntl
from collections.abc import Callable
from contextlib import suppress
from typing import IO

from ..paths import STORE
from ..store import digest

_HELD: list[IO[bytes]] = []


def lock_folders(names: list[str], say: Callable[[str], object]) -> None:
    """Until this process ends. The store may be shared, but not pruned meanwhile."""
    _lock("store", fcntl.LOCK_SH, say, "Waiting for the store to be pruned.")
    for name in sorted(names):
        waiting = (
            f"Waiting for the experiment that is writing results/{name}. With another name, both can run."
        )
        _lock(digest(name), fcntl.LOCK_EX, say, waiting)


def lock_store(say: Callable[[str], object]) -> None:
    _lock("store", fcntl.LOCK_EX, say, "Waiting for the experiments that are running to end.")


def _lock(name: str, kind: int, say: Callable[[str], object], waiting: str) -> None:
    path = STORE / "locks" / name
    if any(file.name == str(path.absolute()) for file in _HELD):
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    file = path.absolute().open("a+b")
    _HELD.append(file)
    with suppress(OSError):  # some network file systems have no locks
        try:
            fcntl.flock(file, kind | fcntl.LOCK_NB)
        except BlockingIOError:
            say(waiting)
            fcntl.flock(file, kind)
