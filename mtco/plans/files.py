"""Plans as JSON, CSV and xlsx. `docs/solving.md` describes the formats."""

import csv
import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, TextIO

from mtco_core.checks import InputError
from mtco_core.problem import Problem

from ..readers import Parsed, read_sources
from ..readers.plain_json import PLAN_FORMAT, PLAN_VERSION
from ..schedule import Schedule
from ..text import printable, spreadsheet_text
from .operations import Operation, job_labels, listed, operations
from .outputs import AnyPath, check_output, writing

PLAN_EXTENSIONS = (".json", ".csv", ".xlsx")
_MOST_SHEET_ROWS = 1_048_576


def save_plan(schedules: Schedule | list[Schedule], path: AnyPath) -> None:
    """Write the orders with each operation's start and end, as JSON, CSV or xlsx by the extension."""
    schedules = listed(schedules)
    extension = check_plan([schedule.problem for schedule in schedules], path)
    with writing(path) as temporary:
        if extension == ".xlsx":
            _write_workbook(_rows(schedules), temporary)
        elif extension == ".csv":
            with temporary.open("w", encoding="utf-8-sig", newline="") as file:  # Excel needs the mark
                write_csv(_rows(schedules), file)
        else:
            entries = [
                summary(schedule)
                | {
                    "problem": plain(schedule.problem),
                    "operations": [op._asdict() for op in operations(schedule)],
                }
                for schedule in schedules
            ]
            plan = {"format": PLAN_FORMAT, "version": PLAN_VERSION, "schedules": entries}
            temporary.write_text(json.dumps(plan) + "\n", encoding="utf-8")


def check_plan(problems: list[Problem], path: AnyPath, inputs: Iterable[AnyPath] = ()) -> str:
    extension = check_output(path, PLAN_EXTENSIONS, inputs)
    if extension == ".xlsx" and sum(problem.times.size for problem in problems) >= _MOST_SHEET_ROWS:
        raise InputError(f"{path} would have more rows than a sheet holds. Write .csv or .json instead.")
    return extension


def load_plan(path: AnyPath) -> list[Schedule]:
    """The schedules of a saved plan, evaluated afresh. Of any other problem file, its jobs in its own order."""
    try:
        return [schedule_of(parsed) for parsed in read_sources(path)]
    except InputError as error:
        raise InputError(str(error) if str(path) in str(error) else f"{path}: {error}") from None


def schedule_of(parsed: Parsed) -> Schedule:
    if parsed.saved is None:
        return Schedule(parsed.problem, range(parsed.problem.n_jobs))
    saved = parsed.saved
    schedule = Schedule(parsed.problem, saved.get("sequence"), saved.get("objective", "makespan"))  # type: ignore[arg-type]
    if saved.get("value") != schedule.value:  # the file was edited, so its bound proves nothing
        return schedule
    return Schedule(schedule.problem, schedule.sequence, schedule.objective, saved.get("lower_bound"))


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
        "sequence": schedule.sequence,
        "order": [labels[job] for job in schedule.sequence],
    }


def plain(problem: Problem) -> dict[str, Any]:
    """The JSON form of a problem."""
    return {
        "name": problem.name,
        "times": problem.times.tolist(),
        "due_dates": None if problem.due_dates is None else problem.due_dates.tolist(),
        "job_names": problem.job_names,
        "machine_names": problem.machine_names,
    }


def write_csv(rows: Iterable[list[Any]], file: TextIO) -> None:
    writer = csv.writer(file, lineterminator="\n")
    writer.writerows(
        [spreadsheet_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )


def _rows(schedules: list[Schedule]) -> Iterator[list[Any]]:
    has_due_dates = any(schedule.problem.due_dates is not None for schedule in schedules)
    yield ["problem", *Operation._fields, *["due"] * has_due_dates]
    names = [schedule.problem.name for schedule in schedules]
    for number, (name, schedule) in enumerate(zip(names, schedules, strict=True), start=1):
        label = name if name and names.count(name) == 1 else f"{name or 'problem'} {number}"
        dates, sequence = schedule.problem.due_dates, schedule.sequence
        for operation in operations(schedule):
            due = None if dates is None else dates[sequence[operation.position - 1]].item()
            yield [label, *operation, *[due] * has_due_dates]


def _write_workbook(rows: Iterable[list[Any]], path: Path) -> None:
    import openpyxl  # slow to import
    from openpyxl.cell import WriteOnlyCell

    book = openpyxl.Workbook(write_only=True)
    book.properties.creator, book.properties.category, book.properties.version = (
        "mtco",
        PLAN_FORMAT,
        str(PLAN_VERSION),
    )
    sheet = book.create_sheet("Plan")
    sheet.freeze_panes = "A2"
    for column in "ACD":
        sheet.column_dimensions[column].width = 20

    def text(value: str) -> Any:
        cell = WriteOnlyCell(sheet, printable(value))
        cell.data_type = "s"  # or "=1+1" would be stored as a formula
        return cell

    for row in rows:
        sheet.append([text(cell) if isinstance(cell, str) else cell for cell in row])
    book.save(path)
