"""The cells of one xlsx sheet, as text that means what the sheet shows."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple

from openpyxl.utils.cell import column_index_from_string
from openpyxl.utils.escape import unescape

from ..cells import UNCOMPUTED, Cleaner, clock_text, decimal_text
from ..grid import Grid, Row, trimmed
from ..limits import check_limit
from .archive import Archive, Attributes, local

_LAST_COLUMN = 16_384


@dataclass
class Shared:
    """What the sheets of a workbook have in common."""

    strings: list[str]
    styles: dict[str, str]
    epoch: datetime
    awaits_calculation: bool
    n_cells: int = 0


class Sheet(NamedTuple):
    grid: Grid
    hidden_rows: set[int]
    hidden_columns: set[int]  # both from 1

    def first_hidden(self) -> str:
        for row in self.grid.rows:
            if row.number in self.hidden_rows:
                return f"row {row.number}"
        return f"column {min(self.hidden_columns)}"

    def visible(self) -> Grid:
        if not (self.hidden_rows or self.hidden_columns):
            return self.grid
        rows = (
            Row(row, trimmed(["" if at in self.hidden_columns else cell for at, cell in enumerate(cells, 1)]))
            for row, cells in self.grid.rows
            if row not in self.hidden_rows
        )
        return self.grid.part(list(rows))


class _TextParser:
    """Gathers the text of <v> and <t> elements, without the phonetic guides of Japanese text."""

    def __init__(self) -> None:
        self.text: list[str] = []
        self._pieces: list[str] = []
        self._clean = Cleaner()

    def start(self, tag: str, attributes: Attributes) -> None:
        self.text.clear()
        if local(tag) == "rPh":
            self._pieces.append("\0")

    def end(self, tag: str) -> None:
        if local(tag) in ("v", "t"):
            self._pieces += self.text

    def take(self) -> str:
        text = "".join(self._pieces).partition("\0")[0]
        self._pieces.clear()
        return self._clean[unescape(text) if "_x" in text else text]


def read_strings(archive: Archive, part: str) -> list[str]:
    parser, strings = _TextParser(), []

    def end(tag: str) -> None:
        parser.end(tag)
        if local(tag) == "si":
            strings.append(parser.take())

    archive.parse(part, parser.start, end, parser.text.append)
    return strings


class SheetParser(_TextParser):
    """Keeps only cells that hold something, so the size that a sheet declares costs nothing."""

    def __init__(self, shared: Shared, name: str) -> None:
        super().__init__()
        self._shared = shared
        self._sheet = Sheet(Grid([], "", name), set(), set())
        self._row = Row(0, [])
        self._column = 0
        self._cell: Attributes = {}
        self._formulas: list[tuple[list[str], int]] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        super().start(tag, attributes)
        tag = local(tag)
        if tag == "c":
            letters = attributes.get("r", "").rstrip("0123456789")
            self._column = column_index_from_string(letters) if letters else self._column + 1
            self._cell = attributes
        elif tag == "f":
            self._cell["formula"] = "yes"
        elif tag == "row":
            self._row, self._column = Row(int(attributes.get("r", self._row.number + 1)), []), 0
            if attributes.get("hidden") in ("1", "true"):
                self._sheet.hidden_rows.add(self._row.number)
        elif tag == "col" and attributes.get("hidden") in ("1", "true"):
            columns = range(max(int(attributes["min"]), 1), min(int(attributes["max"]), _LAST_COLUMN) + 1)
            self._spend(len(columns))
            self._sheet.hidden_columns.update(columns)

    def end(self, tag: str) -> None:
        super().end(tag)
        if local(tag) == "c" and (text := self._shown(self.take())):
            self._store(text)

    def finish(self) -> Sheet:
        # Some libraries store 0 for every formula, and leave the calculation to the spreadsheet.
        stored = {cells[at] for cells, at in self._formulas}
        if self._shared.awaits_calculation and stored <= {"0", "0:00:00"}:
            for cells, at in self._formulas:
                cells[at] = UNCOMPUTED
        return self._sheet

    def _store(self, text: str) -> None:
        cells = self._row.cells
        if not cells:
            self._sheet.grid.rows.append(self._row)
        if (missing := self._column - len(cells)) > 0:
            self._spend(missing)
            cells += [""] * missing
        cells[self._column - 1] = text
        if "formula" in self._cell:
            self._formulas.append((cells, self._column - 1))

    def _spend(self, n_cells: int) -> None:
        self._shared.n_cells += n_cells
        check_limit("cells", self._shared.n_cells)

    def _shown(self, stored: str) -> str:
        kind = self._cell.get("t", "n")
        if not stored:
            return UNCOMPUTED if "formula" in self._cell and kind != "str" else ""
        if kind == "s":
            return self._shared.strings[int(stored)]
        if kind == "b":
            return "TRUE" if stored == "1" else "FALSE"
        if kind != "n":
            return stored
        style = self._shared.styles.get(self._cell.get("s", "0"))
        if not (style and 0 <= float(stored) < 2_900_000):
            return stored if stored.isdecimal() else decimal_text(f"{float(stored):.15g}")  # all that is kept
        seconds = float(stored) * 86_400
        if style == "duration" or float(stored) < 1:  # a time of day, whatever its format
            return clock_text(seconds)
        return str(self._shared.epoch + timedelta(seconds=round(seconds))).removesuffix(" 00:00:00")
