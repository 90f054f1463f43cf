"""The measures of §9.3 and §9.5, from the rows of `runs.parquet`."""

import itertools
from collections.abc import Sequence
from functools import cache
from typing import Any, Literal, NamedTuple

import numpy as np
import pandas as pd

from mtco_core.flowshop.benchmark import taillard, taillard_table
from mtco_core.precedence import precedence_distance
from mtco_core.transformation import distance

from ..configuration.instances import Instance
from ..configuration.paper import PAPER_VARIANTS
from ..configuration.variants import own_distances
from ..results import Results
from .statistics import estimate

__all__ = ["by_instance", "errors"]

Clock = Literal["evaluations", "seconds"]

INSTANCE = ["problem", "p_r", "instance"]  # only a pair has a p_r, so groups must keep NaN
_BEST_KNOWN = {"makespan": "ub_classic", "flowtime": "flowtime_best"}


def errors(results: Results, as_in_paper: bool = False) -> pd.DataFrame:
    """The runs with `c_star` and `error`, the percentage above it. If any C* is 0, all are plain differences.

    C* is a problem's best-known value, if it has one. Any other's is its reference schedule's, so that no variant
    moves another's error; or, `as_in_paper`, the best that any of the paper's variants reached.
    """
    if ("errors", as_in_paper) not in results.memo:
        results.memo["errors", as_in_paper] = _errors(
            results, results.runs, results.experiment.instances, as_in_paper
        )
    return results.memo["errors", as_in_paper].copy(deep=False)


def compared_errors(results: Results) -> pd.DataFrame:
    """Without the controls that solved only one task of each instance."""
    runs = errors(results)
    return runs[runs.variant.isin([variant.id for variant in results.experiment.compared])]


def errors_without_library(results: Results) -> pd.DataFrame:
    if instances := results.experiment.instances_without_library:
        return _errors(results, results.runs_without_library, instances, False)
    return errors(results).query("library == 0")


def _errors(
    results: Results, runs: pd.DataFrame, instances: list[Instance], as_in_paper: bool
) -> pd.DataFrame:
    experiment, rows = results.experiment, []
    found = cache(lambda: _reference_values(results))  # Table 2 needs no reference schedules
    for instance in instances:
        for number, task in enumerate(instance.tasks, start=1):
            is_first = not task.suffix and task.name in taillard_table()
            value = None if task.suffix else experiment.best_known_of(task.name)
            if value is None and is_first and experiment.objective in _BEST_KNOWN:
                value = getattr(taillard_table()[task.name], _BEST_KNOWN[experiment.objective])
            if value is None and (is_first or not as_in_paper):
                value = found()[task.name + task.suffix * bool(task.relative), task.p_r]
            rows.append((instance.name, number, value))
    c_stars = pd.DataFrame(rows, columns=["instance", "task", "c_star"]).astype({"c_star": float})
    runs = runs.astype({"p_r": float}).merge(c_stars, how="left")
    if as_in_paper:
        of_paper = runs.value.where(runs.variant.isin(PAPER_VARIANTS))
        runs["c_star"] = runs.c_star.fillna(of_paper.groupby([runs.instance, runs.task]).transform("min"))
    runs = runs.assign(is_relative=(runs.c_star != 0).all())
    return runs.assign(error=_above(runs.value, runs.c_star, runs))


def _reference_values(results: Results) -> dict[tuple[str, float | None], float]:
    rows = results.references.astype({"p_r": float}).itertuples()
    return {(row.problem, None if np.isnan(row.p_r) else row.p_r): row.value for row in rows}


def _above(value: Any, c_star: Any, runs: pd.DataFrame) -> Any:
    return percent_above(value, c_star) if runs.is_relative.all() else value - c_star


class Unit(NamedTuple):
    """How to speak of a run's errors."""

    sign: str  # after a number
    name: str  # in an axis's label
    above: str  # in a caption, before what they are measured against
    points: str  # of a difference between two


def unit_of(runs: pd.DataFrame) -> Unit:
    """Of the result of `errors`."""
    if runs.is_relative.all():
        return Unit("%", "%", "in percent above", "points of ARE")
    own = "the objective's own unit"
    return Unit(f", in {own}", own, f"in {own} (since a best value is 0), as the difference from", own)


def percent_above(value: pd.Series, c_star: pd.Series) -> pd.Series:
    return 100 * (value - c_star) / (abs(c_star) + (c_star == 0))  # a value may be negative, or 0


def quality(runs: pd.DataFrame, variants: Sequence[str]) -> pd.DataFrame:
    """BRE, ARE and WRE over the repetitions, averaged over instances, and RPS among these variants."""
    runs = runs[runs.variant.isin(variants)]
    errors = runs.groupby(["variant", "task", *INSTANCE], dropna=False).error
    by_problem = errors.agg(bre="min", are="mean", wre="max")
    by_task = by_problem.groupby(["variant", "task"]).mean()
    parts = [
        by_task.xs(task, level="task").add_prefix(f"p{task}_") for task in (1, 2) if runs.task.max() == 2
    ]
    overall = by_problem.groupby(["variant", *INSTANCE], dropna=False).mean().groupby("variant").mean()
    labels = runs.groupby("variant").algorithm.first()
    table = pd.concat([labels, *parts, overall, _rps(runs).rename("rps")], axis=1)
    return table.loc[list(variants)].reset_index(drop=True)


