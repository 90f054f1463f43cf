"""From a path to its problems: open it, tell its kind, and name what was found."""

import os
import stat
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from mtco_core.checks import InputError
from mtco_core.problem import Problem

from .frames import grid_of, is_plain
from .layouts import read_grid
from .limits import LIMITS, check_limit
from .options import Options
from .parsed import Parsed
from .plain_json import is_json, read_json
from .text.decoding import decode
from .text.splitting import split_text

_FOREIGN = {
    b"\xd0\xcf\x11\xe0": "an old .xls workbook, or one with a password. Save it as plain xlsx or CSV",
    b"%PDF-": "a PDF. Save the table as xlsx or CSV",
    b"\x1f\x8b": "compressed with gzip. Unpack it first",
    b"<?xml": "XML. Save the table as xlsx or CSV",
    b"<!doctype": "a web page. Save the table as xlsx or CSV",
    b"<html": "a web page. Save the table as xlsx or CSV",
}


def read(
    path: str | os.PathLike[str],
    rows: str | None = None,
    *,
    header: bool | None = None,
    machines: str | Sequence[str | int] | None = None,
    empty: float | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    hidden: str | None = None,
) -> list[Problem]:
    """The problems in a benchmark file, a CSV, TSV or xlsx table, a JSON file or a saved plan.

    The content tells the layout. Where it does not, an `InputError` names the option that does:

    - `rows`: whether a row is one of the "jobs" or one of the "machines".
    - `header`: whether a first row of numbers is a header.
    - `machines`: the machines in order, by heading or by column number from 1: `["Saw", "Mill"]`, `"2-6"`.
    - `empty`: the time that an empty cell stands for, usually 0.
    - `decimal`: the decimal mark, "point" or "comma".
    - `encoding`: the code page of a text file, such as "cp1250".
    - `sheet`: the one sheet to read, by name.
    - `hidden`: whether to "read" or "skip" a sheet's hidden rows and columns.
    """
    options = Options(rows, header, machines, empty, decimal, encoding, sheet, hidden)
    return [reading.problem for reading in read_sources(path, **vars(options))]


def read_sources(path: str | os.PathLike[str], rows: str | None = None, **options: Any) -> list[Parsed]:
    """As `read`, with an account of how each problem was read."""
    settled = Options(rows, **options)
    if hasattr(path, "columns"):
        return _read_frame(path, settled)
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"path must be the path of a file, not {path!r:.40}.")
    try:
        readings = _read_bytes(_load(Path(path)), settled)
        check_limit("problems", len(readings))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return [replace(reading, path=str(path)) for reading in _named(readings, Path(path).stem)]


def _read_frame(frame: Any, options: Options) -> list[Parsed]:
    if not hasattr(frame, "index") or (is_plain(frame) and options == Options()):
        return [Parsed(Problem(frame), "a DataFrame with one row a job")]
    return read_grid(grid_of(frame), options)


def _load(path: Path) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):  # opening a pipe could wait for ever
            raise InputError(f"this is {'a folder' if path.is_dir() else 'a device or a pipe'}, not a file.")
        check_limit("bytes", status.st_size)
        with path.open("rb") as file:
            data = file.read(LIMITS["bytes"] + 1)
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise InputError(f"cannot be read: {getattr(error, 'strerror', None) or error}.") from None
    check_limit("bytes", len(data))
    return data


def _read_bytes(data: bytes, options: Options) -> list[Parsed]:
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        from .sheets import read_workbook  # loads openpyxl

        return read_workbook(data, options)
    for signature, what in _FOREIGN.items():
        if data[:100].lstrip().lower().startswith(signature.lower()):
            raise InputError(f"this is {what}.")
    text, encoding = decode(data, options.encoding)
    del data
    if not text or text.isspace():
        raise InputError("the file is empty.")
    readings = read_json(text, options) if is_json(text) else read_grid(split_text(text), options)
    is_guess = options.encoding is None and not encoding.startswith("utf")
    notes = (f"if names look wrong, the code page is not {encoding}: give --encoding",) if is_guess else ()
    return [replace(reading, encoding=encoding, notes=(*reading.notes, *notes)) for reading in readings]


def _named(readings: list[Parsed], stem: str) -> list[Parsed]:
    """Problems without a name take their sheet's or the file's, and those that share one are numbered."""
    several_sheets = len({reading.sheet for reading in readings}) > 1
    wanted = [each.problem.name or (each.sheet if several_sheets else None) or stem for each in readings]
    counts = Counter(wanted)
    numbers: Counter[str] = Counter()
    named = []
    for reading, base in zip(readings, wanted, strict=True):
        name = base
        while counts[name] > (name == base):
            numbers[base] += 1
            name = f"{base}_{numbers[base]}"
        named.append(reading if name == reading.problem.name else reading.named(name))
    return named
