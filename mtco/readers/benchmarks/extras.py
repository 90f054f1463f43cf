"""What stands around a benchmark problem's times: due dates, bounds, weights, routes."""

from dataclasses import dataclass, field

import numpy as np

from mtco_core.checks import InputError

from ..routes import check_same_route, is_route
from ..times import Cells
from ..words import meaning, roles_in, words_of
from .lines import Line, Lines
from .sizes import Size, is_lone_figure, largest, names_both, size_at, starts_a_problem

_SETUPS = {"ssd", "sdst", "setup", "setups"}
# Where the due date is in a job's line, by its length. Four are "release, due, -1, weight".
_PLACE_OF_DUE = {1: 0, 2: 1, 4: 1}


@dataclass
class Extras:
    lines: Lines
    size: Size
    due: Cells | None = None
    due_row: int = 0
    has_routes: bool = False
    left_out: list[str] = field(default_factory=list)

    def read_before(self) -> int:
        """Reads on from the size, and returns where the times start."""
        at = self.size.end
        while at < len(self.lines):
            line = self.lines[at]
            if (end := self._read_block(at)) is not None:
                at = end
            elif not line.numbers:
                at += 1
            elif is_lone_figure(self.lines, at, self.size):
                at = self._skip(at, at + 1)
            else:
                break
        return at

    def read_after(self, at: int, times: Line) -> Size | None:
        """Reads on from below the times, and returns the size of the next problem."""
        while at < len(self.lines):
            line = self.lines[at]
            if size := starts_a_problem(self.lines, at):
                return size
            if (end := self._read_block(at)) is not None:
                at = end
            elif not line.numbers or meaning(line.label).role == "problem":
                at += 1
            elif len(line.numbers) == len(times.numbers) and not self._is_announced(at):
                raise InputError(
                    f"{self.size}, but more times follow in row {line.row}. {self.size.if_times()}"
                )
            elif line.label or len(line.numbers) in (1, self.size.n_jobs) or self._are_bounds(at, times):
                at = self._skip(at, at + 1)
            elif size := size_at(self.lines, at):
                return size
            else:
                raise InputError(f"{self.size}, but more numbers follow in row {line.row}.")
        if (last := self.lines[len(self.lines) - 1]).label.startswith("number of jobs"):
            raise InputError(f"row {last.row} opens a problem, but nothing follows. Is the file cut short?")
        return None

    def _is_announced(self, at: int) -> bool:
        return not self.lines[at].label and names_both(self.lines[at - 1].label)

    def _are_bounds(self, at: int, times: Line) -> bool:
        """Two or three numbers, each larger than the times, with no more times below them."""
        figures = self.lines[at].numbers
        are_large = all(largest([figure]) > largest(times.numbers) for figure in figures[:3])
        return len(figures) <= 3 and are_large and len(self.lines[at + 1].numbers) <= 6

    def _read_block(self, at: int) -> int | None:
        """Reads the numbers under a caption that says they are not times, and returns where they end."""
        caption = self.lines[at].label
        words, roles = words_of(caption), roles_in(caption)
        if not caption or len(words) > 6 or names_both(caption) or "problem" in roles:
            return None
        if _SETUPS.intersection(words) and (self.lines[at + 1].numbers or self.lines[at + 2].numbers):
            raise InputError(f"row {self.lines[at].row}: setup times follow, which mtco does not model.")
        if words == ["machines"]:
            return self._read_routes(at + 1)
        if not roles & {"due", "figure", "total"} or (
            "time" in roles and "due" not in roles and None in roles
        ):
            return None
        start, end = self._extent(at)
        if start < end and "due" in roles and (not roles & {"figure"} or "release" in words):
            self._read_due([self.lines[each] for each in range(start, end)], self.lines[at].row)
            return end
        return self._skip(at, end) if start < end else None

    def _extent(self, at: int) -> tuple[int, int]:
        """A block has a short line for each job, or one number for each job, or is a single figure."""
        n_jobs, start = self.size.n_jobs, at if self.lines[at].numbers else at + 1
        width = len(self.lines[start].numbers)
        if (
            start > at
            and 0 < width <= 4
            and all(len(self.lines[start + job].numbers) == width for job in range(n_jobs))
        ):
            return start, start + n_jobs
        if not width or (start > at and width != n_jobs and starts_a_problem(self.lines, start)):
            return start, start
        end, count = start + 1, width
        wraps = "due" in roles_in(self.lines[at].label)
        while wraps and count < n_jobs and self.lines[end].numbers and not self.lines[end].label:
            end, count = end + 1, count + len(self.lines[end].numbers)
        return start, end

    def _read_due(self, block: list[Line], row: int) -> None:
        n_jobs, count = self.size.n_jobs, sum(len(line.numbers) for line in block)
        width = count // n_jobs
        if count % n_jobs or width not in _PLACE_OF_DUE or (width > 1 and len(block) != n_jobs):
            raise InputError(f"{self.size}, but the due dates from row {row} on are {count} numbers.")
        self.due = self.lines.cells(block, np.arange(_PLACE_OF_DUE[width], count, width)[:, None])
        self.due_row = row
        if width > 1:
            self.left_out.append(f"all but column 2 below row {row}: ids, release dates or weights")

    def _read_routes(self, start: int) -> int | None:
        """Taillard's job shops list each job's machines below its times."""
        block = [self.lines[start + job] for job in range(self.size.n_jobs)]
        if not all(len(line.numbers) == self.size.n_machines and is_route(line.numbers) for line in block):
            return None
        check_same_route([line.numbers for line in block], lambda job: f"row {block[job].row}")
        self.has_routes = True
        return start + len(block)

    def _skip(self, start: int, end: int) -> int:
        self.left_out.append(self.lines.grid.rows[start].left_out("not processing times"))
        return end
