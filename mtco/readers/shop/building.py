"""A draft's cells as the numbers of a problem, with one unit for all of them."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...shops.clock import SECONDS_IN, Clock
from ...shops.fields import NO_DUE_DATE
from ...shops.problem import Problem
from ...text import some
from ..cells import counts_up, is_blank, is_fault, is_numeric, is_yes, quoted
from ..drafts import Draft
from ..options import Options
from ..parsed import Parsed
from ..questions import InputError, Question, ignoring
from ..times import Cells, read_times
from ..words import has_word, is_unit, per_of, unit_of
from .claims import claimed, for_each_job
from .dates import Dates, clock_for
from .quantities import counts_for
from .timeline import Timeline

_DETAILS = ("job", "name", "detail", "family", "unclear")
_DAY = 480  # minutes of work
_SLACK = 6  # due dates so many times further off than the work's end suggest another unit
_OVERLOAD = 15  # and so do those so many times nearer


def build_problem(draft: Draft, options: Options, dates: Dates, mark: str, said_unit: str | None) -> Parsed:
    """Takes from the draft's columns those that it uses. `said_unit` is what the file's prose says of the times."""
    builder = _Builder(draft, options, mark, said_unit)
    due = builder.add_dates(dates)
    builder.add_weights()
    builder.add_locks()
    builder.add_setups()
    names, source = (_names(draft.jobs), draft.jobs.source) if draft.jobs else (None, None)
    fields: dict[str, Any] = builder.fields | {"name": draft.name, "job_details": _details(draft)}
    problem = Problem(job_names=names, machine_names=draft.machine_names, **fields)
    return Parsed(problem, draft.layout, sheet=draft.grid.sheet, names_from=source, due_dates_from=due)


def _names(jobs: Cells) -> list[str]:
    seen: dict[str, int] = {}
    for at, name in enumerate(jobs.flat):
        if not name or (name[0] == "#" and is_fault(name)):
            raise Question(f"{jobs.place(at)}: the job has no name.", ignoring(jobs.place(at).row))
        if (")" in name or " - " in name) and has_word(name, "cancelled", "done"):
            text = f"{jobs.place(at)}: {quoted(name)} may no longer be wanted. If it is, shorten its name."
            raise Question(text, ignoring(jobs.place(at).row))
        if seen.setdefault(name, at) != at:
            raise InputError(f"{jobs.place(at)}: {quoted(name)} is also at {jobs.find(name)}. Rename one.")
    return list(seen)


def _details(draft: Draft) -> dict[str, Sequence[str]]:
    """The columns that identify a job, for the plan. They stay in the draft, to be checked like any other."""
    columns = (column.by_row() for column in draft.columns if column.meant.is_just(*_DETAILS))
    named = (cells for cells, differing in columns if differing is None and any(cells.flat))
    return {cells.heading: cells.flat for cells in named if not counts_up(cells.flat)}


class _Builder:
    def __init__(self, draft: Draft, options: Options, mark: str, said_unit: str | None) -> None:
        self._draft, self._log, self._options, self._mark = draft, draft.log, options, mark
        self._note = draft.log.notes.append
        times, self._in_minutes = read_times(draft.times, mark, options.empty)
        if self._in_minutes:
            self._note("durations are counted in minutes")
        unit = "min" if self._in_minutes else draft.times.unit or self._unit_column()
        unit = unit or (None if options.unit else said_unit)
        self._clock = clock_for(options, unit)
        self._unit = unit or options.unit or getattr(options.clock, "unit", None)  # if anything states it
        times = self._whole_times(times)
        self.fields: dict[str, Any] = {"times": np.nan_to_num(times), "clock": self._clock}
        if np.isnan(times).any():
            self.fields["visits"] = ~np.isnan(times)

    def _unit_column(self) -> str | None:
        for column in self._draft.columns:
            if len(cells := set(column.distinct) - {""}) == 1 and is_unit(*cells):
                self._draft.columns.remove(column)
                self._draft.per = [each or per_of(*cells) for each in self._draft.per]
                return unit_of(*cells)
        return None

    def _column(self, role: str) -> Cells | None:
        return for_each_job(claimed(self._draft.columns, role, self._log), self._log)

    def _whole_times(self, times: np.ndarray) -> np.ndarray:
        draft = self._draft
        if draft.starts:
            times = times - read_times(draft.starts, self._mark, self._options.empty)[0]
            for at in np.flatnonzero(times < 0)[:1].tolist():
                raise InputError(f"{draft.times.place(at)}: the operation ends before it starts.")
        counts = counts_for(draft, self._options, self._mark)
        for kind in counts.keys() & draft.per:
            times = np.where([each == kind for each in draft.per], times * counts[kind], times)
        if draft.added and not draft.starts:
            times = times + self._amounts(draft.added) * counts.get(per_of(draft.added.heading), 1)
            self._note(f"setup times are added to the run times, from {draft.added.source} on")
        return np.round(times, 9) if draft.starts or draft.added or counts.keys() & draft.per else times

    def _amounts(self, cells: Cells) -> np.ndarray:
        """Setup times, of which an empty one is none, in the unit of the run times."""
        amounts, in_minutes = read_times(cells, self._mark, 0)
        unit = "min" if in_minutes else cells.unit
        if unit not in (None, "min") and not self._unit:
            text = f"{cells.source} is in {unit}, but nothing says what the times are in."
            self._log.ask(text, {"unit": unit}, {"unit": "min"})
        factor = SECONDS_IN[unit] / SECONDS_IN[self._unit] if unit and self._unit else 1
        return np.nan_to_num(np.round(amounts * factor, 9))

    def add_dates(self, dates: Dates) -> str | None:
        """Returns where the due dates are from."""
        total, ready = self.fields["times"].sum(), claimed(self._draft.about_machines, "release", self._log)
        timeline = Timeline(self._clock, self._unit, self._in_minutes, total, self._mark, dates, self._log)
        due, release, self.fields["undated"] = self._column("due"), self._column("release"), timeline.undated
        for name, cells in {"due_dates": due, "release_dates": release, "machine_ready": ready}.items():
            if cells and (counts := timeline.counted(cells, name)) and (cells is due or any(counts)):
                self.fields[name] = np.array(counts)
                self._log.notes += [] if cells is due else [f"{name.replace('_', ' ')}: {cells.source}"]
        if count := np.count_nonzero(self.fields.get("due_dates") == NO_DUE_DATE):
            self._note(f"jobs without a due date ({count}) are never late")
        if self._clock and not self._unit:
            self._check_minutes(self._clock, timeline.on_calendar)
        return due.source if due and "due_dates" in self.fields else None

    def _check_minutes(self, clock: Clock, due: list[float]) -> None:
        """Times without a unit are minutes, unless that makes no sense beside the calendar."""
        times = self.fields["times"]
        usual = float(np.median(times[times > 0])) if times.any() else 0
        work = max(times.sum(axis=0).max(), times.sum(axis=1).max())
        if not due and (clock.shifts or "release_dates" in self.fields) and (times % 1).any():
            due = [_DAY]
        # The longer the usual time is, the less likely it is in hours.
        if due and work and np.median(due) >= max(_SLACK, usual) * work:
            other, fault = "h", "the work would be done long before the dates"
        elif due and usual > 60 and work > _OVERLOAD * max(*due, _DAY) * min(1, 4 * _DAY / usual):
            other, fault = "s", "the work would go on long after it is all due"
        else:
            return self._note("the times are minutes, since no heading gives a unit")
        text = f"{self._draft.times.place(0)}: nothing gives the unit of the times, and in minutes {fault}."
        return self._log.ask(text, {"unit": other}, {"unit": "min"}, {} if clock.shifts else {"unit": "d"})

    def add_weights(self) -> None:
        cells = self._column("weight")
        if cells and "due_dates" not in self.fields:
            self._log.left_out.append(f"{cells.source}: weights count only with due dates")
        elif cells:
            weights = np.where([is_blank(cell) for cell in cells.flat], 1, cells.values(self._mark).ravel())
            faulty = np.flatnonzero(~(weights >= 0)).tolist()
            for at in faulty[: 5 if is_numeric(cells.flat) else 1]:
                text = f"{cells.place(at)}: the weight {quoted(cells.flat[at])} must be a number from 0."
                answer = ignoring(cells.place(at).cell) if is_numeric(cells.flat) else cells.ignore
                self._log.ask(f"{text} Write one. Without one, it is 1.", answer)
            self.fields["weights"] = None if faulty else weights
            self._note(f"weights: {cells.source}")

    def add_locks(self) -> None:
        cells = self._column("locked")
        if cells and (locked := [job for job, cell in enumerate(cells.flat) if is_yes(cell)]):
            self.fields["locked"] = locked
            self._note(f"the jobs marked in {cells.source} come first, in the file's order")
            if locked[-1] >= len(locked) and cells.heading.lower() != "locked":
                text = f"{cells.source} marks jobs that stand behind others, but mtco fixes only the first."
                self._log.ask(f'{text} To put them first, head the column "Locked".', cells.ignore)

    def add_setups(self) -> None:
        draft = self._draft
        if given := {cells: self._amounts(cells) for cells in draft.setups if cells}:
            none = np.zeros_like(next(iter(given.values())))
            matrices = [given[cells] if cells else none for cells in draft.setups]
            self.fields["setups"] = matrices if matrices[1:] else matrices[0]
            self.fields |= {"families": draft.families, "family_names": draft.family_names}
            self._note(f"changeovers: {some(list(dict.fromkeys(cells.source for cells in given)), 3)}")
