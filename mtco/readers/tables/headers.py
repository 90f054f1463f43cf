"""Which row of a table is its header, if any. It may be made of numbers, or span two rows."""

from itertools import pairwise
from typing import NamedTuple

from ..cells import counts_up, is_figure, is_text, is_value
from ..grid import Row
from ..options import Options, either
from ..questions import Question
from ..words import is_corner, is_unit, meaning, unit_of
from .table import NO_COINCIDENCE

_SEARCHED_ROWS = 100


class Header(NamedTuple):
    cells: list[str]
    units: dict[int, str | None]
    start: int  # the rows of the block that it takes
    end: int


def is_heading(row: Row, columns: list[int]) -> bool:
    """Whether the row has words where the others have numbers."""
    if row.cells[0].startswith("# ") and not meaning(row.cells[0]).is_just("job", "name", "machine"):
        return False
    cells = [row.at(at) for at in columns]
    return 2 * sum(map(is_text, cells)) > len(cells) and not any(map(is_figure, cells))


def find_header(block: list[Row], columns: list[int], options: Options) -> Header:
    first = _first_row_of_numbers(block, columns)
    worded = _worded_header(block[:first], columns)
    start = first if worded is None else worded + 1
    while worded is None and start and _may_be_a_job(block[start - 1], block[start], columns):
        start -= 1
    above = None if worded is None else block[worded]
    numbered = start if above is None else first
    if _is_numbered_header(block[numbered : numbered + 2], above, columns, options):
        return _header(block, numbered, columns)
    return Header([], {}, start, start) if worded is None else _header(block, worded, columns)


def _first_row_of_numbers(block: list[Row], columns: list[int]) -> int:
    """The first of the fullest rows, since a line such as "Week, 12" has numbers too."""
    rows = block[:_SEARCHED_ROWS]
    counts = [
        sum(is_value(row.at(at)) for at in columns) if any(map(is_figure, row.cells)) else 0 for row in rows
    ]
    return counts.index(max(counts))


def _may_be_a_job(row: Row, below: Row, columns: list[int]) -> bool:
    label = row.cells[0]
    if 2 * len(row.cells) <= len(columns) and not is_text(label):
        return False
    if not any(is_value(row.at(at)) for at in columns) or label.startswith("# ") or label.endswith(":"):
        return False
    return not meaning(label).is_just("remark", "date") or below.adjoins(row)


def _worded_header(rows: list[Row], columns: list[int]) -> int | None:
    headings = [at for at, row in enumerate(rows) if is_heading(row, columns)]
    varied = [at for at in headings if _is_varied(rows[at], columns)] or headings
    complete = [at for at in varied if is_corner(rows[at].label) and all(map(rows[at].at, columns))]
    return (complete or varied)[-1] if headings else None


def _is_varied(row: Row, columns: list[int]) -> bool:
    cells = [cell for at in columns if (cell := row.at(at))]
    return 2 * len(set(cells)) > len(cells) and not all(map(is_unit, cells))


def _is_numbered_header(rows: list[Row], above: Row | None, columns: list[int], options: Options) -> bool:
    row, below = rows[0], rows[-1]
    if above and above.cells[0] and len(above.cells) >= len(row.cells) and row.adjoins(above):
        return False
    if above is None and options.header is not None:
        return options.header
    if len(rows) == 1 or (options.range and all(map(is_value, row.cells))):
        return False
    if is_corner(row.label) and row.label != below.label:
        return True
    if above and _is_varied(above, columns):
        return False
    lead = below.cells.index(below.label)
    if not row.at(lead) and (is_text(below.cells[lead]) or counts_up(row.cells[lead + 1 :])):
        return True  # an empty corner
    return _is_series(row, below, columns)


def _is_series(row: Row, below: Row, columns: list[int]) -> bool:
    """Whether a row of numbers counts the machines. If it might, only the reader can say."""
    cells, next_cells = ([cell for at in columns if is_value(cell := each.at(at))] for each in (row, below))
    meant = meaning(row.label)
    is_labelled = is_text(row.label) and (len(row.label) < 3 or meant.numbered or meant.is_a_machine)
    if is_labelled or not all(cell.isdecimal() for cell in cells) or counts_up(cells + next_cells):
        return False
    if counts_up(cells) and len(cells) >= NO_COINCIDENCE:
        return True
    steps = {int(second) - int(first) for first, second in pairwise(cells)}
    is_even = len(steps) == 1 and min(steps) > 0 and len(cells) >= (3 if steps in ({1}, {10}) else 4)
    if is_even or cells == ["0", "1"]:
        raise Question(f"row {row.number} may be a header or times.", *either("header"))
    return False


def _header(block: list[Row], at: int, columns: list[int]) -> Header:
    row = block[at]
    cells = list(row.cells)
    if at and row.adjoins(block[at - 1]) and sum(map(bool, block[at - 1].cells)) > 1:
        cells = _under_groups(row, block[at - 1])
    units = {column: unit_of(cell) for column, cell in enumerate(cells)}
    below = block[at + 1] if at + 1 < len(block) else row
    if below is row or not _is_second_row(below, columns):
        return Header(cells, units, at, at + 1)
    units |= {column: unit for column, cell in enumerate(below.cells) if (unit := unit_of(cell))}
    return Header(cells, units, at, at + 2)


def _under_groups(row: Row, groups: Row) -> list[str]:
    """A heading that is merged over two rows is stored in the upper one."""
    width = max(len(row.cells), len(groups.cells))
    return [row.at(at) or (groups.at(at) if is_text(groups.at(at)) else "") for at in range(width)]


def _is_second_row(row: Row, columns: list[int]) -> bool:
    unlabelled = not any(row.cells[: columns[0]]) and columns[0] > 0
    in_units = 2 * sum(is_unit(row.at(at)) for at in columns) >= len(columns)
    return is_heading(row, columns) and (in_units or unlabelled)
