"""The cells of one of our own tables, as a spreadsheet may have saved them, and questions about them."""

import csv
import io
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from functools import cached_property, lru_cache
from itertools import zip_longest
from typing import Any, NamedTuple

import numpy as np

from mtco_core.checks import InputError

from ..dates import DAY_ZERO, YEAR_LAST, parsed_date
from ..text import cell_name, spreadsheet_text

ROWS_ABOVE = 20  # a title may stand above the headings
_HEADINGS = re.compile(r"(?im)^(?=.*\bposition\b)(?=.*\bduration\b).*?([,;\t|])(?=[\"' ]*(?:machine|job)\b)")
_WHOLE_DATE = re.compile(r"\d{4}|\d[-/.]\d\d?[-/.]\d\d")
_parsed_date = lru_cache(maxsize=1 << 16)(parsed_date)


class Sheet(NamedTuple):
    name: str | None
    rows: Sequence[Sequence[Any]]  # of texts, numbers and dates
    numbers: Sequence[int]  # of those rows, in the file
    separator: str = ""
    comments: dict[int, str] | None = None  # by the row's number


def sheet_of_text(text: str) -> Sheet | None:
    """None unless it has our headings."""
    if not (found := _HEADINGS.search(text, 0, 5_000)):
        return None
    try:
        is_padded = text[found.end(1)] == " "
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=found[1], skipinitialspace=is_padded))
    except csv.Error as error:
        raise InputError(f"a quotation mark is unmatched, or a cell too long ({error}).") from None
    return Sheet(None, rows, range(1, len(rows) + 1), found[1])


