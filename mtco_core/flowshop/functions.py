"""An objective that is a function: calling it, and naming its faults."""

import math
import warnings
from collections.abc import Callable
from functools import partial
from numbers import Real
from typing import Any

import numpy as np

from ..checks import InputError
from ..jit.user_functions import checked_copy, compiled
from ..kernels.general import CallFailedError, costs_of
from ..kind import check_repeatable
from ..plugins import PlugIn, check_call, name_of

_IN_PYTHON: list[object] = []  # the functions that numba cannot compile
_REPEATABLE: list[object] = []


class Caller:
    """Runs the loops of `kernels/general.py` with one function on one matrix."""

    def __init__(self, objective: PlugIn, function: Any, times: np.ndarray) -> None:
        self._name, self._function = name_of(objective), function
        self._original, self._times = times.tobytes(), times.copy()
        self._room, self._address = np.empty(len(times) + 1, np.int64), None
        if function not in _IN_PYTHON:
            self._compile(objective)
        if function not in _REPEATABLE:
            check_repeatable(
                partial(self.run, costs_of), len(times), f"The objective {self._name}", samples=16
            )
            _REPEATABLE.append(function)

    def _compile(self, objective: PlugIn) -> None:
        function, times = self._function, self._times
        try:
            self._address = compiled(function, times.dtype).address
        except Exception as error:  # numba raises many kinds
            check_call("objective", objective, function, "times", "order")
            self._in_python(np.arange(len(times)))  # a fault matters more than the note
            _IN_PYTHON.append(function)
            lines = [line for line in str(error).splitlines() if line.strip()]
            cause = next((one for one in lines if not one.startswith("Failed in")), "")
            warnings.warn(
                f"The objective {self._name} runs in Python, which is often a hundred"
                f" times slower, since numba cannot compile it: {cause:.200}",
                stacklevel=2,
            )

    def run(self, loop: Any, *arguments: object) -> Any:
        if self._address is None:
            return loop.py_func(self._in_python, *arguments)
        callee = self._address, self._times.view(np.int64), self._room
        try:
            result = loop(callee, *arguments)
        except CallFailedError:  # a C function cannot say why, so it is called again
            again = checked_copy(self._function, (), {}, "again")
            self._checked(again, self._room[: self._room[-1]])
            raise self._error("failed, but not when it was called again") from None
        if self._times.tobytes() != self._original:
            raise self._error("changed its arguments")
        return result

    def _in_python(self, order: np.ndarray) -> float:
        return self._checked(getattr(self._function, "py_func", self._function), order)

    def _checked(self, function: Callable[..., Any], order: np.ndarray) -> float:
        copy = order.copy()
        try:
            value = function(self._times, copy)
        except Exception as error:
            raise self._error(f"raised {error!r:.200}", order) from error
        if (self._times.tobytes(), copy.tobytes()) != (self._original, order.tobytes()):
            raise self._error("changed its arguments")
        if not (isinstance(value, Real | np.bool_) and math.isfinite(value)):
            raise self._error(f"returned {value!r:.40}, not a finite number,", order)
        return float(value)

    def _error(self, fault: str, order: np.ndarray | None = None) -> InputError:
        if order is not None:
            jobs = np.array2string(order, 999, separator=", ", threshold=20)
            fault += f" for the order {jobs}"
        if order is not None and len(order) < len(self._times):
            fault += ". Insertion also gives it orders of only some of the jobs"
        return InputError(f"The objective {self._name} {fault}.")
