"""From a step's files to the run's folder, and what becomes of the files that are there."""

from pathlib import Path

import yaml

from .. import store
from ..configuration.experiment import Experiment
from ..locks import locked
from ..paths import RESULTS
from ..studies import study_of
from ..versions import are_unchanged
from .drafts import Seal
from .folder import LISTING, TRACES, Folder


def deliver(step: str, experiment: Experiment, spec: store.RunSpec, source: Path, seal: Seal) -> None:
    """The files of `seal` are in `source`. Only the report finishes a run, and it brings those of all steps."""
    with locked(f"deliver {experiment.name}"):
        folder, files = Folder(RESULTS / experiment.name), list(seal["files"])
        if step == "export_benchmark" and folder.has_benchmark_of(experiment):
            return folder.add(source, files, {})
        if folder.is_finished and step != "report":
            return folder.add(source, files, {}) if step == "export_traces" else None
        config = yaml.safe_dump(experiment.model_dump(), sort_keys=False, allow_unicode=True)
        store.write_text(source / "config.yaml", config, durable=False)
        notes = {
            **seal,
            "settings": store.digest(experiment.settings),
            "command": spec["command"],
            "uses": list(spec["jobs"]),
            "is_finished": step == "report",
        }
        earlier = folder.manifest
        if not folder.files or (not folder.is_finished and _is_same_run(earlier, seal)):
            notes |= {key: earlier.get(key, {}) | seal[key] for key in ("jobs", "reads")}  # type: ignore[literal-required]
            return folder.add(source, [*files, "config.yaml"], notes)
        exported = [file for file in folder.files if file.startswith("benchmark/")]
        kept = exported if folder.has_benchmark_of(experiment) else []
        files += _exports(step, experiment, spec, source, [file for file in folder.files if file not in kept])
        folder.replace(source, [*files, "config.yaml"], notes, kept)


def _is_same_run(earlier: Seal, seal: Seal) -> bool:
    """A job that was computed again may have given other results."""
    is_same = earlier.get("run") == seal["run"] and are_unchanged(earlier["reads"])
    return is_same and not store.changed_among(Path(), earlier["jobs"])


def _exports(
    step: str, experiment: Experiment, spec: store.RunSpec, source: Path, dropped: list[str]
) -> list[str]:
    """What was exported from the earlier run is exported again from this one."""
    files = []
    if LISTING in dropped and step != "export_benchmark":
        from . import export_benchmark  # slow to import

        files += export_benchmark.write(experiment, spec, source)
    if TRACES in dropped and step == "report" and study_of(experiment).compares:
        from . import export_traces

        files += export_traces.write(experiment, spec, source)
    return files
