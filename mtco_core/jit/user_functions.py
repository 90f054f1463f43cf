"""Compiles a user's objective, and the helpers that it calls, to one C function.

Kernels call that by its address, so they are compiled once for all objectives.
"""

import marshal
from collections.abc import Callable, Iterator
from types import BuiltinFunctionType, CellType, CodeType, FunctionType, ModuleType
from typing import Any

import numba
import numpy as np
from numba import types

from .cache import digest
from .decorators import stored

# The addresses and sizes of the times and of the order
ARGUMENTS = types.voidptr, types.intp, types.intp, types.voidptr, types.intp

_LIBRARIES = ("builtins", "math", "numba", "numpy")  # numba has its own code for these
_CONSTANTS = (int, float, complex, str, bytes, type(None), np.generic)
_COMPILED: dict[tuple[object, ...], Any] = {}
_cost: Any = None  # each copy of `_call` has its own
_dtype: Any = None


def compiled(function: Callable[..., Any], dtype: np.dtype) -> Any:
    """For times of `dtype`. Where `function` raises an exception, this returns NaN."""
    if not isinstance(getattr(function, "py_func", function), FunctionType):
        raise TypeError("It is no plain function.")
    key = (dtype.str, *_contents(function, (), {}))
    if key not in _COMPILED:
        version = digest(key)
        # As globals, since numba's cache finds no closure again that holds a compiled function.
        names = globals() | {"_cost": checked_copy(function, (), {}, version), "_dtype": dtype}
        copy = FunctionType(_call.__code__, names)
        copy.__qualname__ += version  # code from the disk is linked by its name
        call = (numba.njit if any(isinstance(part, int) for part in key) else stored)(copy)
        _COMPILED[key] = numba.cfunc(types.float64(*ARGUMENTS))(lambda a, b, c, d, e: call(a, b, c, d, e))
    return _COMPILED[key]


def _call(times: Any, rows: int, columns: int, order: Any, size: int) -> float:
    matrix = numba.carray(times, (rows, columns), _dtype)
    try:
        return _cost(matrix, numba.carray(order, size, np.int64)) + 0.0
    except Exception:
        return np.nan


def checked_copy(value: Any, names: tuple[str, ...], copies: dict[Any, Any], version: str) -> Any:
    """A copy for numba, in which all functions are compiled and check their indices."""
    value = getattr(value, "py_func", value)
    if _is_library(value) or not isinstance(value, FunctionType | ModuleType):
        return value
    key = (value, names) if isinstance(value, ModuleType) else value
    if key in copies:
        return copies[key]
    if isinstance(value, ModuleType):
        copies[key] = ModuleType(value.__name__)
        source, target = vars(value), vars(copies[key])
    else:
        names, source = tuple(_names(value.__code__)), value.__globals__
        target = {"__name__": __name__}
        cells = tuple(CellType() for _ in value.__closure__ or ())
        copy = FunctionType(value.__code__, target, None, value.__defaults__, cells)
        copy.__qualname__ += f"{len(copies)}_{version}"
        copies[key] = numba.njit(boundscheck=True)(copy)
        for cell, own in zip(cells, value.__closure__ or (), strict=True):
            cell.cell_contents = checked_copy(own.cell_contents, names, copies, version)
    for name in filter(source.__contains__, names):
        target[name] = checked_copy(source[name], names, copies, version)
    return copies[key]


def _contents(value: Any, names: tuple[str, ...], seen: dict[Any, int]) -> Iterator[object]:
    """All that numba builds into the code: as text where that is possible."""
    value = getattr(value, "py_func", value)
    if isinstance(value, _CONSTANTS):
        yield repr(value)
    elif isinstance(value, np.ndarray):
        yield from (f"{value.dtype.str}{value.shape}", value.tobytes())
    elif isinstance(value, tuple):
        yield f"{getattr(value, '_fields', len(value))}"
        for part in value:
            yield from _contents(part, names, seen)
    elif _is_library(value):
        yield f"{getattr(value, '__module__', '')}.{value.__name__}"
    elif not isinstance(value, FunctionType | ModuleType):
        yield id(value)  # it means nothing to another process
    elif (key := (value, isinstance(value, ModuleType) and names)) in seen:
        yield f"again {seen[key]}"
    else:
        seen[key], source, held = len(seen), vars(value), []
        if isinstance(value, FunctionType):
            yield marshal.dumps(value.__code__, 2)  # later versions do not repeat
            names, source = tuple(_names(value.__code__)), value.__globals__
            cells = (cell.cell_contents for cell in value.__closure__ or ())
            held = [value.__defaults__, *cells]
        read = tuple((name, source[name]) for name in names if name in source)
        yield from _contents((*held, read), names, seen)


def _names(code: CodeType) -> Iterator[str]:
    """The globals and attributes that `code` names."""
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)


def _is_library(value: Any) -> bool:
    if isinstance(value, ModuleType):
        return value.__name__.partition(".")[0] in _LIBRARIES
    home = str(getattr(value, "__module__", "")).partition(".")[0]
    is_named = home in _LIBRARIES and hasattr(value, "__name__")
    return is_named or isinstance(value, BuiltinFunctionType | np.ufunc)
