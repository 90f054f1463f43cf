"""The source files that a module's behaviour depends on, and a hash of them.

Neither numba nor Snakemake notices an edit to imported code, so both go by this.
"""

import ast
import hashlib
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path

_Import = tuple[int, str, tuple[str, ...]]  # its level, module and names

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
    found, pending, skipped = set(), [source], set(skipped) - {source}
    while pending:
        file = pending.pop()
        if file in found or file in skipped or not file.is_file() or _forwards(file):
            continue
        found.add(file)
        for package in file.parents:
            if package == folder or package in roots.values():
                break
            pending.append(package / "__init__.py")
        for level, name, names in _parsed(file.read_bytes())[0]:
            parts = name.split(".")
            base = file.parents[level - 1] if level else roots.get(parts[0], folder)
            for module in _reached(base.joinpath(*parts), names) if base else ():
                pending += [module.parent / f"{module.name}.py", module / "__init__.py"]
    return sorted(found)


def _reached(module: Path, names: tuple[str, ...], depth: int = 0) -> Iterator[Path]:
    """`module`, and the modules that its `names` come from. "*" stands for all."""
    yield module
    yield from (module / name for name in names if name != "*")
    left = set(names)
    for home, listed in _forwards(module / "__init__.py").items():
        wanted = left if listed is None else set(listed)
        if "*" not in names:
            wanted = wanted & left
            left = left - wanted
        if wanted and depth < 2:  # mtco_core and mtco forward to each other
            base = module if home.startswith(".") else module.parent
            path = base.joinpath(*home.split("."))
            yield from _reached(path, tuple(wanted), depth + 1)


def _forwards(file: Path) -> dict[str, list[str] | None]:
    """The table of a package that only forwards names: see `lazy_names`."""
    if file.name != "__init__.py" or not file.is_file():
        return {}
    return _parsed(file.read_bytes())[1]


@lru_cache(1024)
def _parsed(text: bytes) -> tuple[list[_Import], dict[str, list[str] | None]]:
    """A file's imports, and its table of forwards."""
    imports: list[_Import] = []
    forwards, is_lazy = {}, b"lazy_names(" in text
    try:
        statements = list(ast.parse(text).body)
    except SyntaxError:  # whoever imports it will say so
        statements = []
    for node in statements:
        if isinstance(node, ast.Import):
            imports += [(0, alias.name, ("*",)) for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            names = tuple(alias.name for alias in node.names)
            imports.append((node.level, node.module or "", names))
        elif isinstance(node, ast.Assign) and _is_homes(node) and is_lazy:
            forwards = _table(node.value)
        for block in ("body", "orelse", "finalbody", "handlers", "cases"):
            statements += getattr(node, block, [])
    return imports, forwards


def _is_homes(assignment: ast.Assign) -> bool:
    return getattr(assignment.targets[0], "id", None) == "_HOMES"


def _table(homes: ast.expr) -> dict[str, list[str] | None]:
    """None stands for names that are not spelled out, and so may be any."""
    assert isinstance(homes, ast.Dict)
    return {
        ast.literal_eval(home): (ast.literal_eval(names) if isinstance(names, ast.List) else None)
        for home, names in zip(homes.keys, homes.values, strict=True)
        if home is not None
    }
