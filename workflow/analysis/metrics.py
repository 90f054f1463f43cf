"""The measures of §9.3 and §9.5, from the rows of `runs.parquet`."""

import itertools
from collections.abc import Sequence
from functools import cache

import numpy as np
import pandas as pd

from mtco_core.benchmark import records, taillard
from mtco_core.precedence import precedence_distance
from mtco_core.transformation import distance

from ..configuration.outputs import PAPER_VARIANTS
from ..results import Results

INSTANCE = ["problem", "p_r"]
_BEST_KNOWN = {"makespan": "ub_classic", "flowtime": "flowtime_best"}


def errors(results: Results, as_in_paper: bool = False) -> pd.DataFrame:
    """The runs with `c_star` and `error`, the percentage above it.

    Problem 1's C* is the best-known value. Problem 2's is its reference schedule's, so that no variant
    moves another's error; or, `as_in_paper`, the best that any of the paper's variants reached.
    """
    runs, references = results.runs, results.references
    is_first = references.p_r.isna()
    first = references[is_first].set_index("problem").value
    if column := _BEST_KNOWN.get(results.experiment.objective):
        first = pd.Series({name: getattr(records()[name], column) for name in first.index})
    second = references[~is_first].set_index(INSTANCE).value
    if as_in_paper:
        second = runs[(runs.task == 2) & runs.variant.isin(PAPER_VARIANTS)].groupby(INSTANCE).value.min()
    c_star = runs.problem.map(first).where(runs.task == 1, runs.join(second.rename("best"), on=INSTANCE).best)
    return runs.assign(c_star=c_star, error=percent_above(runs.value, c_star))


def percent_above(value: pd.Series, c_star: pd.Series) -> pd.Series:
    return 100 * (value - c_star) / np.maximum(c_star, 1)  # no job at all may be tardy


def quality(runs: pd.DataFrame, variants: Sequence[str]) -> pd.DataFrame:
    """BRE, ARE and WRE over the repetitions, averaged over instances, and RPS among these variants."""
    runs = runs[runs.variant.isin(variants)]
    by_problem = runs.groupby(["variant", "task", *INSTANCE]).error.agg(bre="min", are="mean", wre="max")
    by_task = by_problem.groupby(["variant", "task"]).mean()
    parts = [by_task.xs(task, level="task").add_prefix(f"p{task}_") for task in (1, 2)]
    table = pd.concat([*parts, by_task.groupby("variant").mean(), _rps(runs).rename("rps")], axis=1)
    labels = runs.groupby("variant").algorithm.first()
    return pd.concat([labels, table], axis=1).loc[list(variants)].reset_index(drop=True)


def _rps(runs: pd.DataFrame) -> pd.Series:
    """Eq. 29 for each instance, then averaged. A problem on which all runs agree adds 0."""
    values = runs.groupby([*INSTANCE, "task"]).value
    spread = values.transform("std")
    scores = ((runs.value - values.transform("mean")) / spread).where(spread > 0, 0.0)
    return scores.groupby([runs.variant, runs.problem, runs.p_r]).sum().groupby("variant").mean()


def by_instance(runs: pd.DataFrame) -> pd.DataFrame:
    """Each variant's ARE (a column) on each instance (a row, indexed by problem, p_r and distance)."""
    return runs.pivot_table("error", [*INSTANCE, "distance"], "variant")


def effort_to_match(runs: pd.DataFrame, variants: Sequence[str]) -> pd.DataFrame:
    """Table 3: for each problem and repetition, the proposals until each variant reached the worse final value."""
    runs, one = runs[runs.variant.isin(variants)], [*INSTANCE, "task", "repetition"]
    targets = runs.groupby(one).value.transform("max")
    needed = [
        proposals[np.argmax(values <= target)]
        for proposals, values, target in zip(runs.trace_proposals, runs.trace_values, targets, strict=True)
    ]
    return runs.assign(needed=needed).pivot_table("needed", one, "variant")


def errors_over_time(runs: pd.DataFrame, proposals: np.ndarray) -> pd.DataFrame:
    """The error of each run's best order (a row, indexed by problem) after so many proposals (the columns)."""
    values = [
        values[np.searchsorted(marks, proposals, "right") - 1]
        if len(marks)
        else np.full(len(proposals), final)
        for marks, values, final in zip(runs.trace_proposals, runs.trace_values, runs.value, strict=True)
    ]
    curves = percent_above(np.array(values), runs.c_star.to_numpy()[:, None])
    return pd.DataFrame(curves, pd.Index(runs.problem), proposals)


def reference_gap(results: Results) -> float:
    """How far the reference schedules are above the best known today, in percent on average."""
    firsts = results.references[results.references.p_r.isna()]
    column = {"makespan": "ub_best", "flowtime": "flowtime_best"}.get(results.experiment.objective)
    if column is None:
        return np.nan
    best = firsts.problem.map(lambda name: getattr(records()[name], column))
    return float(percent_above(firsts.value, best).mean())


def reference_distances(results: Results) -> np.ndarray:
    """Figure 7: the precedence distance between the reference schedules of each two problems of one size."""
    references = results.references
    firsts = references[references.p_r.isna() & references.problem.isin(results.experiment.survey.problems)]
    groups = firsts.sequence.groupby(firsts.problem.map(size_of))
    return np.array(
        [precedence_distance(*pair) for _, group in groups for pair in itertools.combinations(group, 2)]
    )


@cache
def taillard_distances(first: int) -> pd.DataFrame:
    """Figure 8 and Appendix J: between the ten problems from number `first` on."""
    problems = [taillard(f"ta{number}") for number in range(first, first + 10)]
    names = [problem.name for problem in problems]
    return pd.DataFrame([[distance(a, b) for b in problems] for a in problems], names, names)


def size_of(name: str) -> str:
    return f"{records()[name].jobs}x{records()[name].machines}"
