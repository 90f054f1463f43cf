"""The line that opens a benchmark problem with its numbers of jobs and machines."""

import re
from collections import Counter
from typing import NamedTuple

from ..cells import counts_up, number
from ..options import Options, either
from ..questions import Question
from ..routes import is_route
from ..tables.orientation import axis_hint
from ..words import FIGURES, is_corner, meaning, roles_in, stated_counts, words_of
from .lines import Line, Lines

_SMALLEST_SEED = 100_000
_SEARCHED_LINES = 20_000
_AS_PRODUCT = re.compile(r"(\d{1,30}) ?[x×] ?(\d{1,30})")


class Size(NamedTuple):
    n_jobs: int
    n_machines: int
    row: int
    start: int  # the lines that it takes
    end: int
    stated: bool = False  # words say which number is which

    def __str__(self) -> str:
        return f"row {self.row} announces {self.n_jobs} jobs and {self.n_machines} machines"

    def fits(self, line: Line) -> bool:
        return len(line.numbers) in (self.n_jobs, self.n_machines, 2 * self.n_machines)


def size_at(lines: Lines, at: int) -> Size | None:
    """What the line says, if it is taken as a size: "20 5", "20" above "5", or "jobs: 20, machines: 5"."""
    line = lines[at]
    if (line.label or "x" in line.numbers) and not (line.numbers and names_both(line.label)):
        return _size_in_words(lines, at)
    end, numbers = at + 1, line.numbers
    if len(numbers) == 1 and len(lines[end].numbers) == 1 and not lines[end].label:
        end, numbers = at + 2, numbers + lines[end].numbers
    if not (2 <= len(numbers) <= 6 and all(cell.isdecimal() and len(cell) < 40 for cell in numbers[:2])):
        return None
    caption = line.label or lines[at - 1].label
    n_jobs, n_machines = map(int, numbers[:2])
    named = [word for word in words_of(caption) if word in ("n", "m", "jobs", "machines")]
    if names_both(caption) and named[0] in ("m", "machines"):
        n_jobs, n_machines = n_machines, n_jobs
    return Size(n_jobs, n_machines, line.row, at, end, stated=names_both(caption))


def names_both(caption: str) -> bool:
    return words_of(caption) in (["n", "m"], ["m", "n"]) or {"jobs", "machines"} <= set(words_of(caption))


def _size_in_words(lines: Lines, at: int) -> Size | None:
    texts = [row.text[:200] for row in lines.grid.rows[at : at + 2]]
    if match := _AS_PRODUCT.fullmatch(texts[0].lower()):
        return Size(int(match[1]), int(match[2]), lines[at].row, at, at + 1, stated=True)
    counts: dict[str, int] = {}
    for end, text in enumerate(texts, at + 1):
        counts = stated_counts(text) | counts
        if len(counts) == 2:
            return Size(counts["jobs"], counts["machines"], lines[at].row, at, end, stated=True)
        if not counts:
            break
    return None


def first_times(lines: Lines, size: Size) -> int:
    """Where the times seem to start: past captions, and past lines such as "seed: 873654221"."""
    for at in lines.with_numbers(size.end):
        captioned = roles_in(lines[at].label) & {*FIGURES, "problem"}
        if not (captioned or is_lone_figure(lines, at, size)):
            return at
    return len(lines)


def is_lone_figure(lines: Lines, at: int, size: Size) -> bool:
    """A seed or some bounds on a line of their own, above lines of several times."""
    numbers = lines[at].numbers
    if not 0 < len(numbers) < 4 or size.fits(lines[at]) or min(size[:2]) == 1:
        return False
    times = next(filter(size.fits, map(lines.__getitem__, range(at + 1, size.end + 6))), None)
    if numbers[1:]:
        return bool(times and min(largest([each]) for each in numbers) > largest(times.numbers))
    return bool(lines[at].label or times)


def starts_a_problem(lines: Lines, at: int) -> Size | None:
    size = size_at(lines, at)
    if size is None or min(size[:2]) < 1:
        return None
    first = first_times(lines, size)
    if lines[at].label and (repeated := size_at(lines, first)) and repeated[:2] == size[:2]:
        return None  # the words only describe the size line below
    is_flat = size.stated and len(lines[first].numbers) == size.n_jobs * size.n_machines
    return size if is_flat or size.fits(lines[first]) else None


