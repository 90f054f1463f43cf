"""What a user's code really reads: the modules that it imports, and the files that it opens.

Nobody can tell that from its source, so Python's audit hooks report it while it runs. A result is stored with the
version of each such file, and counts only for as long as they all stay the same.
"""

import math
import os
import sys
import sysconfig
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib.util import source_from_cache
from pathlib import Path
from types import FrameType
from typing import Any

import platformdirs

from mtco_core.jit.fingerprint import OUR_PACKAGES
from mtco_core.jit.folders import cache_folder

from .paths import CONFIG, ROOT, STORE
from .versions import Reads, check_unchanged, drop_older_bytecode, version_of

_SYSTEM = (
    "/proc",
    "/sys",
    "/dev",
    "/etc",
    "/run",
    "/lib",
    "/bin",
    "/usr/bin",
    "/usr/lib",
    "/usr/share",
    "/System",
)
_LIBRARIES = {"site-packages", "dist-packages", ".git", ".snakemake"}
_LISTINGS, _LAUNCHES = ("os.listdir", "os.scandir"), ("subprocess.Popen", "os.system")
_CHANGES = ("os.remove", "os.rename", "os.mkdir", "os.rmdir")
_EVENTS = {"open", "sqlite3.connect", "ctypes.dlopen", *_LISTINGS, *_LAUNCHES, *_CHANGES}

_WATCHES: list["Watch"] = []
_HEARING = threading.local()  # while it is set, the files that are opened are opened by us


class Watch:
    """`reads` grows while it is `listening`. What the code wrote itself is scratch, and not among them."""

    def __init__(self) -> None:
        self._versions: Reads = {}
        self._written: set[str] = set()
        self._doubtful: set[str] = set()  # given to a program or opened both ways, and so perhaps an output
        self._first_launch = math.inf  # of another program, whose writing we cannot hear
        self._home = Path.cwd()
        ours: list[Any] = [*OUR_PACKAGES, ROOT / "workflow", CONFIG, STORE, cache_folder() or STORE]
        python: list[Any] = [
            *map(sysconfig.get_path, ("stdlib", "scripts")),
            platformdirs.user_cache_path("matplotlib"),
        ]
        self._not_theirs = tuple(
            os.path.realpath(str(place)) + os.sep for place in [*ours, *python, *_SYSTEM]
        )

    @property
    def reads(self) -> Reads:
        """It is an error if one has changed since it was read."""
        self._written |= {file for file in self._doubtful if version_of(file) != self._versions[file]}
        self._doubtful.clear()
        reads = {file: version for file, version in self._versions.items() if file not in self._written}
        check_unchanged(reads)
        return reads

    @contextmanager
    def listening(self) -> Iterator[None]:
        _hook_in()
        _WATCHES.append(self)
        try:
            yield
        finally:
            _WATCHES.remove(self)

    def hear(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event in _LAUNCHES:
            self._first_launch = min(self._first_launch, time.time() - 0.02)  # files' clocks are coarse
            command = arguments[event == "subprocess.Popen"]
            parts = list(map(os.fsdecode, command if isinstance(command, list | tuple) else [command]))
            for word in filter(os.path.isfile, [*parts, *" ".join(parts).replace("=", " ").split()]):
                self._read(word, is_doubtful=True)
        elif event in _CHANGES:
            if arguments[-1] in (None, -1):  # or the path is relative to some other folder
                self._wrote(arguments[: 2 if event == "os.rename" else 1])
        elif event == "open" and arguments[2] & (os.O_WRONLY | os.O_CREAT):
            self._wrote(arguments[:1])
        elif event not in _LISTINGS or not _is_import(sys._getframe(2)):
            self._read(arguments[0], bool(arguments[2] & os.O_RDWR) if event == "open" else "sqlite" in event)

    def _read(self, path: object, is_doubtful: bool = False) -> None:
        file = self._theirs(path)
        if file and "__pycache__" in file:
            with suppress(ValueError):  # it is something else than bytecode, such as numba's cache
                drop_older_bytecode(source := Path(source_from_cache(file)))
                self._read(source)
        elif file and file not in self._versions:
            self._versions[file] = version_of(file)
            if Path(file).exists() and Path(file).stat().st_ctime > self._first_launch:
                self._written.add(file)
            elif is_doubtful:
                self._doubtful.add(file)

    def _wrote(self, paths: tuple[object, ...]) -> None:
        for file in map(self._theirs, paths):
            if file and "__pycache__" not in file:
                self._written |= {file, str(Path(file).parent)}

    def _theirs(self, path: object) -> str | None:
        """Within the working directory by its relative path, so that a project may be moved."""
        if not isinstance(path, str | bytes | os.PathLike):
            return None
        file = Path(os.path.normpath(Path(os.fsdecode(path)).absolute()))
        if f"{file.resolve()}{os.sep}".startswith(self._not_theirs) or _LIBRARIES & set(file.parts):
            return None
        return str(file.relative_to(self._home) if file.is_relative_to(self._home) else file)


def _is_import(caller: FrameType) -> bool:
    return caller.f_globals.get("__name__", "").startswith(("importlib", "_frozen_importlib", "pkgutil"))


@cache
def _hook_in() -> None:
    """For good, since Python cannot remove a hook."""
    sys.addaudithook(_hear)


def _hear(event: str, arguments: tuple[Any, ...]) -> None:
    if not _WATCHES or event not in _EVENTS or getattr(_HEARING, "is_set", False):
        return
    _HEARING.is_set = True
    try:
        with suppress(OSError, ValueError):  # a path that cannot be one is the caller's to hear of
            _WATCHES[-1].hear(event, arguments)
    finally:
        _HEARING.is_set = False
