"""Compiled kernels on disk.

numba's own cache misses an edit to a callee in another file, and its index can be
corrupted by two processes that compile at once. Here each version of a kernel has a
file of its own, which appears whole or not at all. If the disk fails, it is compiled.
"""

import hashlib
import inspect
import pickle
import secrets
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import numba
import numpy as np
from numba.core import caching, compiler, serialize
from numba.core.runtime import rtsys

from .fingerprint import OUR_PACKAGES, fingerprint, sources_of
from .folders import cache_folder

IMPORTED_AT = time.time()  # a source that changed since may not be the one that runs
_CHECKSUM_BYTES = 32


class KernelCache(caching.NullCache):
    def __init__(self, function: Callable[..., Any], variant: str = "") -> None:
        """`variant` tells closures apart that share their source."""
        self._variant = variant
        self._name, self._source = function.__name__, Path(inspect.getfile(function))
        package = function.__module__.partition(".")[0]
        self._package = self._source.parents[function.__module__.count(".")] / package

    def load_overload(self, signature: Any, context: Any) -> Any:
        path = self._path(signature, context.codegen())
        try:
            stored = path.read_bytes() if path else b""
        except OSError:
            return None
        checksum, code = stored[:_CHECKSUM_BYTES], stored[_CHECKSUM_BYTES:]
        if hashlib.sha256(code).digest() != checksum:
            return None
        rtsys.initialize(context)
        return compiler.CompileResult._rebuild(context, *pickle.loads(code))

    def save_overload(self, signature: Any, compiled: Any) -> None:
        path = self._path(signature, compiled.codegen)
        if path is None or compiled.library.has_dynamic_globals:
            return
        code = serialize.dumps(compiled._reduce())
        partial = path.with_suffix(f".{secrets.token_hex(6)}")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            partial.write_bytes(hashlib.sha256(code).digest() + code)
            partial.replace(path)
        except OSError:
            with suppress(OSError):
                partial.unlink()

    def _path(self, signature: Any, codegen: Any) -> Path | None:
        versions = sys.version, numba.__version__, np.__version__
        switches = numba.config.BOUNDSCHECK, numba.config.OPT  # type: ignore[attr-defined]
        what = repr((signature, codegen.magic_tuple(), versions, switches))
        what += self._variant
        digest = hashlib.sha256(what.encode()).hexdigest()[:16]
        return self._folder and self._folder / f"{self._name}-{digest}"

    @cached_property
    def _folder(self) -> Path | None:
        """None if there is no place, or a source has changed since it was imported."""
        root = cache_folder()
        files = sources_of(self._source, (*OUR_PACKAGES, self._package))
        version = fingerprint(files)
        if not files or any(file.stat().st_ctime > IMPORTED_AT for file in files):
            return None
        return root and root / f"{self._source.stem}-{version}"