def opening_size(lines: Lines, options: Options) -> Size | None:
    """The size of the first problem, or None if the grid is a table, whose first numbers are times."""
    for at in range(min(len(lines), 1000)):
        line = lines[at]
        if line.label and (size := starts_a_problem(lines, at)):
            return None if header_above(lines, first_times(lines, size)) else size
        if not line.label and (size := size_at(lines, at)):
            return size if _is_no_row_of_times(lines, size, options) else None
        if len(line.numbers) > 1 and not meaning(line.label).is_just(*FIGURES, "remark", "date"):
            return None
    return None


def header_above(lines: Lines, at: int) -> list[str]:
    """The headings of a table's columns, if the line above is made of them."""
    above, width = lines[at - 1], len(lines[at].numbers)
    if at == 0 or above.numbers or names_both(above.label) or above.label.endswith((":", "=")):
        return []
    cells = [cell for cell in lines.grid.rows[at - 1].cells if cell and not stated_counts(above.label)]
    is_header = lines.grid.separator != " " or axis_hint(cells) or any(map(is_corner, cells[:1]))
    return cells if len(cells) >= max(width, 2) and is_header else []


def has_other_columns(lines: Lines, size: Size) -> bool:
    """Whether a table follows with a row for each job, and more in it than an id and the times."""
    first = first_times(lines, size)
    run, headings = lines.run(first), header_above(lines, first)
    spare = len(run[0].numbers) - size.n_machines
    are_operations = len(run[0].numbers) == 3 and len(run) == size.n_jobs * size.n_machines > max(size[:2])
    if are_operations or (headings and spare > 0 and axis_hint(headings) > 0):
        return True
    has_ids = spare in (1, size.n_machines + 1) and counts_up([line.numbers[0] for line in run])
    are_pairs = spare == size.n_machines and is_route(run[0].numbers[::2])
    return spare > 0 and len(run) == size.n_jobs > 1 and not (has_ids or are_pairs)


def _is_no_row_of_times(lines: Lines, size: Size, options: Options) -> bool:
    line, following = lines[size.start], lines[first_times(lines, size)]
    indented = not lines.grid.rows[size.start].cells[0]
    if options.header is False or (counts_up(line.numbers) and (len(line.numbers) > 2 or indented)):
        return False
    if size.stated or _has_seed(line, following):
        return True
    widest = max((len(row.cells) for row in lines.grid.rows[: size.start][-3:]), default=0)
    is_under_headings = lines.grid.separator != " " and widest >= max(len(following.numbers), 2)
    if is_under_headings or header_above(lines, size.start):
        return False
    widths = Counter(len(lines[at].numbers) for at in range(size.end, min(len(lines), _SEARCHED_LINES)))
    blocks = {(count, width) for width, count in widths.items() if width > len(line.numbers)}
    if blocks & {size[:2], size[1::-1]}:
        return True
    width = len(following.numbers)
    if len(line.numbers) == width or len(line.numbers) == following.offset + width > 2:  # with empty cells
        return _announces_its_like(lines, size, widths, options)
    if lines.grid.separator == " ":
        are_bounds = min(size[:2]) > width > 0 and len(lines) * width < size.n_jobs * size.n_machines
        return size.n_jobs > 0 and (widths[width] in size[:2] or not are_bounds)
    return not following.numbers or size.fits(following) or (width - 1 in size[:2] and len(line.numbers) == 2)


def _has_seed(line: Line, following: Line) -> bool:
    blocks, times = (largest(numbers) for numbers in (line.numbers[2:], following.numbers))
    return blocks >= _SMALLEST_SEED and blocks > 100 * max(times, largest(line.numbers[:2]) / 100)


def is_seed(cell: str) -> bool:
    return largest([cell]) >= _SMALLEST_SEED


def largest(cells: list[str]) -> float:
    return max((found.under("point") for found in map(number, cells) if found), default=0)


def _announces_its_like(lines: Lines, size: Size, widths: Counter[int], options: Options) -> bool:
    """For a first line as long as the next: "3 2" may open three jobs on two machines, or be a job."""
    line, width = lines[size.start], len(lines[size.start].numbers)
    n_lines = widths[width]
    if width == 1:
        return n_lines >= size.n_jobs * size.n_machines > 1
    matches = (n_lines, width) in (size[:2], size[1::-1])
    if width == 2 and lines.grid.separator == " ":
        recurs = lines[size.end + size.n_machines].numbers == line.numbers
        return matches or size.n_machines == 2 or (size.n_jobs == 2 and recurs)
    if matches and options.header is None:
        text = f"row {line.row} may give the numbers of jobs and machines, or times."
        raise Question(text, *either("header"))
    return matches
