"""The version of a file on which results depend. Comments and docstrings in Python count for nothing."""

import ast
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from importlib.util import cache_from_source
from pathlib import Path

from mtco_core import InputError

from .paths import RESULTS
from .store import checksum, digest

Reads = dict[str, str | None]  # each file's version, which is None if it was looked for in vain


def version_of(file: str | Path, with_docstrings: bool = False) -> str | None:
    """A folder stands for the names in it."""
    path = Path(file)
    try:
        if path.is_dir():
            names = {one.name for one in path.iterdir()} - {"__pycache__", RESULTS.name}
            return digest(sorted(name for name in names if not name.startswith(".")))
        return _version(path.absolute(), stamp_of(path), with_docstrings) if path.is_file() else None
    except OSError:
        return None


def are_unchanged(reads: Mapping[str, str | None]) -> bool:
    return all(version_of(file) == version for file, version in reads.items())


def check_unchanged(reads: Mapping[str, str | None]) -> None:
    for file, version in reads.items():
        if version_of(file) != version:
            raise edited(file)


def edited(file: str | Path) -> InputError:
    return InputError(
        f"{file} was edited after this run began, so the job stopped without storing that result."
        " Run the same command again."
    )


def stamp_of(file: Path) -> tuple[int, int, int] | None:
    """It changes with every write, even one that is undone later."""
    try:
        status = file.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ctime_ns


def drop_older_bytecode(source: Path) -> None:
    """Python would miss an edit that kept the size, within the second of the version before."""
    bytecode = Path(cache_from_source(str(source)))
    with suppress(OSError):
        if bytecode.stat().st_mtime_ns < source.stat().st_ctime_ns:
            bytecode.unlink()


@cache
def _version(file: Path, stamp: object, with_docstrings: bool) -> str:
    if file.suffix == ".py":
        with suppress(SyntaxError, ValueError):  # whoever imports it will say so
            tree = ast.parse(file.read_bytes())
            if not with_docstrings:
                _drop_docstrings(tree)
            return digest([file.name, ast.dump(tree)])
    return checksum(file)


def _drop_docstrings(node: ast.Module | ast.ClassDef | ast.FunctionDef) -> None:
    if ast.get_docstring(node, clean=False) is not None:
        del node.body[0]
    for statement in node.body:
        if isinstance(statement, ast.ClassDef | ast.FunctionDef):
            _drop_docstrings(statement)
