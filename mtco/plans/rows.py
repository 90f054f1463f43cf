"""Schedules as the columns of a table. `tables.py` reads them back.

Each job's rows hold all that it needs, so that rows may be sorted and jobs deleted. What is the same for
the whole job, and only of use to mtco, stands in its first row alone.
"""

import json
from collections import Counter
from itertools import accumulate
from typing import Any

import numpy as np

from ..schedule import Schedule, annotation, machine_labels
from ..shops.problem import Problem, as_shop
from ..shops.record import Note, fingerprint
from ..shops.ticks import ticks_of
from .cells import or_none
from .columns import IGNORED_SEPARATOR, LONGEST_CELL, ORDER_COLUMNS, PLAN_VERSION, heading_of
from .operations import jobs_and_machines, timetable_columns

Columns = dict[str, list[Any]]  # None is an empty cell


def tables_of(schedules: list[Schedule], with_orders: bool) -> tuple[Columns, Columns]:
    """A row for each operation, and one for each job. Notes on a whole job go to the second, if it is wanted."""
    names = Counter(schedule.problem.name for schedule in schedules)
    shown, folded, orders = [], [], []
    for number, schedule in enumerate(schedules, start=1):
        name, columns = schedule.problem.name, timetable_columns(schedule)
        label = name if name and names[name] == 1 else f"{name or 'problem'} {number}"
        notes = annotation(schedule, "notes", ())
        on_orders = [note for note in notes if with_orders and note.machine is None]
        on_rows = [note for note in notes if not (with_orders and note.machine is None)]
        lines = _orders(schedule, columns, on_orders)
        if as_shop(schedule.problem).setups is not None and "family" not in columns:
            families = ticks_of(schedule.problem).timed.families
            columns["family"] = (families[jobs_and_machines(schedule)[0]] + 1).tolist()
        shown.append({"problem": [label] * len(columns["job"])} | columns | note_columns(schedule, on_rows))
        folded.append(_for_mtco(schedule, columns))
        orders.append({"problem": [label] * len(lines["job"])} | lines if schedules[1:] else lines)
    return _stacked(shown) | _stacked(folded), _stacked(orders)


def note_columns(schedule: Schedule, notes: list[Note], by_job: bool = False) -> Columns:
    """A note whose operation is gone goes to its job's first row."""
    if not notes:
        return {}
    shop, names = as_shop(schedule.problem), machine_labels(schedule.problem)
    jobs, machines = (each.tolist() for each in jobs_and_machines(schedule))
    keys = (
        [(job, None) for job in schedule.sequence]
        if by_job
        else [(j, names[m]) for j, m in zip(jobs, machines, strict=True)]
    )
    rows = {key: row for row, key in enumerate(keys)}
    first_rows = {job: row for (job, _), row in reversed(rows.items())}
    taken = {*map(heading_of, shop.job_details or ()), *(ORDER_COLUMNS if by_job else ())}
    columns: Columns = {}
    for job, machine, heading, text in notes:
        if (row := rows.get((job, machine), first_rows.get(job))) is not None:
            cells = columns.setdefault(
                f"{heading} (note)" if heading in taken else heading, [None] * len(keys)
            )
            cells[row] = text if cells[row] is None else f"{cells[row]}; {text}"
    return columns


def labels_cell(shop: Problem, closed_by_option: tuple[str, ...] | None = None) -> str:
    labels = {
        "machines": machine_labels(shop),
        "families": shop.family_names,
        "details": shop.job_details and list(shop.job_details),
        "closed_by_option": closed_by_option,
    }
    return json.dumps({key: each for key, each in labels.items() if each is not None}, ensure_ascii=False)


