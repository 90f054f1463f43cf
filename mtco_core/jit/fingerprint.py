"""The source files that a module's behaviour depends on, and a hash of them.

Neither numba nor Snakemake notices an edit to imported code, so both go by this.
"""

import ast
import hashlib
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path

from ..lazy import homes_in

OUR_PACKAGES = tuple(Path(__file__).parents[2] / name for name in ("mtco_core", "mtco"))


def fingerprint(files: Iterable[Path]) -> str:
    """It depends on the files' names and text, and not on where they are."""
    texts = sorted(file.name.encode() + b"\0" + file.read_bytes().replace(b"\r\n", b"\n") for file in files)
    return hashlib.sha256(b"\0".join(texts)).hexdigest()[:16]


def sources_of(
    source: Path, packages: tuple[Path, ...], folder: Path | None = None, skipped: Iterable[Path] = ()
) -> list[Path]:
    """`source`, and all that importing it runs from `packages` or from `folder`."""
    roots = {package.name: package.parent for package in packages}
    found, pending, skipped, seen = set(), [source], set(skipped) - {source}, set()
    while pending:
        file = pending.pop()
        if file in seen:
            continue
        seen.add(file)
        if file in skipped or not file.is_file() or (file.name == "__init__.py" and homes_in(file.parent)):
            continue
        found.add(file)
        for package in file.parents:
            if package == folder or package in roots.values():
                break
            pending.append(package / "__init__.py")
        for level, name, names in _imports_in(file.read_bytes()):
            parts = name.split(".")
            base = file.parents[level - 1] if level else roots.get(parts[0], folder)
            for module in _reached(base.joinpath(*parts), names) if base else ():
                pending += [module.parent / f"{module.name}.py", module / "__init__.py"]
    return sorted(found)


def _reached(module: Path, names: tuple[str, ...]) -> Iterator[Path]:
    """`module`, and the modules that its `names` come from. "*" stands for all."""
    yield module
    yield from (module / name for name in names if name != "*")
    for name, home in homes_in(module).items():
        if name in names or "*" in names:
            yield from _reached(
                (module if home[0] == "." else module.parent).joinpath(*home.split(".")), (name,)
            )


@lru_cache(1024)
def _imports_in(text: bytes) -> list[tuple[int, str, tuple[str, ...]]]:
    """Each one's level, module and names."""
    imports: list[tuple[int, str, tuple[str, ...]]] = []
    try:
        statements = list(ast.parse(text).body)
    except SyntaxError:  # whoever imports it will say so
        statements = []
    for node in statements:
        if isinstance(node, ast.Import):
            imports += [(0, alias.name, ("*",)) for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            imports.append((node.level, node.module or "", tuple(alias.name for alias in node.names)))
        for block in ("body", "orelse", "finalbody", "handlers", "cases"):
            statements += getattr(node, block, [])
    return imports
