"""The answers to what a file can leave open, and how messages spell them."""

import json
import shlex
from collections.abc import Sequence
from dataclasses import dataclass

from mtco_core.checks import InputError, check_choice, check_flag, check_number

from ..shops.clock import Clock, Moment
from ..shops.closed_days import Closed
from .grid import parse_range
from .questions import Answer

_CHOICES = {
    "rows": ("jobs", "machines"),
    "decimal": ("point", "comma"),
    "hidden": ("read", "skip"),
    "per": ("piece", "job", "batch"),
    "dates": ("day-first", "month-first"),
}
BLANKS: list[Answer] = [{"empty": "skip"}, {"empty": 0}]


@dataclass(frozen=True)
class Options:
    """See `read`. None always means that the content must settle it."""

    rows: str | None = None
    header: bool | None = None
    machines: str | Sequence[str | int] | None = None
    ignore: Sequence[str] | None = None  # kept as a tuple
    empty: float | str | None = None
    decimal: str | None = None
    dates: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    hidden: str | None = None
    range: str | None = None
    per: str | None = None
    begin: Moment | None = None
    shifts: str | None = None
    unit: str | None = None
    closed: Closed = None  # kept as a tuple of texts
    clock: Clock | None = None  # for whatever part of it neither the options nor the file give

    def __post_init__(self) -> None:
        for name, choices in _CHOICES.items():
            if getattr(self, name) is not None:
                check_choice(name, getattr(self, name), choices)
        if self.header is not None:
            check_flag("header", self.header)
        if self.empty not in (None, "skip"):
            check_number("empty", self.empty, 0)
        if self.machines is not None and not (isinstance(self.machines, Sequence) and self.machines):
            raise InputError(f"machines must list headings or column numbers, not {self.machines!r}.")
        ignore = [self.ignore] if isinstance(self.ignore, str | int) else self.ignore or ()
        if not (isinstance(ignore, Sequence) and all(type(each) in (str, int) for each in ignore)):
            raise InputError(f"ignore must list headings, rows or sheets, not {self.ignore!r:.40}.")
        if not isinstance(self.sheet, str | None):
            raise InputError(f"sheet must be the name of a sheet, not {self.sheet!r}.")
        clock = Clock(self.begin or "2001-01-01", self.shifts, self.unit or "min", self.closed)
        vars(self).update(closed=clock.closed, unit=self.unit and clock.unit, ignore=tuple(map(str, ignore)))
        if self.range is not None:
            parse_range(self.range)
        try:
            "".encode("utf-8" if self.encoding is None else self.encoding)
        except (LookupError, TypeError, ValueError):
            raise InputError(f"encoding must name one, such as cp1252, not {self.encoding!r}.") from None

    def listed_machines(self) -> list[str | int]:
        if isinstance(self.machines, str):
            return [part.strip() for part in self.machines.split(",")]
        return list(self.machines or ())


def either(option: str) -> list[Answer]:
    """The two usual values of an option, or both of a flag."""
    return [{option: choice} for choice in _CHOICES.get(option, (True, False))[:2]]


def spelled(answer: Answer) -> str:
    """Options as the command line and as Python take them."""
    flags, arguments = [], []
    for name, value in answer.items():
        if isinstance(value, bool):
            flags.append(f"--{name}" if value else f"--no-{name}")
        else:
            values = value if isinstance(value, list) else [value]
            flags += [f"--{name} {shlex.quote(str(each))}" for each in values]
        literal = value if isinstance(value, bool) else json.dumps(value, ensure_ascii=False)
        arguments.append(f"{name}={literal}")
    return f"{' '.join(flags)} (Python: {', '.join(arguments)})"
