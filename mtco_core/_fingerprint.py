"""A hash of a module's source and of the sources that it imports.

Neither numba's cache nor Snakemake notices an edit to imported code, so both are keyed by this.
"""

import ast
import hashlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path


def fingerprint(source: Path, root: Path) -> str:
    """Hash `source` with every module that it imports, however indirectly, from the folder `root`."""
    found, pending = {source}, [source]
    while pending:
        imported = _imported_files(pending.pop(), root) - found
        found |= imported
        pending += imported
    digest = hashlib.sha256()
    for path in sorted(found):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:16]


@cache
def _imported_files(source: Path, root: Path) -> set[Path]:
    candidates = (
        file
        for module in _imported_modules(source, root)
        for file in (module.with_name(f"{module.name}.py"), module / "__init__.py")
    )
    return {file for file in candidates if file.is_file()}


def _imported_modules(source: Path, root: Path) -> Iterator[Path]:
    for node in ast.walk(ast.parse(source.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (root.joinpath(*alias.name.split(".")) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = source.parents[node.level - 1] if node.level else root
            module = base.joinpath(*(node.module or "").split("."))
            yield module
            yield from (module / alias.name for alias in node.names)
