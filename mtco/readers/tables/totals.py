"""Rows that are no jobs, or may be none: totals, means, a size, routes, figures about the machines."""

import re
from collections.abc import Iterator, Sequence

import numpy as np

from ..cells import counts_up, is_text
from ..options import Options
from ..routes import is_route
from ..words import FIGURES, NOT_TIMES, UNMODELLED, meaning, roles_in, with_role, words_of
from .table import NO_COINCIDENCE, Table

_ROUNDING = 0.002  # a sheet may show rounded numbers, and sum the exact ones
_FEW_ROWS = 3  # among so few, any row may look like something else
_NEAR_THE_MEAN = 40  # a rounded mean is within this part of the times' spread
_COUNTS = range(1, 6)  # of machines in a stage
_FAR_BELOW = 6  # the usual time is so many times such a count
_EXTREMES = ("max", "maximum", "min", "minimum")
_OF_MACHINES = ("ready", "machines", "stations", "servers", "capacity", "buffers")


def are_sums(totals: np.ndarray, parts: np.ndarray) -> np.ndarray:
    """For each column of `parts`."""
    return np.isclose(totals, parts.sum(axis=0), rtol=_ROUNDING, atol=0)


def says_total(label: str) -> bool:
    """True of "Grand total" and "Line A total", but not of "Total Energies" as a name."""
    if not is_text(label) or "total" not in (roles := roles_in(label)):
        return False
    return None not in roles or "total" in roles_in(words_of(label)[-1])


def rows_of_totals(labels: Sequence[str]) -> list[int]:
    totals = set(filter(says_total, with_role("total", labels)))
    return [row for row, label in enumerate(labels) if label in totals] if totals else []


def rows_about_machines(table: Table) -> list[int]:
    """A job may be called Buffer or Weight, but hardly "Hourly rate", nor Count below a total or a gap."""
    labels, numbers, found = table.labels, table.row_numbers, []
    for row in sorted({*range(len(table))[:10], *range(len(table))[-10:]}):
        meant, words = meaning(labels[row]), words_of(labels[row])
        is_apart = row > 0 and (says_total(labels[row - 1]) or numbers[row] > numbers[row - 1] + 1)
        is_plain = (
            meant.is_just("setup", "factor", "crew", "parallel", "rate")
            or labels[row].lower() in _OF_MACHINES
        )
        is_outer = (
            row in (0, len(table) - 1)
            or row - 1 in found
            or is_apart
            or meant.role in ("release", *UNMODELLED)
        )
        if is_plain or (meant.is_just(*FIGURES) and is_outer and (is_apart or words[1:])):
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
    times, totals = np.array([table.rough[at] for at in columns], dtype=float).T, []
    for row, why, is_proven in _suspects(table, times, options):
        shape = re.sub(r"\d+", "0", table.labels[row])
        if is_text(shape) and shape == re.sub(r"\d+", "0", table.labels[row - 1]) and row:
            continue  # it is numbered like the job above
        if is_proven:
            totals.append(row)
        else:
            answers = table.ignoring_rows([row]), table.grid.as_range()
            table.log.ask(f"{table.name_of_row(row)} {why}, so it may be no job.", *answers)
    return table.without(totals, "the sum of other rows")


def _is_extreme(labels: Sequence[str], times: np.ndarray, row: int) -> bool:
    """Max may be a customer."""
    is_named = labels[row].lower().rstrip(".:") in _EXTREMES and row > 1
    return is_named and (times[:row] == times[row]).any(axis=0).mean() > 0.5


def _suspects(table: Table, times: np.ndarray, options: Options) -> Iterator[tuple[int, str, bool]]:
    """Rows, each with why it may be no job, and whether that is beyond coincidence."""
    start, last = 0, len(times) - 1
    while start < last - 1:  # subtotals, each of the rows since the last
        sums = np.isclose(times[start + 2 :], times[start:].cumsum(axis=0)[1:-1], rtol=_ROUNDING, atol=0)
        found = np.flatnonzero(sums.all(axis=1) & (times[start + 2 :] > times[start + 1 : -1]).all(axis=1))
        if not len(found) or (not start and found[0] + 2 == last > 2):
            break
        start += int(found[0]) + 3
        yield start - 1, "adds up the rows above it", False
    for row in () if start or len(times) <= _FEW_ROWS else (last, 0):
        own, others = times[row], times[:-1] if row else times[1:]
        sums = are_sums(own, others) & (own > others.max(axis=0))
        is_bare = (
            len(table.numeric) == len(table.header) and not table.flipped and options.header is not False
        )
        if sums.mean() > 0.5 or (sums.any() and (own > others.sum(axis=0) * 0.7).all()):
            is_unnamed = not table.columns[0][row]
            yield (
                row,
                "adds up the other rows",
                sums.all() and (len(sums) > 2 or last >= NO_COINCIDENCE or is_unnamed),
            )
        elif (
            abs(own - others.mean(axis=0)) < np.minimum(0.51, np.ptp(others, axis=0) / _NEAR_THE_MEAN)
        ).all():
            yield row, "is the mean of the other rows", False
        elif is_bare and not any(table.header) and _may_be_a_size(own, len(others), is_first=not row):
            yield row, "may hold the size", False
        elif (
            is_bare and not row and np.isin(own, _COUNTS).all() and np.median(others) > _FAR_BELOW * own.max()
        ):
            yield row, "may count parallel machines, which mtco does not model", False
        elif (
            is_bare and row and all(is_route(table.row(at)) == (2 * at > last) for at in range(last, -1, -1))
        ):
            text = f"the rows from {table.row_numbers[len(times) // 2]} on may be routes, as in a job shop."
            table.log.ask(text, table.grid.ignoring_rows(table.row_numbers[len(times) // 2 :]))


def _may_be_a_size(numbers: np.ndarray, n_jobs: int, is_first: bool) -> bool:
    """In a narrow table, a size looks like a job. One that is a little wrong still counts the machines."""
    if len(numbers) == 2 and is_first:
        return n_jobs in numbers or (numbers[1] == 2 and abs(numbers[0] - n_jobs) <= 1)
    return len(numbers) < 4 and len(numbers) in numbers and n_jobs in numbers[:2]


def _is_subtotal(times: np.ndarray, row: int) -> bool:
    """A job may be called Total, but a sum is never less than its neighbour."""
    return bool(np.all((times[row] >= times[row - 1 if row else 1 % len(times)]) | (times[row] == 0)))
