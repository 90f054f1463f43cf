"""A plan's tables as an xlsx workbook."""

import io
import re
import zipfile
from typing import Any

import numpy as np

from mtco_core.checks import InputError

from ..dates import DAY_ZERO
from .cells import Sheet
from .columns import ORDERS_SHEET, PLAN_FORMAT, PLAN_VERSION
from .rows import Columns

_DATES = ("start_at", "end_at", "due_at", "finish", "due")  # if they hold text
_LONGEST_WIDTH = 40  # of a column, in characters
# XlsxWriter takes the first for markup of its own, and lets the second run into an escape that follows it.
_MISWRITTEN = re.compile(r"^<r>|_x[0-9A-Fa-f]{4}(?:_x|[\x00-\x1f])")
_TOO_LATE = {"late": ">", "slack": "<"}


def workbook_of(operations: Columns, orders: Columns) -> bytes:
    import xlsxwriter

    book = xlsxwriter.Workbook(data := io.BytesIO(), {"in_memory": True, "use_zip64": True})
    book.set_properties({"author": "mtco", "category": f"{PLAN_FORMAT} {PLAN_VERSION}"})
    _add_sheet(book, "Plan", operations)
    _add_sheet(book, ORDERS_SHEET, orders)
    book.close()
    return data.getvalue()


def _add_sheet(book: Any, name: str, columns: Columns) -> None:
    sheet, n_rows, is_folded = book.add_worksheet(name), len(columns["job"]), False
    as_date, red = (
        book.add_format({"num_format": "yyyy-mm-dd hh:mm"}),
        book.add_format({"font_color": "#C00000"}),
    )
    left, right = (
        book.add_format({"bold": True} | side)
        for side in ({"align": "left"}, {"align": "right", "indent": 2})
    )
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, n_rows, len(columns) - 1)
    for at, (heading, cells) in enumerate(columns.items()):
        is_folded |= heading == "objective"
        width = (
            max(len(str(cell)) for cell in {heading, *cells[:500], cells[-1]}) + 4
        )  # with the filter's button
        sheet.set_column(at, at, min(width, _LONGEST_WIDTH), None, {"level": int(is_folded)})
        days = _day_counts(cells) if heading in _DATES else {}
        _write_text(sheet, 0, at, heading, left if isinstance(cells[0], str) and not days else right)
        for row, cell in enumerate(cells, start=1):
            if cell in days:
                sheet.write_number(row, at, days[cell], as_date)
            elif isinstance(cell, str):
                _write_text(sheet, row, at, cell)
            elif cell is not None:
                sheet.write_number(row, at, cell)
        if heading in _TOO_LATE:
            rule = {"type": "cell", "criteria": _TOO_LATE[heading], "value": 0, "format": red}
            sheet.conditional_format(1, at, n_rows, at, rule)


def _day_counts(cells: list[Any]) -> dict[str, float]:
    """A spreadsheet has no dates before 1900, so those stay text."""
    texts = [cell for cell in set(cells) if isinstance(cell, str) and cell > "1902"]
    days = (np.array(texts, "datetime64[s]") - np.datetime64(DAY_ZERO)) / np.timedelta64(1, "D")
    return dict(zip(texts, days.tolist(), strict=True))


def _write_text(sheet: Any, row: int, column: int, text: str, *style: Any) -> None:
    if _MISWRITTEN.search(text):  # in pieces it is written right, unless it has a control character
        if re.search(r"[\x00-\x08\x0b-\x1f]", text):
            raise InputError(f"A workbook would garble the text {text!r:.60}. Write .csv or .json instead.")
        sheet.write_rich_string(row, column, *text, *style)
    elif text:
        sheet.write_string(row, column, text, *style)


def own_sheets(data: bytes) -> list[Sheet]:
    """Of a workbook that is still as `workbook_of` made it, and so needs no checks."""
    from python_calamine import load_workbook

    book = load_workbook(io.BytesIO(data))
    sheets = {
        name: book.get_sheet_by_name(name, load_merged_cells=False).to_python() for name in book.sheet_names
    }
    return [Sheet(name, rows, range(1, len(rows) + 1)) for name, rows in sheets.items()]


def comments_in(data: bytes) -> dict[str, dict[int, str]]:
    """For each sheet, what the comments on each row's cells say."""
    if not (
        zipfile.is_zipfile(file := io.BytesIO(data))
        and any(part.startswith("xl/comments") for part in zipfile.ZipFile(file).namelist())
    ):
        return {}
    import openpyxl  # slow, so only where there are comments

    found: dict[str, dict[int, str]] = {}
    for sheet in openpyxl.load_workbook(file).worksheets:
        for number, row in enumerate(sheet.iter_rows(), start=1):
            # A threaded comment is stored with a notice for older spreadsheets before it.
            if texts := [
                cell.comment.text.split("Comment:\n", 1)[-1].strip() for cell in row if cell.comment
            ]:
                found.setdefault(sheet.title, {})[number] = "; ".join(texts)
    return found
