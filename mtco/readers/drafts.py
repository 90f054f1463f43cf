"""A problem as the cells that a reader found, whatever the layout, and how those become numbers."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from mtco_core.checks import InputError
from mtco_core.problem import Problem

from .cells import is_date, number, quoted
from .doubts import Account
from .grid import Grid
from .options import Options
from .parsed import Parsed
from .times import Cells, decimal_mark, read_times

_DATE_SERIALS = (40_000, 60_000)  # the years 2009 to 2064, as spreadsheets count days


@dataclass
class Draft:
    grid: Grid
    layout: str
    times: Cells  # a row a job
    account: Account
    job_names: Sequence[str] | None = None
    machine_names: Sequence[str] | None = None
    names_from: str | None = None
    name: str | None = None
    facts: dict[str, Cells] = field(default_factory=dict)  # by role, each with a row of one cell a job
    starts: Cells | None = None  # with these, `times` are the ends
    saved: dict[str, str] | None = None

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.times.rows), len(self.times.rows[0])


def finished(draft: Draft, options: Options) -> Parsed:
    due = draft.facts.get("due")
    mark = options.decimal or decimal_mark([draft.times, *filter(None, [due])], draft.grid.separator)
    times, in_minutes = read_times(draft.times, mark, options)
    if draft.starts:
        times = np.round(times - read_times(draft.starts, mark, options)[0], 9)
        for job, machine in np.argwhere(times < 0)[:1].tolist():
            raise InputError(f"{draft.times.place(job, machine)}: the operation ends before it starts.")
    if in_minutes:
        draft.account.notes.append("durations are counted in minutes")
    if due and (flaw := _flaw_in_dates(due, draft, in_minutes, times.sum())):
        draft.account.doubt(f"the due dates are left out: {flaw}.")
        due = None
    dates = due.values(mark)[:, 0] if due else None
    return Parsed(
        Problem(times, dates, draft.job_names, draft.machine_names, draft.name),
        draft.layout,
        sheet=draft.grid.sheet,
        names_from=draft.names_from,
        due_dates_from=due.source if due else None,
        saved=draft.saved,
    ).adding(draft.account)


def _flaw_in_dates(dates: Cells, draft: Draft, in_minutes: bool, total: float) -> str | None:
    if dates.unit and dates.unit != (draft.times.unit or dates.unit.replace("days", "")):
        return f"they are in {dates.unit}, unlike the times"
    for cell in dates.flat:
        found = number(cell)
        if is_date(cell):
            return f"{quoted(cell)} is a calendar date, and the file does not say when work starts"
        if not found:
            return f"{dates.find(cell)} is {quoted(cell) if cell else 'empty'}, not a number"
        if found.is_duration != in_minutes and found.under("point"):
            return f"{quoted(cell)} is not written like the times, so its unit is unclear"
    days = dates.values("point")
    if max(_DATE_SERIALS[0], 2 * total) < days.min() <= days.max() < _DATE_SERIALS[1]:
        return f"{days[0, 0]:g} looks like a spreadsheet's code for a calendar date"
    return None
