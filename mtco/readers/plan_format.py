"""Our own tables of operations, which `mtco.plans` reads cell by cell, as problems like any other."""

from dataclasses import replace

from ..plans.cells import Sheet, Table, sheet_of_text
from ..plans.columns import OPERATION_COLUMNS
from .grid import Grid
from .limits import check_limit
from .options import Options
from .parsed import Parsed
from .sheets import sheets_in
from .shop.dates import clock_for


def plan_in_text(text: str, options: Options) -> list[Parsed] | None:
    sheet = sheet_of_text(text)
    if sheet is None:
        return None
    check_limit("rows", len(sheet.rows))
    check_limit("cells in a sheet's extent", len(sheet.rows) * max(map(len, sheet.rows)))
    return _parsed([sheet], options)


def plan_in_grids(grids: list[Grid], options: Options, workbook: bytes | None = None) -> list[Parsed] | None:
    """A workbook is read again, since a plan's names must come back exactly. Hidden rows count like any other."""
    if not any(Table.find(_sheet(grid, 21), OPERATION_COLUMNS, ()) for grid in grids):
        return None
    if workbook is None:
        return _parsed(list(map(_sheet, grids)), options)
    from ..plans.workbook import comments_in

    comments = comments_in(workbook)
    sheets = [
        _sheet(grid)._replace(comments=comments.get(str(grid.sheet)))
        for grid in sheets_in(workbook, verbatim=True)
    ]
    return _parsed([sheet for sheet in sheets if options.sheet in (None, sheet.name)], options)


def _sheet(grid: Grid, most: int | None = None) -> Sheet:
    return Sheet(
        grid.sheet, [row.cells for row in grid.rows[:most]], [row.number for row in grid.rows[:most]]
    )


def _parsed(sheets: list[Sheet], options: Options) -> list[Parsed] | None:
    from ..plans.tables import plans_in  # loads numba, which no other file needs

    found = None if options.range or options.machines else plans_in(sheets)
    if found is None:
        return None
    return [
        Parsed(
            problem
            if (clock := clock_for(options, own=problem.clock)) == problem.clock
            else replace(problem, clock=clock),
            "a saved plan",
            sheet=sheet,
            names_from="its column job",
            due_dates_from=None if problem.due_dates is None else "its column due",
            saved=saved,
        )
        for problem, sheet, saved in found
    ]
