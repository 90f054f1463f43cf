"""The decorators that compile our loops."""

from collections.abc import Callable
from typing import Any

import numba

from .cache import KernelCache

_OPTIONS = {"error_model": "numpy", "no_cfunc_wrapper": True}


def kernel(function: Callable[..., Any]) -> Any:
    """Compile a function that Python calls. It frees the GIL, and is kept on disk."""
    compiled = numba.njit(nogil=True, **_OPTIONS)(function)  # type: ignore[call-overload]
    compiled._cache = KernelCache(function)
    return compiled


def inner(function: Callable[..., Any]) -> Any:
    """Compile a function that only compiled code calls. It cannot allocate."""
    return numba.extending.register_jitable(_nrt=False, **_OPTIONS)(function)


def inlined(function: Callable[..., Any]) -> Any:
    """As `inner`, for a function whose call would cost as much as its work."""
    options = {**_OPTIONS, "forceinline": True}
    return numba.extending.register_jitable(_nrt=False, **options)(function)
