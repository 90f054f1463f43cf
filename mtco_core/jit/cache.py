"""Where compiled code is kept. numba would miss an edit to a callee in another file, so each version has a folder."""

import hashlib
import sys
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import numba
import numpy as np

from .fingerprint import OUR_PACKAGES, fingerprint, sources_of
from .folders import cache_folder

_IMPORTED_AT = time.time()  # a source that changed since may not be the one that runs
_PACKAGES = (*OUR_PACKAGES, OUR_PACKAGES[0].with_name("workflow"))
CONFIG: Any = numba.config


def is_ours(function: Callable[..., Any]) -> bool:
    return any(map(Path(function.__code__.co_filename).is_relative_to, _PACKAGES))


@cache
def folder_for(source: Path, module: str) -> Path | None:
    """None if there is no place, or a source has changed since it was imported."""
    package = source.parents[module.count(".")] / module.partition(".")[0]
    files = sources_of(source, (*OUR_PACKAGES, package))
    what = fingerprint(files), sys.version, numba.__version__, np.__version__, CONFIG.BOUNDSCHECK, CONFIG.OPT
    if not files or any(file.stat().st_ctime > _IMPORTED_AT for file in files):
        return None
    root = cache_folder()
    return root and root / f"{source.stem}-{digest(what)}"


def digest(what: object) -> str:
    return hashlib.sha256(repr(what).encode()).hexdigest()[:16]
