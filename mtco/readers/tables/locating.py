"""Finds the table in a region, among titles, notes and empty rows. The rest is reported as unused."""

import re
from dataclasses import replace
from itertools import groupby

from ..cells import counts_up, is_blank, is_text, is_value
from ..grid import Grid, Row
from ..limits import LIMITS, check_limit
from ..options import BLANKS, Options
from ..questions import NoTableError, Question
from ..words import has_word, meaning, stated_counts
from .aligning import aligned
from .headers import Header, find_header, is_heading
from .regions import has_values, number_columns
from .table import Table

_ROOM_FOR_OTHERS = 5  # columns or rows of numbers that are no machines


def table_in(region: Grid, options: Options) -> Table:
    if (
        options.machines is None
        and min(len(region.rows), region.width) > LIMITS["machines"] + _ROOM_FOR_OTHERS
    ):
        check_limit("machines", min(len(region.rows), len(number_columns(region.rows))))  # either way round
    grid = aligned(region) if region.separator == " " else region
    columns = number_columns(grid.rows)
    header = find_header(grid.rows, columns, options)
    if options.machines is None:
        check_limit("machines", sum(meaning(heading).is_a_machine for heading in header.cells))
    body = _body(grid.rows[header.end :], header, columns, options)
    if not body:
        raise NoTableError("no processing times were found below the header.")
    top = grid.rows[header.start].holding(header.cells)
    table = Table.under(top, body, region, region.ignored_columns)
    if not (table.header and table.row_numbers):
        raise NoTableError("no processing times were found, but for those that are ignored.")
    table = replace(table, units=[header.units.get(at - region.left - 1) for at in table.column_numbers])
    if _lists_sizes(table):
        raise NoTableError("no processing times were found: each row gives the size of a problem.")
    if not (options.range or is_text(body[0].label)):
        _ask_about_gaps(body, table)
        if not header.cells and options.empty is None and options.machines is None:
            _check_widths(body, region)
    return table


def _lists_sizes(table: Table) -> bool:
    """As a table of bounds or results does: it has columns that count jobs and machines."""
    counted = {what for at in table.numeric[:20] for what in stated_counts(f"{table.header[at]}: 1")}
    roles = {meant.role for meant in table.meanings}
    has_times = roles & {"time", "operation"} or any(meant.is_a_machine for meant in table.meanings)
    are_letters = all(len(table.header[at]) == 1 for at in table.numeric)  # machines K, L, M and N
    names_each_row = table.meanings[0].is_just("problem") and len(set(table.labels)) == len(table) > 1
    return len(counted) == 2 and (names_each_row or not (has_times or are_letters))


def _ask_about_gaps(body: list[Row], table: Table) -> None:
    """Without names, only ids or a header show that the rows below an empty one are jobs too."""
    below = [at for at in range(1, len(body)) if not body[at].adjoins(body[at - 1])]
    is_named = any(meant.role in ("job", "name") for meant in table.meanings)
    if 0 < len(below) < len(body) / 2 and not (is_named or counts_up(table.labels)):
        text = f"the rows from {body[below[0]].number} on stand below a gap. If they are jobs too, close it."
        rest = table.grid.ignoring_rows(table.row_numbers[below[0] :])
        table.log.ask(table.grid.in_sheet(text), table.grid.as_range(), rest)


def _check_widths(body: list[Row], region: Grid) -> None:
    """Bare rows of another length are seldom jobs: they may be a size, due dates, setups or an order."""
    runs = [list(run) for _, run in groupby(body, key=lambda row: len(row.cells))]
    widths = [len(row.cells) for row in body]
    is_sparse = 2 * sum(widths) < max(widths) * len(body) or region.separator == " "
    if len(runs) == 2 or (is_sparse and runs[1:]):
        one, other = runs[0][-1], runs[1][0]
        text = f"row {one.number} has {len(one.cells)} values, but row {other.number} has {len(other.cells)}."
        pairs = [] if runs[2:] else [runs, runs[::-1]]
        answers = [region.ignoring_rows([row.number for row in rest]) for run, rest in pairs if run[1:]]
        raise Question(text, *answers, *([] if is_sparse else BLANKS))


def _body(rows: list[Row], header: Header, columns: list[int], options: Options) -> list[Row]:
    """A row that may be a job with faulty times is kept, so that the fault is reported."""
    last = next((at for at in reversed(range(len(rows))) if _is_full(rows[at], columns)), len(rows))
    body, apart = [], False
    for at, row in enumerate(rows):
        if at <= last and has_values(row):
            body.append(row)
            continue
        adjoins = at == 0 or row.adjoins(rows[at - 1])
        apart = apart or (at > last and not adjoins)
        if has_values(row):
            is_lone = len(row.cells) == 1 < len(columns) - 1
            is_job = bool(options.range) or not (apart or is_lone or _is_remark(row))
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
    is_marked = bool(re.search(r"^\*|:$|: ", row.label))
    is_marked |= row.text == row.label and has_word(
        row.label, "open", "done", "cancelled", "held"
    )  # a section
    return is_sentence or is_marked or meaning(row.label).is_just("remark", "date")
