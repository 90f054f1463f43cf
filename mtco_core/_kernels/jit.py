"""The two decorators that compile our loops, and where the compiled code is kept."""

import getpass
import inspect
import os
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import numba
import platformdirs

from .._fingerprint import fingerprint

_OPTIONS = {"error_model": "numpy", "no_cfunc_wrapper": True}


def kernel(function: Callable[..., Any]) -> Any:
    """Compile a function that Python calls. It releases the GIL, and is cached on disk."""
    compiled = numba.njit(nogil=True, **_OPTIONS)(function)
    if folder := _cache_folder(Path(inspect.getfile(function))):
        # numba reads this setting once a function, so other people's functions keep theirs.
        theirs, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(folder)
        try:
            compiled.enable_caching()
        finally:
            numba.config.CACHE_DIR = theirs
    return compiled


def inner(function: Callable[..., Any]) -> Any:
    """Compile a function that only compiled code calls. It counts no references, so it cannot allocate."""
    return numba.extending.register_jitable(_nrt=False, **_OPTIONS)(function)


@cache
def _cache_folder(source: Path) -> Path | None:
    """numba misses edits to a callee in another file, so each version of the sources has its own folder."""
    root = _cache_root()
    return root and root / f"{source.stem}-{fingerprint(source, Path(__file__).parents[2])}"


@cache
def _cache_root() -> Path | None:
    if numba.config.CACHE_DIR and _is_writable(chosen := Path(numba.config.CACHE_DIR, "mtco")):
        return chosen
    if _is_writable(usual := platformdirs.user_cache_path("mtco")):
        return usual
    user = os.getuid() if hasattr(os, "getuid") else getpass.getuser()
    shared = Path(tempfile.gettempdir(), f"mtco-{user}")
    # Cached code is executed, so a folder that someone else put there must not be used.
    if _is_writable(shared) and (os.name == "nt" or shared.lstat().st_uid == user):
        return shared
    return None


def _is_writable(folder: Path) -> bool:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return False
    return True
