"""Telling QAPLIB's layout from a flowshop's. Both are bare numbers, so this goes by counts, and imports no kernel."""

import math
import re
from typing import NamedTuple

__all__ = ["MOST_FACILITIES", "is_qaplib"]

MOST_FACILITIES = 1_000

_FIRST_NUMBERS = re.compile(r"(?:^|(?<=[\r\n]))[^\S\r\n]*(\d{1,9}(?!\S)[^\r\n]*)")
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
    if not (first := _FIRST_NUMBERS.search(text)):
        return None
    size, *words = text[first.start() :].split(maxsplit=2 * MOST_FACILITIES**2 + 2)
    return Layout(int(size), words, len(first[1].split()) - 1, bool(text[: first.start()].strip()))


def is_qaplib(text: str) -> bool:
    """Also for a file that is cut short or states a wrong size, which must not pass for a flowshop."""
    layout = layout_of(text)
    if not (layout and layout.size and layout.words):
        return False
    size, entries = layout.size, layout.entries
    widths = [
        len(words) for line in text[:50_000].splitlines() if (words := line.translate(_SEPARATORS).split())
    ]
    # A flowshop opens with two numbers, perhaps in two lines, or with a row of times.
    opens_with_size = not (layout.has_title or layout.in_first_line) and (
        size == 1 or max(widths[1:2] or [0]) > 1
    )
    if len(entries) == 2 * size**2:
        return opens_with_size or _are_typical(entries, size)
    if opens_with_size:
        true_size = math.isqrt(len(entries) // 2)
        if len(entries) == 2 * true_size**2 and (
            widths[1] == true_size > 3 or _are_typical(entries, true_size)
        ):
            return True
        if widths[1] == size and size**2 < len(entries) < 2 * size**2 + size:
            return True
    diagonal = entries[: size**2 : size + 1]
    if opens_with_size and size > 2:
        return len(set(diagonal)) == 1 and (diagonal[0] == "0" or len(diagonal) > 3)
    return (
        layout.in_first_line < 2
        and len(diagonal) > 5
        and set(diagonal) == {"0"}
        and _is_mirrored(entries, size)
    )


def _are_typical(entries: list[str], size: int) -> bool:
    """Whether each matrix is symmetric or has one number all along its diagonal, as times never do by chance."""
    matrices = entries[: size**2], entries[size**2 :]
    are_regular = all(len(set(one[:: size + 1])) == 1 or _is_mirrored(one, size) for one in matrices)
    return are_regular and size > 2 and len(set(entries)) > 1


def _is_mirrored(entries: list[str], size: int) -> bool:
    """Whether the first rows equal the first columns, as far as there are entries."""
    rows = min(len(entries) // size, size, 20)
    return all(entries[i * size + j] == entries[j * size + i] for i in range(rows) for j in range(i))
