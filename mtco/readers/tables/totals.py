"""Rows and columns that only sum up the others."""

import math
from collections.abc import Sequence

from ..cells import is_text
from ..words import meaning, roles_in, words_of
from .table import Table

_ROUNDING = 0.002  # a sheet may show rounded numbers, and sum the exact ones
_EXTREMES = ("max", "maximum", "min", "minimum")


def is_sum(total: float, parts: Sequence[float]) -> bool:
    return math.isclose(total, sum(parts), rel_tol=_ROUNDING)


def without_total_rows(table: Table) -> Table:
    labels = [next(filter(None, row), "") for row in table.rows]
    columns = [table.rough(at) for at in table.numeric]
    end = len(labels)
    figures = [row for row in range(end) if not 0 < row < end - 10 and _is_figure(table, labels, row)]
    while end and (
        says_total(labels[end - 1]) or _is_extreme(labels[end - 1], columns, end - 1) or end - 1 in figures
    ):
        end -= 1
    if end and _is_sum_of_the_rest(labels[end - 1], columns, end - 1):
        end -= 1
    inner = [
        row
        for row in range(end)
        if (says_total(labels[row]) and _is_subtotal(columns, row)) or (row == 0 and 0 in figures)
    ]
    return table.without([*inner, *range(end, len(labels))], "a total or another figure, not a job")


def says_total(label: str) -> bool:
    """True of "Grand total" and "Line A total", but not of "Total Energies" as a name."""
    if not is_text(label) or "total" not in (roles := roles_in(label)):
        return False
    return None not in roles or "total" in roles_in(words_of(label)[-1])


def _is_figure(table: Table, labels: list[str], row: int) -> bool:
    """A job may be called Weight, but hardly "Hourly rate", nor Count below a total or a gap."""
    if not meaning(labels[row]).is_just("figure"):
        return False
    apart = row > 0 and (
        says_total(labels[row - 1]) or table.row_numbers[row] > table.row_numbers[row - 1] + 1
    )
    return apart or len(words_of(labels[row])) > 1


def _is_extreme(label: str, columns: list[list[float]], row: int) -> bool:
    """Max may be a customer."""
    if label.lower().rstrip(".:") not in _EXTREMES or row < 2:
        return False
    return 2 * sum(column[row] in column[:row] for column in columns) > len(columns)


def _is_sum_of_the_rest(label: str, columns: list[list[float]], row: int) -> bool:
    """For a total without a label, or in a language that we do not know."""
    sums = sum(
        is_sum(column[row], column[:row]) and column[row] > max(column[:row], default=0) for column in columns
    )
    return row >= 3 and sums >= 2 and 2 * sums >= len(columns) and not meaning(label).is_a_job


def _is_subtotal(columns: list[list[float]], row: int) -> bool:
    """A job may be called Total, but a sum is never less than its neighbour."""
    neighbours = slice(row - 1, row) if row else slice(1, 2)
    return all(column[row] >= sum(column[neighbours]) or not column[row] for column in columns)
