"""A plain table whose headings are known, such as the orders that another program found."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from mtco_core.checks import InputError

from .cells import Cleaner, number
from .sheets import is_workbook, sheets_in
from .sources import bytes_of
from .text.decoding import decode
from .text.splitting import split_text


class Records(NamedTuple):
    rows: dict[
        int, dict[str, str]
    ]  # by their numbers as a spreadsheet shows them, the cells by lower-case heading
    separator: str

    def numbers(self, heading: str, are_whole: bool = False) -> dict[int, float]:
        """A column, under the one decimal mark that makes sense of all its cells."""
        cells = {row: found[heading] for row, found in self.rows.items()}
        readings: dict[str, dict[int, float]] = {"point": {}, "comma": {}}
        for row, cell in cells.items():
            found = number(cell)
            for mark in list(readings):
                value = found and not found.is_duration and getattr(found, mark)
                if value is None or value is False or (are_whole and (value % 1 or value < 0)):
                    del readings[mark]
                else:
                    readings[mark][row] = value
            if not readings:
                what = "a whole number" if are_whole else "a number"
                raise InputError(
                    f"row {row}: {heading} must be {what} written as the others are, not {cell!r:.40}."
                )
        first, *others = readings.values()
        for row in (row for other in others for row in cells if other[row] != first[row]):
            if self.separator not in ("", ",") or (are_whole and "." in cells[row]):
                raise InputError(
                    f"row {row}: {cells[row]} may be {first[row]:g} or {others[0][row]:g}. Write it plainly."
                )
        return first


def read_records(path: Path, headings: Sequence[str]) -> Records:
    """The rows below the first that has all these `headings`, in text or in a workbook."""
    data = bytes_of(path)
    text = None if is_workbook(data) else decode(data, None)[0]
    for grid in (
        sheets_in(data) if text is None else [split_text(text, None, Cleaner().__getitem__, headings)]
    ):
        for index, row in enumerate(grid.rows):
            header, below = [cell.lower() for cell in row.cells], grid.rows[index + 1 :]
            if set(headings) <= set(header):
                for wide in (one for one in below if len(one.cells) > len(header)):
                    raise InputError(
                        f"row {wide.number} has more cells than the header. Is a comma unquoted?"
                    )
                cells = {one.number: {name: one.at(at) for at, name in enumerate(header)} for one in below}
                return Records(cells, grid.separator)
    raise InputError(f"it needs a header with the columns {', '.join(headings)}.")
