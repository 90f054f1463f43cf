"""Cuts a grid where a table ends: at an empty column, and at an empty row before other headings."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from ..cells import counts_up, is_date, is_figure, is_text
from ..grid import Grid, Row
from ..questions import NoTableError
from ..words import NOT_TIMES, is_corner, meaning
from .headers import is_heading

_SAMPLED_ROWS = 300


def regions(grid: Grid) -> Iterator[tuple[Grid, bool]]:
    """Each with whether it stands beside a likelier one."""
    for rows in _bands(grid):
        band = grid.part(rows)
        main, *others = [band] if grid.separator == " " else _sides(band)
        yield main, False
        yield from ((other, True) for other in others)


def holds_a_table(grid: Grid) -> bool:
    """As against notes, which are text or pairs such as "Version, 3"."""
    rows = [row for row in grid.rows[:200] if has_values(row)]
    counts = [sum(map(is_figure, row.cells[:200])) for row in rows]
    corners = (row.label for row in grid.rows[:20] if len(row.cells) > 1 and not has_values(row))
    return sum(count > 1 for count in counts) > 1 or (sum(counts) > 1 and any(map(is_corner, corners)))


def number_columns(rows: list[Row]) -> list[int]:
    """The columns that hold numbers most often. They show which rows belong to a table."""
    sample = rows[:: len(rows) // _SAMPLED_ROWS + 1]
    counts = Counter(at for row in sample for at, cell in enumerate(row.cells) if is_figure(cell))
    if not counts:
        raise NoTableError("no processing times were found: no cell holds a number.")
    most = max(counts.values())
    return sorted(at for at, count in counts.items() if 2 * count >= most)


def has_values(row: Row) -> bool:
    cells = row.cells
    return (cells[-1].isdecimal() or any(map(is_figure, cells[::-1]))) and cells[0][:2] not in ("# ", "//")


def _is_title(row: Row, is_spaced: bool) -> bool:
    """Between spaces, the number of "Problem 2" is a cell of its own."""
    most_numbers = 1 if is_spaced and len(row.cells) < 4 else 0
    is_short = len(row.cells) < 5 and sum(map(is_figure, row.cells)) <= most_numbers
    return is_short and (meaning(row.text).role == "problem" or meaning(row.label).role == "setup")


def _bands(grid: Grid) -> Iterator[list[Row]]:
    rows = grid.rows
    is_spaced = grid.separator == " "
    short = [at for at, row in enumerate(rows) if is_spaced or not row.cells[-1].isdecimal()]
    titles = {at for at in short if _is_title(rows[at], is_spaced)}
    start, width = 0, 0
    paragraphs = list(_paragraphs(rows, titles))
    heights = {end - first for first, _, end in paragraphs}
    # Bare matrices of one height may be too many or too flat to be pieces of one.
    are_alike = len(heights) == 1 < min(heights) and not any(is_text(row.label) for row in rows)
    are_apart = are_alike and (len(paragraphs) > 2 or 2 * min(heights) <= grid.width)
    for first, middle, end in paragraphs:
        body = rows[middle:end]
        columns = [at for at, cell in enumerate(body[-1].cells) if is_figure(cell) or is_date(cell)]
        cut = next((at for at in range(first, middle + 1) if at in titles or _is_set_off(rows, at)), None)
        if width and cut is not None:
            top = body[0]
            is_headed = any(at in titles or is_heading(rows[at], columns) for at in range(cut, middle))
            is_numbered = not is_text(top.label) or is_corner(top.label) or meaning(top.label).role == "setup"
            is_numbered = is_numbered and len(top.cells) > 2 and counts_up(top.cells[1:])
            may_have_blanks = is_text(top.label) and grid.separator != " "
            is_other = len(columns) > width or (len(columns) < width and not may_have_blanks)
            if are_apart or is_headed or (body[1:] and (is_numbered or is_other)):
                yield rows[start:cut]
                start, width = cut, 0
        width = max(width, *(sum(map(is_figure, row.cells)) for row in body[:20]), len(columns))
    yield rows[start:]


def _paragraphs(rows: list[Row], titles: set[int]) -> Iterator[tuple[int, int, int]]:
    """Where each starts, where its words give way to rows with values, and where those end."""
    filled = [
        at not in titles and (has_values(row) or any(map(is_date, row.cells[1:9])))
        for at, row in enumerate(rows)
    ]
    first = middle = 0
    for at, row in enumerate(rows):
        if not filled[at]:
            middle = at + 1
        elif at + 1 == len(rows) or not filled[at + 1] or not rows[at + 1].adjoins(row):
            yield first, middle, at + 1
            first = middle = at + 1


def _is_set_off(rows: list[Row], at: int) -> bool:
    row = rows[at]
    return not row.adjoins(rows[at - 1]) or row.text == row.label


def _sides(band: Grid) -> list[Grid]:
    """The likeliest first. An empty column does not set off labels, or a few more headings of a table."""
    filled = {at - band.left - 1 for at in band.hidden_columns if at <= band.width}  # these make no gap
    for row in band.rows:
        if len(filled) < band.width and (row.text != row.label or has_values(row)):
            filled.update(at for at, cell in enumerate(row.cells) if cell)
    runs = [list(run) for is_filled, run in groupby(range(band.width), filled.__contains__) if is_filled]
    are_spacers = sum(len(run) == 1 for run in runs) > len(runs) / 2 + 1 and max(map(len, runs)) < 3
    if len(runs) < 2 or are_spacers:
        return [band]
    sides = [band.part(band.rows, 0, runs[0][-1] + 1)]
    for run in runs[1:]:
        side = band.part(band.rows, run[0], run[-1] + 1)
        if _continues(side, sides[-1]):
            side = band.part(band.rows, sides.pop().left - band.left, run[-1] + 1)
        sides.append(side)
    heights = [sum(map(has_values, side.rows)) if holds_a_table(side) else 0 for side in sides]
    main = next(at for at, height in enumerate(heights) if 2 * height >= max(heights))
    return [sides.pop(main), *sides]


def _continues(side: Grid, before: Grid) -> bool:
    full = [row for row in before.rows if row.number >= side.rows[0].number]
    if not any(sum(map(is_figure, row.cells)) > 1 for row in before.rows[:200]):
        return len(full) >= len(side.rows) - 1 and (before.width < 3 or not holds_a_table(before))
    known = {cell for row in before.rows[:20] for cell in row.cells}
    stems = {re.sub(r"\d+", "0", cell) for cell in known if is_text(cell)}

    def belongs(heading: str) -> bool:
        is_next = re.sub(r"\d+", "0", heading) in stems
        is_known = meaning(heading).role == "operation" or meaning(heading).is_just(*NOT_TIMES)
        return heading not in known and (is_next or is_known)

    return before.width > sum(map(belongs, side.rows[0].cells)) == side.width