def _rps(runs: pd.DataFrame) -> pd.Series:
    """Eq. 29 for each instance, then averaged. A problem on which all runs agree adds 0."""
    values = runs.groupby([*INSTANCE, "task"], dropna=False).value
    spread = values.transform("std")
    scores = ((runs.value - values.transform("mean")) / spread).where(spread > 0, 0.0)
    by_instance = scores.groupby([runs.variant, runs.instance], sort=False).sum()
    return by_instance.groupby("variant").mean()


def by_instance(runs: pd.DataFrame) -> pd.DataFrame:
    """Each variant's ARE (a column) on each instance (a row, indexed by problem, p_r, instance and distance)."""
    return runs.groupby([*INSTANCE, "distance", "variant"], dropna=False).error.mean().unstack()


def with_controls(results: Results) -> pd.DataFrame:
    """As `by_instance`. A control of only some tasks gets its variant's ARE, plus what it lost on those tasks."""
    runs, experiment = errors(results), results.experiment
    are = by_instance(runs)
    for control in (one for one in experiment.variants if one not in experiment.compared):
        real = runs.loc[runs.variant == control.control_of, ["instance", "task", "repetition", "error"]]
        both = runs[runs.variant == control.id].merge(real, on=["instance", "task", "repetition"])
        lost = (both.error_x - both.error_y).groupby(both.instance).mean()
        are[control.id] = are[control.control_of] + are.index.get_level_values("instance").map(lost)
    return are


def gains_by_distance(are: pd.DataFrame, variant: str, over: str) -> pd.DataFrame:
    """The points of ARE that `variant` gains over another, for each p_r with its mean distance."""
    rows = [
        (p_r, mean_distance(gains), *estimate(gains))
        for p_r, gains in (are[over] - are[variant]).groupby("p_r")
    ]
    return pd.DataFrame(rows, columns=["p_r", "distance", "gain", "low", "high"])


def mean_distance(rows: pd.Series | pd.DataFrame) -> float:
    return float(rows.index.get_level_values("distance").to_numpy().mean())


def effort_to_match(runs: pd.DataFrame, variants: Sequence[str]) -> pd.DataFrame:
    """Table 3: for each problem and repetition, the proposals until each variant reached the worse final value."""
    runs, one = runs[runs.variant.isin(variants)], [*INSTANCE, "task", "repetition"]
    targets = runs.groupby(one).value.transform("max")
    needed = [
        proposals[np.argmax(values <= target)]
        for proposals, values, target in zip(runs.trace_proposals, runs.trace_values, targets, strict=True)
    ]
    return runs.assign(needed=needed).pivot_table("needed", one, "variant")


def errors_over_time(
    runs: pd.DataFrame, marks: np.ndarray, column: str = "trace_proposals", level: bool = True
) -> pd.DataFrame:
    """The error of each run's best order (a row, indexed by problem) at each mark. It is NaN before the first.

    `marks` may have a row for each run. A run without a trace is `level` at its result, or has that only at its end.
    """
    each = np.broadcast_to(marks, (len(runs), marks.shape[-1]))
    ends = used(runs, "seconds" if column == "trace_seconds" else "evaluations")
    values = [
        np.concatenate(([np.nan], values))[np.searchsorted(spent, own, "right")]
        if len(spent)
        else np.where(level | (own >= end), final, np.nan)
        for spent, values, final, own, end in zip(
            runs[column], runs.trace_values, runs.value, each, ends, strict=True
        )
    ]
    curves = _above(np.array(values), runs.c_star.to_numpy()[:, None], runs)
    return pd.DataFrame(curves, pd.Index(runs.problem), marks if marks.ndim == 1 else None)


def spent(runs: pd.DataFrame) -> pd.Series:
    """All the evaluations of each run."""
    return runs.proposals.astype(float).fillna(0) + runs.other_evaluations.astype(float).fillna(0)


def used(runs: pd.DataFrame, clock: Clock) -> pd.Series:
    return runs.seconds if clock == "seconds" else spent(runs)


def reference_gap(results: Results) -> float:
    """How far the searched problems' reference schedules are above the best known, in percent on average."""
    if not (results.folder / "references.parquet").is_file():  # every problem had a best-known value
        return np.nan
    searched = taillard_table().keys() & results.experiment.searched_problems
    firsts = results.references[results.references.p_r.isna() & results.references.problem.isin(searched)]
    column = {"makespan": "ub_best", "flowtime": "flowtime_best"}.get(results.experiment.objective)
    if column is None or firsts.empty:
        return np.nan
    best = firsts.problem.map(lambda name: getattr(taillard_table()[name], column))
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
    return f"{taillard_table()[name].jobs}x{taillard_table()[name].machines}"


def distance_fits(results: Results) -> dict[str, pd.DataFrame]:
    """Figure 11's points for each distance that the run has: a column `distance` and one of `srcc`."""
    points = {"paper": results.instances[["distance", "srcc"]]}
    for measure in own_distances(results.experiment):
        own = results.distances[results.distances.measure == measure]
        points[measure] = own.merge(results.instances[["problem", "p_r", "srcc"]])[["distance", "srcc"]]
    return points


def line_through(points: pd.DataFrame) -> tuple[float, float, float]:
    """The intercept, slope and R² of SRCC on the distance, or NaN if the distance never varies."""
    if points.distance.nunique() < 2:
        return np.nan, np.nan, np.nan
    slope = points.distance.cov(points.srcc) / points.distance.var()
    return points.srcc.mean() - slope * points.distance.mean(), slope, points.distance.corr(points.srcc) ** 2
