"""Our cache on disk. It loads sooner than numba's, and if the disk fails, the kernel is compiled."""

import hashlib
import pickle
import secrets
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numba
from numba.core import caching, compiler, serialize
from numba.core.runtime import rtsys

from .cache import digest, folder_for

_CHECKSUM_BYTES = 32


def stored(function: Callable[..., Any], **options: Any) -> Any:
    compiled: Any = numba.njit(function, **options)
    compiled._cache = _Files(function)
    return compiled


class _Files(caching.NullCache):
    """One for each signature and processor, which appears whole or not at all."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function = function

    def load_overload(self, signature: Any, context: Any) -> Any:
        path = self._path(signature, context.codegen())
        try:
            saved = path.read_bytes() if path else b""
        except OSError:
            return None
        checksum, code = saved[:_CHECKSUM_BYTES], saved[_CHECKSUM_BYTES:]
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
        folder = folder_for(Path(self._function.__code__.co_filename), self._function.__module__)
        return (
            folder and folder / f"{self._function.__qualname__}-{digest((signature, codegen.magic_tuple()))}"
        )
