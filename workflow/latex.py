"""A table in LaTeX. It needs only booktabs, fits the text of a plain article, and breaks over pages."""

import math
import re
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import NamedTuple

_WIDTH, _GAP, _NARROWEST_TEXT = 340, 6, 72  # in points. An article's text is 345 wide.
_MOST_LINES = 36

_GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma sigma tau upsilon"
    " varphi chi psi omega"
)
_CAPITALS = "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
_SIGNS = "leq geq neq approx pm times div cdot infty to leftarrow in mu sum surd"
_COMMANDS = zip(
    "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ≤≥≠≈±×÷·∞→←∈µ∑√",
    f"{_GREEK} {_CAPITALS} {_SIGNS}".split(),
    strict=True,
)
_ESCAPES = {
    **{mark: rf"$\{name}$" for mark, name in _COMMANDS},
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)),
    **{mark: f"\\{mark}" for mark in "&%$#_{}"},
    **{mark: f"{{{mark}}}" for mark in "[]*"},  # after \\ these would be read as its options
    **{"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "|": r"\textbar{}"},
    **{
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "§": r"\S{}",
        "²": "$^2$",
        "³": "$^3$",
        "\N{MINUS SIGN}": "$-$",
    },
}
_KNOWN_TO_PDFLATEX = "ßøØæÆœŒłŁ–—‘’“”°…"
_ACCENTS = set("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327")


class _Column(NamedTuple):
    cells: Sequence[str]  # the heading first
    is_numeric: bool
    is_label: bool  # then it is repeated in each part of a table that is too wide
    bold: Collection[int]

    def width_of(self, row: int) -> float:
        return _width(self.cells[row]) * (1.17 if row in self.bold else 1)

    @property
    def widest(self) -> float:
        return max(map(self.width_of, range(len(self.cells))))

    @property
    def narrowest(self) -> float:
        """Headings and text wrap, and a number does not."""
        body = max(map(self.width_of, range(1, len(self.cells))), default=0)
        heading = max(map(_width, _pieces(self.cells[0])), default=0)
        return max(heading, min(body, _WIDTH / 2 if self.is_numeric else _NARROWEST_TEXT))

    def lines_of(self, row: int, width: float) -> int:
        """Wrapped lines are seldom full."""
        return 1 if self.width_of(row) <= width else math.ceil(1.2 * self.width_of(row) / width)

    def set_in(self, row: int, width: float) -> str:
        cell, wraps = self.cells[row], self.width_of(row) > width
        words = (
            _pieces(word) if 1.17 * _width(word) > width and wraps else [word] for word in cell.split(" ")
        )
        text = " ".join(r"\allowbreak{}".join(map(_escaped, pieces)) for pieces in words)
        text = f"$-${text[1:]}" if self.is_numeric and text.startswith("-") else text
        text = rf"\textbf{{{text}}}" if row in self.bold else text
        side = "raggedleft" if self.is_numeric else "raggedright"
        return (
            rf"\parbox[{'t' if row else 'b'}]{{{width:.0f}pt}}{{\{side}\strut {text}\strut}}"
            if wraps
            else text
        )


def latex(
    name: str, caption: str, rows: list[list[str]], numeric: list[bool], bold: Collection[tuple[int, int]]
) -> str:
    """The first of the `rows` has the headings. `bold` holds places in the others, as (row, column)."""
    labels = min(max([*numeric, True].index(True), 1), 3)
    columns = [
        _Column(cells, numeric[at], at < labels, {row + 1 for row, column in bold if column == at})
        for at, cells in enumerate(zip(*rows, strict=True))
    ]
    blocks = [block for part in _parts(columns) for block in _blocks(part)]
    is_short = sum(lines + 3 for _, lines in blocks) <= _MOST_LINES + 3
    title = rf"\caption{{{_escaped(caption)}}}\label{{tab:{re.sub(r'[^A-Za-z0-9_-]', '-', name)}}}\smallskip"
    first, *others = (block for block, _ in blocks)
    style = rf"\centering\footnotesize\setlength{{\tabcolsep}}{{{_GAP // 2}pt}}"
    lines, end = [rf"\begin{{table}}{style}", title, first], r"\end{table}"
    if not is_short:  # a float cannot break over pages, so a long table stays where it is put
        box = r"\begin{minipage}{\linewidth}\centering\expandafter\def\csname @captype\endcsname{table}"
        lines, end = [rf"\begin{{center}}{style}", box, title, first, r"\end{minipage}"], r"\end{center}"
    lines = [
        r"% Needs \usepackage{booktabs}.",
        *lines,
        *(f"\\par\\medskip\n{block}" for block in others),
        end,
    ]
    return "\n".join(lines) + "\n"


