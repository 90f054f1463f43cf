"""Plans as JSON, CSV and xlsx. `docs/plans.md` describes the formats."""

import csv
import hashlib
import json
from collections.abc import Iterable
from datetime import datetime
from pathlib import Path
from typing import IO, Any, TextIO

import numpy as np

from mtco_core.checks import InputError
from mtco_core.flowshop.problem import Problem

from ..readers import Parsed, read_sources
from ..readers.plan_format import IGNORED_SEPARATOR, PLAN_FORMAT, PLAN_VERSION, shop_cells
from ..readers.sources import name_of, warn_of
from ..schedule import Schedule, job_labels
from ..shops.problem import SHOP_FIELDS, as_shop, due_dates_of, locked_first
from ..text import printable, spreadsheet_text
from .operations import as_schedules, timetable
from .outputs import AnyPath, check_output, writing
from .ownership import is_untouched_plan

PLAN_EXTENSIONS = (".json", ".csv", ".xlsx")
_MOST_SHEET_ROWS = 1_048_576
_LONGEST_CELL = 32_767
_LONGEST_WIDTH = 40  # of a column, in characters


def save_plan(schedules: Schedule | list[Schedule], path: AnyPath) -> None:
    """Write the orders with each operation's start and end, and all that is needed to open them again.

    Parameters
    ----------
    schedules
        One, or a list, as `solve` returns them.
    path
        Ends in .json, .csv or .xlsx. The file is written whole or not at all. If a file is there that holds
        anything but a plan, such as a sheet of notes, it is kept under another name, and an `InputWarning`
        says which.

    Raises
    ------
    InputError
        If the file cannot be written, or its form cannot hold the plan.
    """
    schedules = as_schedules(schedules)
    extension = check_plan([schedule.problem for schedule in schedules], path)
    with writing(path, is_untouched_plan) as temporary:
        if extension == ".xlsx":
            _write_workbook(_rows(schedules), temporary)
        elif extension == ".csv":
            with temporary.open("w", encoding="utf-8-sig", newline="") as file:  # Excel needs the mark
                write_csv(_rows(schedules), file)
        else:
            plan = {"format": PLAN_FORMAT, "version": PLAN_VERSION, "schedules": list(map(_entry, schedules))}
            temporary.write_text(json.dumps(plan) + "\n", encoding="utf-8")


def check_plan(problems: list[Problem], path: AnyPath, inputs: Iterable[AnyPath] = ()) -> str:
    extension = check_output(path, PLAN_EXTENSIONS, inputs)
    if extension == ".xlsx" and sum(problem.times.size for problem in problems) >= _MOST_SHEET_ROWS:
        raise InputError(f"{path} would have more rows than a sheet holds. Write .csv or .json instead.")
    for shop in map(as_shop, problems if extension != ".json" else []):
        if shop.visits is not None and not shop.visits.any(axis=1).all():
            raise InputError(f"{path} would lose a job that visits no machine. Write .json instead.")
        if shop.setups is not None and shop.setups.shape[-1] * len(f"{shop.setups.max()}/") > _LONGEST_CELL:
            raise InputError(f"{path} would have more changeovers than a cell holds. Write .json instead.")
        if shop.clock is not None and len(", ".join(shop.clock.closed)) > _LONGEST_CELL - 2:
            raise InputError(f"{path} would have more closed days than a cell holds. Write .json instead.")
    return extension


def load_plan(path: AnyPath | IO[Any]) -> list[Schedule]:
    """The schedules of a saved plan, evaluated afresh.

    Parameters
    ----------
    path
        A plan in any form and version. Any other problem file gives its jobs in its own order.

    Returns
    -------
    list of Schedule
        One for each problem in the plan.

    Raises
    ------
    InputError
        If the file cannot be read, or was written by a newer mtco.
    """
    try:
        found = read_sources(path, advises=False)
        warn_of(found)
        return [schedule_of(parsed) for parsed in found]
    except InputError as error:
        name = name_of(path)
        raise InputError(str(error) if str(error).startswith(name) else f"{name}: {error}") from None


