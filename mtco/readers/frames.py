"""A DataFrame as a grid, so that it goes through the same rules as a sheet."""

import re
from dataclasses import replace
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from ..shops.problem import Problem
from .cells import Cleaner, clock_text, counts_up, decimal_text, is_figure
from .doubts import Account
from .grid import Grid, Row, trimmed
from .layouts import read_grids
from .limits import check_limit
from .options import Options, either
from .parsed import Parsed


def read_frame(frame: Any, options: Options) -> list[Parsed]:
    if not hasattr(frame, "index") or (options == Options() and _is_plain(frame)):
        return [Parsed(Problem(np.asarray(frame)), "a DataFrame with one row a job")]
    if _is_plain(frame):
        options = replace(options, rows=options.rows or "jobs")
    has_header = frame.columns.name is not None or list(frame.columns) != list(range(frame.shape[1]))
    if has_header and options.header is None and not options.range:
        options, account = replace(options, header=True), Account()
        labels = [label for label in frame.columns if isinstance(label, str) and is_figure(label)]
        if len(labels) >= max(frame.shape[1] - 1, 2) and not counts_up(labels):
            account.doubt("the columns are headed by numbers, which may be a job's times.", *either("header"))
        return [each.adding(account) for each in read_frame(frame, options)]
    return read_grids([_grid_of(frame, has_header).within(options.range)], options)


def _is_plain(frame: Any) -> bool:
    """Whether it is a mere matrix: numbers, with no word on either axis."""
    unlabelled = all(axis.name is None and axis.dtype.kind in "iu" for axis in (frame.index, frame.columns))
    return unlabelled and not any(
        isinstance(cell, str) for cell in frame.select_dtypes(exclude="number").to_numpy().flat
    )


def _grid_of(frame: Any, has_header: bool) -> Grid:
    check_limit("cells", frame.size)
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
    if isinstance(cell, datetime):
        return str(cell).removesuffix(" 00:00:00")
    return decimal_text(repr(float(cell)).removesuffix(".0")) if isinstance(cell, float) else str(cell)
