"""Finding what a dotted path names, in the working directory or among installed packages."""

import pkgutil
import sys
from collections.abc import Callable, Iterator, Mapping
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
    while "." in target and target not in sys.modules:
        target = target.rpartition(".")[0]
    return sys.modules[target]


def keywords_of(settings: Mapping[str, object]) -> dict[str, object]:
    """Without the keys by which Hydra is told how to make the call."""
    return {
        key: value for key, value in settings.items() if key not in ("_partial_", "_convert_", "_recursive_")
    }


def built(value: Any) -> Any:
    """With each `_target_` in it replaced by the object that Hydra makes of it."""
    if isinstance(value, list):
        return [built(one) for one in value]
    if not isinstance(value, dict):
        return value
    if "_target_" not in value:
        return {key: built(one) for key, one in value.items()}
    from hydra.utils import instantiate  # slow to import, and seldom needed

    return instantiate({"_convert_": "all"} | value)


def targets_in(value: object) -> Iterator[str]:
    """Each `_target_`, at any depth."""
    if isinstance(value, dict) and "_target_" in value:
        yield str(value["_target_"])
    if isinstance(value, dict | list):
        for one in value.values() if isinstance(value, dict) else value:
            yield from targets_in(one)
