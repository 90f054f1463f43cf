"""Telling QAPLIB's layout from a flowshop's. Both are bare numbers, so this goes by counts, and imports no kernel."""

import math
import re
from itertools import islice
from typing import NamedTuple

__all__ = ["MOST_FACILITIES", "is_qaplib"]

MOST_FACILITIES = 1_000

_FIRST_NUMBERS = re.compile(r"(?:^|(?<=[\r\n]))[^\S\r\n]*(\d{1,9}(?!\S)[^\r\n]*)")
_COUNT = re.compile(r"[0-9]{1,18}")
_SEARCHED = 100_000  # characters, for the size and the width of a line
_SEPARATORS = str.maketrans(",;\x1a", "   ")


class Layout(NamedTuple):
    """The `size` n, and all the `words` after it. In the library, they are A and B and perhaps first a value."""

    size: int
    words: list[str]
    in_first_line: int  # of the words
    has_title: bool

    @property
    def entries(self) -> list[str]:
        has_value = self.in_first_line == 1 and len(self.words) != 2 * self.size**2
        return self.words[has_value:]


def layout_of(text: str) -> Layout | None:
    text = text.translate(_SEPARATORS)
    if not (first := _FIRST_NUMBERS.search(text, 0, _SEARCHED)):
        return None
    size, *words = text[first.start() :].split(maxsplit=2 * MOST_FACILITIES**2 + 2)
    return Layout(int(size), words, len(first[1].split()) - 1, bool(text[: first.start()].strip()))


def is_qaplib(text: str) -> bool:
    """Also for a file that is cut short or states a wrong size, which must not pass for a flowshop."""
    layout = layout_of(text)
    if not (layout and layout.size and layout.words):
        return False
    size, entries = layout.size, layout.entries
    lines = text[:_SEARCHED].translate(_SEPARATORS).splitlines()
    width = next(
        islice(filter(None, (len(line.split()) for line in lines)), 1, None), 0
    )  # of the second line
    second = int(layout.words[0]) if layout.in_first_line == 1 and _COUNT.fullmatch(layout.words[0]) else None
    # A flowshop opens with a row of times, or with its numbers of jobs and machines, in one line or two.
    opens_with_size = not (layout.has_title or layout.in_first_line) and (width > 1 or size == 1)
    opens_with_value = (
        not layout.has_title and second is not None and width > 2 and not 0 < second <= 2 * size
    )
    if len(entries) == 2 * size**2:
        return opens_with_size or opens_with_value or _are_typical(entries, size)
    diagonal = entries[: size**2 : size + 1]
    if opens_with_size:
        is_regular = len(set(diagonal)) == 1 and (diagonal[0] == "0" or len(diagonal) > 3) and size > 2
        return is_regular or _are_matrices(entries, size, width)
    if set(diagonal) != {"0"} or (second and len(entries) % (size * second) == 0) or len(set(entries)) == 1:
        return False
    return len(diagonal) > (1 if opens_with_value else 5) and _is_mirrored(entries, size)


def _are_matrices(entries: list[str], size: int, width: int) -> bool:
    """Whether they are two of another size than is stated, or more than one of that size."""
    side = math.isqrt(len(entries) // 2)
    if len(entries) == 2 * side**2 and (width == side > 3 or _are_typical(entries, side)):
        return True
    return width == size and size**2 < len(entries) < 2 * size**2 + size


def _are_typical(entries: list[str], size: int) -> bool:
    """Whether each matrix is symmetric or has one number all along its diagonal, as times never do by chance."""
    matrices = entries[: size**2], entries[size**2 :]
    are_regular = all(len(set(one[:: size + 1])) == 1 or _is_mirrored(one, size) for one in matrices)
    return are_regular and size > 2 and len(set(entries)) > 1


def _is_mirrored(entries: list[str], size: int) -> bool:
    """Whether the first rows equal the first columns, as far as there are entries."""
    rows = min(len(entries) // size, size, 20)
    return all(entries[i * size + j] == entries[j * size + i] for i in range(rows) for j in range(i))
