"""The two decorators that compile our loops."""

import inspect
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import numba

from .cache import cache_folder
from .fingerprint import fingerprint

_INSTALLED_IN = Path(__file__).parents[2]
_OPTIONS = {"error_model": "numpy", "no_cfunc_wrapper": True}


def kernel(function: Callable[..., Any]) -> Any:
    """Compile a function that Python calls. It releases the GIL, and is cached on disk."""
    compiled = numba.njit(nogil=True, **_OPTIONS)(function)  # type: ignore[call-overload]
    if folder := _folder_for(Path(inspect.getfile(function))):
        # numba reads this setting once a function, so other people's functions keep theirs.
        settings = vars(numba.config)
        theirs, settings["CACHE_DIR"] = settings["CACHE_DIR"], str(folder)
        try:
            compiled.enable_caching()
        finally:
            settings["CACHE_DIR"] = theirs
    return compiled


def inner(function: Callable[..., Any]) -> Any:
    """Compile a function that only compiled code calls. It counts no references, so it cannot allocate."""
    return numba.extending.register_jitable(_nrt=False, **_OPTIONS)(function)


@cache
def _folder_for(source: Path) -> Path | None:
    """numba misses edits to a callee in another file, so each version of the sources has its own folder."""
    root = cache_folder()
    return root and root / f"{source.stem}-{fingerprint(source, (_INSTALLED_IN,))}"
