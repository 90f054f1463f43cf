"""All that the Snakefile needs to know: the runs that the overrides ask for, frozen in spec files."""

import sys
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from mtco_core.checks import InputError

from .. import store
from ..configuration.experiments import experiments
from ..configuration.outputs import figure_names, table_names
from ..configuration.overrides import words_of
from ..paths import RESULTS, ROOT
from .work import Plan, code_of


@dataclass(frozen=True)
class Run:
    """One folder of results. Commands name only its `key`, so a name never meets a shell."""

    key: str
    batches: list[str]
    data: list[str]
    tables: list[str]
    figures: list[str]
    report: list[str]


def plan_runs(snakemake_config: Mapping[str, Any]) -> list[Run]:
    """Exits with one line if anything is wrong, before anything is written."""
    try:
        words = words_of(snakemake_config)
        plans = [Plan(experiment) for experiment in experiments(words)]
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr)
        raise SystemExit(2) from None
    return [_freeze(plan, words) for plan in plans]


def _freeze(plan: Plan, words: list[str]) -> Run:
    experiment, folder = plan.experiment, RESULTS / plan.experiment.name
    batches = [str(store.batch_path(key)) for key in plan.specs]
    spec = {"experiment": experiment.model_dump(), "rows": plan.rows, "batches": batches}
    key = store.digest(spec)
    for name, content in [*plan.specs.items(), (key, spec | {"overrides": words})]:
        if not store.spec_path(name).exists():
            store.write(store.spec_path(name), content)
    provenance = folder / "provenance.json"
    if provenance.exists() and store.read(provenance).get("plan") != key:
        store.spec_path(key).touch()  # the folder holds another run, which may be newer than this spec
    return Run(
        key,
        batches,
        data=[*_paths(folder, list(plan.rows), "parquet"), str(folder / "config.yaml"), str(provenance)],
        tables=_paths(folder / "tables", table_names(experiment), "csv", "md", "tex"),
        figures=_paths(folder / "figures", figure_names(experiment), "png", "pdf"),
        report=[
            str(folder / name) for name in ["report.html", *["claims.csv"] * (experiment.report == "paper")]
        ],
    )


def _paths(folder: Path, names: list[str], *extensions: str) -> list[str]:
    return [str(folder / f"{name}.{extension}") for name in names for extension in extensions]


def code_of_step(step: str) -> str:
    """A fingerprint of all that goes into a step's files besides the results."""
    data = [*ROOT.glob("workflow/printed/*.csv"), *ROOT.glob(f"workflow/reporting/{step}.*.jinja")]
    return store.digest([code_of(f"reporting/{step}.py"), sorted(path.read_text("utf-8") for path in data)])
