"""Finds the tables in a grid, among titles, notes and empty rows."""

import re
from collections import Counter
from collections.abc import Iterator

from ..cells import is_blank, is_figure, is_value
from ..grid import Grid, Row
from ..limits import LIMITS, check_limit
from ..options import Options
from ..parsed import NoTableError
from ..words import meaning
from .headers import Header, find_header, is_heading
from .table import Table

_FAR_TOO_MANY = LIMITS["machines"] + 50  # with room for names, due dates and totals


def find_tables(grid: Grid, options: Options) -> list[Table]:
    check_limit("cells", len(grid.rows) * grid.width)
    # So many long rows are too many machines, whichever way round they are.
    long_rows = [row for row in grid.rows if len(row.cells) - row.cells.count("") > _FAR_TOO_MANY]
    if len(long_rows) > _FAR_TOO_MANY:
        check_limit("machines", min(len(long_rows), len(long_rows[0].cells)))
    blocks = list(_blocks(grid.rows, _number_columns(grid.rows)))
    check_limit("problems", len(blocks))
    return [_table(block, grid, options) for block in blocks]


def _number_columns(rows: list[Row]) -> list[int]:
    """The columns that hold numbers most often. They show which rows belong to a table."""
    sample = rows if len(rows) < 2000 else rows[:1000] + rows[1000 :: len(rows) // 1000]
    counts = Counter(at for row in sample for at, cell in enumerate(row.cells) if is_figure(cell))
    if not counts:
        raise NoTableError("no processing times were found: no cell holds a number.")
    most = max(counts.values())
    return sorted(at for at, count in counts.items() if 2 * count >= most)


def _has_values(row: Row) -> bool:
    return any(map(is_figure, row.cells)) and not row.cells[0].startswith(("# ", "//"))


def _is_full(row: Row, columns: list[int]) -> bool:
    return _has_values(row) and 2 * sum(is_value(row.at(at)) for at in columns) > len(columns)


def _blocks(rows: list[Row], columns: list[int]) -> Iterator[list[Row]]:
    """A new table starts at a title such as "Problem 2", or at a header after a gap."""
    start, cut, filled, headed, after_gap = 0, None, False, False, False
    for at, row in enumerate(rows):
        after_gap = after_gap or (at > 0 and row.number > rows[at - 1].number + 1)
        if _has_values(row):
            if (cut is not None or not filled) and _is_full(row, columns):
                if cut is not None:
                    yield rows[start:cut]
                    start = cut
                cut, filled = None, True
            after_gap = False
        elif is_heading(row, columns):
            # A few numbers above the first header are details of the export, not a table.
            if filled and after_gap and cut is None and (headed or 2 * at > len(rows)):
                cut = at
            headed = True
        else:
            after_gap = True
            if filled and cut is None and meaning(row.text).role == "problem":
                cut = at
    yield rows[start:]


def _table(block: list[Row], grid: Grid, options: Options) -> Table:
    columns = _number_columns(block)
    header = find_header(block, columns, options)
    left_out = [row.left_out("above the table") for row in block[: header.start]]
    left_out += [row.left_out("a second row of headings") for row in block[header.start + 1 : header.end]]
    below = _without_margin(block[header.end :], header, columns, left_out)
    body = _body(below, header, columns, options, left_out)
    if not body:
        raise NoTableError("no processing times were found below the header.")
    width = max(len(header.cells), *(len(row.cells) for row in body))
    headings = header.cells + [""] * (width - len(header.cells))
    used = [at for at in range(width) if headings[at] or any(row.at(at) for row in body)]
    rows = [row.cells if len(row.cells) == width else [row.at(at) for at in range(width)] for row in body]
    return Table(
        grid,
        header=[headings[at] for at in used],
        header_number=block[header.start].number,
        units=[header.units.get(at) for at in used],
        rows=rows if len(used) == width else [[cells[at] for at in used] for cells in rows],
        row_numbers=[row.number for row in body],
        column_numbers=[at + 1 for at in used],
        left_out=tuple(left_out),
    )


def _without_margin(rows: list[Row], header: Header, columns: list[int], left_out: list[str]) -> list[Row]:
    """Cuts off what is written beside the table, beyond an empty column."""
    edge = max(len(header.cells), columns[-1] + 1)
    if any(row.at(edge) for row in rows) or all(len(row.cells) <= edge for row in rows):
        return rows
    left_out.append(f"everything right of column {edge}: beside the table")
    return [Row(row.number, row.cells[:edge]) for row in rows if any(row.cells[:edge])]


def _body(
    rows: list[Row], header: Header, columns: list[int], options: Options, left_out: list[str]
) -> list[Row]:
    """A row that may be a job with faulty times is kept, so that the fault is reported."""
    last = next((at for at in reversed(range(len(rows))) if _is_full(rows[at], columns)), len(rows))
    body, apart = [], False
    for at, row in enumerate(rows):
        apart = apart or (at > last and row.number > rows[at - 1].number + 1)
        if _has_values(row):
            is_job = at <= last or not ((apart and options.empty is None) or _is_remark(row))
        else:
            follows = at > 0 and row.number == rows[at - 1].number + 1
            looks_like_one = is_heading(row, columns) or _lacks_times(row, columns, follows or at == 0)
            is_job = looks_like_one and not apart and not _is_remark(row)
        if row.cells == header.cells and not _has_values(row):
            left_out.append(row.left_out("the header again"))
        elif is_job:
            body.append(row)
        else:
            left_out.append(row.left_out("a note" if at > last else "no times"))
    return body


def _lacks_times(row: Row, columns: list[int], adjoins: bool) -> bool:
    """A short name with nothing beside it is a job, unless a gap sets it off as a heading or a note."""
    label = next((cell for cell in row.cells[: columns[0]] if not is_blank(cell)), "")
    is_name = 0 < len(label.split()) <= 2 and meaning(label).role not in ("total", "end", "problem")
    return is_name and not label.startswith(("# ", "//")) and (adjoins or any(map(is_value, row.cells)))


def _is_remark(row: Row) -> bool:
    first = next(filter(None, row.cells))
    is_sentence = len(first.split()) > 2 and not _has_values(row) and len(set(row.cells)) == len(row.cells)
    return is_sentence or bool(re.search(r"^\*|:$|: ", first)) or meaning(first).is_just("remark")
