"""Finds the table in a region, among titles, notes and empty rows. The rest is reported as unused."""

import re
from itertools import groupby, pairwise

from ..cells import counts_up, is_blank, is_text, is_value
from ..grid import Grid, Row
from ..limits import LIMITS, check_limit
from ..options import BLANKS, Options
from ..reading_log import NoTableError, Question, ReadingLog
from ..words import meaning
from .aligning import aligned
from .headers import Header, find_header, is_heading
from .regions import has_values, number_columns
from .table import Table

_ROOM_FOR_OTHERS = 5  # columns or rows of numbers that are no machines


def table_in(region: Grid, options: Options) -> Table:
    # So many long rows are too many machines, whichever way round they are.
    shorter = min(len(region.rows), len(number_columns(region.rows)))
    if shorter > LIMITS["machines"] + _ROOM_FOR_OTHERS and options.machines is None:
        check_limit("machines", shorter)
    grid = aligned(region) if region.separator == " " else region
    columns = number_columns(grid.rows)
    header = find_header(grid.rows, columns, options)
    if options.machines is None:
        check_limit("machines", sum(meaning(heading).is_a_machine for heading in header.cells))
    body = _body(grid.rows[header.end :], header, columns, options)
    if not body:
        raise NoTableError("no processing times were found below the header.")
    width = max(len(header.cells), *(len(row.cells) for row in body))
    headings = header.cells + [""] * (width - len(header.cells))
    used = [at for at in range(width) if headings[at] or any(row.at(at) for row in body)]
    rows = [row.cells if len(row.cells) == len(used) == width else list(map(row.at, used)) for row in body]
    log = ReadingLog()
    if not header.cells:
        _check_count(grid.rows[max(header.start - 1, 0)], body, width, region)
    if not (options.range or is_text(body[0].label)):
        _doubt_gaps(body, grid.rows[header.start], region, log)
        if not header.cells and options.empty is None and options.machines is None:
            _check_widths(body, region)
    return Table(
        region,
        header=[headings[at] for at in used],
        header_number=grid.rows[header.start].number,
        units=[header.units.get(at) for at in used],
        rows=rows,
        row_numbers=[row.number for row in body],
        column_numbers=[grid.left + at + 1 for at in used],
        log=log,
    )


def _check_count(above: Row, body: list[Row], width: int, region: Grid) -> None:
    if len(above.cells) == 1 < width and above.text in set(map(str, range(2, len(body)))) - {str(width)}:
        text = f"{above.name} may count the jobs, but {len(body)} rows follow."
        ends = body[int(above.text) - 1], body[-1]
        raise Question(text, *(region.span(body[0].number, last.number) for last in ends))


def _doubt_gaps(body: list[Row], top: Row, region: Grid, log: ReadingLog) -> None:
    """Without names, only ids show that the rows below an empty one are jobs too."""
    ends = [row for row, below in pairwise(body) if below.number > row.number + 1]
    if 0 < len(ends) < len(body) / 2 and not counts_up([row.label for row in body]):
        text = f"the rows after {ends[0].number} are taken for more of the same table, in spite of the gap."
        log.doubt(text, *(region.span(top.number, last.number) for last in (body[-1], ends[0])))


def _check_widths(body: list[Row], region: Grid) -> None:
    """Bare rows of another length are seldom jobs: they may be a size, due dates, setups or an order."""
    runs = [list(run) for _, run in groupby(body, key=lambda row: len(row.cells))]
    widths = [len(row.cells) for row in body]
    is_sparse = 2 * sum(widths) < max(widths) * len(body) or region.separator == " "
    if len(runs) == 2 or (is_sparse and runs[1:]):
        one, other = runs[0][-1], runs[1][0]
        text = f"{one.name} has {len(one.cells)} values, but {other.name} has {len(other.cells)}."
        advice = [region.span(run[0].number, run[-1].number) for run in runs if run[1:]]
        raise Question(text, *([] if runs[2:] else advice), *([] if is_sparse else BLANKS))


def _body(rows: list[Row], header: Header, columns: list[int], options: Options) -> list[Row]:
    """A row that may be a job with faulty times is kept, so that the fault is reported."""
    last = next((at for at in reversed(range(len(rows))) if _is_full(rows[at], columns)), len(rows))
    if 1 < last < len(rows) and rows[last].number > rows[last - 1].number + 1:
        widths = [len(row.cells) for row in rows[:last]]
        is_like = min(widths) <= len(rows[last].cells) <= max(*widths, len(header.cells))
        if not is_like and not (is_text(rows[last].label) or options.range):
            last -= 1
    body, apart = [], False
    for at, row in enumerate(rows):
        adjoins = at == 0 or row.number == rows[at - 1].number + 1
        apart = apart or (at > last and not adjoins)
        if has_values(row):
            is_lone = len(row.cells) == 1 < len(columns) - 1
            is_job = at <= last or bool(options.range) or not (apart or is_lone or _is_remark(row))
        else:
            looks_like_one = is_heading(row, columns) or _lacks_times(row, columns, adjoins)
            is_job = looks_like_one and not apart and not _is_remark(row) and row.cells != header.cells
        if is_job:
            body.append(row)
    return body


def _is_full(row: Row, columns: list[int]) -> bool:
    return has_values(row) and 2 * sum(is_value(row.at(at)) for at in columns) > len(columns)


def _lacks_times(row: Row, columns: list[int], adjoins: bool) -> bool:
    """A short name with nothing beside it is a job, unless a gap sets it off as a heading or a note."""
    label = next((cell for cell in row.cells[: columns[0]] if not is_blank(cell)), "")
    is_name = 0 < len(label.split()) <= 2 and meaning(label).role not in ("total", "end", "problem")
    return is_name and not label.startswith(("# ", "//")) and (adjoins or any(map(is_value, row.cells)))


def _is_remark(row: Row) -> bool:
    is_sentence = len(row.label.split()) > 2 and not has_values(row) and len(set(row.cells)) == len(row.cells)
    return is_sentence or bool(re.search(r"^\*|:$|: ", row.label)) or meaning(row.label).is_just("remark")
