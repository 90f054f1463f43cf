"""Rows that are no jobs, or may be none: totals, means, a size, routes, figures about the machines."""

from collections.abc import Iterator, Sequence

import numpy as np

from ..cells import counts_up, is_text
from ..options import Options
from ..routes import is_route
from ..words import FIGURES, NOT_TIMES, UNMODELLED, meaning, roles_in, words_of
from .table import NO_COINCIDENCE, Table

_ROUNDING = 0.002  # a sheet may show rounded numbers, and sum the exact ones
_FEW_ROWS = 3  # among so few, any row may look like something else
_NEAR_THE_MEAN = 40  # a rounded mean is within this part of the times' spread
_FAR_BELOW = 6  # the usual time is so many times a count of machines
_NO_DIGITS = str.maketrans("123456789", "0" * 9)
_EXTREMES = ("max", "maximum", "min", "minimum")
_OF_MACHINES = ("setup", "factor", "crew", "parallel", "rate")
_COUNTING = ("ready", "machines", "stations", "servers", "capacity", "buffers")


def are_sums(totals: np.ndarray, parts: np.ndarray) -> np.ndarray:
    """For each column of `parts`."""
    return np.isclose(totals, parts.sum(axis=0), rtol=_ROUNDING, atol=0)


def says_total(label: str) -> bool:
    """True of "Grand total" and "Line A total", but not of "Total Energies" as a name."""
    if not is_text(label) or "total" not in (roles := roles_in(label)):
        return False
    return None not in roles or "total" in roles_in(words_of(label)[-1])


def rows_of_totals(labels: Sequence[str]) -> list[int]:
    """Of many labels, most differ only in their digits."""
    stems = "\n".join(labels).translate(_NO_DIGITS).split("\n")
    totals = set(filter(says_total, set(stems)))
    return [row for row, stem in enumerate(stems) if stem in totals] if totals else []


def rows_about_machines(table: Table) -> list[int]:
    """A job may be called Buffer or Weight, but hardly "Hourly rate", nor Count below a total or a gap."""
    labels, numbers, found = table.labels, table.row_numbers, []
    for row in sorted({*range(len(table))[:10], *range(len(table))[-10:]}):
        meant, words = meaning(labels[row]), words_of(labels[row])
        is_apart = row > 0 and (says_total(labels[row - 1]) or numbers[row] > numbers[row - 1] + 1)
        is_outer = row in (0, len(table) - 1) or row - 1 in found or meant.role in ("release", *UNMODELLED)
        is_figure = meant.is_just(*FIGURES) and (is_apart or (is_outer and words[1:]))
        if is_figure or meant.is_just(*_OF_MACHINES) or labels[row].lower() in _COUNTING:
            found.append(row)
    return found


def only_jobs(table: Table, options: Options) -> Table:
    """From rows that were picked by a range, only a label can leave one out."""
    labels, end = table.labels, len(table)
    times = np.array([table.rough[at] for at in table.numeric], dtype=float).T
    while end and (says_total(labels[end - 1]) or _is_extreme(labels, times, end - 1)):
        end -= 1
    inner = [row for row in rows_of_totals(labels[:end]) if _is_subtotal(times, row)]
    table = table.without([*inner, *range(end, len(labels))], "a total or another figure, not a job")
    if options.range or len(table) < _FEW_ROWS:
        return table
    columns = [at for at in table.numeric if table.meanings[at].role not in (*NOT_TIMES, "job", "name")]
    columns = [at for at in columns if not counts_up(table.columns[at][1:-1]) or len(table) <= _FEW_ROWS]
    if len(columns) < 2:
        return table
    times = np.array([table.rough[at] for at in columns], dtype=float).T
    suspects = dict.fromkeys(_subtotals(times), "adds up the rows above it")
    for row in () if suspects or len(table) <= _FEW_ROWS else (len(table) - 1, 0):
        own, others = times[row], times[:-1] if row else times[1:]
        sums = are_sums(own, others) & (own > others.max(axis=0))
        if sums.all() and (len(sums) > 2 or len(others) >= NO_COINCIDENCE or not table.columns[0][row]):
            return table.without([row], "the sum of the other rows")
        is_stale = (others.cumsum(axis=0)[1:] == own).all(axis=1).any()  # rows were added below its range
        near = np.minimum(0.51, np.ptp(others, axis=0) / _NEAR_THE_MEAN)
        if sums.mean() > 0.5 or is_stale or (sums.any() and (own > others.sum(axis=0) * 0.7).all()):
            suspects[row] = "adds up the other rows"
        elif (abs(own - others.mean(axis=0)) < near).all():
            suspects[row] = "is the mean of the other rows"
        elif len(columns) == len(table.header) and not table.flipped and options.header is not False:
            _check_bare_row(table, own, others, row)
    for row, why in suspects.items():
        stem, above = (table.labels[at].translate(_NO_DIGITS) for at in (row, row - 1))
        if not (row and is_text(stem) and stem == above):  # or it is numbered like the job above
            _ask(table, row, why)
    return table


def _ask(table: Table, row: int, why: str) -> None:
    text = f"{table.name_of_row(row)} {why}, so it may be no job."
    table.log.ask(text, table.ignoring_rows([row]), table.grid.as_range())


def _is_extreme(labels: Sequence[str], times: np.ndarray, row: int) -> bool:
    """Max may be a customer."""
    is_named = labels[row].lower().rstrip(".:") in _EXTREMES and row > 1
    return is_named and (times[:row] == times[row]).any(axis=0).mean() > 0.5


def _subtotals(times: np.ndarray) -> Iterator[int]:
    """Each adds up the rows since the last. One total of more than two rows is none."""
    start = 0
    while start < len(times) - 2:
        sums = np.isclose(times[start + 2 :], times[start:].cumsum(axis=0)[1:-1], rtol=_ROUNDING, atol=0)
        found = np.flatnonzero(sums.all(axis=1) & (times[start + 2 :] > times[start + 1 : -1]).all(axis=1))
        if not len(found) or (not start and found[0] + 3 == len(times) > _FEW_ROWS):
            return
        start += int(found[0]) + 3
        yield start - 1


def _check_bare_row(table: Table, own: np.ndarray, others: np.ndarray, row: int) -> None:
    """In a narrow table, a size looks like a job. One that is a little wrong still counts the machines."""
    has_count = len(others) in own[:2] or (not row and len(own) == 2 and abs(own[0] - len(others)) <= 1)
    if not any(table.header) and len(own) < 4 and has_count and (len(own) in own or own[0] == len(others)):
        _ask(table, row, "may hold the size")
    elif not row and np.isin(own, range(1, 6)).all() and np.median(others) > _FAR_BELOW * own.max():
        _ask(table, row, "may count parallel machines, which mtco does not model")
    elif row and all(is_route(table.row(at)) == (2 * at > row) for at in range(row, -1, -1)):
        routes = table.row_numbers[len(table) // 2 :]
        table.log.ask(f"rows {routes[0]} and below may be routes.", table.grid.ignoring_rows(routes))


def _is_subtotal(times: np.ndarray, row: int) -> bool:
    """A job may be called Total, but a sum is never less than its neighbour."""
    return bool(np.all((times[row] >= times[row - 1 if row else 1 % len(times)]) | (times[row] == 0)))
