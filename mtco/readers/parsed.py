"""A problem with an account of how it was read."""

from dataclasses import dataclass, replace
from typing import Any

from mtco_core.checks import InputError
from mtco_core.problem import Problem


@dataclass(frozen=True)
class Parsed:
    """What a person needs to check that a file was understood. The texts may quote the file."""

    problem: Problem
    layout: str
    path: str = ""
    sheet: str | None = None
    encoding: str | None = None  # None for a workbook
    names_from: str | None = None
    due_dates_from: str | None = None
    left_out: tuple[str, ...] = ()  # each "what: why"
    notes: tuple[str, ...] = ()  # units, and whatever was settled by convention
    saved: dict[str, Any] | None = None  # its entry in a saved plan, which holds an order too

    def named(self, name: str) -> "Parsed":
        old = self.problem
        return replace(
            self, problem=Problem(old.times, old.due_dates, old.job_names, old.machine_names, name)
        )


class NoTableError(InputError):
    """There are no processing times here at all, which is no fault in one sheet of several."""
