"""Rows that are no jobs, or may be none: totals, means, a size, routes, counts of machines."""

import numpy as np

from ..cells import counts_up, is_text
from ..options import Options
from ..routes import is_route
from ..words import FIGURES, NOT_TIMES, meaning, roles_in, words_of
from .table import NO_COINCIDENCE, Table

_ROUNDING = 0.002  # a sheet may show rounded numbers, and sum the exact ones
_FEW_ROWS = 3  # among so few, any row may look like something else
_NEAR_THE_MEAN = 40  # a rounded mean is within this part of the times' spread
_COUNTS = range(1, 6)  # of machines in a stage
_FAR_BELOW = 6  # the usual time is so many times such a count
_EXTREMES = ("max", "maximum", "min", "minimum")


def are_sums(totals: np.ndarray, parts: np.ndarray) -> np.ndarray:
    """For each column of `parts`."""
    return np.isclose(totals, parts.sum(axis=0), rtol=_ROUNDING, atol=0)


def only_jobs(table: Table, options: Options) -> Table:
    """From rows that were picked by a range, only a label can leave one out."""
    labels, end = table.labels, len(table.rows)
    times = np.array([table.rough[at] for at in table.numeric], dtype=float).T
    figures = [row for row in range(end) if not 0 < row < end - 10 and _is_figure(table, row)]
    while end and (says_total(labels[end - 1]) or _is_extreme(labels, times, end - 1) or end - 1 in figures):
        end -= 1
    inner = [row for row in range(end) if says_total(labels[row]) and _is_subtotal(times, row)]
    dropped = {*inner, *range(end, len(labels))} | ({0} & set(figures))
    table = table.without(sorted(dropped), "a total or another figure, not a job")
    for row in (-1, 0):
        if len(table.rows) > _FEW_ROWS and not options.range:
            table = _doubting(table, row % len(table.rows), options)
    return table


def says_total(label: str) -> bool:
    """True of "Grand total" and "Line A total", but not of "Total Energies" as a name."""
    if not is_text(label) or "total" not in (roles := roles_in(label)):
        return False
    return None not in roles or "total" in roles_in(words_of(label)[-1])


def _is_figure(table: Table, row: int) -> bool:
    """A job may be called Weight, but hardly "Hourly rate", nor Count below a total or a gap."""
    labels, numbers = table.labels, table.row_numbers
    is_apart = row > 0 and (says_total(labels[row - 1]) or numbers[row] > numbers[row - 1] + 1)
    return meaning(labels[row]).is_just(*FIGURES) and (is_apart or len(words_of(labels[row])) > 1)


def _is_extreme(labels: list[str], times: np.ndarray, row: int) -> bool:
    """Max may be a customer."""
    is_named = labels[row].lower().rstrip(".:") in _EXTREMES and row > 1
    return is_named and (times[:row] == times[row]).any(axis=0).mean() > 0.5


def _doubting(table: Table, row: int, options: Options) -> Table:
    """The first or the last row may be no job. Only a total in every column is left out."""
    cells, rest, half = table.rows[row], slice(0, -1) if row else slice(1, None), len(table.rows) // 2
    columns = [at for at in table.numeric if cells[at] and table.meanings[at].role not in NOT_TIMES]
    columns = [at for at in columns if not counts_up(table.columns[at][rest])]
    if len(columns) < 2 or meaning(table.labels[row]).is_a_job:
        return table
    times = np.array([table.rough[at] for at in columns], dtype=float).T
    own, others = times[row], times[rest]
    sums = are_sums(own, others) & (own > others.max(axis=0))
    is_total = sums.all() and (len(sums) > 2 or len(others) >= NO_COINCIDENCE or not cells[0])
    if sums.mean() > 0.5:
        why = "adds up the other jobs"
    elif (abs(own - others.mean(axis=0)) < np.minimum(0.51, np.ptp(others, axis=0) / _NEAR_THE_MEAN)).all():
        why = "is the mean of the other jobs"
    elif len(columns) < len(cells) or table.flipped or options.header is False:
        return table
    elif not any(table.header) and _may_be_a_size(own, len(others), is_first=not row):
        why = "may hold the size"
    elif row and all(map(is_route, table.rows[half:])) and not any(map(is_route, table.rows[:half])):
        why, rest = f"may end {half} routes, as in a job shop", slice(0, half)
    elif not row and np.isin(own, _COUNTS).all() and np.median(others) > _FAR_BELOW * own.max():
        why = "may count parallel machines, which mtco does not model"
    else:
        return table
    if not (is_total and table.rows[rest][0][0] and not cells[0]):  # it alone has no name
        kept, top = table.row_numbers[rest], table.header_number
        spans = [] if table.flipped else [(top if row else kept[0], kept[-1]), (top, table.row_numbers[-1])]
        fate = "left out as their total" if is_total else "read as a job"
        advice = [table.grid.span(*span) for span in spans]
        table.log.doubt(f"{table.name_of_row(row)} {why}, and is {fate}.", *advice)
    return table.without([row], "a total") if is_total else table


def _may_be_a_size(numbers: np.ndarray, n_jobs: int, is_first: bool) -> bool:
    """In a narrow table, a size looks like a job. One that is a little wrong still counts the machines."""
    if len(numbers) == 2 and is_first:
        return n_jobs in numbers or (numbers[1] == 2 and abs(numbers[0] - n_jobs) <= 1)
    return len(numbers) < 4 and len(numbers) in numbers and n_jobs in numbers[:2]


def _is_subtotal(times: np.ndarray, row: int) -> bool:
    """A job may be called Total, but a sum is never less than its neighbour."""
    return bool(np.all((times[row] >= times[row - 1 if row else 1 % len(times)]) | (times[row] == 0)))
