"""The files of TSPLIB and QAPLIB, which hold no flowshops. Their readers are imported only for such a file."""

import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from mtco_core.checks import InputError

from ..kinds.assignments.layout import is_qaplib
from .options import Options
from .parsed import Parsed
from .text.decoding import decode

_TSPLIB = re.compile(
    r"(?i)(?<![^\r\n])[^\S\r\n]*"  # the start of a line
    r"(?:(?:NODE_COORD|EDGE_WEIGHT|EDGE_DATA|TOUR)_SECTION|EDGE_WEIGHT_TYPE|TYPE\s*:\s*A?TSP)\b"
)
_SOLUTIONS = {"TSPLIB": ".opt.tour", "QAPLIB": ".sln"}


def read_library_file(text: str, options: Options) -> list[Parsed] | None:
    """None for any other text."""
    library = "TSPLIB" if _TSPLIB.search(text[:5000]) else "QAPLIB" if is_qaplib(text) else None
    if not library:
        return None
    problem = reader_of(library).read_problem(text)
    for name, value in vars(options).items():
        if value not in (None, ()) and name not in ("encoding", "clock"):
            raise InputError(f"this is a file of {library}, and the option {name} is only for flowshops.")
    return [Parsed(problem, library)]


def solution_beside(path: Path, library: str) -> Path | None:
    ending = _SOLUTIONS.get(library)
    return beside if ending and (beside := path.with_suffix(ending)).is_file() else None


def with_best_known(parsed: Parsed, path: Path, bytes_of: Callable[[Path], bytes]) -> Parsed:
    """The value of the solution that lies beside a library's file, if one does."""
    if not (beside := solution_beside(path, parsed.layout)):
        return parsed
    try:
        text, _ = decode(bytes_of(beside), None)
        return replace(parsed, problem=reader_of(parsed.layout).with_best_known(parsed.problem, text))
    except InputError as error:
        raise InputError(f"{beside}, which gives the best-known value of {path.name}: {error}") from None


def reader_of(library: str) -> Any:
    if library == "TSPLIB":
        from ..kinds.tours import tsplib

        return tsplib
    from ..kinds.assignments import qaplib

    return qaplib
