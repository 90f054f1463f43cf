"""The answers to what a file can leave open, and how messages spell them."""

from collections.abc import Sequence
from dataclasses import dataclass

from mtco_core.checks import InputError, check_choice, check_flag, check_number


@dataclass(frozen=True)
class Options:
    """See `read`. None always means that the content must settle it."""

    rows: str | None = None
    header: bool | None = None
    machines: str | Sequence[str | int] | None = None
    empty: float | None = None
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    hidden: str | None = None

    def __post_init__(self) -> None:
        for name, choices in _CHOICES.items():
            if getattr(self, name) is not None:
                check_choice(name, getattr(self, name), choices)
        if self.header is not None:
            check_flag("header", self.header)
        if self.empty is not None:
            check_number("empty", self.empty, 0)
        if self.machines is not None and not (isinstance(self.machines, Sequence) and self.machines):
            raise InputError(f"machines must list headings or column numbers, not {self.machines!r}.")
        if self.sheet is not None and not isinstance(self.sheet, str):
            raise InputError(f"sheet must be the name of a sheet, not {self.sheet!r}.")
        if self.encoding is not None:
            _check_encoding(self.encoding)

    def listed_machines(self) -> list[str | int]:
        if isinstance(self.machines, str):
            return [part.strip() for part in self.machines.split(",")]
        return list(self.machines or ())


_CHOICES = {"rows": ("jobs", "machines"), "decimal": ("point", "comma"), "hidden": ("read", "skip")}


def _check_encoding(encoding: str) -> None:
    try:
        "".encode(encoding)
    except (LookupError, TypeError, ValueError):
        raise InputError(f"encoding must name a text encoding, such as cp1252, not {encoding!r}.") from None


def spelled(option: str, value: str | int) -> str:
    """An option as the command line and as Python take it."""
    if isinstance(value, bool):
        return f"--{'' if value else 'no-'}{option} (Python: {option}={value})"
    literal = f'"{value}"' if isinstance(value, str) else str(value)
    return f"--{option} {literal if ' ' in literal else value} (Python: {option}={literal})"


def either(option: str) -> str:
    """Both values of an option or of a flag."""
    return " or ".join(spelled(option, choice) for choice in _CHOICES.get(option, (True, False)))
