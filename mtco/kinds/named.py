"""Random problems that a name alone decides, so that a study needs no download."""

import re
from importlib import import_module
from typing import Any

__all__ = ["generated"]

_HOMES = {"tour": ".tours.problem", "assignment": ".assignments.problem"}


def generated(name: str) -> Any:
    """The problem that a name such as `tour200-1` stands for, or None if it is no such name."""
    match = re.fullmatch(r"([a-z]+)[0-9]+-[0-9]+", name.lower())
    if not (match and match[1] in _HOMES):
        return None
    return import_module(_HOMES[match[1]], __package__).random_problem(name.lower())
