"""Text to a grid, split at whichever separator lays the most numbers bare."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence

from mtco_core.checks import InputError

from ..cells import is_date, is_value
from ..grid import Grid, Row, parse_range, trimmed
from ..limits import check_limit

_SEPARATORS = "\t;|,"  # a tie goes to the first, since the comma may be a decimal mark
_COMMENT = re.compile(r"(?:^#|\s#(?!\d))(?![A-Z/0]+[!?]|N/?A).*|(?:^|\s)(?://|%[\s%a-zA-Z]).*")
# A ruled line, or the fence around text that was copied from Markdown.
_DECORATION = re.compile(r"\n(?:```.*|(?=[-=+*_|:~ \t]++$).*?(?:---|===|\+\+\+|\*\*\*|___).*)", re.MULTILINE)
_ARRAY = re.compile(
    r"^\w[\w ]{0,40}[=:]\s*(?:array\dd\(.*?)?[\[{][\s\[{|]*\d|^\[\w+=\d"
    r"|^[ \t]*[\[{]+ *[\d.]+[ ,]+\d.*[\]}][ ,]*$|^param\b",
    re.MULTILINE,
)  # as in MiniZinc, OPL, AMPL or Python
_ROW_OF_AN_ARRAY = re.compile(r"[\]}] *,? *[\[{]|(?<=\d) *[|;](?= *\d)")
_LABEL = re.compile(r"([^\W\d][\w ]{0,40}?) *[:=] *(?=[\d.]+ *[,;\t] *\d)")  # as in "Job 1: 5, 3, 8"
_NOT_DATA = re.compile(
    r"/\*.*?(?:\*/|\Z)|array\dd\([^\[]*|\bparam +(?:\w+ *:(?!=))?|:=(?=[ \t]*\n)|[\[\]{}()|,;\t]", re.DOTALL
)
_TOKEN = re.compile(r'"([^"]*)"|(\S+)')


def split_text(
    text: str, cells: str | None, clean: Callable[[str], str], headings: Sequence[str] = ()
) -> Grid:
    """A line with the `headings` that the caller expects settles the separator."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\n")
    if not headings and _ARRAY.search(text[:10_000]):
        text = _ROW_OF_AN_ARRAY.sub("\n", text)
        text = _NOT_DATA.sub(lambda match: " " + "\n" * match[0].count("\n"), text)
    check_limit("rows", text.count("\n") + 1)
    lines = _DECORATION.sub("\n", f"\n{text}")[1:].split("\n")
    check_limit("characters in a row", max(map(len, lines)))
    if declared := re.fullmatch(r'"?sep=([^"\w])"?[\s,;]*', lines[0], re.IGNORECASE):
        lines[0] = ""
    if cells:  # what surrounds a range has no say in how it is split
        wanted, _ = parse_range(cells)
        lines = [line if row in wanted else "" for row, line in enumerate(lines, 1)]
    header = (
        next((line for line in lines if all(word in line.lower() for word in headings)), "")
        if headings
        else ""
    )
    stated = declared[1] if declared else next((mark for mark in _SEPARATORS if mark in header), None)
    separator = stated or _likeliest_separator(lines)
    if separator == " ":
        check_limit("cells", sum(len(line.split()) for line in lines))
        rows = _split_at_spaces(lines, clean)
    else:
        check_limit("cells", text.count(separator) + len(lines))
        rows = _split_at(separator, _with_labels_apart(separator, lines), clean)
    return Grid([row for row in rows if row.cells], separator).within(cells)


def _likeliest_separator(lines: list[str]) -> str:
    filled = list(filter(None, lines))
    sample = [line[:1000] for line in filled[:: len(filled) // 200 + 1] if not line.startswith("# ")]

    def values_split_by(separator: str) -> int:
        rows = (next(csv.reader([line], delimiter=separator, skipinitialspace=True)) for line in sample)
        return sum(_is_data(" ".join(cell.split())) for cells in rows if len(cells) > 1 for cell in cells)

    # Names such as "Order 12" give white space some numbers too, but "1,5 2,5" gives commas some.
    counts = {separator: values_split_by(separator) for separator in _SEPARATORS}
    best = max(counts, key=counts.__getitem__)
    spaced = sum(_is_data(word) for line in sample for word in line.split())
    if best == "," and any(re.search(r"[^\d],|,[^\d]|,\d+,", line) for line in sample):
        spaced //= 2
    return best if counts[best] and counts[best] * (1 if best == "," else 3) >= spaced else " "


def _is_data(cell: str) -> bool:
    return is_value(cell) or is_date(cell)


def _with_labels_apart(separator: str, lines: list[str]) -> list[str]:
    """If each row has a label of its own before a colon, the first time must not pass for a part of it."""
    labels = (_LABEL.match(line) for line in lines if separator in line and not line.startswith("#"))
    seen: set[str] = set()
    for match in labels:
        if not match or match[1] in seen:
            return lines
        seen.add(match[1])
    return [_LABEL.sub(lambda match: match[1] + separator, line, count=1) for line in lines]


def _split_at(separator: str, lines: list[str], clean: Callable[[str], str]) -> Iterator[Row]:
    padding = re.compile(f'" +(?={re.escape(separator)}|$)', re.MULTILINE)
    text = io.StringIO(padding.sub('"', "\n".join(lines)))
    reader, row = csv.reader(text, delimiter=separator, skipinitialspace=True, strict=True), 1
    try:
        for cells in reader:
            if reader.line_num > row and re.search(rf"(\{separator}\d[\d.]*){{2}}\s*\n", "".join(cells)):
                raise csv.Error("it takes in the rows below")
            yield Row(row, trimmed([*map(clean, cells)]))
            row = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"row {row}: a quotation mark is unmatched or a cell too long ({error}).") from None


def _split_at_spaces(lines: list[str], clean: Callable[[str], str]) -> Iterator[Row]:
    """A line that is all comment becomes one cell that starts with "# "."""
    for row, line in enumerate(lines, 1):
        comment = _COMMENT.search(line) if any(sign in line for sign in "#/%") else None
        if comment and not line[: comment.start()].strip():
            yield Row(row, ["# " + clean(comment[0].strip().lstrip("#/%"))])
            continue
        line = line[: comment.start()] if comment else line
        words = [inside or bare for inside, bare in _TOKEN.findall(line)] if '"' in line else line.split()
        yield Row(row, trimmed(list(map(clean, words))))
