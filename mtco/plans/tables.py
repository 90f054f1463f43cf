"""A plan's table of operations, of any version, back as its problems. `rows.py` writes it."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from mtco_core.checks import InputError

from ..schedule import Schedule
from ..shops.clock import Clock
from ..shops.fields import NO_DUE_DATE
from ..shops.problem import Problem, due_dates_of
from ..shops.record import Note, Record, are_same, record_of
from .cells import Sheet, Table
from .columns import (
    COLUMNS,
    IGNORED_SEPARATOR,
    OPERATION_COLUMNS,
    ORDER_COLUMNS,
    ORDERS_SHEET,
    check_version,
    heading_of,
)
from .edits import differ, edits_in, notes_in
from .layout import Layout, layout_of, problems_in
from .operations import due_moments, spans_on

_DATED_COLUMNS = ("begin", "start_at", "end_at", "due_at")


class Stored(NamedTuple):
    problem: Problem  # with its jobs in the plan's order
    sheet: str | None
    saved: dict[str, Any]  # the objective, and the schedule's annotations


def plans_in(sheets: Sequence[Sheet]) -> list[Stored] | None:
    """None unless a sheet has our table. Without a version, its headings must be just as version 1 wrote them."""
    tables = [table for sheet in sheets if (table := Table.find(sheet, OPERATION_COLUMNS, COLUMNS))]
    tables = [table for table in tables if "version" in table or _is_of_version_1(table)]
    if len(tables) > 1:
        names = " and ".join(repr(table.sheet.name) for table in tables[:2])
        raise InputError(f"the sheets {names} both hold a plan. Keep only the one that the shop follows.")
    if not tables:
        return None
    summaries = (
        Table.find(sheet, ("job", "finish"), ORDER_COLUMNS) for sheet in sheets if sheet.name == ORDERS_SHEET
    )
    orders = next(summaries, None)
    return [_Reading(name, table, orders).stored() for name, table in problems_in(tables[0])] or None


def _is_of_version_1(table: Table) -> bool:
    ours = ["problem", *OPERATION_COLUMNS]
    has_our_start = table.headings[:7] == ours or {*ours, "due"}.issuperset(table.headings)
    pairs = len(set(table.texts("job")) - {""}) * len(set(table.texts("machine")) - {""})
    return has_our_start and pairs <= len(table) and not np.isnan(table.numbers("start", np.nan)).all()


class _Reading:
    def __init__(self, name: str, table: Table, orders: Table | None) -> None:
        self._name, self._table, self._orders = name, table, orders
        self._version = self._constant("version") or "1"
        check_version(self._version)
        self._labels = _labels_in(self._constant("labels") or "{}")
        table.spell(map(heading_of, self._labels.get("details", ())))
        self._layout: Layout = layout_of(table, self._labels.get("machines"))
        self._times = self._layout.spread(self._durations())
        self._clock, self._day_first = self._clock_and_way()

    def stored(self) -> Stored:
        table, layout = self._table, self._layout
        problem = self._problem()
        starts, ends = self._planned(problem)
        if problem.now is not None and problem.locked is not None:
            problem = replace(problem, started=np.fmin(starts[problem.locked], problem.now))
        rows = layout.jobs, layout.machines
        edits = edits_in(table, np.transpose(rows), starts[rows], ends[rows], self._clock, self._day_first)
        setups = layout.spread(np.nan_to_num(table.numbers("setup", 0)))
        record = Record(starts, ends, setups, edits, self._roster(), layout.first_position)
        self._check_due_dates(problem)
        details = set(map(heading_of, problem.job_details or ()))
        machines = [layout.machine_names[machine] for machine in layout.machines]
        notes = [
            *notes_in(table, layout.jobs, machines, COLUMNS | details),
            *self._notes_on_orders(problem, ends),
        ]
        saved = {"objective": self._constant("objective") or "makespan", "record": record, "notes": notes}
        return Stored(
            problem, table.sheet.name, saved | {"closed_by_option": self._labels.get("closed_by_option")}
        )

    def _constant(self, heading: str) -> str:
        return self._table.agreed(heading, [0] * len(self._table), "plan").get(0, "")

    def _by_job(self, heading: str, otherwise: float) -> list[float] | None:
        found = self._table.agreed_numbers(heading, self._layout.jobs, "job")
        return [found.get(job, otherwise) for job in range(self._layout.shape[0])] if found else None

    def _durations(self) -> np.ndarray:
        durations = self._table.numbers("duration")
        if not (are_times := durations >= 0).all():
            raise self._table.question(int(are_times.argmin()), "duration", "must be a time, of 0 or more.")
        return durations

    def _problem(self) -> Problem:
        table, layout, visits = self._table, self._layout, ~np.isnan(self._times)
        fields: dict[str, Any] = self._changeovers()
        if ready := table.agreed_numbers("ready", layout.machines, "machine"):
            fields["machine_ready"] = [ready.get(machine, 0) for machine in range(layout.shape[1])]
        if "estimate" in table:
            estimates = layout.spread(table.numbers("estimate"))
            fields["estimates"] = np.nan_to_num(np.where(np.isnan(estimates), self._times, estimates))
        if ignored := self._constant("ignored"):
            fields["ignored"] = ignored.split(IGNORED_SEPARATOR)
        details = {
            key: table.agreed(heading_of(key), layout.jobs, "job") for key in self._labels.get("details", ())
        }
        locked = np.flatnonzero(self._by_job("locked", 0) or [])
        if len(locked) <= locked.max(initial=-1):
            row = layout.jobs.index(min(set(range(locked.max())) - set(locked.tolist())))
            text = f"is before that of {layout.job_names[locked.max()]!r}, which has started or is locked."
            raise table.question(row, "position", f"{text} Give it a later one.")
        return Problem(
            np.nan_to_num(self._times),
            self._by_job("due", NO_DUE_DATE),
            layout.job_names,
            layout.machine_names,
            self._name or None,
            release_dates=self._by_job("release", 0),
            visits=None if visits.all() else visits,
            weights=self._by_job("weight", 1),
            locked=locked,
            clock=self._clock,
            now=table.agreed_numbers("now", [0] * len(table), "plan").get(0),
            job_details={key: list(map(texts.get, range(layout.shape[0]))) for key, texts in details.items()},
            **fields,
        )

    def _changeovers(self) -> dict[str, Any]:
        table, layout, names = self._table, self._layout, self._labels.get("families")
        heading = next((each for each in ("changeovers", "machine_changeovers") if each in table), None)
        if heading is None:
            if table.numbers("setup", 0).any(where=~np.isnan(table.numbers("setup", 0))):
                raise InputError(
                    "the plan has a column setup, but its column of changeovers is gone. Restore it."
                )
            return {}
        is_shared, by_job = heading == "changeovers", table.agreed("family", layout.jobs, "job")
        owners = [
            (0 if is_shared else machine, by_job.get(job))
            for job, machine in zip(layout.jobs, layout.machines, strict=True)
        ]
        rows = {
            owner: _listed_in(text, heading)
            for owner, text in table.agreed(heading, owners, "family").items()
        }
        size, listed = max(map(len, rows.values())), {family for _, family in rows}
        numbers = {name: at for at, name in enumerate(names or map(str, range(1, size + 1)))}
        for row, (_, family) in enumerate(owners):
            if family not in numbers or family not in listed:
                raise InputError(
                    f"row {table.row_number(row)}: the plan has no changeovers for the family {family!r}."
                )
        if any(len(times) != len(numbers) for times in rows.values()):
            raise InputError(f"each cell of the column {heading} must hold {len(numbers)} times. Restore it.")
        setups = np.zeros((1 if is_shared else layout.shape[1], size, size))
        for (machine, family), times in rows.items():
            setups[machine, numbers[family]] = times
        setups = setups[0] if is_shared else setups
        families = [numbers[by_job[job]] for job in range(layout.shape[0])]
        if names is None and size == len(families) == len(set(families)):
            return {"setups": setups[..., families, :][..., families]}
        return {"setups": setups, "families": families, "family_names": names}

    def _clock_and_way(self) -> tuple[Clock | None, bool]:
        """And whether a date such as 5/1/2027 has its day first, which is settled once for the whole table."""
        table, whole = self._table, [0] * len(self._table)
        if "begin" not in table:
            if "version" in table and "start_at" in table:
                raise InputError("the plan has dates, but its column begin is gone. Restore it.")
            return None, True
        closed = self._constant("closed").strip("[]") if float(self._version) >= 3 else ()  # else a note

        def clock(day_first: bool) -> Clock | None:
            begin = table.agreed("begin", whole, "plan", table.moments("begin", day_first)).get(0)
            return begin and Clock(
                begin, self._constant("shifts") or None, self._constant("unit") or "min", closed
            )

        def agreement(day_first: bool) -> tuple[int, int]:
            if (own := clock(day_first)) is None:
                return -1, 0
            ours = own.moments(np.nan_to_num(table.numbers("end")), are_ends=True).tolist()
            n_dates = sum(sum(map(bool, table.moments(each, day_first))) for each in _DATED_COLUMNS)
            return n_dates, -len(differ(table.moments("end_at", day_first), ours))

        day_first = True
        if turned := table.first_with_two_readings(_DATED_COLUMNS):
            if agreement(True) == agreement(False):
                raise table.question(
                    *turned, "may have the day or the month first. Write it like 2027-01-04 08:00."
                )
            day_first = agreement(True) > agreement(False)
        if (found := clock(day_first)) is None:
            raise InputError(
                f"the plan's begin, {self._constant('begin')!r:.40}, is no date like 2027-01-04 08:00."
            )
        return found, day_first

    def _planned(self, problem: Problem) -> tuple[np.ndarray, np.ndarray]:
        """The starts and ends as we wrote them. A job that was added by hand, without times, has none."""
        table, layout = self._table, self._layout
        has_row, starts = ~np.isnan(self._times), layout.spread(table.numbers("start"))
        if "planned" in table:
            texts, n_machines = table.agreed("planned", layout.jobs, "job"), layout.shape[1]
            spans = [
                _listed_in(texts.get(job, "/" * (n_machines - 1)), "planned", 2)
                for job in range(layout.shape[0])
            ]
            if any(len(each) != 2 * n_machines for each in spans):
                raise InputError("the column planned, which is mtco's own, has been changed. Restore it.")
            planned = np.array(spans)[:, ::2], np.array(spans)[:, 1::2]
            is_missing = ~has_row & ~np.isnan(planned[0])
            is_missing[:, 0] |= np.isnan(planned[0]).all(axis=1) & ~np.isnan(starts).all(axis=1)
        else:
            is_missing = ~has_row & ("step" not in table and "labels" not in table)
        if is_missing.any():
            job, machine = np.argwhere(is_missing)[0]
            raise table.question(
                layout.jobs.index(job),
                "job",
                f"has no row for machine {layout.machine_names[machine]!r} that mtco wrote. Restore it, or delete"
                " all rows of the job. Leave the starts of a new job empty.",
            )
        return planned if "planned" in table else self._inferred(problem, starts)

    def _inferred(self, problem: Problem, starts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Before version 4, only a row's own figures, and the timetable of its problem, tell which are still ours."""
        table, layout, times = self._table, self._layout, self._times
        ends, fresh = (
            layout.spread(table.numbers("end")),
            record_of(Schedule(problem, range(len(times)))).starts,
        )
        add_up = are_same(starts + times, ends) | np.isnan(starts + ends)
        if (clock := self._clock) is not None:
            rows = layout.jobs, layout.machines
            ours = spans_on(clock, np.nan_to_num(starts[rows]), np.nan_to_num(ends[rows]))
            cells = [table.moments(heading, self._day_first) for heading in ("start_at", "end_at")]
            changed = {
                row for each, own in zip(cells, ours, strict=True) for row in differ(each, own.tolist())
            }
            for row in changed:
                if (first := cells[0][row]) and (last := cells[1][row]):
                    at, start = (layout.jobs[row], layout.machines[row]), clock.working_time(first)
                    is_whole = abs(clock.working_time(last) - start - times[at]) < 0.02
                    if is_whole and (not add_up[at] or are_same(start, fresh[at])):  # the dates are ours
                        starts[at], ends[at], add_up[at] = start, start + times[at], True
        is_late_start = ~add_up & are_same(fresh + times, ends)
        starts = np.where(is_late_start, fresh, starts)
        if (are_open := ~(add_up | is_late_start)[layout.jobs, layout.machines]).any() and clock is None:
            text = (
                "is not the start plus the duration. Restore it, and give the real time in the shop's file."
            )
            raise table.question(int(are_open.argmax()), "end", text)
        return starts, ends

    def _roster(self) -> dict[str, float] | None:
        entries = (entry.partition(":") for entry in self._constant("roster").strip("[]").split("/") if entry)
        return {name: self._table.number(start) or 0 for name, _, start in entries} or None

    def _check_due_dates(self, problem: Problem) -> None:
        if self._clock is not None and "due_at" in self._table:
            ours = due_moments(self._clock, due_dates_of(problem) or [None] * problem.n_jobs)
            for row in differ(
                self._table.moments("due_at", self._day_first), [ours[job] for job in self._layout.jobs]
            ):
                text = (
                    "is not what the column due says. Clear it, and give a new due date in the shop's file."
                )
                raise self._table.question(row, "due_at", text)

    def _notes_on_orders(self, problem: Problem, ends: np.ndarray) -> Iterator[Note]:
        if self._orders is None:
            return
        numbers = {name: job for job, name in enumerate(self._layout.job_names)}
        named = zip(self._orders.texts("problem"), self._orders.texts("job"), strict=True)
        orders = self._orders.part(
            [row for row, (own, job) in enumerate(named) if own in ("", self._name) and job in numbers]
        )
        jobs, due = (
            [numbers[name] for name in orders.texts("job")],
            due_dates_of(problem) or [None] * len(ends),
        )
        finish = np.fmax.reduce(ends, axis=1, initial=0)[jobs]
        for heading, ours in (("finish", finish.tolist()), ("due", [due[job] for job in jobs])):
            if self._clock is None:
                cells = orders.numbers(heading)
                changed = np.flatnonzero(~np.isnan(cells) & ~are_same(cells, np.array(ours, float))).tolist()
            else:
                changed = differ(orders.moments(heading, self._day_first), due_moments(self._clock, ours))
            for row in changed:
                text = "differs from the operations. Clear it: type a real end there, or a due date in the shop's file."
                raise orders.question(row, heading, text)
        known = {*ORDER_COLUMNS, *map(heading_of, problem.job_details or ())}
        yield from notes_in(orders, jobs, [None] * len(jobs), known)


def _labels_in(text: str) -> dict[str, list[str]]:
    try:
        return {key: list(map(str, names)) for key, names in json.loads(text).items()}
    except (ValueError, TypeError, AttributeError, RecursionError):
        raise InputError("the column labels, which is mtco's own, has been changed. Restore it.") from None


def _listed_in(text: str, heading: str, each: int = 1) -> list[float]:
    """Of a cell such as [0/10/25], or with `each` 2 of one such as [0:45//45:120]."""
    entries = (entry or ":".join(["nan"] * each) for entry in text.strip("[]").split("/"))
    try:
        return list(map(float, ":".join(entries).split(":")))
    except ValueError:
        raise InputError(
            f"the column {heading} holds {text!r:.40}, which mtco did not write. Restore it."
        ) from None
