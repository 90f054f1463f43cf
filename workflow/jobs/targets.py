"""Finding what a dotted path names, in the working directory or among installed packages."""

import pkgutil
import sys
from collections.abc import Callable
from types import ModuleType
from typing import Any

from mtco_core import InputError


def load_target(target: str) -> Callable[..., Any]:
    try:
        found = pkgutil.resolve_name(target)
    except Exception as error:  # importing runs the user's code
        raise InputError(f"_target_ {target} cannot be loaded: {type(error).__name__}: {error}") from None
    if not callable(found) or not getattr(module_of(target), "__file__", None):
        raise InputError(f"_target_ {target} must be a function or a class in a Python file.")
    return found


def module_of(target: str) -> ModuleType:
    """The innermost module on a dotted path that has been loaded."""
    target = target.partition(":")[0]
    while "." in target and target not in sys.modules:
        target = target.rpartition(".")[0]
    return sys.modules[target]
