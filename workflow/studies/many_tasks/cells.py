"""A cell of the map: the instances of one case that differ only in their bases."""

from collections.abc import Iterator
from typing import NamedTuple

import pandas as pd

from ...analysis import budgets, metrics
from ...analysis.statistics import Estimate, estimate
from ...results import Results
from .cases import ALONE, POOLED, experiments_of


class Cell(NamedTuple):
    case: str
    tasks: int
    relation: str
    amount: float
    results: Results  # of its case
    runs: pd.DataFrame  # its own, with their errors
    are: pd.DataFrame

    @property
    def distance(self) -> float:
        return metrics.mean_distance(self.are)

    def gain(self, variant: str = POOLED) -> Estimate:
        return estimate(self.are[ALONE] - self.are[variant])

    def factor(self, clock: metrics.Clock = "evaluations") -> Estimate:
        variants = {variant.id: variant for variant in self.results.experiment.variants}
        return budgets.factor(self.results, self.runs, variants[POOLED], variants[ALONE], clock)


def cells_of(results: Results) -> list[Cell]:
    if "cells" not in results.memo:
        results.memo["cells"] = list(_cells(results))
    return results.memo["cells"]


def _cells(results: Results) -> Iterator[Cell]:
    for case, experiment in experiments_of(results.experiment).items():
        part = Results(results.folder, experiment, {"case": case})
        are = metrics.with_controls(part)
        for (tasks, relation, amount), runs in metrics.errors(part).groupby(["tasks", "relation", "amount"]):
            own = are[are.index.isin(runs.instance, level="instance")]
            yield Cell(case, int(tasks), str(relation), float(amount), part, runs, own)
