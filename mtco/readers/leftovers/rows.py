"""The cells of a grid that no reader has claimed."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile

from ...shops.shifts import DAY_NAMES
from ...text import cell_name
from ..cells import IGNORED, is_figure, is_no, is_text, tells_a_time, values
from ..drafts import Draft
from ..grid import Grid, Row, named_rows
from ..questions import Answer, ReadingLog, ignoring
from ..shop.calendar import kind_of
from ..words import (
    HARMLESS,
    UNMODELLED,
    has_word,
    is_a_stamp,
    meaning,
    name_key,
    names_results,
    stated_counts,
)
from .columns import ONE_MACHINE, STOPS, sets_a_limit

_CALENDAR = (
    "may change the working hours. A calendar has rows such as 'Begin, 2027-01-04 08:00', 'Holiday, 2027-03-26'"
    " and 'Shifts, Mon-Fri 08:00-12:00,13:00-17:00'. For overtime, lengthen the shifts"
)
_OTHERS = ("detail", "remark", "unclear")  # such as customers, suppliers and materials
_JOBS = "says more about the jobs. A table of theirs has headings such as Job, Due, Release and Quantity"
_NUMBERS = "holds numbers that fit nowhere. Dates need a heading, and buffers or factories are not modelled"


class CellUse:
    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._claims: dict[range, set[int]] = {}  # the rows, by their columns

    def claim(self, row_numbers: Iterable[int], part: Grid) -> None:
        """Takes these rows, as far as they lie in a part of the grid."""
        first = part.left - self.grid.left
        columns = range(first, first + (self.grid if self.grid.separator == " " else part).width)
        self._claims.setdefault(columns, set()).update(row_numbers)

    def blocks(self) -> list[list[Row]]:
        """What is left of the rows, in runs without a gap."""
        everywhere, blocks = self._claims.get(range(self.grid.width), ()), [[Row(-1, [])]]
        for row in [row for row in self.grid.rows if row.number not in everywhere]:
            taken = {at for columns, rows in self._claims.items() if row.number in rows for at in columns}
            if (rest := row.without(taken)).label not in ("", IGNORED):
                blocks += [] if row.adjoins(blocks[-1][-1]) else [[]]
                blocks[-1].append(rest)
        return blocks[1:]

    def check(self, drafts: Sequence[Draft], log: ReadingLog) -> None:
        """There is one line or one question for each block."""
        own = [draft for draft in drafts if draft.grid.sheet == self.grid.sheet]
        for block in self.blocks():
            is_exempt = names_results(self.grid.sheet) and not own
            if doubts := {} if is_exempt else dict(_doubts(block, self.grid, (own or drafts)[-1], own)):
                is_table = len(doubts) >= len(block) - 2 and not any(map(is_figure, block[0].cells))
                answer = self._ignoring([row for row in block if is_table or row.number in doubts])
                log.ask(self.grid.in_sheet(f"row {min(doubts)} {doubts[min(doubts)]}."), answer)
            else:
                where = self.grid.in_sheet(named_rows(row.number for row in block))
                log.left_out.append(f"{where}: titles, notes or figures that cannot change the plan")

    def _ignoring(self, rows: list[Row]) -> Answer:
        grid, numbers = self.grid, [row.number for row in rows]
        if grid.sheet and grid.is_whole and len(rows) == len(grid.rows) and not self._claims:
            return ignoring(grid.sheet)
        if all(claimed.isdisjoint(numbers) for claimed in self._claims.values()):
            is_a_run = sum(numbers[0] <= row.number <= numbers[-1] for row in grid.rows) == len(rows)
            return grid.ignoring_rows(numbers) if is_a_run else ignoring(*map(grid.line, numbers))
        left = grid.left + 1 + min(row.cells.index(row.label) for row in rows)
        right = grid.left + max(len(row.cells) for row in rows)
        return ignoring(grid.address(f"cells {cell_name(numbers[0], left)}:{cell_name(numbers[-1], right)}"))


def _doubts(block: list[Row], grid: Grid, draft: Draft, own: Sequence[Draft]) -> Iterator[tuple[int, str]]:
    """The last row of words alone heads those below it."""
    header = Row(0, [])
    for row in (row for row in block if not row.label.startswith(("# ", "//"))):
        if grid.separator == " ":  # a label and its values, or else prose
            count = len(list(takewhile(_is_a_value, reversed(row.cells))))
            words, rest = row.cells[: len(row.cells) - count], row.cells[len(row.cells) - count :]
            row = row.holding([row.text] if words[4:] or row.text[-1] in ".,)" else [" ".join(words), *rest])
        if row.text == row.label and len(parts := row.text.split(": ")) == 2 and not parts[0].split()[3:]:
            row = row.holding(parts)
        if (counts := stated_counts(row.text)) and not row.text.split()[12:]:
            sizes = [{"jobs": each.shape[0] + each.n_closed, "machines": each.shape[1]} for each in own]
            if sizes and not draft.is_sized and not any(counts.items() <= size.items() for size in sizes):
                yield row.number, "does not fit the {jobs} jobs and {machines} machines".format(**sizes[0])
        elif why := _doubt(row, header, draft, is_title=bool(own) and row.number == 1):
            yield row.number, why
        header = header if any(map(_is_a_value, row.cells)) else row


def _doubt(row: Row, header: Row, draft: Draft, is_title: bool) -> str | None:
    label, *others = filter(None, row.cells)
    others, key = [cell for cell in others if not is_no(cell)], name_key(label)
    captions = {_caption(row, at, header): cell for at, cell in enumerate(row.cells) if _is_a_value(cell)}
    is_a_note = row.text == label and not (label[0].isdecimal() or is_figure(label))
    if is_a_note and not kind_of(header.text):
        captions = {}
    unknown = [text for text in captions if not _is_harmless(text, captions[text], is_title)]
    is_pair = len(others) == 1 and not meaning(others[0]).role  # as against a header
    for role in (meaning(text).role for text in (*unknown, *[label] * is_pair)):
        if role in UNMODELLED:
            return f"shows {UNMODELLED[role]}, which mtco does not model"
    names = set(map(name_key, filter(is_text, others)))
    is_explained = captions or meaning(header.at(1)).role in (*HARMLESS, "name")
    is_described = names - draft.machine_keys and not is_explained
    if (key in draft.machine_keys and is_described) or (unknown and draft.machine_keys & {key, *names}):
        return ONE_MACHINE
    if key in draft.job_keys and is_text(label) and (unknown or names & draft.job_keys):
        return _JOBS
    is_setting = kind_of(label) or has_word(label, "extra", "pause")
    if (is_setting and (is_pair or unknown)) or any(tells_a_time(captions[text]) for text in unknown):
        return _CALENDAR
    if unknown and not _is_known_otherwise(row, header, draft):
        return _NUMBERS
    remarks = (cell for cell in row.cells if not meaning(cell).role or cell.split()[1:])
    return STOPS if any(sets_a_limit(cell, draft) for cell in remarks) else None


def _is_a_value(cell: str) -> bool:
    is_amount = is_figure(cell) or (cell[:1].isdecimal() and not cell.split()[2:])  # such as 85%
    return is_amount or tells_a_time(cell) or bool(DAY_NAMES.fullmatch(cell))


def _caption(row: Row, at: int, header: Row) -> str:
    """What says what a value is: its column's heading, the word before it, or the title above it."""
    before = next((cell for cell in reversed(row.cells[:at]) if is_text(cell)), "")
    heading = header.at(at) if header.text != header.label and header.at(at).lower() != "value" else ""
    is_named = meaning(before).role and not meaning(heading).role
    return before if is_named else heading or before or ("" if header.text.split()[6:] else header.text)


def _is_harmless(caption: str, value: str, is_title: bool) -> bool:
    """The date in a title, or that on which the file was made, cannot change a plan."""
    role = meaning(caption).role
    if tells_a_time(value) and not has_word(caption, "extra", "closed", "pause", "shifts"):
        return role in ("remark", "date") or is_a_stamp(caption) or (is_title and role is None)
    return role in (*HARMLESS, "date") and not has_word(caption, "extra", "pause", "shifts")


def _is_known_otherwise(row: Row, header: Row, draft: Draft) -> bool:
    """As a list of customers or the like, a count of the jobs, or a seed or bounds around a benchmark's times."""
    if is_text(row.label):
        is_unrelated = all(meaning(cell).role in (None, *HARMLESS, "name") for cell in header.cells[1:])
        return header.text != header.label and is_unrelated and meaning(header.label).is_just(*_OTHERS)
    numbers = values(list(filter(None, row.cells)), "point")
    are_bounds = draft.is_sized and draft.shape[0] != len(numbers) <= 3 and numbers.min() > draft.rough.max()
    return are_bounds or (len(numbers) == 1 and numbers[0] in draft.shape)
