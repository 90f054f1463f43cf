"""Plans as JSON, CSV and xlsx. `docs/plans.md` describes the formats."""

import csv
import io
import json
import os
import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import IO, Any, TextIO

import numpy as np

from mtco_core.checks import InputError
from mtco_core.flowshop.problem import Problem

from ..readers import read_sources
from ..readers.plan_format import exact_sheets
from ..readers.sheets import is_workbook
from ..readers.sources import bytes_of, name_of
from ..schedule import Schedule, annotated, annotation, job_labels, machine_labels
from ..shops.problem import Problem as Shop
from ..shops.problem import as_shop, locked_first
from ..shops.record import starts_after_deleted_jobs
from ..text import spreadsheet_text
from . import entries
from .columns import LONGEST_CELL, PLAN_FORMAT, PLAN_VERSION
from .operations import as_schedules
from .outputs import AnyPath, check_output, write_sealed
from .rows import Columns, labels_cell, tables_of
from .seals import is_sealed
from .tables import plans_in
from .workbook import own_sheets, workbook_of

PLAN_EXTENSIONS = (".json", ".csv", ".xlsx")
_MOST_SHEET_ROWS = 1_048_576


def save_plan(schedules: Schedule | list[Schedule], path: AnyPath) -> None:
    """Write the orders with each operation's start and end, and all that is needed to open them again.

    Parameters
    ----------
    schedules
        One, or a list, as `solve` returns them.
    path
        Ends in .json, .csv or .xlsx. The file is written whole or not at all. If a file is there that is no
        plan, or a plan that was changed in any way, it is kept under another name, and an `InputWarning`
        says which.

    Raises
    ------
    InputError
        If the file cannot be written, or its form cannot hold the plan.
    """
    schedules = as_schedules(schedules)
    extension = check_plan([schedule.problem for schedule in schedules], path)
    if extension == ".json":
        plan = {
            "format": PLAN_FORMAT,
            "version": PLAN_VERSION,
            "schedules": list(map(entries.entry, schedules)),
        }
        data = json.dumps(plan).encode()
    else:
        operations, orders = tables_of(schedules, with_orders=extension == ".xlsx")
        data = workbook_of(operations, orders) if extension == ".xlsx" else _csv_of(operations)
    write_sealed(path, data)


def check_plan(problems: Sequence[Problem], path: AnyPath, inputs: Iterable[AnyPath] = ()) -> str:
    extension = check_output(path, PLAN_EXTENSIONS, inputs)
    if extension == ".xlsx" and sum(problem.times.size for problem in problems) >= _MOST_SHEET_ROWS:
        raise InputError(f"{path} would have more rows than a sheet holds. Write .csv or .json instead.")
    for shop in map(as_shop, problems if extension != ".json" else []):
        if fault := _beyond_a_table(shop):
            raise InputError(f"{path} would {fault}. Write .json instead.")
    return extension


def _beyond_a_table(shop: Shop) -> str | None:
    if shop.visits is not None and not shop.visits.any(axis=1).all():
        return "lose a job that visits no machine"
    texts = [*job_labels(shop), *machine_labels(shop), *(shop.family_names or ())]
    if not all(map(str.strip, texts)):
        return "lose a name that is blank"
    texts += [shop.name or "", *(text for each in (shop.job_details or {}).values() for text in each)]
    if re.search("[\ud800-\udfff]", "".join(texts)):
        return "lose a name that is no valid Unicode"
    sizes = {
        "changeovers": 0 if shop.setups is None else shop.setups.shape[-1] * len(f"{shop.setups.max()}/"),
        "closed days": 0 if shop.clock is None else len(", ".join(shop.clock.closed)),
        "names": max(map(len, [labels_cell(shop), *texts])),
    }
    return next(
        (f"have more {what} than a cell holds" for what, size in sizes.items() if size > LONGEST_CELL - 2),
        None,
    )


def load_plan(path: AnyPath | IO[Any]) -> list[Schedule]:
    """The schedules of a saved plan, evaluated afresh.

    Parameters
    ----------
    path
        A plan in any form and version. Any other problem file gives its jobs in its own order.
        Starts and ends that were typed into it are taken for what has happened.

    Returns
    -------
    list of Schedule
        One for each problem in the plan.

    Raises
    ------
    InputError
        If the file cannot be read, was written by a newer mtco, or has cells that contradict each other.
    """
    try:
        if not (isinstance(path, str | os.PathLike) or hasattr(path, "read")):
            raise InputError(f"path must be the path of a file or an open file, not {path!r:.40}.")
        data = bytes_of(path)
        if is_workbook(data):
            sheets = own_sheets(data) if is_sealed(data, ".xlsx") else exact_sheets(data)
            if found := plans_in(sheets):
                return [schedule_of(each.problem, each.saved) for each in found]
        file, is_untouched = io.BytesIO(data), is_sealed(data, ".json")
        file.name = name_of(path)
        return [schedule_of(each.problem, each.saved, is_untouched) for each in read_sources(file)]
    except InputError as error:
        name = name_of(path)
        raise InputError(str(error) if str(error).startswith(name) else f"{name}: {error}") from None


def schedule_of(problem: Problem, saved: dict[str, Any] | None, is_untouched: bool = False) -> Schedule:
    """Of what was read. `saved` is a plan's entry in JSON, or what a table holds besides its problem."""
    if saved is None:
        return annotated(Schedule(problem, locked_first(problem)), has_objective=False)
    if "problem" in saved:
        written = entries.schedule_of(problem, saved, is_untouched)
    else:
        facts = dict(saved)
        written = annotated(Schedule(problem, locked_first(problem), facts.pop("objective")), **facts)
    return _as_edited(written)


def _as_edited(written: Schedule) -> Schedule:
    """With the past that typed times and deleted jobs tell of."""
    record = annotation(written, "record")
    if record is None or not (record.edits or starts_after_deleted_jobs(written)):
        return written
    from ..shops.earlier import Earlier  # these load the solver, which nothing else here needs
    from ..shops.history import as_of_plan

    problem, _ = as_of_plan(written.problem, Earlier(written, np.arange(written.problem.n_jobs), True, 0))
    shown = Schedule(problem, locked_first(problem, written.sequence), written.objective)
    carried = {name: annotation(written, name) for name in ("notes", "closed_by_option")}
    return annotated(shown, written=written, **carried)


def write_csv(rows: Iterable[Iterable[Any]], file: TextIO, line_end: str = "\n") -> None:
    text = cache(spreadsheet_text)
    writer = csv.writer(file, lineterminator=line_end)
    writer.writerows([text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)


def _csv_of(columns: Columns) -> bytes:
    columns = columns | {"checksum": [None] * len(columns["job"])}
    text = io.StringIO(newline="")
    write_csv([columns, *zip(*columns.values(), strict=True)], text, "\r\n")  # so CR and LF are quoted
    return text.getvalue().encode("utf-8-sig", "replace")  # Excel needs the mark
