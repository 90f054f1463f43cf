"""The blocks around a benchmark problem's times that a caption or their shape explains."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NoReturn

import numpy as np

from ...text import cell_name
from ..cells import counts_up, values
from ..leftovers.rows import CellUse
from ..questions import InputError, Question, ReadingLog, ignoring
from ..routes import are_routes, is_route
from ..times import Cells
from ..words import FIGURES, NOT_TIMES, Meaning, meaning, roles_in, words_of
from .lines import Line, Lines
from .matrices import Matrix, read_matrix
from .sizes import Size, is_lone_figure, is_seed, largest, names_both, size_at, starts_a_problem

_ABOUT_JOBS = ("due", "release", "weight")
_DATE_MARGIN = 1.5  # due dates are on average so many times the longest time, or more


@dataclass
class SideBlocks:
    lines: Lines
    size: Size
    use: CellUse
    log: ReadingLog = field(default_factory=ReadingLog)
    facts: dict[str, Cells] = field(default_factory=dict)
    setups: list[Cells] = field(default_factory=list)
    rows: str | None = None  # what a row of times is, if these blocks tell

    def read_matrix(self) -> tuple[int, Matrix]:
        """Reads on from the size to the end of the times, and returns them with where they start."""
        at, lines = self.size.end, self.lines
        self.claim([lines[each] for each in range(self.size.start, at)])
        self._check_size_line()
        while at < len(lines):
            if end := self._read_captioned(at) or self._read_leading(at):
                at = end
            elif records := self._read_records(at):
                return at, records
            elif not lines[at].numbers or is_lone_figure(lines, at, self.size):
                at += 1
            else:
                break
        return at, read_matrix(lines, at, self.size)

    def read_after(self, matrix: Matrix) -> Size | None:
        """Reads on from below the times, and returns the size of the next problem."""
        at, lines, times = matrix.end, self.lines, matrix.lines[0]
        while at < len(lines):
            if (size := size_at(lines, at)) and _opens_another(size, lines):
                return size
            end = self._read_captioned(at) or self._read_routes(at) or self._read_setups(at)
            is_like_times = len(lines[at].numbers) == len(times.numbers)
            if not end and at == matrix.end and is_like_times and lines[at].role not in NOT_TIMES:
                self._refuse_more(matrix)
            at = end or at + 1
        if (last := lines[len(lines) - 1]).label.startswith("number of jobs"):
            raise InputError(f"row {last.row} opens a problem, but nothing follows. Is the file cut short?")
        return None

    def _check_size_line(self) -> None:
        """A seed and bounds are larger than any count of factories or the like, and a caption may name them."""
        size, rows = self.size, self.lines.grid.rows
        more = [cell for row in rows[size.start : size.end] for cell in re.findall(r"\b\d+\b", row.text)][2:]
        roles = set().union(*(roles_in(row.text) for row in rows[max(size.start - 1, 0) : size.end]))
        if more and 0 < largest(more) <= max(size.n_jobs, 10) and not roles & {"figure", "problem"}:
            row, cells = rows[size.end - 1][:2]
            text = f"row {row} holds more than the size, perhaps a number of factories, which mtco does not model."
            self.log.ask(text, ignoring(self.lines.grid.address(f"cell {cell_name(row, len(cells))}")))

    def _refuse_more(self, matrix: Matrix) -> NoReturn:
        more, top = self.lines.run(matrix.end), self.lines[self.size.start]
        _are_routes(matrix.lines)  # in a job shop they may come before the times
        text = f"{self.size}, but more times follow in row {more[0].row}. They may be due dates without a caption,"
        text += " or count parallel machines, which mtco does not model."
        answers = [self.lines.ignoring(each) for each in (more, matrix.lines[: len(more)])]
        raise Question(text, *answers, {"header": False} if len(top.numbers) == len(more[0].numbers) else {})

    def claim(self, block: Sequence[Line]) -> None:
        self.use.claim([line.row for line in block], self.lines.grid)

    def _read_leading(self, at: int) -> int | None:
        """Lines without a caption between the size and the times: a header, due dates, or something unknown."""
        line, (n_jobs, n_machines) = self.lines[at], self.size[:2]
        if line.label or not line.numbers:
            return None
        run = self.lines.run(next(self.lines.with_numbers(at + 1), at + 1))
        width, is_full = len(run[0].numbers), len(run[0].numbers) * len(run) >= n_jobs * n_machines
        if counts_up(line.numbers) and width == len(line.numbers) + 1 > 2:  # a header, over rows with ids
            self.claim([line])
            return at + 1
        is_extra = is_full and (len(line.numbers) != width or len(run) == n_machines)
        is_free = "due" not in self.facts and not self.lines[at - 1].label
        if is_extra and is_free and len(line.numbers) == n_jobs > 2 and _outweighs(line.numbers, run[0]):
            self._take("due", [line], 0, 1)  # as in the benchmarks for tardiness
            self.rows = "jobs" if n_jobs == n_machines else None
            return at + 1
        end = at + len(own := self.lines.run(at))
        following = self.lines.run(end)
        shapes = {(len(each), len(each[0].numbers)) for each in (own, following)}
        fitting = shapes & {(n_jobs, n_machines), (n_machines, n_jobs), (n_jobs, 2 * n_machines)}
        return end if fitting == {(len(following), len(following[0].numbers))} != shapes else None

    def _read_records(self, at: int) -> Matrix | None:
        """Each job has a line of times, and a few short ones with such things as its id and due date."""
        n_jobs, n_machines = self.size[:2]
        for period in (2, 3, 4):
            widths = [len(self.lines[at + line].numbers) for line in range(period)]
            if n_jobs < 2 or widths.count(n_machines) != 1 or not set(widths) <= {1, 2, n_machines}:
                continue
            block = [self.lines[at + line] for line in range(period * n_jobs)]
            if [len(line.numbers) for line in block] != widths * n_jobs or block[0].label:
                continue
            times = block[widths.index(n_machines) :: period]
            others = [line for line in block if len(line.numbers) != n_machines]
            numbers, step = [cell for line in others for cell in line.numbers], sum(widths) - n_machines
            for first in range(step):
                if counts_up(numbers[first::step]):
                    continue
                if "due" not in self.facts and _outweighs(numbers[first::step], times[0]):
                    self._take("due", others, first, step)
                else:
                    self.log.ask(f"from row {block[0].row} on, each job has a number of unknown meaning.")
            self.claim(others)
            return Matrix(times, at + len(block), pairs=False, rows="jobs")
        return None

    def _read_captioned(self, at: int) -> int | None:
        """Reads the numbers under a caption that says they are not times, and returns where they end."""
        caption = self.lines[at].label
        words, meant = words_of(caption), meaning(caption)
        if len(words) > 6 or names_both(caption) or meant.role not in (*FIGURES, "total", "setup"):
            return None
        if meant.role == "setup":
            return self._read_setups(at, is_captioned=True)
        start, end = self._extent(at, wraps=meant.role in _ABOUT_JOBS)
        block = [self.lines[each] for each in range(start, end)]
        n_jobs, count = self.size.n_jobs, sum(len(line.numbers) for line in block)
        width = count // n_jobs if len(block) == n_jobs or count == n_jobs else 0
        places = {meant.role: width - 1} if meant.role in _ABOUT_JOBS and width in (1, 2) else {}
        if meant.role == "due" and width == 4:
            places = {"release": 0, "due": 1, "weight": 3}
        elif width == 2 and not counts_up([line.numbers[0] for line in block]):
            places = places | {"release": 0} if "release" in roles_in(caption) or "reldue" in words else {}
        for role, place in places.items() if count == width * n_jobs else ():
            self._take(str(role), block, place, width)
        return end if block else None

    def _extent(self, at: int, wraps: bool) -> tuple[int, int]:
        """A block has a short line for each job, or one number for each job, or is a single figure."""
        n_jobs, start = self.size.n_jobs, at if self.lines[at].numbers else at + 1
        width = len(self.lines[start].numbers)
        if start > at and 0 < width <= 4 and len(self.lines.run(start, n_jobs)) == n_jobs:
            return start, start + n_jobs
        if not width or (start > at and width != n_jobs and starts_a_problem(self.lines, start)):
            return start, start
        end, count = start + 1, width
        while wraps and count < n_jobs and self.lines[end].numbers and not self.lines[end].label:
            end, count = end + 1, count + len(self.lines[end].numbers)
        return start, end

    def _take(self, role: str, block: list[Line], first: int, step: int) -> None:
        cells = self.lines.cells(block, np.arange(first, self.size.n_jobs * step, step)[:, None])
        flat = ["" if cell == "-1" else cell for cell in cells.flat]  # -1 stands for none
        source, ignore = f"the block at row {block[0].row}", self.lines.ignoring(block)
        self.facts[role] = replace(cells, flat=flat, source=source, meant=Meaning(role), ignore=ignore)
        self.claim(block)

    def _read_setups(self, at: int, is_captioned: bool = False) -> int | None:
        """Squares of the jobs: one for each machine, or one for all. Short lines between them name the machine."""
        lines, (n_jobs, n_machines) = self.lines, self.size[:2]
        if not is_captioned and (len(lines[at].numbers) != n_jobs or lines[at].label or n_jobs < 2):
            return None
        block: list[Line] = []
        start = end = at
        while at < len(lines) and len(block) + n_jobs * len(self.setups) < n_jobs * n_machines:
            if len(lines[at].numbers) == n_jobs:
                block.append(lines[at])
                end = at + 1
            elif lines[at].numbers[1:] or lines[at].role in NOT_TIMES or starts_a_problem(lines, at):
                break
            at += 1
        is_hollow = all(line.numbers[row % n_jobs] in ("0", "-") for row, line in enumerate(block))
        is_whole = len(block) == n_jobs * n_machines > n_jobs or (is_captioned and n_jobs != n_machines)
        is_sure = is_hollow or (is_whole and (len(lines[end].numbers) != n_jobs or n_jobs == 2))
        if not block or len(block) % n_jobs or not is_sure:
            return None
        for first in range(0, len(block), n_jobs):
            cells = lines.cells(block[first : first + n_jobs], np.arange(n_jobs**2).reshape(n_jobs, -1))
            self.setups.append(replace(cells, source=f"the matrix at row {block[first].row}"))
        if n_jobs == n_machines and not is_captioned:
            self.rows = "jobs"
        self.claim([lines[each] for each in range(start, end)])
        return end

    def _read_routes(self, at: int) -> int | None:
        """Taillard's job shops list each job's machines below its times."""
        is_one = len(self.lines[at].numbers) == self.size.n_machines > 1 and is_route(self.lines[at].numbers)
        block = self.lines.run(at, self.size.n_jobs) if is_one else []
        if len(block) < self.size.n_jobs or not _are_routes(block):
            return None
        self.rows = "jobs"
        self.claim(block)
        return at + len(block)


def _opens_another(size: Size, lines: Lines) -> bool:
    """Times with ids, or wrapped ones, do not fit their size at first sight. Bounds are larger than a row."""
    line, width = lines[size.start], len(lines[size.end].numbers)
    if line.label or size.stated:
        return not line.label or bool(starts_a_problem(lines, size.start))
    is_in_a_block = any(len(lines.run(start, 3)) == 3 for start in (size.start - 1, size.start))
    if line.numbers[2:] and not is_seed(line.numbers[2]) and is_in_a_block:
        return False  # one row among others
    return width >= min(size[:2]) > 1 or bool(starts_a_problem(lines, size.start))


def _are_routes(block: list[Line]) -> bool:
    return are_routes([line.numbers for line in block], [line.row for line in block])


def _outweighs(numbers: list[str], times: Line) -> bool:
    return bool(values(numbers, "point").mean() > _DATE_MARGIN * largest(times.numbers))
