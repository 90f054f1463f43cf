"""One experiment at a time in each run's folder. The system drops a lock when its process ends, however."""

import fcntl
from contextlib import suppress
from typing import IO

from .failures import say
from .paths import STORE
from .store import digest

_HELD: dict[str, IO[bytes]] = {}  # until this process ends


def lock_folders(names: list[str]) -> None:
    """The store may be shared meanwhile, but not pruned."""
    _hold("store", "Waiting for the store to be pruned.", fcntl.LOCK_SH)
    for name in sorted(names):
        waiting = (
            f"Waiting for the experiment that is writing results/{name}. With another name, both can run."
        )
        _hold(f"folder {name}", waiting, fcntl.LOCK_EX)


def lock_store() -> None:
    _hold("store", "Waiting for the experiments that are running to end.", fcntl.LOCK_EX)


def locked(name: str, waiting: str = "", kind: int = fcntl.LOCK_EX) -> IO[bytes]:
    """A file that holds the lock until it is closed."""
    path = STORE / "locks" / digest(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    file = path.open("a+b")
    with suppress(OSError):  # some network file systems have no locks
        try:
            fcntl.flock(file, kind | fcntl.LOCK_NB)
        except BlockingIOError:
            if waiting:
                say(waiting)
            fcntl.flock(file, kind)
    return file


def _hold(name: str, waiting: str, kind: int) -> None:
    place = str(STORE.absolute() / name)
    if place not in _HELD:
        _HELD[place] = locked(name, waiting, kind)
