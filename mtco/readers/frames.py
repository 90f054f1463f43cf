"""A DataFrame as a grid, so that it goes through the same rules as a sheet."""

import re
from datetime import timedelta
from typing import Any

from .cells import Cleaner, clock_text, decimal_text
from .grid import Grid, Row, trimmed
from .limits import check_limit


def is_plain(frame: Any) -> bool:
    """Whether it is a mere matrix: numbers, with no word on either axis."""
    axes = (frame.index, frame.columns)
    unlabelled = all(axis.name is None and axis.dtype.kind in "iu" for axis in axes)
    return unlabelled and not any(isinstance(cell, str) for cell in frame.to_numpy().flat)


def grid_of(frame: Any) -> Grid:
    check_limit("cells", frame.size)
    has_header = frame.columns.name is not None or list(frame.columns) != list(range(frame.shape[1]))
    labels = [str(label[-1] if isinstance(label, tuple) else label) for label in frame.columns]
    header = [_as_in_the_file(label, labels) for label in labels]
    columns = [column for _, column in frame.items()]
    if frame.index.name is not None or frame.index.dtype.kind not in "iu":
        header = [str(name or "") for name in frame.index.names] + header
        columns = [frame.index.get_level_values(at) for at in range(frame.index.nlevels)] + columns
    clean = Cleaner()
    rows = [header if has_header else [], *zip(*map(_texts, columns), strict=True)]
    numbered = (Row(at, trimmed([clean[cell] for cell in row])) for at, row in enumerate(rows, 1))
    return Grid([row for row in numbered if row.cells], "", is_frame=True)


def _as_in_the_file(label: str, labels: list[str]) -> str:
    """pandas numbers a heading that recurs, and makes one up where there is none."""
    stem, _, count = label.rpartition(".")
    return stem if count.isdecimal() and stem in labels else re.sub(r"^Unnamed: \d+$", "", label)


def _texts(column: Any) -> list[str]:
    cells = column.to_numpy().astype(str).astype(float) if column.dtype == "float32" else column
    return [
        "" if missing else _text(cell) for cell, missing in zip(cells.tolist(), column.isna(), strict=True)
    ]


def _text(cell: object) -> str:
    if isinstance(cell, timedelta):
        return clock_text(cell.total_seconds())
    return decimal_text(repr(float(cell)).removesuffix(".0")) if isinstance(cell, float) else str(cell)
