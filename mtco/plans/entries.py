"""A schedule as an entry of a JSON plan, and back."""

import hashlib
import json
from dataclasses import replace
from typing import Any

import numpy as np

from mtco_core.flowshop.problem import Problem

from ..schedule import Schedule, annotated, annotation, job_labels, machine_labels
from ..shops.problem import LABEL_FIELDS, SHOP_FIELDS, as_shop, due_dates_of
from ..shops.record import are_same, record_of
from .cells import Sheet, Table
from .columns import COLUMNS, heading_of
from .edits import edits_in, notes_in
from .operations import timetable
from .rows import note_columns


def schedule_of(problem: Problem, saved: dict[str, Any], is_untouched: bool) -> Schedule:
    """Once the problem or the order has been edited, the operations are out of date, and only their notes count."""
    schedule = Schedule(problem, saved.get("sequence"), saved.get("objective") or "makespan")  # type: ignore[arg-type]
    shop, has_its_problem = as_shop(problem), is_untouched or _bound_holds(schedule, saved)
    details = set(map(heading_of, shop.job_details or ()))
    rows = saved["operations"] if isinstance(saved.get("operations"), list) else []
    facts = {"closed_by_option": saved.get("closed_by_option")}
    if has_its_problem:
        schedule = Schedule(problem, schedule.sequence, schedule.objective, saved.get("lower_bound"))
    if is_untouched and COLUMNS.union(details).issuperset(set().union(*rows)):
        return annotated(schedule, **facts)

    table, jobs, machines = _operations(shop, rows)
    facts["notes"] = list(notes_in(table, jobs, table.texts("machine"), COLUMNS | details))
    positions = np.argsort(schedule.sequence)[jobs] + 1
    if not (has_its_problem and len(table) and are_same(table.numbers("position"), positions).all()):
        return annotated(schedule, **facts)
    is_new = "closed_by_option" in saved  # as in every entry from version 4 on
    if shop.started is not None and shop.now is not None and not is_new:
        # `started` was the planned start then, even of work that was held up.
        starts = np.full(shop.times.shape, float(shop.now))
        starts[jobs, machines] = np.fmin(table.numbers("start"), shop.now)
        if not are_same(np.fmin(record_of(schedule).starts, shop.now), starts).all():
            schedule = Schedule(
                replace(shop, started=starts[shop.locked]), schedule.sequence, schedule.objective
            )
    record = record_of(schedule)
    planned = record.starts[jobs, machines], record.ends[jobs, machines]
    edits = edits_in(table, np.column_stack((jobs, machines)), *planned, shop.clock if is_new else None, True)
    return annotated(schedule, record=record._replace(edits=edits), **facts)


def _operations(problem: Problem, rows: list[Any]) -> tuple[Table, list[int], list[int]]:
    """As a table, with the job and the machine of each row."""
    jobs, machines = (
        {name: at for at, name in enumerate(labels(problem))} for labels in (job_labels, machine_labels)
    )
    known = {
        number: row
        for number, row in enumerate(rows, start=1)
        if isinstance(row, dict) and str(row.get("job")) in jobs and str(row.get("machine")) in machines
    }
    header = list(dict.fromkeys(key for row in known.values() for key in row))
    cells = [["" if row.get(key) is None else str(row[key]) for key in header] for row in known.values()]
    table = Table(Sheet(None, [header, *cells], [0, *known]), 0, COLUMNS)
    return (
        table,
        [jobs[name] for name in table.texts("job")],
        [machines[name] for name in table.texts("machine")],
    )


def _bound_holds(schedule: Schedule, saved: dict[str, Any]) -> bool:
    """A bound proves nothing once the problem has been edited."""
    if "checksum" in saved:
        return saved["checksum"] == _checksum(schedule.problem, schedule.objective, saved.get("lower_bound"))
    # Version 1 has no checksum, but its operations repeat the times.
    rows = saved.get("operations")
    durations = (
        [row.get("duration") for row in rows if isinstance(row, dict)] if isinstance(rows, list) else []
    )
    times = schedule.problem.times[schedule.sequence].ravel().tolist()
    return durations == times and saved.get("value") == schedule.value and not schedule.problem.extras


def _checksum(problem: Problem, objective: str, lower_bound: object) -> str:
    numbers = {
        key: value
        for key, value in problem_as_json(problem).items()
        if "name" not in key and key not in ("clock", "job_details")
    }
    return hashlib.sha256(json.dumps([numbers, objective, lower_bound], sort_keys=True).encode()).hexdigest()


def entry(schedule: Schedule) -> dict[str, Any]:
    rows = timetable(schedule)
    for heading, texts in note_columns(schedule, annotation(schedule, "notes", [])).items():
        for row, text in zip(rows, texts, strict=True):
            row.update({heading: text} if text else {})
    return summary(schedule) | {
        "checksum": _checksum(schedule.problem, schedule.objective, schedule.lower_bound),
        "problem": problem_as_json(schedule.problem),
        "closed_by_option": annotation(schedule, "closed_by_option"),
        "operations": rows,
    }


def summary(schedule: Schedule) -> dict[str, Any]:
    """`sequence` counts jobs from 0, as in Python; `order` is the same with the labels that people see."""
    labels = job_labels(schedule.problem)
    return {
        "name": schedule.problem.name,
        "objective": schedule.objective,
        "value": schedule.value,
        "lower_bound": schedule.lower_bound,
        "gap": schedule.gap,
        "optimal": schedule.optimal,
        "ignored": list(as_shop(schedule.problem).ignored),
        "makespan": schedule.makespan,
        "late": schedule.late,
        "sequence": schedule.sequence,
        "order": [labels[job] for job in schedule.sequence],
    }


def problem_as_json(problem: Problem) -> dict[str, Any]:
    """The JSON form of a problem."""
    shop = as_shop(problem)
    fields = {
        "name": shop.name,
        "times": shop.times.tolist(),
        "due_dates": due_dates_of(shop),
        "job_names": shop.job_names,
        "machine_names": shop.machine_names,
    }
    for name in (*SHOP_FIELDS, *LABEL_FIELDS):
        if (value := getattr(shop, name)) is not None:
            fields[name] = value.tolist() if isinstance(value, np.ndarray) else value
    if shop.ignored:
        fields["ignored"] = list(shop.ignored)
    return fields if shop.clock is None else fields | {"clock": shop.clock.as_json()}
