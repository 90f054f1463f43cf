"""Intervals and tests for paired results.

Instances that share a problem share half their data, so they are not independent. The unit of every
interval is therefore a whole problem with all its instances: a cluster.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from scipy import special

__all__ = ["paired_tests"]

_LEVEL = 0.05
FEWEST_FOR_A_TEST = 6  # of five pairs, even five of one sign have p > 0.05
FEWEST_FOR_A_RANK_SUM = 4  # three against three have p = 0.1 at best


class Estimate(NamedTuple):
    """A value and its 95% interval, which is NaN if there is only one cluster."""

    value: float
    low: float
    high: float

    def __format__(self, spec: str) -> str:
        if np.isnan(self.low):
            return f"{self.value:{spec}} (too few instances for an interval)"
        return f"{self.value:{spec}} (95% interval {self.low:{spec}} to {self.high:{spec}})"


def estimate(values: pd.Series, per: pd.Series | None = None) -> Estimate:
    """The mean of `values`, or the ratio of their sum to that of `per`. The first index level is the cluster.

    If there is just one problem, its instances are the clusters, and the interval is about that problem alone.
    """
    clusters, names = pd.factorize(values.index.get_level_values(0))
    if len(names) == 1:
        clusters = np.arange(len(values))
    sums = np.bincount(clusters, values.to_numpy(float))
    weights = np.bincount(clusters, None if per is None else per.to_numpy(float))
    with np.errstate(divide="ignore", invalid="ignore"):
        return Estimate(
            *map(float, jackknife(lambda kept: sums[kept].sum() / weights[kept].sum(), len(sums)))
        )


def by_cluster(values: Any) -> Any:
    """Each problem's mean, or the instances as they are if there is just one problem."""
    means = values.groupby(level=0).mean()
    return means if len(means) > 1 else values


def jackknife(statistic: Callable[[np.ndarray], np.ndarray | float], clusters: int) -> tuple[np.ndarray, ...]:
    """`statistic(the clusters kept)` for all, and its 95% interval. For a mean, that is Student's t interval."""
    everyone = np.arange(clusters)
    value = np.asarray(statistic(everyone))
    if clusters < 2:
        return value, value * np.nan, value * np.nan
    without_one = np.array([statistic(np.delete(everyone, left_out)) for left_out in everyone])
    error = np.sqrt((clusters - 1) * without_one.var(axis=0))
    reach = special.stdtrit(clusters - 1, 1 - _LEVEL / 2) * error
    return value, value - reach, value + reach


def band(curves: pd.DataFrame) -> tuple[np.ndarray, ...]:
    """The mean of the clusters' mean rows, and its interval, point by point."""
    means = curves.groupby(level=0).mean().to_numpy()
    means = np.where(curves.isna().any(), np.nan, means)  # where a run has no value yet, the mean has none
    return jackknife(lambda kept: means[kept].mean(axis=0), len(means))


def wilcoxon(differences: pd.Series) -> float:
    """The two-sided p-value of the signed-rank test, on differences cleared of rounding noise."""
    from scipy import stats  # slow to import

    rounded = differences.round(10)
    return float(stats.wilcoxon(rounded[rounded != 0]).pvalue) if rounded.any() else 1.0


def rank_sum_signs(values: np.ndarray, others: np.ndarray) -> np.ndarray:
    """For each row: 1 if its `values` are significantly lower than its `others`, -1 if higher, and otherwise 0."""
    from scipy import stats

    with np.errstate(all="ignore"):  # where all values are equal
        test = stats.mannwhitneyu(values, others, axis=1, method="asymptotic")
    return np.sign(values.shape[1] * others.shape[1] / 2 - test.statistic).astype(int) * (
        (test.pvalue < _LEVEL) & (values.shape[1] >= FEWEST_FOR_A_RANK_SUM)
    )


def rank_biserial(differences: pd.Series) -> float:
    """The effect size that goes with the signed-rank test: -1 if all are negative, 1 if all are positive."""
    rounded = differences.round(10)
    rounded = rounded[rounded != 0]
    ranks = rounded.abs().rank()
    return float((ranks * np.sign(rounded)).sum() / ranks.sum()) if len(ranks) else 0.0


def holm(p_values: Sequence[float]) -> np.ndarray:
    """Holm's step-down correction."""
    order = np.argsort(p_values, kind="stable")
    corrected = np.empty(len(order))
    corrected[order] = np.maximum.accumulate(np.asarray(p_values)[order] * np.arange(len(order), 0, -1))
    return corrected.clip(max=1)


def paired_tests(results: pd.DataFrame, pairs: Sequence[Sequence[str]]) -> pd.DataFrame:
    """For each pair of columns, the first minus the second. All the pairs are one family for Holm.

    A p-value is NaN where the sample is so small that no outcome could bring it below 0.05.
    """
    differences = [results[first] - results[second] for first, second in pairs]
    tests = pd.DataFrame(list(pairs), columns=["algorithm", "against"])
    tests[["difference", "low", "high"]] = [estimate(each) for each in differences]
    tests["effect_size"] = [rank_biserial(by_cluster(each)) for each in differences]
    by_problem = [each.groupby(level=0).mean() for each in differences]
    for column, samples in (("p_instances", differences), ("p_problems", by_problem)):
        least_possible = len(pairs) * 2.0 ** (1 - len(samples[0]))
        tests[column] = holm([wilcoxon(each) for each in samples]) if least_possible < _LEVEL else np.nan
    return tests


def friedman(results: pd.DataFrame) -> tuple[pd.Series, float]:
    """Each column's mean rank over the rows, and the p-value of Friedman's test, if the sample supports it."""
    from scipy import stats

    ranks = results.round(10).rank(axis=1)
    testable = len(ranks) >= FEWEST_FOR_A_TEST and ranks.shape[1] >= 3 and (ranks.nunique(axis=1) > 1).any()
    return ranks.mean(), float(stats.friedmanchisquare(*ranks.to_numpy().T).pvalue) if testable else np.nan


def critical_difference(variants: int, samples: int) -> float:
    """Nemenyi's: two mean ranks that are closer than this cannot be told apart (Demšar 2006)."""
    from scipy import stats

    quantile = stats.studentized_range.ppf(1 - _LEVEL, variants, np.inf) / np.sqrt(2)
    return float(quantile * np.sqrt(variants * (variants + 1) / (6 * samples)))


def groups_within(ranks: Sequence[float], distance: float) -> list[tuple[int, int]]:
    """The first and last index of each longest run of sorted `ranks` that spans less than `distance`."""
    lasts = np.searchsorted(ranks, np.add(ranks, distance)) - 1
    return [(first, int(last)) for first, last in enumerate(lasts) if last > max([first, *lasts[:first]])]
