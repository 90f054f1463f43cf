"""The source that an item runs, and its fingerprint."""

import inspect
from functools import cache
from pathlib import Path
from typing import Any

from mtco_core.benchmark import records
from mtco_core.kernels.fingerprint import OUR_PACKAGES, fingerprint, sources_of

from ..jobs.targets import module_of
from ..paths import ROOT
from ..store import digest

Sources = dict[str, str]  # each file's fingerprint, by its path

_PACKAGES = (*OUR_PACKAGES, ROOT / "workflow")


def code_of(sources: Sources) -> str:
    """With the seeds of Taillard's problems, which are data."""
    return digest([sorted(sources.values()), _benchmark()])


@cache
def our_sources(module: str) -> Sources:
    """Of a file of the workflow, such as "jobs/search.py", and all that it imports."""
    return _fingerprints(sources_of(ROOT / "workflow" / module, _PACKAGES))


@cache
def plug_in_sources(path: str) -> Sources:
    """Of the module on a dotted path, and all that it imports from its own folder or from ours."""
    module = module_of(path)
    source = Path(inspect.getfile(module))
    folder = source.parents[module.__name__.count(".") + (source.stem == "__init__")]
    if source.suffix != ".py":
        return _fingerprints([source])
    package = folder / module.__name__.partition(".")[0]
    is_installed = folder.name in ("site-packages", "dist-packages")  # its neighbours are other people's
    return _fingerprints(sources_of(source, (*_PACKAGES, package), None if is_installed else folder))


def plug_ins_of(settings: dict[str, Any]) -> list[str]:
    """The dotted paths among the settings of a search."""
    given = [*settings["forms"], settings["distance"], settings["matching"], settings["vote"]]
    return [name for name in given if "." in name]


def _fingerprints(files: list[Path]) -> Sources:
    return {str(file): fingerprint([file]) for file in files}


@cache
def _benchmark() -> str:
    return digest({name: record.seed for name, record in records().items()})
