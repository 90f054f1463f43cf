"""Rows that only sum up the others."""

import numpy as np

from ..cells import counts_up, is_text
from ..words import FIGURES, NOT_TIMES, meaning, roles_in, words_of
from .table import NO_COINCIDENCE, Table

_ROUNDING = 0.002  # a sheet may show rounded numbers, and sum the exact ones
_EXTREMES = ("max", "maximum", "min", "minimum")


def are_sums(totals: np.ndarray, parts: np.ndarray) -> np.ndarray:
    """For each column of `parts`."""
    return np.isclose(totals, parts.sum(axis=0), rtol=_ROUNDING, atol=0)


def without_total_rows(table: Table, is_exact: bool) -> Table:
    """`is_exact`: the rows were picked by a range, so only a label can leave one out."""
    labels = [next(filter(None, row), "") for row in table.rows]
    times = np.array([table.rough[at] for at in table.numeric], dtype=float).T
    end = len(labels)
    figures = [row for row in range(end) if not 0 < row < end - 10 and _is_figure(table, labels, row)]
    while end and (says_total(labels[end - 1]) or _is_extreme(labels, times, end - 1) or end - 1 in figures):
        end -= 1
    if end > 3 and not is_exact and not meaning(labels[end - 1]).is_a_job and _adds_up(table, end - 1):
        end -= 1
    inner = [row for row in range(end) if says_total(labels[row]) and _is_subtotal(times, row)]
    dropped = [0, *inner] if 0 in figures else inner
    return table.without(sorted({*dropped, *range(end, len(labels))}), "a total or another figure, not a job")


def says_total(label: str) -> bool:
    """True of "Grand total" and "Line A total", but not of "Total Energies" as a name."""
    if not is_text(label) or "total" not in (roles := roles_in(label)):
        return False
    return None not in roles or "total" in roles_in(words_of(label)[-1])


def _is_figure(table: Table, labels: list[str], row: int) -> bool:
    """A job may be called Weight, but hardly "Hourly rate", nor Count below a total or a gap."""
    if not meaning(labels[row]).is_just(*FIGURES):
        return False
    apart = row and (says_total(labels[row - 1]) or table.row_numbers[row] > table.row_numbers[row - 1] + 1)
    return bool(apart) or len(words_of(labels[row])) > 1


def _is_extreme(labels: list[str], times: np.ndarray, row: int) -> bool:
    """Max may be a customer."""
    is_named = labels[row].lower().rstrip(".:") in _EXTREMES and row > 1
    return is_named and (times[:row] == times[row]).any(axis=0).mean() > 0.5


def _adds_up(table: Table, row: int) -> bool:
    """A row that no label calls a total must add up in every column, and is doubted even so."""
    columns = [at for at in table.numeric if table.rows[row][at] and table.meanings[at].role not in NOT_TIMES]
    columns = [at for at in columns if not counts_up(table.columns[at][:row])]
    times = np.array([table.rough[at] for at in columns], dtype=float).reshape(-1, len(table.rows)).T
    sums = are_sums(times[row], times[:row]) & (times[row] > times[:row].max(axis=0))
    if sums.sum() < 2 or sums.mean() <= 0.5:
        return False
    if sums.all() and table.rows[0][0] and not table.rows[row][0]:
        return True
    is_total = bool(sums.all()) and (len(sums) > 2 or row >= NO_COINCIDENCE)
    ends = table.row_numbers[row - 1 : row + 1]
    advice = [table.grid.span(table.header_number, last) for last in ends if not table.flipped]
    fate = "is left out as their total" if is_total else "is read as a job"
    table.account.doubt(f"{table.name_of_row(row)} adds up the jobs before it, and {fate}.", *advice)
    return is_total


def _is_subtotal(times: np.ndarray, row: int) -> bool:
    """A job may be called Total, but a sum is never less than its neighbour."""
    return bool(np.all((times[row] >= times[row - 1 if row else 1 % len(times)]) | (times[row] == 0)))
