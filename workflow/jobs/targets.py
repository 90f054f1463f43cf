"""Finding the algorithm that a `_target_` names, in the working directory or among installed packages."""

import sys
from collections.abc import Callable
from pathlib import Path
from types import ModuleType
from typing import Any

import hydra.utils

from mtco_core.checks import InputError


def load_target(target: str) -> Callable[..., Any]:
    if str(Path.cwd()) not in sys.path:
        sys.path.append(str(Path.cwd()))
    logged, hydra.utils.log.disabled = hydra.utils.log.disabled, True  # the error below says it once
    try:
        found = hydra.utils.get_object(target)
    except (ImportError, ValueError) as error:
        cause = error.__cause__ or error
        raise InputError(f"_target_ {target} cannot be loaded: {type(cause).__name__}: {cause}") from None
    finally:
        hydra.utils.log.disabled = logged
    if not callable(found) or not getattr(module_of(target), "__file__", None):
        raise InputError(f"_target_ {target} must be a function or a class in a Python file.")
    return found


def module_of(target: str) -> ModuleType:
    """The innermost module on the path of a target that has been loaded."""
    while "." in target and target not in sys.modules:
        target = target.rpartition(".")[0]
    return sys.modules[target]
