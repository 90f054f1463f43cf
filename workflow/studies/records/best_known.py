"""Our values beside the best that we know of."""

from functools import cache

import numpy as np
import pandas as pd

from mtco_core.flowshop.benchmark import taillard_table as taillards

from ...analysis.metrics import percent_above
from ...configuration.experiment import File
from ...paths import ROOT
from ...results import Results


def records(results: Results) -> pd.DataFrame:
    """The runs with `instance`, `best_known` (NaN if we know none), `error` and `group`."""
    runs, files = results.runs, results.experiment.files
    instances = [known_name(name, files) for name in runs.problem]
    best = pd.Series(map(_best_known, runs.problem, runs.objective, [files] * len(runs)), dtype=float)
    families = [
        "Taillard" if name not in files else "VFR" if _vfr(files[name]) else "Own" for name in runs.problem
    ]
    groups = [
        f"{family} {row.jobs}x{row.machines}" for family, row in zip(families, runs.itertuples(), strict=True)
    ]
    return runs.assign(
        instance=instances, best_known=best, error=percent_above(runs.value, best), group=groups
    )


def known_name(name: str, files: dict[str, File]) -> str:
    """A published problem is known by its times, whatever its file is called."""
    known = _vfr(files[name]) if name in files else None
    return known[0] if known else name


def _best_known(name: str, objective: str, files: dict[str, File]) -> float:
    if name not in files:
        return taillards()[name].ub_best if objective == "makespan" else taillards()[name].flowtime_best
    known = _vfr(files[name])
    return known[1] if known and objective == "makespan" else np.nan


def _vfr(file: File) -> tuple[str, int] | None:
    return _vfr_table().get(file.content)


@cache
def _vfr_table() -> dict[str, tuple[str, int]]:
    table = pd.read_csv(ROOT / "workflow" / "best_known" / "vfr.csv", comment="#", dtype={"content": str})
    return {row.content: (row.instance, row.makespan) for row in table.itertuples()}
