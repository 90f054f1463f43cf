"""The one error for bad input, and the checks that many arguments share."""

import difflib
import math
from collections.abc import Callable, Iterable
from numbers import Integral, Real

__all__ = ["InputError", "check_choice", "check_count", "check_flag", "check_number", "suggestion"]


class InputError(ValueError):
    """Something that the caller supplied is wrong. The message names the cause."""


def suggestion(word: object, known: Iterable[str], spell: Callable[[str], object] = str) -> str:
    """A sentence with the nearest right spelling, or nothing if none is near."""
    nearest = difflib.get_close_matches(str(word).lower(), list(known), n=1)
    return f" Did you mean {spell(nearest[0])!r}?" if nearest else ""


def check_choice(what: str, value: object, choices: Iterable[str]) -> None:
    choices = list(choices)
    if isinstance(value, str) and value in choices:
        return
    raise InputError(
        f"{what} must be one of {', '.join(choices)}, not {value!r}." + suggestion(value, choices)
    )


def check_count(what: str, value: object, least: int, most: float = math.inf) -> None:
    if isinstance(value, bool) or not isinstance(value, (int, Integral)) or not least <= int(value) <= most:
        span = f"of at least {least}" if most == math.inf else f"from {least} to {most}"
        raise InputError(f"{what} must be a whole number {span}, not {value!r}.")


def check_number(what: str, value: object, least: float, most: float = math.inf) -> None:
    is_number = isinstance(value, (int, float, Real)) and not isinstance(value, bool)
    if not (is_number and least <= value <= most and value != math.inf):  # type: ignore[operator]
        span = f"of at least {least:g}" if most == math.inf else f"from {least:g} to {most:g}"
        raise InputError(f"{what} must be a finite number {span}, not {value!r}.")


def check_flag(what: str, value: object) -> None:
    if value not in (True, False):
        raise InputError(f"{what} must be True or False, not {value!r}.")