class Table:
    """The rows below a row of headings. Of these, `ours` are found in any case, and the others are the planner's."""

    def __init__(
        self, sheet: Sheet, header: int, ours: Collection[str], rows: Sequence[int] | None = None
    ) -> None:
        self.sheet, self._header, self._ours = sheet, header, ours
        self._rows = range(header + 1, len(sheet.rows)) if rows is None else rows
        written, *_ = lines = [sheet.rows[row] for row in (header, *self._rows)]
        self._is_padded = any(text_of(cell) != text_of(cell).strip() for cell in written)
        self._was_csv = bool(sheet.separator) or "checksum" in written
        self._columns: dict[str, Sequence[Any]] = {}
        self._places: dict[str, int] = {}
        for at, column in enumerate(zip_longest(*lines, fillvalue="")):
            heading = self._text(column[0]).strip()
            if heading.lower() in ours and heading.lower() not in written:
                heading = heading.lower()
            heading = heading or "note"
            while heading in self._columns:
                heading += " (note)"
            self._columns[heading], self._places[heading] = column[1:], at

    @classmethod
    def find(cls, sheet: Sheet, needed: Collection[str], ours: Collection[str]) -> "Table | None":
        for at, row in enumerate(sheet.rows[:ROWS_ABOVE]):
            if {text_of(cell).strip().lower() for cell in row}.issuperset(needed):
                return cls(sheet, at, ours)
        return None

    def __len__(self) -> int:
        return len(self._rows)

    def __contains__(self, heading: str) -> bool:
        """Whether the column is there, and not empty."""
        return self.cells(heading).count("") < len(self)

    @property
    def headings(self) -> list[str]:
        return list(self._columns)

    def spell(self, headings: Iterable[str]) -> None:
        """Let these be found too, though their case has been changed."""
        for heading in set(headings).difference(self._columns):
            for own in [own for own in self._columns if own.lower() == heading.lower()][:1]:
                self._columns[heading], self._places[heading] = self._columns.pop(own), self._places[own]

    def part(self, rows: Sequence[int]) -> "Table":
        if len(rows) == len(self):
            return self
        return Table(self.sheet, self._header, self._ours, [self._rows[row] for row in rows])

    def cells(self, heading: str) -> Sequence[Any]:
        return self._columns.get(heading) or ("",) * len(self)

    def texts(self, heading: str) -> list[str]:
        return self._each(heading, self._text)

    def numbers(self, heading: str, words: float | None = None) -> np.ndarray:
        """NaN for an empty cell. A word is asked about, unless it has a value in `words`."""
        with suppress(ValueError, TypeError):
            if not self._has_commas and np.isfinite(found := np.array(self.cells(heading), float)).all():
                return found
        values = self._each(heading, self.number)
        if words is None and None in values:
            raise self.question(
                values.index(None), heading, "is no number. Put notes in a column of their own."
            )
        return np.array([words if value is None else value for value in values])

    @cached_property
    def _has_commas(self) -> bool:
        """As the decimal mark of a text file, so that 1.440 is a whole number."""
        return self.sheet.separator not in ("", ",") and "," in "".join(
            [*self.cells("end"), *self.cells("duration")]
        )

    def number(self, cell: Any) -> float | None:
        text = "".join(str(cell).split())
        is_decimal_comma = self.sheet.separator != "," and text.rfind(",") > text.rfind(".")
        is_decimal_comma |= self._has_commas and bool(re.fullmatch(r"[1-9]\d{0,2}(?:\.\d{3})+", text))
        text = text.replace(".", "").replace(",", ".") if is_decimal_comma else text.replace(",", "")
        try:
            return math.nan if not text else value if math.isfinite(value := float(text)) else None
        except ValueError:
            return None

    def moments(self, heading: str, day_first: bool) -> list[datetime | None]:
        """None for an empty cell, and for one that is no date."""
        with suppress(ValueError, TypeError):
            if all(len(cell) == 19 and cell[16] == ":" for cell in self.cells(heading)):  # as we write them
                return list(map(datetime.fromisoformat, self.cells(heading)))
        return self._each(heading, lambda cell: self._moment(cell, day_first))

    def first_with_two_readings(self, headings: Sequence[str]) -> tuple[int, str] | None:
        """The row and heading of a cell such as 5/1/2027, whose meaning depends on whether the day comes first."""
        for heading in headings:
            cells = self.cells(heading)
            for cell in dict.fromkeys(cells):
                is_short = isinstance(cell, str) and not cell.lstrip()[:4].isdecimal()
                if is_short and self._moment(cell, True) != self._moment(cell, False):
                    return cells.index(cell), heading
        return None

    def comments(self) -> dict[int, str]:
        texts, numbers = self.sheet.comments or {}, self.sheet.numbers
        return {
            at: texts[numbers[row]]
            for at, row in enumerate(self._rows if texts else ())
            if numbers[row] in texts
        }

    def agreed(
        self, heading: str, owners: Sequence[Hashable], whose: str, values: Sequence[Any] | None = None
    ) -> dict[Any, Any]:
        """What the rows of each owner say, but for empty cells. `values` stand for the texts, if given."""
        if heading not in self:
            return {}
        values = self.texts(heading) if values is None else values
        pairs = [
            pair for pair in dict.fromkeys(zip(owners, values, strict=True)) if pair[1] not in ("", None)
        ]
        if len(found := dict(pairs)) == len(pairs):
            return found
        counts = Counter(zip(owners, values, strict=True))
        usual: dict[Any, Any] = {}
        for owner, value in sorted(pairs, key=lambda pair: (-counts[pair], len(str(pair[1])))):
            usual.setdefault(owner, value)
        odd = (
            row
            for row, (owner, value) in enumerate(zip(owners, values, strict=True))
            if value not in ("", None) and plain(value) != plain(usual[owner])
        )
        if (row := next(odd, None)) is None:
            return usual
        other = list(zip(owners, values, strict=True)).index((owners[row], usual[owners[row]]))
        raise self.question(
            row,
            heading,
            f"differs from {self.shown(other, heading)} in row {self.row_number(other)}, of the same {whose}."
            " Make them agree, and put notes in a column of their own.",
        )

    def agreed_numbers(self, heading: str, owners: Sequence[Hashable], whose: str) -> dict[Any, float]:
        if heading not in self:
            return {}
        numbers = self.numbers(heading)
        return self.agreed(heading, owners, whose, or_none(numbers, ~np.isnan(numbers)))

    def question(self, row: int, heading: str, text: str) -> InputError:
        return InputError(f"{self.cell(row, heading)} {text}")

    def cell(self, row: int, heading: str) -> str:
        """Where it is, and what it says."""
        number, column = self.row_number(row), self._places[heading]
        place = f"row {number}, column {column + 1}"
        if self.sheet.name is not None:
            place = f"sheet {self.sheet.name!r}, {place} ({cell_name(number, column + 1)})"
        return f"{place}: the {heading} {self.shown(row, heading)}"

    def shown(self, row: int, heading: str) -> str:
        return repr(self._text(self.cells(heading)[row])[:60])

    def row_number(self, row: int) -> int:
        return self.sheet.numbers[self._rows[row]]

    def _each(self, heading: str, convert: Callable[[Any], Any]) -> list[Any]:
        cells = self.cells(heading)
        return list(map({cell: convert(cell) for cell in set(cells)}.__getitem__, cells))

    def _text(self, cell: Any) -> str:
        text = text_of(cell).strip() if self._is_padded else text_of(cell)
        return _without_apostrophe(text) if self._was_csv else text

    def _moment(self, cell: Any, day_first: bool) -> datetime | None:
        if isinstance(cell, str | float | int) and 10_000 < (days := self.number(cell) or 0) < 2_900_000:
            return DAY_ZERO + timedelta(seconds=round(days * 86_400))
        if isinstance(cell, str) and _WHOLE_DATE.search(cell) and self.number(cell) is None:
            has_dots = (numbers := YEAR_LAST.search(cell)) and numbers[2] == "."
            cell = _parsed_date(cell.strip(), "day-first" if day_first or has_dots else "month-first")
        if not isinstance(cell, date):
            return None
        return cell if isinstance(cell, datetime) else datetime.combine(cell, time())


def or_none(values: np.ndarray, are_there: np.ndarray) -> list[Any]:
    cells = values.astype(object)
    cells[~are_there] = None
    return cells.tolist()


def plain(cell: Any) -> str:
    """Without what nobody can see: stray spaces, and how an accent is encoded."""
    return " ".join(unicodedata.normalize("NFC", str(cell)).split())


def text_of(cell: Any) -> str:
    return cell if isinstance(cell, str) else str(cell).removesuffix(".0")


def _without_apostrophe(text: str) -> str:
    return text[1:] if text[:1] == "'" and spreadsheet_text(text[1:]) == text else text
