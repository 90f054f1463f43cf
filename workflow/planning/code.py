"""The source that a job can run, and a fingerprint of it that comments do not change."""

import ast
import inspect
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from importlib.util import cache_from_source
from pathlib import Path

from mtco_core.flowshop.benchmark import taillard_table
from mtco_core.jit.fingerprint import OUR_PACKAGES, sources_of

from ..jobs.guard import version_of
from ..jobs.targets import module_of
from ..paths import ROOT
from ..store import checksum, digest

Files = frozenset[Path]

_WORKFLOW = ROOT / "workflow"
_PACKAGES = (*OUR_PACKAGES, _WORKFLOW)
_INSTALLED = OUR_PACKAGES[0].parent
# What a file holds is part of a key, so the way that it was read is not.
_NEVER_RUN = [
    file for part in ("readers", "plans", "cli") for file in (_INSTALLED / "mtco" / part).rglob("*.py")
]


checksum_of = cache(checksum)  # as the file was when it was planned with


@cache
def planned_version(file: Path) -> str:
    """Python would miss an edit that kept the size, within the second of the version before. So its bytecode goes."""
    bytecode = Path(cache_from_source(str(file)))
    with suppress(OSError):
        if bytecode.stat().st_mtime_ns < file.stat().st_ctime_ns:
            bytecode.unlink()
    return version_of(file, checksum_of(file))


@cache
def code_of(sources: Files, with_docstrings: bool = False) -> str:
    """With the seeds of Taillard's problems, which are data. A figure's docstring is its caption."""
    seeds = {name: entry.seed for name, entry in taillard_table().items()}
    return digest([sorted(_fingerprint(file, with_docstrings) for file in sources), seeds])


@cache
def content_of(files: Files) -> str:
    """Of files that are taken byte by byte."""
    return digest([checksum_of(file) for file in sorted(files)])


@cache
def our_sources(module: str, never_runs: Sequence[str] = ()) -> Files:
    """Of a module of the workflow, and all that it imports."""
    source = Path(inspect.getfile(module_of(module)))
    skipped = [*_NEVER_RUN, *(_INSTALLED / file for file in never_runs)]
    return frozenset(sources_of(source, _PACKAGES, skipped=skipped))


@cache
def plug_in_sources(path: str) -> Files:
    """Of the module on a dotted path, and all that it imports from its own folder or from ours."""
    module = module_of(path)
    if not getattr(module, "__file__", None):  # it is built into Python
        return frozenset()
    source = Path(inspect.getfile(module))
    if any(map(source.is_relative_to, _PACKAGES)):
        return our_sources(module.__name__)
    if source.suffix != ".py":
        return frozenset([source])
    folder = source.parents[module.__name__.count(".") + (source.stem == "__init__")]
    package = folder / module.__name__.partition(".")[0]
    is_installed = folder.name in ("site-packages", "dist-packages")  # its neighbours are other people's
    return frozenset(sources_of(source, (*_PACKAGES, package), None if is_installed else folder))


@cache
def with_plug_ins(ours: Files, plug_ins: tuple[str, ...]) -> Files:
    return ours.union(*map(plug_in_sources, plug_ins))


def reporting_code(own_functions: list[str]) -> str:
    """Of all that makes a run's tables, figures and report from its results."""
    makers = frozenset(file for part in ("reporting", "studies") for file in (_WORKFLOW / part).rglob("*.py"))
    solving = set((ROOT / "mtco").glob("*/**/*.py"))  # it reaches a report only through the results of jobs
    reached: set[Path] = set()
    for maker in makers:
        reached.update(sources_of(maker, _PACKAGES, skipped=reached | solving))
    data = [*_WORKFLOW.glob("*/*.csv"), *_WORKFLOW.glob("*/*.jinja"), *ROOT.glob("mtco_core/**/*.csv")]
    captioned = makers.union(*map(plug_in_sources, own_functions))
    return digest(
        [code_of(frozenset(reached)), code_of(captioned, with_docstrings=True), content_of(frozenset(data))]
    )


@cache
def _fingerprint(file: Path, with_docstrings: bool) -> str:
    as_it_is = checksum_of(file)
    try:
        tree = ast.parse(file.read_bytes())
    except (SyntaxError, ValueError):  # such as a compiled module
        return as_it_is
    if not with_docstrings:
        _drop_docstrings(tree)
    return digest([file.name, ast.dump(tree)])


def _drop_docstrings(node: ast.Module | ast.ClassDef | ast.FunctionDef) -> None:
    if ast.get_docstring(node, clean=False) is not None:
        del node.body[0]
    for statement in node.body:
        if isinstance(statement, ast.ClassDef | ast.FunctionDef):
            _drop_docstrings(statement)
