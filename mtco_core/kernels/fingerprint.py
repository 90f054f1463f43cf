"""A hash of a module's source and of the sources that it imports.

Neither numba's cache nor Snakemake notices an edit to imported code, so both are keyed by this.
"""

import ast
import hashlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path


def fingerprint(source: Path, roots: tuple[Path, ...]) -> str:
    """Hash `source` with every module that it imports, however indirectly, from the folders `roots`."""
    found, pending = {source}, [source]
    while pending:
        imported = _imported_files(pending.pop(), roots) - found
        found |= imported
        pending += imported
    texts = sorted(
        path.read_bytes().replace(b"\r\n", b"\n") for path in found
    )  # wherever the files are
    return hashlib.sha256(b"\0".join(texts)).hexdigest()[:16]


@cache
def _imported_files(source: Path, roots: tuple[Path, ...]) -> set[Path]:
    candidates = (
        file
        for module in _imported_modules(source, roots)
        for file in (module.with_name(f"{module.name}.py"), module / "__init__.py")
    )
    return {file for file in candidates if file.is_file()}


def _imported_modules(source: Path, roots: tuple[Path, ...]) -> Iterator[Path]:
    for node in ast.walk(ast.parse(source.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (
                root.joinpath(*alias.name.split("."))
                for alias in node.names
                for root in roots
            )
        elif isinstance(node, ast.ImportFrom):
            for base in [source.parents[node.level - 1]] if node.level else roots:
                module = base.joinpath(*(node.module or "").split("."))
                yield module
                yield from (module / alias.name for alias in node.names)
