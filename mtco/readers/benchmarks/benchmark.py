"""Benchmark files: for each problem its size, its times, and perhaps captions, due dates and bounds."""

import re

import numpy as np

from mtco_core.benchmark import records, taillard
from mtco_core.checks import InputError
from mtco_core.problem import Problem

from ..limits import check_limit, check_size
from ..options import Options, spelled
from ..parsed import Parsed
from ..routes import check_same_route, is_route
from ..tables.orientation import rows_by_labels, undecided
from ..times import read_times
from ..words import words_of
from .extras import Extras
from .lines import Lines
from .matrices import Matrix, read_matrix
from .sizes import Size, header_above

_NAME = re.compile(
    r"#? ?(?:instance(?: name)? ?[:= ]|(?:problem|name)(?: name)? ?[:=]|problem (?=\S*\d)) ?(?!\d+$)(\S+)",
    re.IGNORECASE,
)


def read_benchmark(lines: Lines, first: Size, options: Options) -> list[Parsed]:
    readings: list[Parsed] = []
    size: Size | None = first
    previous_end = 0
    while size:
        check_limit("problems", len(readings) + 1)
        check_size(size.n_jobs, size.n_machines)
        if min(size.n_jobs, size.n_machines) < 1:
            raise InputError(f"{size}, but a problem needs at least one of each.")
        extras = Extras(lines, size)
        start = extras.read_before()
        matrix = read_matrix(lines, start, size)
        following = extras.read_after(matrix.end, lines[start])
        captions = [row.text for row in lines.grid.rows[previous_end:start]]
        readings.append(_reading(matrix, extras, captions, header_above(lines, start), options))
        size, previous_end = following, matrix.end
    return readings


def _reading(
    matrix: Matrix, extras: Extras, captions: list[str], header: list[str], options: Options
) -> Parsed:
    lines, size = extras.lines, extras.size
    labels = [line.label for line in matrix.lines]
    if matrix.pairs:
        rows, positions = "jobs", _positions_of_pairs(matrix, lines, size)
    else:
        told = "jobs" if extras.has_routes else _rows_by_seed(matrix, size, captions) or matrix.rows
        rows, size = _rows(told or rows_by_labels(header, labels), matrix, size, captions, options)
        positions = np.arange(size.n_jobs * size.n_machines).reshape(
            size[:2], order="C" if rows == "jobs" else "F"
        )
    times = read_times(lines.cells(matrix.lines, positions), extras.due, options, lines.grid.separator)
    jobs, machines = (labels, header) if rows == "jobs" else (header, labels)
    names = _names(jobs, size.n_jobs)
    form = "machine and time pairs" if matrix.pairs else "the times"
    name = next((match[1] for text in reversed(captions) if (match := _NAME.fullmatch(text))), None)
    return Parsed(
        Problem(times.rows, times.due_dates, names, _names(machines, size.n_machines), name),
        f"a size line, then {form}, one row a {rows[:-1]}",
        names_from=None if names is None else "the labels of the rows" if rows == "jobs" else "the header",
        due_dates_from=None if times.due_dates is None else f"the block at row {extras.due_row}",
        left_out=(*extras.left_out, *times.left_out),
        notes=times.notes,
    )


def _names(labels: list[str], count: int) -> list[str] | None:
    names = labels[-count:]  # a header may start with a corner
    return names if len(set(filter(None, names))) == count and len(labels) <= count + 1 else None


def _positions_of_pairs(matrix: Matrix, lines: Lines, size: Size) -> np.ndarray:
    positions = np.arange(0, 2 * size.n_jobs * size.n_machines, 2).reshape(size[:2])
    routes = lines.cells(matrix.lines, positions)
    for job, route in enumerate(routes.rows):
        if (job == 0 or route != routes.rows[0]) and not is_route(route):
            raise InputError(
                f"{routes.place(job, 0)}: {size}, so machine and time pairs should start here, but "
                f"{' '.join(route[:20]):.80} are not the machines' numbers, once each."
            )
    check_same_route(routes.rows, lambda job: routes.place(job, 0).partition(",")[0])
    return positions + 1


def _rows_by_seed(matrix: Matrix, size: Size, captions: list[str]) -> str | None:
    """One of Taillard's seeds above the times tells which way round they are, even in a square."""
    words = {word for text in captions[-6:] for word in words_of(text)}
    for record in records().values():
        if str(record.seed) in words and (record.jobs, record.machines) == size[:2]:
            numbers = [cell for line in matrix.lines for cell in line.numbers]
            times = taillard(record.name).times
            for rows, order in (("jobs", times), ("machines", times.T)):
                if numbers == list(map(str, order.ravel().tolist())):
                    return rows
    return None


def _rows(
    told: str | None, matrix: Matrix, size: Size, captions: list[str], options: Options
) -> tuple[str, Size]:
    if told and options.rows and told != options.rows and size.n_jobs != size.n_machines:
        if size.stated or size.n_jobs > size.n_machines:
            raise InputError(
                f"{size}, so a row is one of the {told}, not one of the {options.rows}. "
                f"Leave out {spelled('rows', options.rows)}."
            )
        return options.rows, size._replace(
            n_jobs=size.n_machines, n_machines=size.n_jobs
        )  # the size was "m n"
    if rows := options.rows or told:
        return rows, size
    if any("initial seed" in text for text in captions[-4:]):
        return "machines", size  # Taillard's own layout
    raise undecided(*size[:2])
