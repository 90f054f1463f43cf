"""Lines split at white space, put into columns: a name or a heading may have several words."""

from collections import Counter

from ..cells import counts_up, is_text, is_value
from ..grid import Grid, Row
from ..questions import InputError, Question, ignoring
from ..words import is_corner, meaning, unit_of
from .orientation import axis_hint
from .totals import says_total


def aligned(grid: Grid) -> Grid:
    leads = Counter(row.cells[0] for row in grid.rows)
    rows = [row.holding(_join_numbered(row.cells, leads[row.cells[0]] > 1)) for row in grid.rows]
    counts = [sum(map(is_value, row.cells)) for row in rows]
    usual = max(Counter(filter(None, counts)).items(), key=lambda item: item[0] * item[1], default=(0, 0))[0]
    full = [at for at, count in enumerate(counts) if count == usual]
    if not usual:
        return grid
    top = rows[full[0]]
    if full[1:] and is_value(rows[full[1]].label) and " ".join(top.cells[:-usual]).endswith("="):
        rows[full[0]] = top.holding(top.cells[-usual:])  # without the name of the array
    if len({len(rows[at].cells) for at in full}) > 1:
        rows = [row.holding(_join_label(row.cells)) for row in rows]
    width = Counter(len(rows[at].cells) for at in full).most_common(1)[0][0]
    first = next(at for at, row in enumerate(rows) if len(row.cells) == width and 2 * counts[at] >= usual)
    labels = [rows[at].cells[0] for at in full]
    labelled = is_text(labels[-1]) or counts_up(labels[1:]) or counts_up(labels)
    above = [_joined(row) for row in rows[:first]]
    if first:
        above[-1] = _as_header(rows[first - 1], width, labelled)
    below = [_in_columns(rows[at], rows[at - 1], width, at > full[-1]) for at in range(first, len(rows))]
    return grid.part(above + below)


def _joined(row: Row) -> Row:
    return row.holding([row.text]) if is_text(row.cells[0]) else row


def _join_numbered(words: list[str], lead_recurs: bool) -> list[str]:
    """Makes one cell of "Machine 2", but not of the header "Machine 1 2 3"."""
    if not is_text(words[0]):
        return words
    counts = Counter([words[0], *words] if lead_recurs else words)
    cells = [words[0].rstrip(":") or ":"]
    for word in words[1:]:
        if counts[cells[-1]] > 1 and is_corner(cells[-1]) and word.rstrip(":").isdecimal():
            cells[-1] += " " + word.rstrip(":")
        else:
            cells.append(word)
    return cells


def _join_label(words: list[str]) -> list[str]:
    lead = next((at for at, word in enumerate(words) if is_value(word)), 0)
    return [" ".join(words[:lead]), *words[lead:]] if lead else words


def _as_header(row: Row, width: int, labelled: bool) -> Row:
    comment = row.cells[0].startswith("# ")
    words = row.text[2:].split() if comment else row.cells
    if (comment and not axis_hint(words)) or row.text.endswith(":") or not words or is_value(row.text):
        return _joined(row)
    if len(words) > width:
        words = _join_suffixes(words)
    if len(words) == width or (len(words) == width - 1 and labelled):
        return row.holding([""] * (width - len(words)) + words)
    if not comment and axis_hint(words) and is_corner(words[0]):
        raise InputError(f"row {row.number} has {len(words)} headings for {width} columns. Use commas.")
    return _joined(row)


def _join_suffixes(words: list[str]) -> list[str]:
    """Makes one heading of "Due date", "Job name" and "Saw (min)"."""
    cells = words[:1]
    for word in words[1:]:
        if meaning(word).is_just("date", "name", "time") or (word.startswith("(") and unit_of(word)):
            cells[-1] += " " + word
        else:
            cells.append(word)
    return cells


def _in_columns(row: Row, previous: Row, width: int, is_below: bool) -> Row:
    """White space cannot show which cell is the missing one, so a row of another length is asked about."""
    if len(row.cells) == width or says_total(row.cells[0]):
        return row
    is_prose = is_text(row.cells[0]) and (len(row.cells) == 1 or any(map(is_text, row.cells[1:])))
    is_apart = not row.adjoins(previous) or previous.text.endswith(":")
    if is_prose or (is_below and (is_apart or 2 * len(row.cells) <= width)):
        return row.holding([f"# {row.text}"])  # reported later, as unused
    text = f"row {row.number} has {len(row.cells)} values, but the others have {width}."
    raise Question(text, ignoring(f"row {row.number}"))
