"""The versions of a saved plan, and the columns in which a table of operations holds the rest of its shop."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from mtco_core.checks import InputError

from ..shops.problem import Problem

PLAN_FORMAT = "mtco-plan"
PLAN_VERSION = 3
FIRST_COLUMNS = ("problem", "position", "job", "machine", "start", "end", "duration")
JOB_COLUMNS = ("due", "release", "weight", "locked")  # these are read as in any table
SHOP_COLUMNS = (
    *("step", "ready", "family", "changeovers", "machine_changeovers"),
    *("start", "now", "begin", "shifts", "unit", "closed", "ignored", "objective", "version"),
)
ALL_COLUMNS = (*FIRST_COLUMNS, *JOB_COLUMNS, *SHOP_COLUMNS, "late", "setup", "start_at", "end_at", "due_at")
IGNORED_SEPARATOR = " | "

Columns = dict[str, Sequence[Sequence[str]]]  # each jobs x machines, and empty where there is no operation


def check_version(version: object) -> None:
    digits = str(version).removesuffix(".0")  # other programs write 2 so
    if not digits.isdecimal() or float(digits) < 1:
        raise InputError(f"the plan's version must be a whole number from 1, not {version!r:.40}.")
    if float(digits) > PLAN_VERSION:
        raise InputError(
            f"the plan has version {version}, newer than this mtco's {PLAN_VERSION}. Upgrade mtco."
        )


def shop_cells(shop: Problem, order: Sequence[int]) -> Iterator[dict[str, Any]]:
    """For each operation. A job's rows hold all that it needs, so that jobs may be sorted or struck out."""
    visits = np.ones(shop.times.shape, bool) if shop.visits is None else shop.visits
    needs_steps = not (visits.all() and shop.times.all())  # or else the starts show the machines' order
    constant: dict[str, Any] = {} if shop.now is None else {"now": shop.now}
    constant |= {} if shop.clock is None else shop.clock.as_json()
    if "closed" in constant:  # without the brackets, a spreadsheet would rewrite a single date
        constant["closed"] = f"[{', '.join(constant['closed'])}]"
    for job in order:
        facts = {"release": shop.release_dates, "weight": shop.weights}
        of_job = {column: values[job].item() for column, values in facts.items() if values is not None}
        if shop.locked is not None:
            of_job["locked"] = int(job in shop.locked)
        family = job if shop.families is None else int(shop.families[job])
        machines = np.flatnonzero(visits[job]).tolist()
        for machine in machines:
            cells = of_job | ({"step": machine + 1} if needs_steps else {})
            if shop.machine_ready is not None:
                cells["ready"] = shop.machine_ready[machine].item()
            if shop.setups is not None and shop.setups.ndim == 3:
                cells |= {"family": family + 1, "machine_changeovers": _joined(shop.setups[machine, family])}
            elif shop.setups is not None:
                row = _joined(shop.setups[family]) if machine == machines[-1] else None
                cells |= {"family": family + 1, "changeovers": row}
            yield cells | constant


def _joined(times: np.ndarray) -> str:
    """In a form that no spreadsheet takes for a number or a date."""
    return f"[{'/'.join(map(str, times.tolist()))}]"


def with_shop_columns(problem: Problem, columns: Columns, mark: str) -> Problem:
    """With what `shop_cells` wrote. `mark` is the decimal mark, which a spreadsheet may have changed."""
    single = {name: max(map(max, rows)) for name, rows in columns.items()}
    columns = {name: rows for name, rows in columns.items() if single[name]}
    check_version(single.get("version") or 1)
    fields: dict[str, Any] = {}

    def numbers(name: str) -> np.ndarray:
        cells = [
            [cell.replace(",", "." if mark == "comma" else "") or 0 for cell in row] for row in columns[name]
        ]
        return np.array(cells, dtype=float)

    try:
        if "ready" in columns:
            fields["machine_ready"] = numbers("ready").max(axis=0)
        if "version" in columns and "family" in columns:
            fields |= _setups(numbers("family").max(axis=1).astype(int) - 1, columns)
        if "now" in columns:
            fields["now"] = numbers("now").max()
            if problem.locked is not None:
                fields["started"] = numbers("start")[problem.locked]
    except (ValueError, LookupError) as error:
        raise InputError(f"the plan's columns about the shop are damaged ({error!s:.60}).") from None
    if "ignored" in columns:
        fields["ignored"] = single["ignored"].split(IGNORED_SEPARATOR)
    if "begin" in columns:
        fields["clock"] = {name: single[name] for name in ("begin", "shifts", "unit") if name in columns}
        if "closed" in columns and float(single.get("version") or 1) >= 3:  # or else the column is the user's
            fields["clock"]["closed"] = single["closed"].strip("[]")
    return replace(problem, **fields)


def _setups(families: np.ndarray, columns: Columns) -> dict[str, Any]:
    is_shared = "changeovers" in columns
    cells = columns.get("changeovers" if is_shared else "machine_changeovers", [[""]] * len(families))
    rows = {}
    for family, row in zip(families.tolist(), cells, strict=True):
        for machine, cell in enumerate(row):
            if cell:
                rows[0 if is_shared else machine, family] = np.array(cell.strip("[]").split("/"), dtype=float)
    if {family for _, family in rows} != set(families.tolist()) or families.min() < 0:
        raise ValueError("a job has no changeovers")
    size = max(map(len, rows.values()))
    setups = np.zeros((1 if is_shared else len(cells[0]), size, size))
    for place, times in rows.items():
        setups[place] = times
    if size == len(families) == len(set(families.tolist())):
        return {"setups": (setups[0] if is_shared else setups)[..., families, :][..., families]}
    return {"setups": setups[0] if is_shared else setups, "families": families}
