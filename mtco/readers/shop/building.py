"""A draft's cells as the numbers of a problem, with one decimal mark and one unit for all of them."""

from typing import Any

import numpy as np

from mtco_core.checks import InputError

from ...shops.clock import SECONDS_IN
from ...shops.problem import Problem
from ..cells import is_blank, is_no
from ..drafts import Draft
from ..options import Options, either
from ..parsed import Parsed
from ..reading_log import Question
from ..times import Cells, decimal_mark, read_times
from .dates import Timeline, clock_for

_DATES = {"due": "due_dates", "release": "release_dates", "ready": "machine_ready"}
_YES = {"1", "x", "y", "yes", "true", "locked", "ja", "oui", "si", "sí", "sim", "✓"}


def build_problem(draft: Draft, options: Options) -> Parsed:
    builder = _Builder(draft, options)
    fields = builder.fields
    problem = Problem(job_names=draft.job_names, machine_names=draft.machine_names, name=draft.name, **fields)
    return Parsed(
        problem,
        draft.layout,
        sheet=draft.grid.sheet,
        names_from=draft.names_from,
        due_dates_from=draft.facts["due"].source if "due_dates" in fields else None,
    ).adding(draft.log)


class _Builder:
    def __init__(self, draft: Draft, options: Options) -> None:
        self._draft, self._facts, self._log = draft, draft.facts, draft.log
        self._note = draft.log.notes.append
        self._options = options
        blocks = [draft.times, *draft.facts.values(), *filter(None, [draft.added, *draft.setups])]
        self.mark = options.decimal or decimal_mark(blocks, draft.grid.separator)
        times, in_minutes = read_times(draft.times, self.mark, self._options.empty)
        if in_minutes:
            self._note("durations are counted in minutes")
        unit = "min" if in_minutes else draft.times.unit
        clock = clock_for(options, unit)
        self._unit = clock.unit if clock else unit or options.unit
        times = self._whole_times(times)
        self.fields: dict[str, Any] = {"times": np.nan_to_num(times), "clock": clock}
        if np.isnan(times).any():
            self.fields["visits"] = ~np.isnan(times)
        timeline = Timeline(clock, self._unit, self.mark, self._log)
        for role in (role for role in _DATES if role in self._facts):
            self._add_dates(role, timeline, in_minutes, np.nansum(times))
        self._add_weights()
        self._add_locks()
        self._add_setups()

    def _whole_times(self, times: np.ndarray) -> np.ndarray:
        draft = self._draft
        if draft.starts:
            times = np.round(times - read_times(draft.starts, self.mark, self._options.empty)[0], 9)
            for job, machine in np.argwhere(times < 0)[:1].tolist():
                raise InputError(f"{draft.times.place(job, machine)}: the operation ends before it starts.")
        if "quantity" in self._facts and (per_piece := self._per_piece(self._facts["quantity"])).any():
            quantities, _ = read_times(self._facts["quantity"], self.mark, None, "quantity")
            times = np.round(np.where(per_piece, times * quantities, times), 9)
            self._note(f"times for one piece are multiplied by {self._facts['quantity'].source}")
        elif "quantity" not in self._facts and self._options.per == "piece":
            self._log.doubt("the times are said to be for one piece, but no column holds quantities.")
        if draft.added:
            times = np.round(times + self._amounts(draft.added), 9)
            self._note(f"setup times are added to the run times, from {draft.added.source} on")
        return times

    def _per_piece(self, quantities: Cells) -> np.ndarray:
        """For each machine. The option speaks for those whose headings do not, or else for all."""
        said, given = self._draft.per or [None], self._options.per
        if given and None not in said:
            said = [given]
        if None in said and not given and set(quantities.flat) != {"1"}:
            text = f"{quantities.source} holds quantities, but times that are not headed as for one piece"
            self._log.doubt(f"{text} are taken for the whole job.", *either("per"))
        return np.array([(each or given) == "piece" for each in said])

    def _amounts(self, cells: Cells) -> np.ndarray:
        """Setup times, of which an empty one is none, in the unit of the run times."""
        amounts, in_minutes = read_times(cells, self.mark, 0)
        unit = "min" if in_minutes else cells.unit
        if unit and self._unit in SECONDS_IN:
            amounts = np.round(amounts * (SECONDS_IN[unit] / SECONDS_IN[self._unit]), 9)
        elif in_minutes:
            self._log.doubt(f"{cells.source} counts in minutes, and the times are taken to be so too.")
        return np.nan_to_num(amounts)

    def _add_dates(self, role: str, timeline: Timeline, in_minutes: bool, total: float) -> None:
        cells = self._facts[role]
        if all(map(is_blank, cells.flat)):
            return
        try:
            dates = timeline.counted(cells, role == "due", in_minutes, total)
        except Question as flaw:
            self._log.omit(f"the list of {role} dates in {cells.source}", str(flaw), *flaw.advice)
            return
        if role == "due":
            self.fields["due_dates"] = dates
            if count := sum(map(is_blank, cells.flat)):
                self._note(f"jobs without a due date ({count}) are never late")
        elif any(dates):
            self.fields[_DATES[role]] = dates
            self._note(f"{role} dates are from {cells.source}")

    def _add_weights(self) -> None:
        if (cells := self._facts.get("weight")) and any(cells.flat):
            weights = np.where([is_blank(cell) for cell in cells.flat], 1, cells.values(self.mark).ravel())
            if "due_dates" not in self.fields:
                self._log.left_out.append(f"{cells.source}: weights count only with due dates")
            elif not (weights >= 0).all():
                self._log.doubt(f"{cells.source} is left out: weights must be numbers from 0.")
            else:
                self.fields["weights"] = weights
                self._note(f"weights are from {cells.source}")

    def _add_locks(self) -> None:
        cells = self._facts.get("locked")
        marks = {job: cell.lower() for job, cell in enumerate(cells.flat if cells else ()) if not is_no(cell)}
        if cells and not _YES.issuperset(marks.values()):
            self._log.ignore("jobs fixed in some way", cells.source)
        elif cells and marks:
            self.fields["locked"] = list(marks)
            text = f"the jobs marked in {cells.source} come first, in the file's order"
            if max(marks) < len(marks):
                self._note(text)
            else:
                self._log.doubt(f"{text}, though the file has others before them.")

    def _add_setups(self) -> None:
        given = {id(cells): self._amounts(cells) for cells in self._draft.setups if cells}
        if given:
            none = np.zeros_like(next(iter(given.values())))
            matrices = [given.get(id(cells), none) for cells in self._draft.setups]
            self.fields["setups"] = matrices if matrices[1:] else matrices[0]
            self.fields["families"] = self._draft.families
            sources = list(dict.fromkeys(cells.source for cells in self._draft.setups if cells))
            more = f" and {len(sources) - 3} more" if sources[3:] else ""
            self._note(f"changeovers are from {', '.join(sources[:3])}{more}")
        elif "family" in self._facts:
            self._log.left_out.append(f"{self._facts['family'].source}: there are no changeovers")
