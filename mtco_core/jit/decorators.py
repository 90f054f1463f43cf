"""The decorators that compile our loops. numba's private parts are used only where we have tested them."""

import logging
import os
import time
from collections.abc import Callable
from typing import Any

import numba
from numba.core import event
from numba.extending import register_jitable

from ..checks import InputError
from .cache import CONFIG, is_ours

_TESTED = ("0.67.", "0.68.")

if CONFIG.DISABLE_JIT:
    raise InputError(
        "mtco cannot run with NUMBA_DISABLE_JIT set, since its loops exist only compiled. Unset it."
    )

_OPTIONS: dict[str, Any] = {"error_model": "numpy"}
NO_ALLOCATION: dict[str, Any] = {}
if numba.__version__.startswith(_TESTED) and os.environ.get("MTCO_PUBLIC_NUMBA") != "1":
    from .one_module import OneModuleCompiler
    from .private_cache import stored

    _OPTIONS |= {"pipeline_class": OneModuleCompiler, "no_cfunc_wrapper": True}
    NO_ALLOCATION = {"_nrt": False}  # then no references to arrays are counted
else:
    from .public_cache import stored


def kernel(function: Callable[..., Any]) -> Any:
    """Compile a function that Python calls. It frees the GIL, and checks no bounds."""
    # Only ours are kept on disk. Another's may depend on values and files that its source does not show.
    return (stored if is_ours(function) else numba.njit)(function, nogil=True, **_OPTIONS)


def inner(function: Callable[..., Any]) -> Any:
    """Compile a function that only compiled code calls. It must not make arrays."""
    return register_jitable(**_OPTIONS, **NO_ALLOCATION)(function)


def inlined(function: Callable[..., Any]) -> Any:
    """As `inner`, for a function whose call would cost as much as its work."""
    return register_jitable(forceinline=True, **_OPTIONS, **NO_ALLOCATION)(function)


def allocating(function: Callable[..., Any]) -> Any:
    """As `inner`, for a function that makes arrays. Python may call it, uncompiled."""
    return register_jitable(**_OPTIONS)(function)


class _Notice(event.Listener):
    """Logs one line if our code is still being compiled a second after that began."""

    _due: float | None = None

    def on_start(self, compiling: event.Event) -> None:
        if not is_ours(compiling.data["dispatcher"].py_func):
            return
        self._due = self._due or time.monotonic() + 1
        if time.monotonic() > self._due:
            self._due = float("inf")
            logging.getLogger("mtco").warning(
                "Compiling for this processor. That takes some seconds, and is done once."
            )

    def on_end(self, _: event.Event) -> None:
        pass


event.register("numba:compile", _Notice())
