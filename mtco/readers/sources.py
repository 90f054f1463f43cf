"""From a path to its problems: open it, tell its kind, and name what was found."""

import os
import stat
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import nullcontext
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from mtco_core.checks import InputError

from ..shops.closed_days import Closed, Moment
from ..shops.problem import Problem
from .asking import read_or_ask
from .cells import Cleaner
from .frames import read_frame
from .layouts import read_grids
from .libraries import read_library_file, with_best_known
from .limits import LIMITS, check_limit
from .options import Options
from .parsed import Parsed
from .plain_json import is_json, read_json
from .plan_format import plan_in_grids, plan_in_text
from .sheets import is_workbook, read_sheets, sheets_in
from .text.decoding import decode
from .text.splitting import split_text

_ROW_A_JOB = ".jobs.txt"  # a file whose name ends so has a row for each job
_MARKUP = (b"<?xml", b"<!doctype", b"<html")


def read(
    path: Any,
    rows: str | None = None,
    *,
    header: bool | None = None,
    machines: str | Sequence[str | int] | None = None,
    ignore: str | Sequence[str] | None = None,
    empty: float | str | None = None,
    decimal: str | None = None,
    dates: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    hidden: str | None = None,
    range: str | None = None,
    per: str | None = None,
    begin: Moment | None = None,
    shifts: str | None = None,
    unit: str | None = None,
    closed: Closed = None,
) -> list[Problem]:
    """The problems in a benchmark file, a table in text, xlsx, xls or ods, JSON, a saved plan or a DataFrame.

    The content tells the layout. Whatever it leaves open, and could change a plan, is a question:
    an `InputError` that names the cell, and the arguments below that answer it.

    Parameters
    ----------
    path
        The path of a file, a file that is open for reading as text or as bytes, or a pandas DataFrame.
    rows
        Whether a row is one of the "jobs" or one of the "machines". For a file whose name ends in
        ".jobs.txt", the default is "jobs".
    header
        Whether a first row of numbers is a header.
    machines
        The machines in order, by heading or by column number from 1: `["Saw", "Mill"]`, `"2-6"`.
    ignore
        What to leave out on purpose: headings, labels of rows, sheets, keys of JSON, or positions such as
        "row 7", "rows 7-9", "column 5", "cell B7" and "Orders!row 7".
    empty
        What an empty cell stands for: "skip" if the job passes the machine by, or a time.
    decimal, encoding
        The decimal mark, "point" or "comma", and the code page, such as "cp1250".
    dates
        Whether 1/4/2027 is "day-first" or "month-first".
    sheet, range
        The one sheet to read, and the only cells, such as "B2:F40".
    hidden
        Whether to "read" or "skip" a sheet's hidden rows and columns.
    per
        Beside quantities, whether the times are for one "piece", one "batch" or the whole "job".
    begin
        When work begins. With the next three, it makes the problem's `Clock`.
    shifts, unit
        As for `Clock`. Like `begin`, they overrule the file.
    closed
        Days on which the shop is closed. They are added to those of the file.

    Returns
    -------
    list of Problem
        In the file's order. The `ignored` of each has the places that `ignore` left out. A file of TSPLIB gives
        one `Tour` instead, and a file of QAPLIB one `Assignment`.

    Raises
    ------
    InputError
        If the file cannot be read, leaves its meaning open, or shows a shop that mtco does not model.
    """
    return [each.problem for each in read_sources(**locals())]


def read_sources(path: Any, rows: str | None = None, **options: Any) -> list[Parsed]:
    """As `read`, with an account of how each problem was read."""
    settled = Options(rows, **options)
    if hasattr(path, "columns"):
        return read_or_ask(partial(read_frame, path), settled)
    is_path, name = isinstance(path, str | os.PathLike), name_of(path)
    if not (is_path or hasattr(path, "read")):
        raise InputError(f"path must be the path of a file, an open file or a DataFrame, not {path!r:.40}.")
    stem = Path(name).stem
    if name.lower().endswith(_ROW_A_JOB):
        settled, stem = replace(settled, rows=rows or "jobs"), Path(stem).stem
    try:
        data = bytes_of(path)
        if not is_path and isinstance(path.read(0), str):
            settled = replace(settled, encoding="utf-8")
        found = read_or_ask(_reader(data), settled)
        check_limit("problems", len(found))
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    if is_path:
        found = [with_best_known(each, Path(path), bytes_of) for each in found]
    return [replace(each, path=name) for each in _named(found, stem)]


def name_of(file: Any) -> str:
    """For messages. An open file may have no name, or a number in its place."""
    name = file if isinstance(file, str | os.PathLike) else getattr(file, "name", None)
    return str(name) if isinstance(name, str | os.PathLike) else "file"


def bytes_of(file: Any) -> bytes:
    """Of a path or an open file, within the limit. Text comes as UTF-8."""
    try:
        is_path = isinstance(file, str | os.PathLike)
        if is_path and not stat.S_ISREG(Path(file).stat().st_mode):  # opening a pipe could wait for ever
            raise OSError(f"it is {'a folder' if Path(file).is_dir() else 'a device or a pipe'}, not a file")
        with Path(file).open("rb") if is_path else nullcontext(file) as opened:
            data = opened.read(LIMITS["bytes"] + 1)
    except (OSError, ValueError) as error:
        hint = ' Open it with mode "rb".' if isinstance(error, UnicodeError) else ""
        raise InputError(f"cannot be read: {getattr(error, 'strerror', None) or error}.{hint}") from None
    check_limit("bytes", len(data))
    return data.encode("utf-8", "replace") if isinstance(data, str) else data


def _reader(data: bytes) -> Callable[[Options], list[Parsed]]:
    """Reads the data under any options, and does not split it again for each."""
    if is_workbook(data):
        sheets = sheets_in(data)
        return lambda options: plan_in_grids(sheets, options, data) or read_sheets(sheets, options)
    if data[:100].lstrip().lower().startswith(_MARKUP):
        raise InputError("this is XML or a web page. Save the table as xlsx or CSV.")
    split = lru_cache(maxsize=1)(partial(split_text, clean=Cleaner().__getitem__))

    def read_text(options: Options) -> list[Parsed]:
        text, encoding = decode(data, options.encoding)
        if not text or text.isspace():
            raise InputError("the file is empty.")
        found = read_json(text, options) if is_json(text) else read_library_file(text, options)
        found = found or plan_in_text(text, options) or read_grids([split(text, options.range)], options)
        return [replace(each, encoding=encoding) for each in found]

    return read_text


def _named(found: list[Parsed], stem: str) -> list[Parsed]:
    """Problems without a name take their sheet's or the file's, and those that share one are numbered."""
    several_sheets = len({each.sheet for each in found}) > 1
    wanted = [each.problem.name or (each.sheet if several_sheets else None) or stem for each in found]
    counts = Counter(wanted)
    numbers: Counter[str] = Counter()
    named = []
    for each, base in zip(found, wanted, strict=True):
        name = base
        while counts[name] > (name == base):
            numbers[base] += 1
            name = f"{base}_{numbers[base]}"
        problem = each.problem if name == each.problem.name else replace(each.problem, name=name)
        named.append(replace(each, problem=problem))
    return named
