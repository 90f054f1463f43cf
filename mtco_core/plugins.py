"""A user's own form, objective or other part: finding it, and naming its faults."""

import inspect
import pkgutil
import sys
from collections.abc import Callable, Mapping
from typing import Any

from .checks import InputError, suggestion

__all__ = ["PlugIn", "find", "name_of"]

PlugIn = str | Callable[..., Any]  # a name of ours, a dotted path, or the object


def find(what: str, given: object, ours: Mapping[str, Any]) -> Callable[..., Any]:
    """The function or class that `given` stands for. Messages call it `what`."""
    found = given
    if isinstance(given, str) and given in ours:
        found = ours[given]
    elif isinstance(given, str) and "." in given:
        try:
            found = pkgutil.resolve_name(given)
        except Exception as error:  # importing runs the user's code
            cause = f"{type(error).__name__}: {error}"
            message = f"{what}: {given} cannot be loaded: {cause}.{_neighbour(given)}"
            raise InputError(message) from error
    if not callable(found):
        raise InputError(
            f"{what} must be one of {', '.join(ours)}, or a function or class of your"
            f" own such as lab.mine, not {given!r:.60}.{suggestion(given, ours)}"
        )
    return found


def check_call(what: str, given: PlugIn, found: Callable[..., Any], *arguments: str) -> None:
    """That what was `found` for `given` takes so many arguments."""
    try:
        inspect.signature(found).bind(*arguments)
    except TypeError as error:
        call = f"{name_of(given)}({', '.join(arguments)})"
        raise InputError(f"{what} is called as {call}, which fails: {error}.") from None
    except ValueError:  # some compiled functions do not tell
        pass


def name_of(given: PlugIn) -> str:
    """For a message about what it returned."""
    return given if isinstance(given, str) else getattr(given, "__name__", repr(given))


def _neighbour(path: str) -> str:
    module, _, name = path.rpartition(".")
    return suggestion(name, dir(sys.modules[module])) if module in sys.modules else ""