def _parts(columns: list[_Column]) -> Iterator[list[_Column]]:
    """As few as fit the width, with about as many columns each."""
    labels, others = [one for one in columns if one.is_label], [one for one in columns if not one.is_label]
    while (
        labels
        and sum(one.narrowest + _GAP for one in labels)
        + max((one.narrowest + _GAP for one in others), default=0)
        > _WIDTH
    ):
        others.insert(0, labels.pop())
    room = _WIDTH - sum(one.narrowest + _GAP for one in labels)
    # An interval stays with its value.
    groups: list[list[_Column]] = []
    for column in others:
        if groups and column.cells[0] in ("Low", "High"):
            groups[-1].append(column)
        else:
            groups.append([column])
    widths = [sum(one.narrowest + _GAP for one in group) for group in groups]
    even, used = sum(widths) / max(math.ceil(sum(widths) / room), 1), 0.0
    part: list[_Column] = []
    for group, width in zip(groups, widths, strict=True):
        if part and (used + width > room or used >= even):
            yield labels + part
            part, used = [], 0
        part, used = part + group, used + width
    yield labels + part


def _blocks(columns: list[_Column]) -> Iterator[tuple[str, int]]:
    """Each `tabular` of at most a page, with its number of lines. Spare width goes to text first."""
    widths = [column.narrowest for column in columns]
    for at in sorted(range(len(columns)), key=lambda at: (columns[at].is_numeric, columns[at].widest)):
        widths[at] += min(columns[at].widest - widths[at], _WIDTH - sum(widths) - _GAP * len(widths))
    pairs = list(zip(columns, widths, strict=True))
    heading, *rows = (
        " & ".join(column.set_in(row, width) for column, width in pairs) + r" \\"
        for row in range(len(columns[0].cells))
    )
    pages: list[list[str]] = [[]]
    heights = [0]
    for row, text in enumerate(rows, start=1):
        height = max(column.lines_of(row, width) for column, width in pairs)
        if heights[-1] + height > _MOST_LINES:
            pages, heights = [*pages, []], [*heights, 0]
        pages[-1].append(text)
        heights[-1] += max(height, 1)
    begin = rf"\begin{{tabular}}{{{''.join('r' if column.is_numeric else 'l' for column in columns)}}}"
    for page, height in zip(pages, heights, strict=True):
        yield (
            "\n".join([begin, r"\toprule", heading, r"\midrule", *page, r"\bottomrule", r"\end{tabular}"]),
            height,
        )


def _pieces(text: str) -> list[str]:
    """Between which a line may break."""
    return re.findall(r"[^ _/,=]{1,12}[ _/,=]?|[ _/,=]", text)


def _width(text: str) -> float:
    """Of Computer Modern at 8 points, or a little more."""
    narrow, wide = sum(mark in " .,:;'!il[]" for mark in text), sum(mark in "mwMW%+=&@#<>" for mark in text)
    capitals, signs = (
        sum(map(str.isupper, text)),
        sum(not mark.isascii() for mark in text) + text.startswith("-"),
    )
    return (
        4.5 * len(text)
        - 1.6 * narrow
        + 2.6 * wide
        + 2.1 * capitals
        + 2.5 * signs
        + 38 * sum(map(_is_unknown, text))
    )


@cache
def _is_unknown(mark: str) -> bool:
    letter, *accents = list(unicodedata.normalize("NFD", mark))
    is_latin = letter.isascii() and mark < "\u0180" and set(accents) <= _ACCENTS
    return not (is_latin or mark in _ESCAPES or mark in _KNOWN_TO_PDFLATEX)


def _escaped(text: str) -> str:
    """What pdfLaTeX has no glyph for shows there as its code point. XeLaTeX and LuaLaTeX get the character."""
    marks = (
        rf"\ifdefined\Umathchar {mark}\else{{[U+{ord(mark):04X}]}}\fi{{}}"
        if _is_unknown(mark)
        else _ESCAPES.get(mark, mark)
        for mark in unicodedata.normalize("NFC", " ".join(text.splitlines()))
    )
    return "".join(marks).replace("--", "-{}-")
