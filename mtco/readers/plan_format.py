"""Our own tables of operations, which `mtco.plans` reads cell by cell, as problems like any other."""

from dataclasses import replace

from mtco_core.checks import InputError

from ..plans.cells import ROWS_ABOVE, Sheet, Table, sheet_of_text
from ..plans.columns import OPERATION_COLUMNS
from .cells import is_figure
from .grid import Grid
from .limits import check_limit
from .options import Options
from .parsed import Parsed
from .sheets import chosen_sheets, sheets_in
from .shop.dates import clock_for


def plan_in_text(text: str, options: Options) -> list[Parsed] | None:
    sheet = sheet_of_text(text)
    if sheet is None:
        return None
    check_limit("rows", len(sheet.rows))
    check_limit("cells in a sheet's extent", len(sheet.rows) * max(map(len, sheet.rows)))
    return _parsed([sheet], options)


def plan_in_grids(grids: list[Grid], options: Options, workbook: bytes | None = None) -> list[Parsed] | None:
    """None unless a sheet that is to be read holds a plan. Its hidden rows count like any other."""
    left_out = {name.casefold() for name in options.ignore or ()}
    chosen = [grid for grid in chosen_sheets(grids, options) if str(grid.sheet).casefold() not in left_out]
    if not any(_has(grid, OPERATION_COLUMNS) for grid in chosen):
        return None
    names = {grid.sheet for grid in chosen}
    sheets = list(map(_sheet, chosen)) if workbook is None else exact_sheets(workbook)
    found = _parsed([sheet for sheet in sheets if sheet.name in names], options)
    for grid in chosen if found else ():
        is_ours = _has(grid, OPERATION_COLUMNS) or _has(grid, ("job", "finish"))
        if not is_ours and any(is_figure(cell) for row in grid.rows for cell in row.cells):
            plan = next(grid.sheet for grid in chosen if _has(grid, OPERATION_COLUMNS))
            raise InputError(
                f"sheet {plan!r} holds a plan, and sheet {grid.sheet!r} other figures. Which is the problem?"
                f" Give --sheet {plan!r} (Python: sheet=), or move the plan to a file of its own."
            )
    return found


def exact_sheets(workbook: bytes) -> list[Sheet]:
    """With every text as it is, since a plan's names must come back exactly, and with the comments."""
    from ..plans.workbook import comments_in

    grids = sheets_in(workbook, verbatim=True)
    comments = comments_in(workbook)
    return [_sheet(grid)._replace(comments=comments.get(str(grid.sheet))) for grid in grids]


def _has(grid: Grid, headings: tuple[str, ...]) -> bool:
    return Table.find(_sheet(grid, ROWS_ABOVE), headings, ()) is not None


def _sheet(grid: Grid, most: int | None = None) -> Sheet:
    return Sheet(
        grid.sheet, [row.cells for row in grid.rows[:most]], [row.number for row in grid.rows[:most]]
    )


def _parsed(sheets: list[Sheet], options: Options) -> list[Parsed] | None:
    from ..plans.tables import plans_in  # loads numba, which no other file needs

    found = None if options.range or options.machines else plans_in(sheets)
    parsed = []
    for problem, sheet, saved in found or ():
        if (clock := clock_for(options, own=problem.clock)) != problem.clock:
            problem = replace(problem, clock=clock)
        due = None if problem.due_dates is None else "its column due"
        parsed.append(Parsed(problem, "a saved plan", "", sheet, None, "its column job", due, saved=saved))
    return parsed or None
