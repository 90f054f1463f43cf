"""A user's own form, distance, matching or vote: finding it, and naming its faults."""

import pkgutil
from collections.abc import Callable, Mapping
from typing import Any

from .checks import InputError, suggestion

__all__ = ["PlugIn"]

PlugIn = str | Callable[..., Any]  # a name of ours, a dotted path, or the object


def find(
    what: str, given: object, ours: Mapping[str, Callable[..., Any]]
) -> Callable[..., Any]:
    """The function or class that `given` stands for. Messages call it `what`."""
    found = given
    if isinstance(given, str) and given in ours:
        found = ours[given]
    elif isinstance(given, str) and "." in given:
        try:
            found = pkgutil.resolve_name(given)
        except Exception as error:  # importing runs the user's code
            cause = f"{type(error).__name__}: {error}"
            raise InputError(f"{what}: {given} cannot be loaded: {cause}") from error
    if not callable(found):
        raise InputError(
            f"{what} must be one of {', '.join(ours)}, or a function or class of your"
            f" own such as lab.mine, not {given!r:.60}.{suggestion(given, ours)}"
        )
    return found


def name_of(given: PlugIn) -> str:
    """For a message about what it returned."""
    return given if isinstance(given, str) else getattr(given, "__name__", repr(given))