def schedule_of(parsed: Parsed) -> Schedule:
    problem, saved = parsed.problem, parsed.saved or {}
    sequence = saved.get("sequence") if "problem" in saved else locked_first(problem)
    schedule = Schedule(problem, sequence, saved.get("objective") or "makespan")  # type: ignore[arg-type]
    if not _bound_holds(schedule, saved):
        return schedule
    return Schedule(problem, schedule.sequence, schedule.objective, saved.get("lower_bound"))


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
        key: value for key, value in problem_as_json(problem).items() if "name" not in key and key != "clock"
    }
    return hashlib.sha256(json.dumps([numbers, objective, lower_bound], sort_keys=True).encode()).hexdigest()


def _entry(schedule: Schedule) -> dict[str, Any]:
    return summary(schedule) | {
        "checksum": _checksum(schedule.problem, schedule.objective, schedule.lower_bound),
        "problem": problem_as_json(schedule.problem),
        "operations": timetable(schedule),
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
    for name in SHOP_FIELDS:
        if getattr(shop, name) is not None:
            fields[name] = np.asarray(getattr(shop, name)).tolist()
    if shop.ignored:
        fields["ignored"] = list(shop.ignored)
    return fields if shop.clock is None else fields | {"clock": shop.clock.as_json()}


def write_csv(rows: Iterable[list[Any]], file: TextIO) -> None:
    writer = csv.writer(file, lineterminator="\n")
    writer.writerows(
        [spreadsheet_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )


def _rows(schedules: list[Schedule]) -> list[list[Any]]:
    """A header, and a row for each operation."""
    rows = []
    names = [schedule.problem.name for schedule in schedules]
    for number, (name, schedule) in enumerate(zip(names, schedules, strict=True), start=1):
        label = name if name and names.count(name) == 1 else f"{name or 'problem'} {number}"
        shop = shop_cells(as_shop(schedule.problem), schedule.sequence)
        ignored = IGNORED_SEPARATOR.join(as_shop(schedule.problem).ignored)
        about = {"objective": schedule.objective, "version": PLAN_VERSION}
        about = {"ignored": ignored} | about if ignored else about
        rows += [
            {"problem": label} | row | about | more
            for row, more in zip(timetable(schedule), shop, strict=True)
        ]
    header = list(dict.fromkeys(column for row in rows for column in row))
    return [header, *([row.get(column) for column in header] for row in rows)]


def _write_workbook(rows: list[list[Any]], path: Path) -> None:
    import openpyxl  # slow to import
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    book = openpyxl.Workbook(write_only=True)
    book.properties.creator = "mtco"
    book.properties.category = PLAN_FORMAT
    book.properties.version = str(PLAN_VERSION)
    sheet = book.create_sheet("Plan")
    sheet.freeze_panes = "A2"
    header, letters = rows[0], [get_column_letter(number + 1) for number in range(len(rows[0]))]
    bold, red = (Font(name="Calibri", size=11, bold=True, color=color) for color in ("000000", "C00000"))
    sheet.auto_filter.ref = f"A1:{letters[-1]}{len(rows)}"
    for at, (letter, cells) in enumerate(zip(letters, zip(*rows, strict=True), strict=True)):
        longest = max(len(str(cell)) for cell in cells)
        sheet.column_dimensions[letter].width = min(longest + 4, _LONGEST_WIDTH)  # with the filter's button
        sheet.column_dimensions[letter].outlineLevel = int(at >= header.index("objective"))

    def heading(column: str, below: Any) -> Any:
        cell = styled(column, "")
        is_text = isinstance(below, str) and not column.endswith("_at")
        cell.font = bold
        cell.alignment = Alignment(horizontal="left") if is_text else Alignment(horizontal="right", indent=2)
        return cell

    def styled(value: Any, column: str) -> Any:
        if value and column.endswith("_at"):
            cell = WriteOnlyCell(sheet, datetime.fromisoformat(value))
            cell.number_format = "yyyy-mm-dd hh:mm"
        elif isinstance(value, str):
            cell = WriteOnlyCell(sheet, printable(value))
            cell.data_type = "s"  # or "=1+1" would be stored as a formula
        elif value and column == "late":
            cell = WriteOnlyCell(sheet, value)
            cell.font = red
        else:
            return value
        return cell

    sheet.append(list(map(heading, header, rows[1])))
    for row in rows[1:]:
        sheet.append([styled(value, column) for value, column in zip(row, header, strict=True)])
    book.save(path)