def _for_mtco(schedule: Schedule, columns: Columns) -> Columns:
    shop, order, timed = as_shop(schedule.problem), schedule.sequence, ticks_of(schedule.problem).timed
    jobs, machines = jobs_and_machines(schedule)
    firsts = np.flatnonzero(np.diff(jobs, prepend=-1))

    def by_job(values: Any) -> list[Any]:
        cells = np.full(len(jobs), None)
        cells[firsts] = values
        return cells.tolist()

    found: Columns = {"ignored": by_job(IGNORED_SEPARATOR.join(shop.ignored))} if shop.ignored else {}
    found |= {"objective": [schedule.objective] * len(jobs), "version": [PLAN_VERSION] * len(jobs)}
    facts = {"release": shop.release_dates, "weight": shop.weights}
    found |= {heading: by_job(values[order]) for heading, values in facts.items() if values is not None}
    if shop.locked is not None:
        found["locked"] = by_job(np.isin(order, shop.locked).astype(int))
    if not (timed.visits.all() and shop.times.all()):
        found["step"] = (machines + 1).tolist()
    if shop.machine_ready is not None:
        found["ready"] = shop.machine_ready[machines].tolist()
    if shop.estimates is not None:
        found["estimate"] = or_none(
            shop.estimates[jobs, machines], (shop.estimates != shop.times)[jobs, machines]
        )
    if shop.setups is not None:
        families, tables = timed.families, shop.setups.reshape(-1, *shop.setups.shape[-2:]).tolist()
        texts = np.array([[_listed(row) for row in table] for table in tables], object)
        if shop.setups.ndim == 3:
            found["machine_changeovers"] = texts[machines, families[jobs]].tolist()
        else:
            found["changeovers"] = by_job(texts[0, families[order]])
    constants: dict[str, Any] = {} if shop.now is None else {"now": shop.now}
    constants |= {} if shop.clock is None else shop.clock.as_json()
    if "closed" in constants:  # without the brackets, a spreadsheet would rewrite a single date
        constants["closed"] = f"[{', '.join(constants['closed'])}]"
    constants["labels"] = labels_cell(shop, annotation(schedule, "closed_by_option"))
    spans = np.full(shop.times.shape, "", object)
    spans[jobs, machines] = [
        f"{start}:{end}" for start, end in zip(columns["start"], columns["end"], strict=True)
    ]
    found |= {heading: by_job(value) for heading, value in constants.items()}
    found["planned"] = by_job([_listed(row) for row in spans[order].tolist()])
    # The last job is the last to be deleted as done, and the first jobs matter most if there is no room for all.
    roster = [f"{fingerprint(columns['job'][row])}:{columns['start'][row]}" for row in firsts.tolist()]
    n_fitting = sum(size < LONGEST_CELL for size in accumulate(len(entry) + 1 for entry in roster))
    found["roster"] = by_job([None] * (len(order) - 1) + [_listed(roster[:n_fitting])])
    return found


def _listed(values: list[Any]) -> str:
    """In a form that no spreadsheet takes for a number or a date."""
    return f"[{'/'.join(map(str, values))}]"


def _orders(schedule: Schedule, columns: Columns, notes: list[Note]) -> Columns:
    shop = as_shop(schedule.problem)
    lasts = np.flatnonzero(np.diff(columns["position"], append=0)).tolist()
    last = {heading: [cells[row] for row in lasts] for heading, cells in columns.items()}
    suffix = "" if shop.clock is None else "_at"
    names = ["job", *map(heading_of, shop.job_details or ()), "family"]
    found = {heading: last[heading] for heading in names if heading in last} | {
        "finish": last[f"end{suffix}"]
    }
    if "due" in last:
        pairs = zip(last["due"], last["end"], strict=True)
        slack = [None if due is None else round(due - end, 9) for due, end in pairs]
        found |= {"due": last[f"due{suffix}"], "slack": slack}
    return found | note_columns(schedule, notes, by_job=True)


def _stacked(tables: list[Columns]) -> Columns:
    headings = dict.fromkeys(heading for table in tables for heading in table)
    stacked: Columns = {heading: [] for heading in headings}
    for table in tables:
        empty = [None] * len(next(iter(table.values())))
        for heading, cells in stacked.items():
            cells += table.get(heading, empty)
    return stacked
