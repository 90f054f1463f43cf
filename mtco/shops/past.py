"""What has happened on the shop floor by `now`: the plan's operations, held up by whatever ran late."""

import math
from datetime import datetime
from typing import NamedTuple

import numpy as np

from mtco_core.checks import InputError

from ..schedule import Schedule, job_labels, machine_labels
from .clock import Clock
from .problem import as_shop
from .record import Edit, are_same, listed_times, record_of

_NOISE = 1e-7  # a difference of times that is no delay
_Free = tuple[float, tuple[int, int] | None]  # from when, and after which job on which machine


class Work(NamedTuple):
    """What today's file says of the plan's jobs, as jobs x machines."""

    times: np.ndarray  # if they have begun
    visits: np.ndarray
    is_listed: np.ndarray  # for each job


class Past(NamedTuple):
    """As the plan's jobs x machines. For what has not begun, they say when it would if nothing changed."""

    starts: np.ndarray  # NaN where there is no operation
    times: np.ndarray
    is_typed: np.ndarray  # whether the planner gave that time


class Floor:
    """A plan with its edits, on the clock of a re-plan. Its working time only shifts by `offset`.

    So work that it had on a day that turned out to be closed is put off, with all that follows it.
    """

    def __init__(self, plan: Schedule, clock: Clock | None, offset: float, now: float) -> None:
        self.plan, self.now, self.record = plan, now, record_of(plan)
        self.clock, self.offset = clock, offset
        self.starts, self.ends = self.record.starts + offset, self.record.ends + offset
        self._jobs, self._machines = job_labels(plan.problem), machine_labels(plan.problem)
        self.edits: dict[tuple[int, int], dict[str, tuple[float, Edit]]] = {}
        self.listed = listed_times(as_shop(plan.problem)).astype(float)  # by the plan's own file
        for edit in self.record.edits:
            self.edits.setdefault((edit.job, edit.machine), {})[edit.what] = self._counted(edit), edit
            if edit.what == "duration" and are_same(self.listed[edit.job, edit.machine], edit.value):  # type: ignore[arg-type]
                self.listed[edit.job, edit.machine] = (self.ends - self.starts)[edit.job, edit.machine]
        self._check_positions()

    def _counted(self, edit: Edit) -> float:
        if isinstance(edit.value, datetime):
            assert self.clock is not None
            return max(self.clock.working_time(edit.value), 0)
        return max(edit.value + (0 if edit.what == "duration" else self.offset), 0)

    def when(self, time: float, is_end: bool = False) -> str:
        if self.clock is None:
            return f"{time:.10g}"
        return f"{self.clock.moments([time], is_end).item():%Y-%m-%d %H:%M}"

    def as_planned(self) -> Work:
        times = as_shop(self.plan.problem).times
        return Work(times, ~np.isnan(self.starts), np.ones(len(times), bool))

    def past(self, work: Work) -> Past:
        """Each operation starts as typed, or else as planned unless its job or its machine is not yet free."""
        now, shape = self.now, self.starts.shape
        planned, setups = self.starts.tolist(), np.nan_to_num(self.record.setups).tolist()
        times, visits = work.times.tolist(), work.visits.tolist()
        starts, is_typed = np.full(shape, np.nan), np.zeros(shape, bool)
        machines: list[_Free] = [(0, None)] * shape[1]
        for job in self.plan.sequence:
            of_job: _Free = 0, None
            for machine in range(shape[1]):
                start, edits = planned[job][machine], self.edits.get((job, machine), {})
                start = now if math.isnan(start) else start
                after = max(
                    of_job[0],
                    machines[machine][0] + setups[job][machine] * (machines[machine][1] is not None),
                )
                if "start" in edits:
                    start = self._typed_start(
                        *edits["start"], max(of_job, machines[machine], key=lambda each: each[0])
                    )
                elif after > start + _NOISE:
                    start = round(after, 9)
                if edits:
                    times[job][machine] = self._typed_time(edits, start, times[job][machine])
                    is_typed[job, machine] = edits.keys() != {"start"}
                if start >= now and not (visits[job][machine] and (work.is_listed[job] or of_job[1])):
                    continue
                if not visits[job][machine]:  # it has left that machine by now
                    times[job][machine] = min(times[job][machine], now - start)
                starts[job, machine] = start
                of_job = machines[machine] = start + times[job][machine], (job, machine)
        return Past(starts, np.array(times), is_typed)

    def _typed_start(self, start: float, edit: Edit, before: _Free) -> float:
        if start > self.now:
            raise InputError(
                f"In the plan, {edit.cell} is after now, so it is not what happened. Restore it. To hold the job"
                " back, give it a release date in today's file, or its machine a time from which it is ready."
            )
        if before[1] is not None and before[0] > start + _NOISE:
            job, machine = before[1]
            raise InputError(
                f"In the plan, {edit.cell} is before {self._jobs[job]} leaves {self._machines[machine]} at"
                f" {self.when(before[0], is_end=True)}. Type the real times of that operation too, and if the jobs"
                " ran in another order, their positions."
            )
        return start

    def _typed_time(self, edits: dict[str, tuple[float, Edit]], start: float, time: float) -> float:
        duration, typed = edits.get("duration", (time, None))
        if "end" in edits:
            end, edit = edits["end"]
            if start >= self.now or end < start - _NOISE:
                raise InputError(
                    f"In the plan, {edit.cell} is of an operation that would start only at {self.when(start)}."
                    " If it has begun, type its real start too. If not, restore the cell, and give its time in"
                    " today's file."
                )
            if typed is not None and not are_same(start + duration, end):
                raise InputError(f"In the plan, {edit.cell} contradicts {typed.cell}. Restore one of them.")
            return max(round(end - start, 9), 0)
        if typed is not None and start >= self.now and not are_same(duration, time):
            raise InputError(
                f"In the plan, {typed.cell} is of an operation that has not begun. Give that time in today's file."
            )
        return duration

    def _check_positions(self) -> None:
        """Positions that were changed since must leave the past's order on each machine as it was."""
        order, starts = np.array(self.plan.sequence), self.starts.copy()
        for (job, machine), edits in self.edits.items():
            starts[job, machine] = np.nan if "start" in edits else starts[job, machine]
        starts = starts[order]
        is_overtaken = (starts < self.now) & (starts < np.fmax.accumulate(starts) - _NOISE)
        if is_overtaken.any():
            place, machine = np.argwhere(is_overtaken)[0]
            ahead = order[np.nanargmax(starts[:place, machine])]
            raise InputError(
                f"In the plan, the position of {self._jobs[ahead]} is before that of {self._jobs[order[place]]},"
                f" which started earlier on {self._machines[machine]}, at {self.when(starts[place, machine])}."
                " Restore the positions, or type the real starts. If the shop has followed the new order from the"
                " beginning, first re-plan with --now not-started --max-moves 0."
            )
