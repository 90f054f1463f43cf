"""What one cell holds, as people and spreadsheets write it."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from datetime import datetime, time, timedelta
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

import numpy as np

UNCOMPUTED = "#UNCOMPUTED!"  # stands for a formula whose value was never stored
IGNORED = "\0"  # stands for the heading of a column that is left out on purpose

_DASHES = {"-", "--", "–", "—", "n/a", "na", "n.a.", "none", "null", "skip"}
_YES = {"1", "x", "y", "yes", "true", "j", "ja", "oui", "si", "sí", "sim", "wahr", "✓", "✔"}
_LOOKALIKES = str.maketrans("−．，：", "-.,:")
_FAULT = re.compile(r"#[A-ZÄÜ/0 ]+[!?]|#N/?[AV]|#{3,}|[+-]?(?i:nan|inf|infinity)|\?+|=[A-Z(].*")
_MONTH = r"(?:Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)"
_DATE = re.compile(
    r"(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*[.,]* )?(?:"
    r"\d{1,4}([-/.])\d{1,2}\1\d{1,4}(?:\b|T)|\d{1,2}(?:st|nd|rd|th)?[-. ]+[^\W\d]{3,9}[-. ]+\d{2,4}\b|\d{4}年"
    rf"|{_MONTH}\w*\.? \d\d?(?:st|nd|rd|th)?,? \d{{4}}\b)"
)
_LONG_MONTH = "January|February|March|April|June|July|August|Sept|September|October|November|December"
_MONTH_NAME = rf"(?:{_MONTH}|{_LONG_MONTH})\b"
_WITHOUT_YEAR = re.compile(rf"\b\d\d?(?:st|nd|rd|th)?[-. ]+{_MONTH_NAME}|\b{_MONTH_NAME}\.? \d\d?(?!\d)")
_SIMPLE = r"[0-9]{1,15}+(?:\.(?:[0-9]{4,20}+|[0-9]{1,2}+))?+"  # the same under either decimal mark
_ALL_SIMPLE = re.compile(rf"(?:{_SIMPLE}\n)*+")
_CLOCK = re.compile(r"(\d{1,6}):([0-5]\d)(?::([0-5]\d(?:\.\d{1,6})?))?")
_HOURS = re.compile(r"\b\d\d?(?::[0-5]\d| ?[ap]m)\b")
_SPELLED_OUT = re.compile(
    r"(?:([\d.,]+) ?(?:h|hrs?|hours?) ?)?"
    r"(?:([\d.,]+) ?(?:mins?|minutes?|(?<=\d)m)\.? ?)?(?:([\d.,]+) ?(?:s|secs?))?"
)
_UNPRINTABLE = re.compile(
    r"\x1b\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f-\x9f\u200b\u200e\u200f\ufeff\ud800-\udfff]"
)


def _number_pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"\d+|[1-9]\d{{0,2}}(?:[{thousands} '’]\d{{3}})+"
    return re.compile(
        rf"[+-]?(?:(?:{whole})(?:[{decimal}]\d+)?|\d+\.(?=$)|[{decimal}]\d+)(?:[eE][+-]?\d{{1,2}})?"
    )


_WITH_POINT, _WITH_COMMA = _number_pattern(".", ","), _number_pattern(",", ".")


class Number(NamedTuple):
    """A cell's value under each decimal mark, or None where that mark makes no sense of it."""

    point: float | None
    comma: float | None
    is_duration: bool = False  # written with its unit, and counted in minutes

    def under(self, mark: str) -> float:
        first, second = (self.point, self.comma) if mark == "point" else (self.comma, self.point)
        return (second or 0) if first is None else first


@lru_cache(maxsize=1 << 16)
def number(cell: str) -> Number | None:
    if not 0 < len(cell) <= 40 or cell[0].isalpha():
        return None
    if cell.isdecimal():
        return Number(int(cell), int(cell))
    if are_simple([cell]):
        return Number(float(cell), None)
    text = cell.translate(_LOOKALIKES)
    point = _value(text, ",") if _WITH_POINT.fullmatch(text) else None
    comma = _value(text, ".") if _WITH_COMMA.fullmatch(text) else None
    return _duration(text) if point is None and comma is None else Number(point, comma)


def _value(text: str, thousands: str) -> float:
    return float(re.sub(f"[{thousands} '’]", "", text).replace(",", "."))


def _duration(text: str) -> Number | None:
    match = _CLOCK.fullmatch(text) or _SPELLED_OUT.fullmatch(text)
    parts = [found for part in match.groups() if (found := number(part or "0"))] if match else []
    if len(parts) < 3:
        return None
    seconds = (np.dot([part.under(mark) for part in parts], (3600, 60, 1)) for mark in ("point", "comma"))
    point, comma = (float(each) / 60 for each in seconds)
    return Number(point, comma, is_duration=True)


