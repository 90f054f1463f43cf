"""The decorators that compile our loops."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import numba
from numba.core import types
from numba.core.typing.templates import AbstractTemplate, infer_global

from .addresses import as_passed
from .cache import KernelCache
from .compiler import KernelCompiler

_ROOT, _OURS = Path(__file__).parents[2], ("mtco_core.", "mtco.", "workflow.")
_OPTIONS: dict[str, Any] = {
    "error_model": "numpy",
    "no_cfunc_wrapper": True,
    "pipeline_class": KernelCompiler,
}


def kernel(function: Callable[..., Any]) -> Any:
    """Compile a function that Python calls. It frees the GIL, and checks no bounds."""
    compiled: Any = numba.njit(nogil=True, **_OPTIONS)(function)
    # Anyone else's kernel may depend on values and files that its source does not show.
    if Path(function.__code__.co_filename).is_relative_to(_ROOT) and str(function.__module__).startswith(
        _OURS
    ):
        compiled._cache = KernelCache(function)
    return compiled


def inner(function: Callable[..., Any]) -> Any:
    """Compile a function that only compiled code calls. It cannot allocate."""
    return _callee(function, _nrt=False)


def inlined(function: Callable[..., Any]) -> Any:
    """As `inner`, for a function whose call would cost as much as its work."""
    return _callee(function, _nrt=False, forceinline=True)


def allocating(function: Callable[..., Any]) -> Any:
    """As `inner`, for a function that makes arrays. Python may call it, uncompiled."""
    return _callee(function)


def _callee(function: Callable[..., Any], **options: Any) -> Any:
    """As numba's `register_jitable`, which compiles anew for each kind of caller."""

    options |= _OPTIONS | {"no_cpython_wrapper": True}

    @cache
    def compiled() -> Any:
        return numba.njit(**options)(function)

    class Template(AbstractTemplate):
        key = function

        def generic(self, arguments: Any, keywords: Any) -> Any:
            passed = tuple(map(as_passed, arguments))
            callee = types.Dispatcher(compiled())
            return callee.get_call_type(self.context, passed, keywords)

        def get_impl_key(self, signature: Any) -> Any:
            return compiled().get_overload(signature)

    infer_global(function, types.Function(Template))
    return function
