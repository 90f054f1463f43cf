"""The source that a job can run, and a fingerprint of it that comments do not change."""

import glob
import inspect
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np
import scipy

from mtco_core import InputError
from mtco_core.flowshop.benchmark import taillard_table
from mtco_core.jit.fingerprint import OUR_PACKAGES, sources_of

from ..jobs.targets import module_of
from ..paths import ROOT
from ..store import digest
from ..versions import drop_older_bytecode, stamp_of, version_of

Files = frozenset[Path]

_WORKFLOW = ROOT / "workflow"
_PACKAGES = (*OUR_PACKAGES, _WORKFLOW)
_INSTALLED = OUR_PACKAGES[0].parent

# Only a search with forms of transfer runs these, although every search imports them. A test makes sure.
ONLY_FOR_TRANSFER = tuple(
    f"mtco_core/{name}.py" for name in ("transfer", "channel", "controls", "readings", "voting")
)
# These decide no result. What a user's file holds is part of a key, so the way that it was read need not be.
_PLUMBING = [
    *(file for part in ("readers", "plans", "cli") for file in (_INSTALLED / "mtco" / part).rglob("*.py")),
    *(_INSTALLED / file for file in ("mtco/atomic.py", "mtco/text.py", "mtco_core/checks.py")),
    *(
        _WORKFLOW / f"{name}.py"
        for name in ("store", "paths", "failures", "reads", "versions", "jobs/runner")
    ),
]


@cache
def planned_stamp(file: Path) -> tuple[int, ...]:
    """As the file was when it was planned with."""
    drop_older_bytecode(file)
    return (stamp_of(file) or ())[:2]


@cache
def code_of(sources: Files, with_docstrings: bool = False) -> str:
    """With Taillard's seeds, and the libraries that draw and match. A figure's docstring is its caption."""
    seeds = {name: entry.seed for name, entry in taillard_table().items()}
    versions = sorted(str(planned_stamp(file) and version_of(file, with_docstrings)) for file in sources)
    return digest([versions, seeds, np.__version__, scipy.__version__])


@cache
def content_of(files: Files) -> str:
    """Of data."""
    return digest([planned_stamp(file) and version_of(file, True) for file in sorted(files)])


@cache
def our_sources(module: str, never_runs: Sequence[str] = ()) -> Files:
    """Of a module of the workflow, and all that it imports."""
    source = Path(inspect.getfile(module_of(module)))
    skipped = [*_PLUMBING, *(_INSTALLED / file for file in never_runs)]
    return frozenset(sources_of(source, _PACKAGES, skipped=skipped))


@cache
def plug_in_sources(path: str, never_runs: Sequence[str] = ()) -> Files:
    """Of the module on a dotted path, and all that it imports from its own folder or from ours."""
    module = module_of(path)
    if not getattr(module, "__file__", None):  # it is built into Python
        return frozenset()
    source = Path(inspect.getfile(module))
    if any(map(source.is_relative_to, _PACKAGES)):
        return our_sources(module.__name__, never_runs)
    if source.suffix != ".py":
        return frozenset([source])
    folder = source.parents[module.__name__.count(".") + (source.stem == "__init__")]
    package = folder / module.__name__.partition(".")[0]
    is_installed = folder.name in ("site-packages", "dist-packages")  # its neighbours are other people's
    return frozenset(sources_of(source, (*_PACKAGES, package), None if is_installed else folder, _PLUMBING))


@cache
def sources_for(module: str, never_runs: tuple[str, ...], plug_ins: tuple[str, ...]) -> Files:
    return our_sources(module, never_runs).union(*(plug_in_sources(path, never_runs) for path in plug_ins))


def files_named(key: str, entries: Sequence[str]) -> Files:
    """Each entry is a file, a folder, or a pattern."""
    found = set()
    for entry in entries:
        path = Path(entry).expanduser()
        matches = [path] if path.exists() else map(Path, glob.glob(str(path), recursive=True))  # noqa: PTH207
        files = {one for match in matches for one in (match, *match.rglob("*")) if one.is_file()}
        if not files:
            raise InputError(f"{key}: there is no file {entry}.")
        found |= {file for file in files if "__pycache__" not in file.parts}
    return frozenset(found)


def is_users(path: str) -> bool:
    return not path.startswith(("mtco.", "mtco_core.", "workflow."))


@cache
def reporting_code() -> str:
    """Of all of ours that makes a run's tables, figures and report from its results."""
    makers = frozenset(file for part in ("reporting", "studies") for file in (_WORKFLOW / part).rglob("*.py"))
    solving = set((ROOT / "mtco").glob("*/**/*.py"))  # it reaches a report only through the results of jobs
    reached: set[Path] = set()
    for maker in makers:
        reached.update(sources_of(maker, _PACKAGES, skipped=reached | solving))
    data = [*_WORKFLOW.glob("*/*.csv"), *_WORKFLOW.glob("*/*.jinja"), *ROOT.glob("mtco_core/**/*.csv")]
    return digest(
        [code_of(frozenset(reached)), code_of(makers, with_docstrings=True), content_of(frozenset(data))]
    )
