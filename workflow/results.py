"""A finished run, as tables, figures and notebooks read it."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from mtco_core.checks import InputError, suggestion

from .configuration.experiment import Experiment
from .configuration.migration import upgraded_runs
from .paths import PUBLISHED, RESULTS, ROOT
from .saved import saved_experiment

__all__ = ["Results", "load"]


@dataclass(frozen=True)
class Results:
    """`docs/results.md` lists the columns. Only the paper's study has `instances` and `reuse`."""

    folder: Path
    experiment: Experiment
    labels: Mapping[str, str] = field(default_factory=dict)  # if given, only the rows that have them
    memo: dict[Any, Any] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )  # for the analysis

    @cached_property
    def runs(self) -> pd.DataFrame:
        runs = upgraded_runs(self._table("runs"), self.experiment)
        return runs.assign(algorithm=runs.variant.map(self.experiment.labels)) if "variant" in runs else runs

    @cached_property
    def references(self) -> pd.DataFrame:
        return self._table("references")

    @cached_property
    def instances(self) -> pd.DataFrame:
        return self._table("instances")

    @cached_property
    def reuse(self) -> pd.DataFrame:
        return self._table("reuse")

    @cached_property
    def library(self) -> pd.DataFrame:
        return self._table("library")

    @cached_property
    def settings(self) -> pd.DataFrame:
        return self._table("settings")

    @cached_property
    def runs_without_library(self) -> pd.DataFrame:
        return self._table("runs_without_library")

    @cached_property
    def distances(self) -> pd.DataFrame:
        return self._table("distances")

    @cached_property
    def times(self) -> pd.DataFrame:
        return self._table("times")

    @cached_property
    def provenance(self) -> dict[str, Any]:
        return json.loads((self.folder / "provenance.json").read_bytes())

    def _table(self, name: str) -> pd.DataFrame:
        path = self.folder / f"{name}.parquet"
        if not path.is_file():
            raise InputError(
                f"The run in {self.folder} has no {name}: its report is {self.experiment.report!r}."
            )
        filters = [(column, "==", label) for column, label in self.labels.items()]
        return pd.read_parquet(path, filters=filters or None)


def load(name: str) -> Results:
    """The run `results/<name>`, or the published one of that name, or the one in the folder `name`."""
    parents = [base / folder for base in (Path.cwd(), ROOT) for folder in (RESULTS, PUBLISHED)]
    for folder in [*(parent / name for parent in parents), Path(name)]:
        if (folder / "config.yaml").is_file() and any(folder.glob("*.parquet")):
            try:
                return Results(
                    folder, saved_experiment(yaml.safe_load((folder / "config.yaml").read_bytes()))
                )
            except (InputError, yaml.YAMLError) as error:
                raise InputError(f"{folder / 'config.yaml'} cannot be read: {error}") from None
    known = sorted({path.parent.name for parent in parents for path in parent.glob("*/*.parquet")})
    raise InputError(
        f"There is no run named {name!r}, only: {', '.join(known) or 'none'}.{suggestion(name, known)}"
    )
