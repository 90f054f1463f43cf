"""The sheets of an xlsx, xls or ods workbook, as text that means what each cell shows."""

import io
import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import date, datetime, time
from typing import Any

from python_calamine import CalamineSheet, CellError, SheetTypeEnum, SheetVisibleEnum, load_workbook

from mtco_core.checks import InputError

from ..cells import UNCOMPUTED, text_of
from ..grid import Grid, Row, trimmed
from ..limits import check_limit
from .marks import Marks, marks_in

_ODS_DURATION = re.compile(r"^PT(\d+)H(\d\d)M([\d.]+)S$")  # one of more than a day comes as text
_DAY_ZERO = datetime(1899, 12, 31)


def workbook_grids(data: bytes, clean: Callable[[str], str]) -> list[Grid]:
    try:
        marks = marks_in(data)  # first, since it checks the limits
        book, grids = load_workbook(io.BytesIO(data)), []
        check_limit("problems", len(book.sheet_names))
        for about in book.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet:
                sheet = book.get_sheet_by_name(about.name, load_merged_cells=False)
                grid = _grid(sheet, marks.get(about.name, Marks()), clean)
                grids.append(replace(grid, is_hidden=about.visible != SheetVisibleEnum.Visible))
                check_limit("cells", sum(len(row.cells) for each in grids for row in each.rows))
    except InputError:
        raise
    except Exception as error:  # the libraries have no common class for damage
        text = f"this is no workbook, or it is damaged, cut short or locked by a password ({error!s:.80})."
        raise InputError(text) from None
    return grids


def _grid(sheet: CalamineSheet, marks: Marks, clean: Callable[[str], str]) -> Grid:
    margin, rows = [""] * (sheet.start or (0, 0))[1], {}
    stored: Iterable[list[Any]] = sheet.iter_rows(preserve_errors=True) if sheet.start else []
    for number, values in enumerate(stored, 1):
        if values.count("") < len(values):
            cells = [_shown(value, clean) for value in values]
            rows[number] = trimmed(margin + cells)
    for number, column in marks.uncomputed:
        cells = rows.setdefault(number, [])
        cells += [""] * (column - len(cells))
        cells[column - 1] = UNCOMPUTED
    check_limit("rows", len(rows))
    filled = [Row(number, cells) for number, cells in sorted(rows.items()) if cells]
    return Grid(filled, "", sheet.name, hidden_rows=marks.rows, hidden_columns=marks.columns)


def _shown(value: object, clean: Callable[[str], str]) -> str:
    if isinstance(value, str):
        return clean(_ODS_DURATION.sub(r"\1:\2:\3", value) if value[:2] == "PT" else value)
    if isinstance(value, float):
        return text_of(float(f"{value:.15g}"))  # a spreadsheet keeps no more digits
    if isinstance(value, date) and value.year <= _DAY_ZERO.year + 1:  # a duration of more than a day
        value = (value if isinstance(value, datetime) else datetime.combine(value, time())) - _DAY_ZERO
    return value.value if isinstance(value, CellError) else text_of(value)
