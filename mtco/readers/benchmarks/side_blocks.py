"""The blocks around a benchmark problem's times that a caption or their shape explains."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NoReturn

import numpy as np

from mtco_core.checks import InputError

from ..cells import counts_up, values
from ..reading_log import Advice, Question, ReadingLog
from ..routes import are_routes, is_route
from ..times import Cells
from ..unused_cells import CellUse
from ..words import FIGURES, NOT_TIMES, meaning, roles_in, words_of
from .lines import Line, Lines
from .matrices import Matrix, read_matrix
from .sizes import Size, is_lone_figure, is_seed, largest, names_both, size_at, starts_a_problem

_ABOUT_JOBS = ("due", "release", "weight")
_MOST_PARALLEL = 10  # machines in a stage, or factories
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
        self._doubt_more_than_a_size()
        while at < len(lines):
            if end := self._read_captioned(at) or self._read_leading(at):
                at = end
            elif records := self._read_records(at):
                return at, records
            elif not lines[at].numbers or is_lone_figure(lines, at, self.size):
                if lines[at].numbers and lines[at].label and lines[at].role is None:
                    self.log.doubt(f"{self._name(at)} is left out, though it may matter.")
                elif not lines[at].label and len(lines[at].numbers) == 1 and is_seed(lines[at].numbers[0]):
                    self.claim([lines[at]])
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
            stands_alone = len(lines.run(at, 2)) == 1 and (at == matrix.end or len(lines.run(at - 1, 2)) == 1)
            if not end and stands_alone:
                end = self._read_dates(at, times, is_likely=False)
            is_like_times = len(lines[at].numbers) == len(times.numbers)
            if not end and at == matrix.end and is_like_times and lines[at].role not in NOT_TIMES:
                self._refuse_more(matrix)
            at = end or at + 1
        if (last := lines[len(lines) - 1]).label.startswith("number of jobs"):
            raise InputError(f"row {last.row} opens a problem, but nothing follows. Is the file cut short?")
        return None

    def _doubt_more_than_a_size(self) -> None:
        """A seed tells itself, and a caption may name bounds."""
        size, rows = self.size, self.lines.grid.rows
        more = [cell for row in rows[size.start : size.end] for cell in re.findall(r"\b\d+\b", row.text)][2:]
        roles = set().union(*(roles_in(row.text) for row in rows[max(size.start - 1, 0) : size.end]))
        if more and not is_seed(more[0]) and not (size.stated and roles & {"figure", "problem"}):
            self.log.doubt(f"{self._name(size.end - 1)} holds more than the size, which is left out.")

    def _refuse_more(self, matrix: Matrix) -> NoReturn:
        first, more = matrix.lines[0], self.lines.run(matrix.end)
        _are_routes(matrix.lines)  # in a job shop they may come before the times
        if len(first.numbers) == self.size.n_machines and not more[1:] and _are_counts(more[0], matrix.lines):
            self.log.unmodelled("parallel", more[0].numbers, self._name(matrix.end))
        ends = matrix.lines[-1], more[-1]
        advice: list[Advice] = [self.lines.grid.span(first.row, last.row) for last in ends]
        if len(self.lines[self.size.start].numbers) == len(first.numbers):
            advice.append({"header": False})
        raise Question(f"{self.size}, but more times follow in row {more[0].row}.", *advice)

    def claim(self, block: Sequence[Line]) -> None:
        self.use.claim([line.row for line in block], self.lines.grid)

    def _name(self, at: int) -> str:
        return self.lines.grid.rows[at].name

    def _read_leading(self, at: int) -> int | None:
        """A line without a caption between the size and the times: a header, due dates, or counts."""
        line, (n_jobs, n_machines) = self.lines[at], self.size[:2]
        if line.label or not line.numbers:
            return None
        run = self.lines.run(next(self.lines.with_numbers(at + 1), at + 1))
        is_above_times = self.size.fits(run[0]) and len(run[0].numbers) * len(run) >= n_jobs * n_machines
        is_header = counts_up(line.numbers) and len(run[0].numbers) == len(line.numbers) + 1 > 2  # over ids
        if not (is_header or is_above_times):
            return None
        are_counts = not is_header and n_jobs > 1 and _are_counts(line, run)
        if are_counts and len(line.numbers) == 1 < min(n_jobs, n_machines, largest(line.numbers)):
            self.log.ignore("what may be a number of factories", self._name(at))
        elif are_counts and len(line.numbers) == n_machines and len(run) in self.size[:2]:
            self.log.unmodelled("parallel", line.numbers, self._name(at))
        elif not is_header:
            is_extra = len(line.numbers) != len(run[0].numbers) or len(run) == n_machines
            return self._read_dates(at, run[0], is_likely=True) if is_extra else None
        self.claim([line])
        return at + 1

    def _read_dates(self, at: int, times: Line, is_likely: bool) -> int | None:
        """A number for each job, well above the times. Before those, it is the layout for tardiness."""
        line = self.lines[at]
        if "due" in self.facts or line.label or self.lines[at - 1].label:
            return None
        if not (len(line.numbers) == self.size.n_jobs > 2 and _outweighs(line.numbers, times)):
            return None
        self._take("due", [line], 0, 1)
        if is_likely:
            self.rows = "jobs" if self.size.n_jobs == self.size.n_machines else None
        else:
            self.log.doubt(f"{self._name(at)} is read as due dates, though nothing says so.")
        return at + 1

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
                    self.log.doubt(f"each job has a number, such as {numbers[first]}, that is left out.")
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
        if not meant.sure and "time" in roles_in(caption):
            return None
        start, end = self._extent(at, wraps=meant.role in _ABOUT_JOBS)
        block = [self.lines[each] for each in range(start, end)]
        n_jobs, count = self.size.n_jobs, sum(len(line.numbers) for line in block)
        width = count // n_jobs if len(block) == n_jobs or count == n_jobs else 0
        if meant.role == "due" and width == 4:  # release, due, -1, weight
            for role, place in (("release", 0), ("due", 1), ("weight", 3)):
                self._take(role, block, place, width)
        elif meant.role in _ABOUT_JOBS and width in (1, 2) and count == width * n_jobs:
            self._take(meant.role, block, width - 1, width)
            if width == 2 and not counts_up([line.numbers[0] for line in block]):
                if "release" in roles_in(caption) or "reldue" in words:
                    self._take("release", block, 0, width)
                else:
                    self.log.doubt(f"the first number of each row from {block[0].row} on is left out.")
        elif meant.role == "due" and count > 1:
            raise InputError(
                f"{self.size}, but the due dates from row {self.lines[at].row} on are {count} numbers."
            )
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
        if role == "release":  # -1 stands for none
            cells = replace(cells, rows=[["0" if cell == "-1" else cell] for cell in cells.flat])
        if set(cells.flat) != {"-1"}:
            if "-1" in cells.flat:
                self.log.doubt(f"{cells.find('-1')}: -1 is read as a number, but may stand for none.")
            self.facts[role] = replace(cells, source=f"the block at row {block[0].row}")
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
            if is_captioned and any(lines[start + ahead].numbers[1:] for ahead in range(3)):
                self.log.ignore("setup times of an unknown form", self._name(start))
                return start + 1 + len(lines.run(start + 1))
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


def _are_counts(line: Line, times: list[Line]) -> bool:
    most, longest = largest(line.numbers), max(largest(each.numbers) for each in times)
    are_small = all(cell.isdecimal() and cell != "0" for cell in line.numbers) and most <= _MOST_PARALLEL
    return are_small and (2 * most <= longest or len(set(line.numbers)) == 1)
