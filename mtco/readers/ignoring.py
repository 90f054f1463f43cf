"""The option `ignore`: sheets, rows, columns and cells that are left out on purpose.

Rows and cells are taken out here. A column's heading becomes `IGNORED`, since only its table knows where it ends.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from .cells import IGNORED, is_figure, quoted, tells_a_time
from .grid import Grid, Row, column_number, parse_range
from .questions import InputError
from .words import is_corner, without_brackets

_POSITION = re.compile(
    r"(?:rows? ?)?(?P<first>\d{1,9})(?:[-:](?P<last>\d{1,9}))?|column (?P<column>\d{1,5}|[a-z]{1,3})"
    r"|(?:cells? )?(?P<cell>[a-z]{1,3}[1-9]\d{0,8})(?::(?P<corner>[a-z]{1,3}[1-9]\d{0,8}))?"
)
_FORMS = "a heading, a label, a sheet, 'row 7', 'rows 7-9', 'column 5', 'cell B7' or 'Orders!row 7'"


def without_ignored(grids: list[Grid], items: Sequence[str]) -> tuple[list[Grid], list[str]]:
    """What remains, and the places of what was taken out. These quote nothing but what the user typed."""
    if not items:
        return grids, []
    cuts, places = [_Cuts(grid) for grid in grids], []
    for item in items:
        parts = (place for part in item.split(",") for place in _taken(cuts, part) or [""])
        found = _taken(cuts, item) or list(parts)
        if not all(found):
            raise InputError(f"ignore names {quoted(item)}, which is not in the file. It takes {_FORMS}.")
        places += found if len(found) < 4 else [f"{found[0]} and {len(found) - 1} more"]
    return [each.remains() for each in cuts], places


def _taken(cuts: list["_Cuts"], item: str) -> list[str]:
    name = " ".join(item.split())
    sheets = {each.grid.sheet.casefold(): each for each in cuts if each.grid.sheet}
    if whole := sheets.get(name.casefold()):
        whole.rows.update(row.number for row in whole.grid.rows)
        return [f"sheet {quoted(name)}"]
    if chosen := sheets.get(name.rpartition("!")[0].casefold()):
        cuts, name = [chosen], name.rpartition("!")[2]
    position = _POSITION.fullmatch(name.lower())
    found = [] if position and " " in name else [place for each in cuts for place in each.named(name)]
    is_there = not found and position and not cuts[1:] and cuts[0].at(position)
    return [cuts[0].grid.in_sheet(f"row {name}" if name.isdecimal() else name)] if is_there else found


class _Cuts:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.rows: set[int] = set()
        self._columns: set[int] = set()
        self._cells: dict[tuple[int, int], str] = {}  # by row and column: what stands in its place

    def named(self, name: str) -> Iterator[str]:
        """A label stands for its row, and a heading for its column. A number is one only under a heading."""
        cells = {cell for row in self.grid.rows for cell in row.cells[: 1 if name.isdecimal() else None]}
        key, is_named = name.casefold(), not name.isdecimal() or is_corner(self.grid.rows[0].label)
        alike = {cell for cell in cells if key in (cell.casefold(), without_brackets(cell).casefold())}
        rows = [row for row in self.grid.rows if is_named and not alike.isdisjoint(row.cells)]
        places = [(row, next(at for at, cell in enumerate(row.cells) if cell in alike)) for row in rows]
        for row, at in [(row, at) for row, at in places if row.label in alike or _heads(row, at)] or places:
            if is_heading := _heads(row, at):
                self._cells[row.number, at] = IGNORED
            else:
                self.rows.add(row.number)
            where = f"column {self.grid.left + at + 1}" if is_heading else f"row {row.number}"
            yield self.grid.in_sheet(f"{where} ({quoted(name)})")

    def at(self, position: re.Match[str]) -> bool:
        """Whether anything is there."""
        if column := position["column"]:
            self._columns.add(number := int(column) if column.isdecimal() else column_number(column.upper()))
            return number <= self.grid.left + self.grid.width
        if first := position["first"]:
            numbers = range(int(first), int(position["last"] or first) + 1)
            self.rows.update(found := [row.number for row in self.grid.rows if row.number in numbers])
            return bool(found)
        numbers, columns = parse_range(f"{position['cell']}:{position['corner'] or position['cell']}")
        rows = [row for row in self.grid.rows if row.number in numbers]
        for row in rows:
            for at in (at for at in range(len(row.cells)) if self.grid.left + at + 1 in columns):
                is_heading = rows[1:] and row is rows[0] and _heads(row, at)
                self._cells[row.number, at] = IGNORED if is_heading else ""
        return bool(rows)

    def remains(self) -> Grid:
        changed = {number for number, _ in self._cells}

        def cut(row: Row) -> Row:
            return row.holding([self._cells.get((row.number, at), cell) for at, cell in enumerate(row.cells)])

        rows = [cut(row) if row.number in changed else row for row in self.grid.rows]
        emptied = {row.number for row in rows if row.number in changed and set(row.cells) <= {"", IGNORED}}
        return replace(self.grid, rows=rows, ignored_columns=self._columns).without(self.rows | emptied)


def _heads(row: Row, at: int) -> bool:
    """Whether the cell may be a heading, to judge by those that it stands among."""
    cells = next((row.cells[run.start : run.stop] for run in row.runs() if at in run), ["0"])
    has_values = any(is_figure(cell) or tells_a_time(cell) for cell in cells)
    return row.text != row.label and (is_corner(cells[0]) or not has_values)
