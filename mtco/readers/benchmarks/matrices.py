"""The lines that hold a benchmark problem's times, checked against its size."""

from itertools import islice
from typing import NamedTuple

from ..cells import counts_up
from ..questions import InputError, Question
from ..routes import is_route
from .lines import Line, Lines
from .sizes import Size


class Matrix(NamedTuple):
    lines: list[Line]
    end: int
    pairs: bool
    rows: str | None  # what a line is, if the shape tells


def read_matrix(lines: Lines, start: int, size: Size) -> Matrix:
    n_jobs, n_machines = size[:2]
    if start >= len(lines):
        raise InputError(f"{size}, but no times follow. Is the file cut short?")
    width = len(lines[start].numbers)
    routes = [line.numbers[::2] for line in lines.run(start, n_jobs)] if width == 2 * n_machines > 2 else []
    if len(routes) == n_jobs > 1 and all(map(is_route, routes)):  # this explains every number
        return _block(lines, start, n_jobs, width, size)
    for count, length in ((n_jobs, n_machines), (n_jobs, 2 * n_machines), (n_machines, n_jobs)):
        places = islice(lines.with_numbers(start), count if width == length + 1 else 0)
        block = [lines[at].numbers for at in places]
        if count > 1 and list(map(len, block)) == [width] * count and counts_up([each[0] for each in block]):
            matrix = _block(lines, start, count, length, size)
            return matrix._replace(lines=list(map(_without_id, matrix.lines)))
    are_pairs = all(is_route(lines[at].numbers[::2]) for at in (start, start + 1))
    if width == 2 * n_machines and (width != n_jobs or are_pairs):
        return _block(lines, start, n_jobs, width, size)
    if width in (n_jobs, n_machines):
        return _block(lines, start, n_jobs * n_machines // width, width, size)
    return _stream(lines, start, size)


def _without_id(line: Line) -> Line:
    label = f"{line.label} {line.numbers[0]}" if line.label else ""
    return Line(line.row, label, line.numbers[1:], line.offset + 1)


def _block(lines: Lines, start: int, count: int, length: int, size: Size) -> Matrix:
    """So many lines, each with `length` numbers besides any id."""
    places, width = list(islice(lines.with_numbers(start), count)), len(lines[start].numbers)
    block = [lines[at] for at in places]
    for line in block:
        if len(line.numbers) != width:
            raise InputError(f"{size}, but row {line.row} has {len(line.numbers)} numbers, not {width}.")
    if len(block) < count:
        text = f"{size}, but only {len(block)} of the {count} rows follow. Is the file cut short?"
        raise Question(text, *([{"header": False}] if len(lines[size.start].numbers) == width else []))
    pairs, square = count * length > size.n_jobs * size.n_machines, size.n_jobs == size.n_machines > 1
    rows = "jobs" if pairs else None if square else "jobs" if count == size.n_jobs else "machines"
    return Matrix(block, places[-1] + 1, pairs, rows)


def _stream(lines: Lines, start: int, size: Size) -> Matrix:
    """Numbers wrapped at some width, or all on one line."""
    n_jobs, n_machines = size[:2]
    end = next((at for at in range(start + 1, len(lines)) if lines[at].label), len(lines))
    block = [lines[at] for at in range(start, end)]
    numbers = [cell for line in block[: 2 * n_machines] for cell in line.numbers]
    pairs = n_machines > 1 and is_route(numbers[: 2 * n_machines : 2])
    ends, needed = [0], n_jobs * n_machines * (2 if pairs else 1)
    while ends[-1] < needed and len(ends) <= len(block):
        ends.append(ends[-1] + len(block[len(ends) - 1].numbers))
    is_table = len({len(line.numbers) for line in block[:2]}) == 1 and len(block) in size[:2]
    if ends[-1] != needed or is_table:
        raise InputError(f"{size}, but the rows from {lines[start].row} on do not add up to that.")
    breaks = set(ends)
    by_job, by_machine = (breaks.issuperset(range(0, needed, step)) for step in (n_machines, n_jobs))
    rows = "jobs" if pairs else None if by_job == by_machine else "jobs" if by_job else "machines"
    return Matrix(block[: len(ends) - 1], start + len(ends) - 1, pairs, rows)
