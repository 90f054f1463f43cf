"""A run's files while they are made. They wait in the store, so that a failure leaves the run's folder alone.

Snakemake goes by the times of files, which cannot tell that one was cut short, or made for another experiment. So
each step leaves a seal: the key of its run, the checksum of each file, and what those were made from.
"""

from collections.abc import Iterable
from pathlib import Path
from typing import TypedDict

from .. import store
from ..configuration.experiment import Experiment
from ..paths import DRAFTS, SPECS
from ..studies import outputs_of
from ..studies.study import Kind
from ..versions import Reads, are_unchanged

STEPS = ("collect", "tables", "figures", "report")
PAGE, CAPTIONS = "page.json", "captions.json"  # what the tables and the figures leave for the report
DRAWN = "drawn.json"  # what each figure was drawn from, and its checksums

_DATA = (
    "runs",
    "references",
    "instances",
    "distances",
    "reuse",
    "library",
    "settings",
    "runs_without_library",
)
_KINDS: dict[str, Kind] = {"tables": "table", "figures": "figure", "report": "file"}


class Seal(TypedDict):
    run: str
    files: dict[str, str]  # each one's checksum
    jobs: dict[str, str]  # the same of the jobs' outputs that were read
    reads: Reads


def files_of(step: str, experiment: Experiment, data: Iterable[str] = _DATA) -> list[str]:
    """`data` names the kinds of result that the run has."""
    if step == "collect":
        return [*(f"{name}.parquet" for name in (*data, "times")), "provenance.json", "config.yaml"]
    files = [path for output in outputs_of(experiment, _KINDS[step]).values() for path in output.paths]
    return [*files, "report.html", "README.md"] if step == "report" else files


def seal_path(name: str, step: str) -> Path:
    return DRAFTS / name / f"{step}.seal"


def mark_path(key: str, step: str) -> Path:
    """That of `collect` lists the later steps that are due. Any other says that `collect` has done that step."""
    return SPECS / f"{key}.{step}"


def holds(seal: Seal | None, place: Path, key: str) -> bool:
    """Whether the files in `place` are whole, and true to the run of this key as things are now."""
    if not seal or seal["run"] != key or not are_unchanged(seal["reads"]):
        return False
    return not store.changed_among(place, seal["files"])


def is_sealed(name: str, step: str, key: str) -> bool:
    return holds(store.find(seal_path(name, step)), DRAFTS / name, key)