def is_blank(cell: str) -> bool:
    return not cell or cell.lower() in _DASHES


def is_no(cell: str) -> bool:
    return is_blank(cell) or cell.lower() in ("0", "no", "n", "false", "nein", "non", "falsch")


def is_yes(cell: str) -> bool:
    return cell.lower() in _YES


def are_simple(cells: Iterable[str]) -> bool:
    return bool(_ALL_SIMPLE.fullmatch("\n".join(cells) + "\n"))


def is_numeric(cells: Sequence[str]) -> bool:
    """Whether there are no more words than numbers."""
    if are_simple(distinct := set(cells)):
        return True
    return any(map(is_figure, distinct)) and sum(map(is_value, cells)) >= sum(map(is_text, cells))


def values(cells: Sequence[str], mark: str) -> np.ndarray:
    """NaN where a cell is no number."""
    if are_simple(distinct := set(cells)):
        found = dict(zip(distinct, map(float, distinct), strict=True))
    else:
        found = {cell: each.under(mark) if (each := number(cell)) else np.nan for cell in distinct}
    numbers = np.fromiter(map(found.__getitem__, cells), float, len(cells))
    are_long = 2**53 <= numbers.max() < 2**63 and all(map(str.isdecimal, cells))  # a float would round them
    return np.array(list(map(int, cells))) if are_long else numbers


def marks_shown_by(cells: Sequence[str]) -> set[str]:
    """The decimal marks that some cell cannot do without, among the first few thousand with each."""
    sample = [cell for sign in ".," for cell in islice((each for each in cells if sign in each), 5000)]
    numbers = filter(None, map(number, sample))
    return {"point" if found.comma is None else "comma" for found in numbers if None in found}


@lru_cache(maxsize=1 << 16)
def is_figure(cell: str) -> bool:
    """Whether the cell is a number, or stands where one was meant, as NaN and #REF! do."""
    return bool(_FAULT.fullmatch(cell) if cell[:1].isalpha() else number(cell) or is_fault(cell))


def is_value(cell: str) -> bool:
    """Or a dash, which stands among words too."""
    return is_figure(cell) or cell.lower() in _DASHES


def is_fault(cell: str) -> bool:
    return bool(_FAULT.fullmatch(cell))


def is_text(cell: str) -> bool:
    return bool(cell) and not is_value(cell)


def is_date(cell: str) -> bool:
    return bool(_DATE.match(cell))


def tells_a_time(cell: str) -> bool:
    """Whether it holds a date, or a time of day among other signs, as "Mon-Fri 06:00-22:00" does."""
    has_date = _DATE.search(cell[:200]) or _WITHOUT_YEAR.search(cell[:200])
    return bool(has_date or (_HOURS.search(cell) and not number(cell)))


def text_of(value: object) -> str:
    """A value from a sheet, a DataFrame or JSON, as a cell that can be read in one way only."""
    if isinstance(value, float):
        text = repr(float(value)).removesuffix(".0")
        return text + "0" if text[-4:-3] == "." and "e" not in text else text  # or it could be thousands
    if isinstance(value, time):
        value = datetime.combine(datetime.min, value) - datetime.min
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds(), 3), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}".removesuffix(".000")
    if isinstance(value, datetime):
        return str(value + timedelta(seconds=0.5))[:19].removesuffix(" 00:00:00")
    return str(value)


def quoted(cell: str) -> str:
    return repr(cell if len(cell) <= 40 else cell[:39] + "…")


class Cleaner(dict[str, str]):
    """Maps raw cells to tidy ones. Equal cells share one string, which keeps large files small."""

    def __missing__(self, raw: str) -> str:
        if raw.isascii() and raw.isprintable() and not (raw != raw.strip(" '") or "  " in raw):
            return self.setdefault(raw, raw)
        text = " ".join(unicodedata.normalize("NFC", _UNPRINTABLE.sub("", raw)).split())
        # An apostrophe is how spreadsheets, and our own plans, keep a name from being a formula.
        self[raw] = text[1:] if text.startswith(("'=", "'+", "'-", "'@")) else text
        return self[raw]


def counts_up(cells: Sequence[str]) -> bool:
    """Whether the cells are 0, 1, 2... or 1, 2, 3..."""
    numbers = (found.point if (found := number(cell)) else None for cell in cells)
    start = next(numbers, None)
    return start in (0, 1) and all(value == at for at, value in enumerate(numbers, 2 if start else 1))
