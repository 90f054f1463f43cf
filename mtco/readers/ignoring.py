"""The option `ignore`: sheets, rows, columns and cells that are left out on purpose.

Rows and cells are taken out here. A column's heading becomes `IGNORED`, since only its table knows where it ends.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from mtco_core.checks import InputError

from .cells import IGNORED, is_figure, quoted, tells_a_time
from .grid import Grid, Row, column_number, named_rows, parse_range
from .words import is_corner, without_brackets

_ROWS = re.compile(r"(?:rows? ?)?(\d{1,9})(?:[-:](\d{1,9}))?")
_COLUMN = re.compile(r"column (?:(\d{1,5})|([a-z]{1,3}))")
_CELLS = re.compile(r"(?:cells? )?([a-z]{1,3}[1-9]\d{0,8})(:[a-z]{1,3}[1-9]\d{0,8})?")


def without_ignored(grids: list[Grid], items: Iterable[str]) -> tuple[list[Grid], list[str]]:
    """What remains, and the places of what was taken out. These quote nothing but what the user typed."""
    cuts, places = [_Cuts(grid) for grid in grids], []
    for item in items:
        found = _taken(cuts, item)
        if not found and "," in item:
            found = [place for part in item.split(",") for place in _taken(cuts, part) or [""]]
        if not (found and all(found)):
            raise InputError(
                f"ignore names {quoted(item)}, which is not in the file. It takes a heading, a label, a sheet,"
                " 'row 7', 'rows 7-9', 'column 5' or 'cell B7', with the sheet first if there are several,"
                " as in 'Orders!row 7'."
            )
        places += found if len(found) < 4 else [f"{found[0]} and {len(found) - 1} more"]
    return [each.remains() for each in cuts], places


def _taken(cuts: list["_Cuts"], item: str) -> list[str]:
    name = " ".join(item.split())
    sheet, _, rest = name.rpartition("!")
    if whole := [each for each in cuts if name.casefold() == (each.grid.sheet or "").casefold() != ""]:
        whole[0].rows.update(row.number for row in whole[0].grid.rows)
        return [f"sheet {quoted(name)}"]
    if chosen := [each for each in cuts if sheet.casefold() == (each.grid.sheet or "").casefold() != ""]:
        cuts, name = chosen, rest
    is_position = " " in name and any(pattern.fullmatch(name.lower()) for pattern in (_ROWS, _COLUMN, _CELLS))
    found = [] if is_position or name.isdecimal() else [place for each in cuts for place in each.named(name)]
    return found or ([] if cuts[1:] else list(cuts[0].at(name.lower())))


class _Cuts:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self.rows: set[int] = set()
        self._columns: set[int] = set()
        self._cells: dict[int, dict[int, str]] = {}  # by row and column: what stands in its place

    def named(self, name: str) -> Iterator[str]:
        """A label stands for its row, and a heading for its column."""
        distinct = {cell for row in self.grid.rows for cell in row.cells if not cell[-1:].isdecimal()}
        alike = {
            cell for cell in distinct if without_brackets(cell).rstrip(":").casefold() == name.casefold()
        }
        labels = {row.label for row in self.grid.rows}
        alike |= {cell for cell in distinct | labels if cell.casefold() == name.casefold()} | {name}
        rows = [row for row in self.grid.rows if not alike.isdisjoint(row.cells)]
        for row in [row for row in rows if row.label in alike or _may_be_a_header(row, alike)] or rows:
            at = next(at for at, cell in enumerate(row.cells) if cell in alike)
            is_heading = row.text != row.label and _may_be_a_header(row, alike)
            if is_heading:
                self._cells.setdefault(row.number, {})[at] = IGNORED
            else:
                self.rows.add(row.number)
            where = f"column {self.grid.left + at + 1}" if is_heading else f"row {row.number}"
            yield self.grid.in_sheet(f"{where} ({quoted(name)})")

    def at(self, position: str) -> Iterator[str]:
        if match := _ROWS.fullmatch(position):
            first, last = int(match[1]), int(match[2] or match[1])
            if numbers := [row.number for row in self.grid.rows if first <= row.number <= last]:
                self.rows.update(numbers)
                yield self.grid.in_sheet(named_rows(numbers))
        elif match := _COLUMN.fullmatch(position):
            if (
                column := int(match[1] or column_number(match[2].upper()))
            ) <= self.grid.left + self.grid.width:
                self._columns.add(column)
                yield self.grid.in_sheet(f"column {column}")
        elif match := _CELLS.fullmatch(position):
            rows, columns = parse_range(match[1] + (match[2] or f":{match[1]}"))
            yield from self._blank(rows[0], rows[-1], columns, position.split()[-1].upper())

    def _blank(self, first: int, last: int, columns: range, name: str) -> Iterator[str]:
        rows = [row for row in self.grid.rows if first <= row.number <= last]
        for row in rows:
            is_heading = (
                row is rows[0]
                and _may_be_a_header(row, {row.at(columns[0] - self.grid.left - 1)})
                and first < last
            )
            places = (column - self.grid.left - 1 for column in columns)
            self._cells.setdefault(row.number, {}).update(dict.fromkeys(places, IGNORED * is_heading))
        if rows:
            yield self.grid.in_sheet(f"cell{'s' * (':' in name)} {name}")

    def remains(self) -> Grid:
        if not (self.rows or self._cells or self._columns):
            return self.grid
        rows = [
            row.holding([changes.get(at, cell) for at, cell in enumerate(row.cells)])
            if (changes := self._cells.get(row.number))
            else row
            for row in self.grid.rows
        ]
        emptied = {
            row.number for row in rows if row.number in self._cells and set(row.cells) <= {"", IGNORED}
        }
        return replace(self.grid, rows=rows, ignored_columns=self._columns).without(self.rows | emptied)


def _may_be_a_header(row: Row, around: set[str]) -> bool:
    runs = (row.cells[run.start : run.stop] for run in row.runs())
    cells = next((cells for cells in runs if around.intersection(cells)), ["0"])
    return is_corner(cells[0]) or not any(is_figure(cell) or tells_a_time(cell) for cell in cells)
