"""A DataFrame or JSON records as a grid, so that they go through the same rules as a sheet."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ..shops.problem import Problem
from .cells import Cleaner, counts_up, is_figure, text_of
from .grid import Grid, Row, trimmed
from .layouts import read_grids
from .limits import check_limit
from .options import Options, either
from .parsed import Parsed
from .plan_format import plan_in_grids
from .questions import ReadingLog
from .words import meaning, stated_counts


def read_frame(frame: Any, options: Options) -> list[Parsed]:
    if not hasattr(frame, "index") or (options == Options() and _is_plain(frame)):
        return [Parsed(Problem(np.asarray(frame)), "a DataFrame with one row a job")]
    if _is_plain(frame):
        options = replace(options, rows=options.rows or "jobs")
    has_header = frame.columns.name is not None or list(frame.columns) != list(range(frame.shape[1]))
    if has_header and options.header is None and not options.range:
        options, log = replace(options, header=True), ReadingLog()
        labels = [label for label in frame.columns if isinstance(label, str) and is_figure(label)]
        if len(labels) >= max(frame.shape[1] - 1, 2) and not counts_up(labels):
            log.ask("the columns are headed by numbers, which may be a job's times.", *either("header"))
        return [each.adding(log) for each in read_frame(frame, options)]
    grids = [_grid_of(frame, has_header).within(options.range)]
    return plan_in_grids(grids, options) or read_grids(grids, options)


def _is_plain(frame: Any) -> bool:
    """Whether it is a mere matrix: numbers, with no word on either axis."""
    unlabelled = all(axis.name is None and axis.dtype.kind in "iu" for axis in (frame.index, frame.columns))
    others = frame.select_dtypes(exclude="number").to_numpy().flat
    return unlabelled and not any(isinstance(cell, str) for cell in others)


def _grid_of(frame: Any, has_header: bool) -> Grid:
    check_limit("cells", frame.size)
    labels = [str(label[-1] if isinstance(label, tuple) else label) for label in frame.columns]
    header = [_as_in_the_file(label, labels) for label in labels]
    columns = [column for _, column in frame.items()]
    if frame.index.name is not None or frame.index.dtype.kind not in "iu":
        header = [str(name or "") for name in frame.index.names] + header
        columns = [frame.index.get_level_values(at) for at in range(frame.index.nlevels)] + columns
    rows = [header if has_header else [], *zip(*map(_texts, columns), strict=True)]
    return Grid(_numbered(rows), "", is_frame=True)


def grid_of_records(records: Any) -> Grid | None:
    """A row for each item of a list or an object, if all have the same keys and hold no table themselves."""
    if isinstance(records, list) and all(isinstance(each, dict) for each in records):
        listed = "Job" if records and _is_of_a_machine(records[0]) else "Machine"
        table = [list(_fields("", each, listed)) for each in records]
    elif isinstance(records, dict) and all(isinstance(each, list | dict) for each in records.values()):
        table = [[("", name), *_fields("", each)] for name, each in records.items()]
    else:
        return None
    headers = {tuple(heading for heading, _ in row) for row in table}
    is_nested = any(isinstance(cell, list | dict) for row in table for _, cell in row)
    if len(table) < 2 or len(headers) > 1 or is_nested:
        return None
    cells = (["" if cell is None else text_of(cell) for _, cell in row] for row in table)
    return Grid(_numbered([*headers, *cells]), ",")


def _is_of_a_machine(fields: dict[str, Any]) -> bool:
    single = [key for key, value in fields.items() if not isinstance(value, list | dict)]
    roles = {meaning(key).role for key in single if not stated_counts(f"{key}: 1")}
    return bool(roles & {"machine", "step"}) and "job" not in roles


def _fields(key: str, value: Any, listed: str = "Machine", levels: int = 2) -> Iterator[tuple[str, Any]]:
    """Headings and cells. A list of times has a cell for each machine, or whatever else is `listed`."""
    prefix = "" if meaning(key).is_just("time") else key
    if isinstance(value, dict) and levels:
        for name, each in value.items():
            yield from _fields(f"{prefix} {name}".strip(), each, listed, levels - 1)
    elif isinstance(value, list):
        yield from ((key and f"{prefix or listed} {at}", each) for at, each in enumerate(value, 1))
    else:
        yield key, value


def _numbered(rows: Iterable[Iterable[str]]) -> list[Row]:
    clean = Cleaner()
    numbered = (Row(at, trimmed([clean[cell] for cell in row])) for at, row in enumerate(rows, 1))
    return [row for row in numbered if row.cells]


def _as_in_the_file(label: str, labels: list[str]) -> str:
    """pandas numbers a heading that recurs, and makes one up where there is none."""
    stem, _, count = label.rpartition(".")
    return stem if count.isdecimal() and stem in labels else re.sub(r"^Unnamed: \d+$", "", label)


def _texts(column: Any) -> list[str]:
    cells = column.to_numpy().astype(str).astype(float) if column.dtype == "float32" else column
    return [
        "" if missing else text_of(cell) for cell, missing in zip(cells.tolist(), column.isna(), strict=True)
    ]
