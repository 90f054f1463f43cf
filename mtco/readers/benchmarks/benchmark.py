"""Benchmark files: for each problem its size, its times, and perhaps captions, due dates and bounds."""

import re

import numpy as np

from mtco_core.flowshop.benchmark import taillard, taillard_table

from ..drafts import Draft
from ..grid import Place
from ..leftovers.rows import CellUse
from ..limits import check_limit, check_size
from ..options import Options, either
from ..questions import InputError, Question
from ..routes import are_routes, is_route
from ..tables.orientation import rows_by_labels, undecided
from ..times import Cells
from ..words import words_of
from .lines import Lines
from .matrices import Matrix
from .side_blocks import SideBlocks
from .sizes import Size, header_above

_NAME = re.compile(
    r"#? ?(?:instance(?: name)? ?[:= ]|(?:problem|name)(?: name)? ?[:=]|problem (?=\S*\d)) ?(?!\d+$)(\S+)",
    re.IGNORECASE,
)


def read_benchmark(lines: Lines, first: Size, use: CellUse, options: Options) -> list[Draft]:
    drafts: list[Draft] = []
    size: Size | None = first
    previous_end = 0
    while size:
        check_limit("problems", len(drafts) + 1)
        check_size(size.n_jobs, size.n_machines)
        if min(size.n_jobs, size.n_machines) < 1:
            raise InputError(f"{size}, but a problem needs at least one of each.")
        blocks = SideBlocks(lines, size, use)
        start, matrix = blocks.read_matrix()
        blocks.claim(matrix.lines)
        size = blocks.read_after(matrix)
        captions = [row.text for row in lines.grid.rows[previous_end:start]]
        drafts.append(_draft(matrix, blocks, captions, header_above(lines, start), options))
        previous_end = matrix.end
    return drafts


def _draft(
    matrix: Matrix, blocks: SideBlocks, captions: list[str], header: list[str], options: Options
) -> Draft:
    lines, size = blocks.lines, blocks.size
    labels = [line.label for line in matrix.lines]
    if matrix.pairs:
        rows, positions = "jobs", _positions_of_pairs(matrix, lines, size)
    else:
        rows, shape = _rows(matrix, blocks, captions, rows_by_labels(header, labels), options.rows)
        positions = np.arange(shape[0] * shape[1]).reshape(shape, order="C" if rows == "jobs" else "F")
    jobs, machines = (labels, header) if rows == "jobs" else (header, labels)
    names = _names(jobs, len(positions))
    source = "the labels of the rows" if rows == "jobs" else "the header"
    form = "machine and time pairs" if matrix.pairs else "the times"
    return Draft(
        lines.grid,
        f"a size line, then {form}, one row a {rows[:-1]}",
        lines.cells(matrix.lines, positions),
        blocks.log,
        None if names is None else Cells(names, 1, lambda _: Place(source), source),
        _names(machines, positions.shape[1]),
        name=next((match[1] for text in reversed(captions) if (match := _NAME.fullmatch(text))), None),
        columns=list(blocks.facts.values()),
        setups=blocks.setups,
        is_sized=True,
    )


def _names(labels: list[str], count: int) -> list[str] | None:
    names = labels[-count:]  # a header may start with a corner
    return names if len(set(filter(None, names))) == count and len(labels) <= count + 1 else None


def _positions_of_pairs(matrix: Matrix, lines: Lines, size: Size) -> np.ndarray:
    positions = np.arange(0, 2 * size.n_jobs * size.n_machines, 2).reshape(size[:2])
    cells = lines.cells(matrix.lines, positions)
    routes = [cells.flat[at : at + cells.width] for at in range(0, len(cells.flat), cells.width)]
    if not are_routes(routes, range(1, size.n_jobs + 1), "job"):
        job = next((job for job, route in enumerate(routes) if not is_route(route)), 0)
        raise InputError(
            f"{cells.place(job * cells.width)}: {size}, so machine and time pairs should start here, but "
            f"{' '.join(routes[job][:20]):.80} are not the machines' numbers, once each."
        )
    return positions + 1


def _rows_by_seed(matrix: Matrix, captions: list[str]) -> str | None:
    """One of Taillard's seeds above the times tells which way round they are, even in a square."""
    words, first = words_of(" ".join(captions[-3:])[-200:]), matrix.lines[0].numbers
    for entry in (entry for entry in taillard_table().values() if str(entry.seed) in words):
        times = taillard(entry.name).times.astype(str).tolist()
        return "jobs" if first == times[0] else "machines" if first == [row[0] for row in times] else None
    return None


def _rows(
    matrix: Matrix, blocks: SideBlocks, captions: list[str], labelled: str | None, given: str | None
) -> tuple[str, tuple[int, int]]:
    """What a row is, and the size, whose bare numbers may be meant the other way round."""
    size = blocks.size
    n_jobs, n_machines = size[:2]
    told = blocks.rows or _rows_by_seed(matrix, captions)
    by_size, wanted = told or matrix.rows, given or labelled
    is_loose = n_jobs < n_machines and not (size.stated or told or blocks.facts or blocks.setups)
    if by_size and wanted and by_size != wanted and n_jobs != n_machines:
        if is_loose or (not size.stated and wanted == labelled):
            return wanted, (n_machines, n_jobs)
        if given:
            text = f"{size}, so a row is one of the {by_size}, not one of the {given}."
            raise Question(text, {"rows": by_size})
    if by_size and is_loose and not wanted:
        text = f"{size}, but {n_machines} jobs and {n_jobs} machines is the likelier. A row may be either."
        raise Question(text, *sorted(either("rows"), key=lambda each: each["rows"] == by_size))
    is_taillards = any("initial seed" in text for text in captions[-4:])
    if not (given or by_size or labelled or is_taillards):
        raise undecided(n_jobs, n_machines)
    return given or by_size or labelled or "machines", (n_jobs, n_machines)
