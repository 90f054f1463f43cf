"""Finding what a dotted path names, in the working directory or among installed packages."""

import pkgutil
import sys
from collections.abc import Callable, Iterator
from types import ModuleType
from typing import Any

from mtco_core import InputError


def load_target(target: str, what: str = "_target_") -> Callable[..., Any]:
    try:
        found = pkgutil.resolve_name(target)
    except Exception as error:  # importing runs the user's code
        raise InputError(f"{what} {target} cannot be loaded: {type(error).__name__}: {error}") from None
    if not callable(found):
        raise InputError(f"{what} {target} must be a function or a class.")
    return found


def module_of(target: str) -> ModuleType:
    """The innermost module on a dotted path that has been loaded."""
    target = target.partition(":")[0]
    if target.startswith("mtco."):
        pkgutil.resolve_name(target)
    while "." in target and target not in sys.modules:
        target = target.rpartition(".")[0]
    return sys.modules[target]


def built(value: Any) -> Any:
    """With each `_target_` in it replaced by the object that Hydra makes of it."""
    if isinstance(value, list):
        return [built(one) for one in value]
    if not isinstance(value, dict):
        return value
    if "_target_" not in value:
        return {key: built(one) for key, one in value.items()}
    from hydra.errors import HydraException  # slow to import, and seldom needed
    from hydra.utils import instantiate

    try:
        return instantiate({"_convert_": "all"} | value)
    except HydraException as error:
        raise InputError(" ".join(str(error).split())) from None


def targets_in(value: object) -> Iterator[str]:
    """Each `_target_`, at any depth."""
    if isinstance(value, dict) and "_target_" in value:
        yield str(value["_target_"])
    if isinstance(value, dict | list):
        for one in value.values() if isinstance(value, dict) else value:
            yield from targets_in(one)
