"""The answers to what a file can leave open, and how messages spell them."""

import json
import shlex
from collections.abc import Sequence
from dataclasses import dataclass

from mtco_core.checks import InputError, check_choice, check_flag, check_number

from ..shops.clock import Clock, Moment
from ..shops.closed_days import Closed
from .grid import parse_range
from .reading_log import Advice

_CHOICES = {
    "rows": ("jobs", "machines"),
    "decimal": ("point", "comma"),
    "hidden": ("read", "skip"),
    "per": ("piece", "job"),
}
BLANKS: list[Advice] = [{"empty": "skip"}, {"empty": 0}]


@dataclass(frozen=True)
class Options:
    """See `read`. None always means that the content must settle it."""

    rows: str | None = None
    header: bool | None = None
    machines: str | Sequence[str | int] | None = None
    empty: float | str | None = None
    decimal: str | None = None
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
        if not isinstance(self.sheet, str | None):
            raise InputError(f"sheet must be the name of a sheet, not {self.sheet!r}.")
        clock = Clock(self.begin or "2001-01-01", self.shifts, self.unit or "min", self.closed)
        object.__setattr__(self, "closed", clock.closed)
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


def either(option: str) -> list[Advice]:
    """Both values of an option or of a flag."""
    return [{option: choice} for choice in _CHOICES.get(option, (True, False))]


def spelled(advice: Advice) -> str:
    """Options as the command line and as Python take them."""
    flags, arguments = [], []
    for name, value in advice.items():
        switch = f"--{name}" if value else f"--no-{name}"
        flags.append(switch if isinstance(value, bool) else f"--{name} {shlex.quote(str(value))}")
        literal = json.dumps(value, ensure_ascii=False) if isinstance(value, str) else value
        arguments.append(f"{name}={literal}")
    return f"{' '.join(flags)} (Python: {', '.join(arguments)})"
