"""The source that a job can run, and a fingerprint of it that comments do not change."""

import ast
import inspect
from functools import cache
from pathlib import Path

from mtco_core.flowshop.benchmark import taillard_table
from mtco_core.jit.fingerprint import OUR_PACKAGES, sources_of

from ..jobs.targets import module_of
from ..paths import ROOT
from ..store import checksum, digest

Files = frozenset[Path]

_WORKFLOW = ROOT / "workflow"
_PACKAGES = (*OUR_PACKAGES, _WORKFLOW)
# Our jobs get their problems from the benchmark's files, so they never reach these parts of `mtco`.
_NEVER_RUN = [package / part for package in OUR_PACKAGES for part in ("readers", "plans", "cli")]


checksum_of = cache(checksum)  # as the file was when it was planned with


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
def our_sources(module: str) -> Files:
    """Of a module of the workflow, and all that it imports."""
    source = Path(inspect.getfile(module_of(module)))
    # A study's package only lists its tables, and a job in a module of its own runs none of them.
    listings = [source.with_name("__init__.py"), _WORKFLOW / "studies" / "__init__.py"]
    reached = sources_of(source, _PACKAGES, skipped=listings)
    return frozenset(file for file in reached if not any(map(file.is_relative_to, _NEVER_RUN)))


@cache
def plug_in_sources(path: str) -> Files:
    """Of the module on a dotted path, and all that it imports from its own folder or from ours."""
    module = module_of(path)
    if not getattr(module, "__file__", None):  # it is built into Python
        return frozenset()
    source = Path(inspect.getfile(module))
    if source.is_relative_to(_WORKFLOW):
        return our_sources(module.__name__)
    if source.suffix != ".py":
        return frozenset([source])
    folder = source.parents[module.__name__.count(".") + (source.stem == "__init__")]
    package = folder / module.__name__.partition(".")[0]
    is_installed = folder.name in ("site-packages", "dist-packages")  # its neighbours are other people's
    return frozenset(sources_of(source, (*_PACKAGES, package), None if is_installed else folder))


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
