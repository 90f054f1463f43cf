"""Random problems that a name alone decides, so that a study needs no download."""

import re
from importlib import import_module
from typing import Any

__all__ = ["generated"]


def generated(name: str) -> Any:
    """The problem that a name such as `tour200-1` stands for, or None if it is no such name."""
    match = re.fullmatch(r"(tour|assignment)[0-9]+-[0-9]+", name.lower())
    if not match:
        return None
    return import_module(f".{match[1]}s.problem", __package__).random_problem(name.lower())
