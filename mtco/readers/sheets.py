"""Which sheets of a workbook hold problems, and what to do about what they hide."""

from dataclasses import replace

from mtco_core.checks import InputError

from .cells import is_value, quoted
from .grid import Grid
from .layouts import read_grid
from .options import Options, either, spelled
from .parsed import NoTableError, Parsed
from .xlsx.workbook import Workbook
from .xlsx.worksheet import Sheet


def read_workbook(data: bytes, options: Options) -> list[Parsed]:
    workbook = Workbook(data)
    sheets = {name: workbook.sheet(name) for name in _chosen(workbook, options)}
    tables = [name for name, sheet in sheets.items() if _is_more_than_notes(sheet.grid)] or list(sheets)
    readings: list[Parsed] = []
    no_table = "the workbook has no visible sheet."
    for name in tables:
        try:
            readings += [replace(reading, sheet=name) for reading in _read_sheet(sheets[name], options)]
        except NoTableError as error:
            no_table = f"sheet {quoted(name)}: {error}"
        except InputError as error:
            others = [other for other in tables if other != name]
            hint = f" To read one sheet only, give {spelled('sheet', others[0])}." if others else ""
            raise InputError(f"sheet {quoted(name)}: {error}{hint}") from None
    if not readings:
        hidden = sorted(workbook.hidden - set(sheets))
        hint = f" To read a hidden sheet, give {spelled('sheet', hidden[0])}." if hidden else ""
        raise InputError(no_table + hint)
    used = {reading.sheet for reading in readings}
    skipped = [
        f"sheet {quoted(name)}: {'hidden' if name in workbook.hidden else 'no table of times'}"
        for name in workbook.names
        if name not in used and options.sheet is None
    ]
    return [replace(readings[0], left_out=(*readings[0].left_out, *skipped)), *readings[1:]]


def _chosen(workbook: Workbook, options: Options) -> list[str]:
    if options.sheet is None:
        return [name for name in workbook.names if name not in workbook.hidden]
    chosen = [name for name in workbook.names if name.casefold() == options.sheet.casefold()]
    if not chosen:
        names = ", ".join(map(quoted, workbook.names[:20]))
        raise InputError(f"there is no sheet {quoted(options.sheet)}, only {names}.")
    return chosen


def _is_more_than_notes(grid: Grid) -> bool:
    """Notes are lines of text, or pairs such as "Version, 3"."""
    counts = ((sum(map(is_value, row.cells)), sum(map(bool, row.cells))) for row in grid.rows)
    return any(values > 1 or (values and filled > 2) for values, filled in counts)


def _read_sheet(sheet: Sheet, options: Options) -> list[Parsed]:
    visible = sheet.visible() if sheet.hidden_rows or sheet.hidden_columns else sheet.grid
    if visible == sheet.grid or options.hidden == "read":
        return read_grid(sheet.grid, options)
    row = next((row.number for row in sheet.grid.rows if row.number in sheet.hidden_rows), None)
    what = f"row {row}" if row else f"column {_first_hidden_column(sheet)}"
    if options.hidden == "skip":
        note = f"hidden cells, from {what} on: as asked"
        return [replace(each, left_out=(*each.left_out, note)) for each in read_grid(visible, options)]
    if _times_in(sheet.grid, options) != _times_in(visible, options):
        raise InputError(
            f"{what} is hidden, and may or may not belong to the table. Give {either('hidden')}."
        )
    return read_grid(sheet.grid, options)


def _first_hidden_column(sheet: Sheet) -> int:
    filled = {at for row in sheet.grid.rows for at, cell in enumerate(row.cells, 1) if cell}
    return min(filled & sheet.hidden_columns)


def _times_in(grid: Grid, options: Options) -> list[list[list[float]]] | None:
    try:
        return [reading.problem.times.tolist() for reading in read_grid(grid, options)]
    except InputError:
        return None
