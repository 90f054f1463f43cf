"""The runs that a command asks for, frozen in spec files, with the files that each will make."""

import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .. import store
from ..configuration.outputs import figure_names, table_names
from ..configuration.problems import content_of, problem_named
from ..configuration.schema import Experiment
from ..paths import RESULTS, ROOT, problem_path
from .batches import Spec, batch_specs
from .code import code_of, our_sources
from .locks import lock_folders
from .work import Work


@dataclass(frozen=True)
class Run:
    """One folder of results. Commands name only its `key`, so a name never meets a shell."""

    key: str
    batches: list[str]
    data: list[str]
    tables: list[str]
    figures: list[str]
    report: list[str]


def frozen(
    experiments: list[Experiment],
    words: list[str],
    cores: int,
    afresh: bool,
    dry_run: bool,
    say: Callable[[str], object],
) -> tuple[list[Run], dict[str, Spec]]:
    """The runs, and the batches that they still need."""
    works, names = [Work(experiment) for experiment in experiments], [one.name for one in experiments]
    contents = {
        file.content: content_of(problem_named(name, experiment.files))
        for experiment in experiments
        for name, file in experiment.files.items()
    }
    origin = {"overrides": words, "commit": _commit()}
    if not dry_run:
        lock_folders(names, say)
    for key, content in contents.items():
        store.write_if_other(problem_path(key), content)
    entries = {key: entry for work in works for key, entry in work.entries.items()}
    batches = batch_specs(entries, cores, afresh, names)
    for key, spec in batches.items():
        store.write_if_other(store.spec_path(key), spec)
        store.done_path(key).unlink(missing_ok=True)
    return [_run_of(work, batches, origin, dry_run) for work in works], batches


def code_of_step(step: str) -> str:
    """A fingerprint of all that goes into a step's files besides the results."""
    data = [*ROOT.glob("workflow/*/*.csv"), *ROOT.glob(f"workflow/reporting/{step}.*.jinja")]
    texts = sorted(path.read_text("utf-8") for path in data)
    return store.digest([code_of(our_sources(f"reporting/{step}.py")), texts])


def _run_of(work: Work, batches: dict[str, Spec], origin: dict[str, Any], dry_run: bool) -> Run:
    experiment, folder = work.experiment, RESULTS / work.experiment.name
    kinds = {key: entry.kind for key, entry in work.entries.items()}
    spec = {"experiment": experiment.model_dump(), "rows": work.rows, "kinds": kinds}
    key = store.digest(spec)
    store.write_if_other(store.spec_path(key), spec)
    if not dry_run:
        store.write_if_other(store.origin_path(key), origin)
    extras = {"paper": ["claims.csv"], "records": ["records.csv"]}.get(experiment.report, [])
    run = Run(
        key,
        batches=[
            str(store.done_path(one)) for one, batch in batches.items() if batch["items"].keys() & kinds
        ],
        data=[
            *_paths(folder, [*work.rows, "times"], "parquet"),
            *_in(folder, "config.yaml", "provenance.json"),
        ],
        tables=_paths(folder / "tables", table_names(experiment), "csv", "md", "tex"),
        figures=_paths(folder / "figures", figure_names(experiment), "png", "pdf"),
        report=_in(folder, "report.html", *extras),
    )
    if folder.exists() and not _is_whole(run, folder):
        store.spec_path(key).touch()  # so that Snakemake finds the folder older than its input
    return run


def _is_whole(run: Run, folder: Path) -> bool:
    """Whether the folder holds this very run, and no file of it has been cut short."""
    provenance = store.find(folder / "provenance.json") or {}
    sizes = {path.name: path.stat().st_size for path in map(Path, run.data) if path.exists()}
    made = [Path(path) for path in run.tables + run.figures + run.report]
    return (
        provenance.get("plan") == run.key
        and provenance.get("sizes", {}).items() <= sizes.items()
        and all(path.stat().st_size for path in made if path.exists())
    )


def _in(folder: Path, *names: str) -> list[str]:
    return [str(folder / name) for name in names]


def _paths(folder: Path, names: list[str], *extensions: str) -> list[str]:
    return [str(folder / f"{name}.{extension}") for name in names for extension in extensions]


def _commit() -> str | None:
    """With "-dirty" if tracked files differ from it. An installed package has none."""
    if not (ROOT / ".git").exists():
        return None
    command = ["git", "describe", "--always", "--dirty", "--abbrev=40", "--exclude=*"]
    try:
        return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout.strip()
    except (OSError, subprocess.CalledProcessError):
        return None
