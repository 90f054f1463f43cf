"""A run's folder: which files each step makes, and whether those that are there can be trusted.

Snakemake goes by the times of files, which cannot tell that one was cut short, or made for another
experiment. So each step leaves a seal in the store: the key of its run, and the checksum of each file.
"""

import csv
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import yaml

from mtco_core import InputError

from .. import store
from ..configuration.schema import Experiment
from ..locks import locked
from ..paths import RESULTS, SEALS
from ..saved import experiment_in
from ..studies import outputs_of
from ..studies.study import Kind

STEPS = ("collect", "tables", "figures", "report")
README_MARK = "<!-- Each run writes this page again. Delete this line to keep your own text. -->"

_DATA = ("runs", "references", "instances", "distances", "reuse")
_KINDS: dict[str, Kind] = {"tables": "table", "figures": "figure", "report": "file"}
_DECIDE_THE_BENCHMARK = (
    "report",
    "seed",
    "benchmark",
    "survey",
    "files",
    "records",
    "transfer",
    "options",
    "span_of_due_dates",
)


def files_of(step: str, experiment: Experiment, data: Iterable[str] = _DATA) -> list[str]:
    """`data` names the kinds of result that the run has."""
    if step == "collect":
        return [*(f"{name}.parquet" for name in (*data, "times")), "provenance.json"]
    files = [path for output in outputs_of(experiment, _KINDS[step]).values() for path in output.paths]
    return [*files, "report.html", "README.md"] if step == "report" else files


def seal(name: str, step: str, key: str, files: Iterable[str]) -> None:
    checksums = {file: store.checksum(RESULTS / name / file) for file in files}
    store.write(SEALS / name / f"{step}.json", {"run": key, "files": checksums})


def is_sealed(name: str, step: str, key: str) -> bool:
    found = store.find(SEALS / name / f"{step}.json")
    if found is None or found.get("run") != key:
        return False
    try:
        return all(store.checksum(RESULTS / name / file) == known for file, known in found["files"].items())
    except OSError:
        return False


def claim(experiment: Experiment, for_benchmark: bool = False) -> Path:
    """The run's folder, with its config in it, and nothing that another run made. A user's own files stay."""
    folder = RESULTS / experiment.name
    with locked(f"claim {experiment.name}"):
        earlier = experiment_in(folder)
        if earlier is not None and not all(
            getattr(earlier, key) == getattr(experiment, key) for key in _DECIDE_THE_BENCHMARK
        ):
            remove_benchmark(folder)
        elif earlier is not None and for_benchmark:
            return folder
        if earlier is not None and earlier.settings != experiment.settings:
            _remove_results(folder, earlier)
        store.write_text(
            folder / "config.yaml",
            yaml.safe_dump(experiment.model_dump(), sort_keys=False, allow_unicode=True),
        )
    return folder


def has_own_readme(folder: Path) -> bool:
    """Whether the user has written one."""
    text = (folder / "README.md").read_bytes() if (folder / "README.md").exists() else b""
    return not (README_MARK.encode() in text or README_MARK.encode().startswith(text))


def remove_benchmark(folder: Path) -> None:
    listing = folder / "benchmark" / "instances.csv"
    with suppress(OSError, ValueError):
        listed = {row.get("file") for row in csv.DictReader(listing.read_text("utf-8").splitlines())}
        for path in listing.parent.glob("*.jobs.txt"):
            if path.name in listed:
                path.unlink()
        listing.unlink()


def _remove_results(folder: Path, earlier: Experiment) -> None:
    files = {"traces.csv"}
    for step in STEPS:
        with suppress(InputError):  # its study may no longer exist
            files.update(files_of(step, earlier))
    for file in files - ({"README.md"} if has_own_readme(folder) else set()):
        (folder / file).unlink(missing_ok=True)
