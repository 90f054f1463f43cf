"""Intervals and tests for paired results.

Instances that share a Taillard problem share half their data, so they are not independent. Intervals
therefore resample whole problems, each with all its instances (a cluster bootstrap).
"""

import warnings
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import stats

_RESAMPLES = 4_999


class Estimate(NamedTuple):
    """A value and its 95% interval, which is NaN if there is nothing to resample."""

    value: float
    low: float
    high: float

    def __format__(self, spec: str) -> str:
        return f"{self.value:{spec}} (95% interval {self.low:{spec}} to {self.high:{spec}})"


def estimate(values: pd.Series, per: pd.Series | None = None) -> Estimate:
    """The mean of `values`, or the ratio of their sum to that of `per`. The first index level is the cluster."""
    level = 0 if values.index.get_level_values(0).nunique() > 1 else list(range(values.index.nlevels))
    sums = values.groupby(level=level).sum().to_numpy(float)
    weights = (values * 0 + 1 if per is None else per).groupby(level=level).sum().to_numpy(float)

    def ratio(chosen: np.ndarray, axis: int = -1) -> np.ndarray:
        with np.errstate(divide="ignore", invalid="ignore"):
            return sums[chosen].sum(axis) / weights[chosen].sum(axis)

    return Estimate(float(ratio(np.arange(len(sums)))), *map(float, resampled(ratio, len(sums))))


def resampled(statistic: Callable[..., np.ndarray | float], clusters: int) -> tuple[np.ndarray, np.ndarray]:
    """The 95% interval of `statistic(chosen clusters, axis)`.

    The plain percentile interval is too narrow with few clusters, so its level is raised as in
    Hesterberg's expanded percentile interval (The American Statistician 69, 2015).
    """
    if clusters < 2:
        return np.array(np.nan), np.array(np.nan)
    tail = stats.norm.sf(np.sqrt(clusters / (clusters - 1)) * stats.t.isf(0.025, clusters - 1))
    with np.errstate(invalid="ignore"), warnings.catch_warnings():
        warnings.simplefilter("ignore", stats.DegenerateDataWarning)  # a ratio of 0/0 gives NaN, as it should
        interval = stats.bootstrap(
            (np.arange(clusters),),
            statistic,
            n_resamples=_RESAMPLES,
            confidence_level=1 - 2 * max(tail, 1e-9),
            method="percentile",
            rng=np.random.default_rng(0),
        ).confidence_interval
    return interval.low, interval.high


def band(curves: pd.DataFrame) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The mean of the rows and its interval, point by point. Each cluster must have equally many rows."""
    means = curves.groupby(level=0).mean().to_numpy().T
    return means.mean(axis=1), *resampled(lambda chosen, axis: means[:, chosen].mean(axis), means.shape[1])


def wilcoxon(differences: pd.Series) -> float:
    """The two-sided p-value of the signed-rank test, on differences cleared of rounding noise."""
    rounded = differences.round(10)
    return float(stats.wilcoxon(rounded[rounded != 0]).pvalue) if rounded.any() else 1.0


def rank_biserial(differences: pd.Series) -> float:
    """The effect size that goes with the signed-rank test: -1 if all are negative, 1 if all are positive."""
    rounded = differences.round(10)
    rounded = rounded[rounded != 0]
    ranks = stats.rankdata(rounded.abs())
    return float((ranks * np.sign(rounded)).sum() / ranks.sum()) if len(ranks) else 0.0


def holm(p_values: Sequence[float]) -> np.ndarray:
    """Holm's step-down correction."""
    order = np.argsort(p_values, kind="stable")
    corrected = np.empty(len(order))
    corrected[order] = np.maximum.accumulate(np.asarray(p_values)[order] * np.arange(len(order), 0, -1))
    return corrected.clip(max=1)


def paired_tests(results: pd.DataFrame, pairs: Sequence[Sequence[str]]) -> pd.DataFrame:
    """For each pair of columns, the first minus the second. All the pairs are one family for Holm."""
    rows = []
    for first, second in pairs:
        differences = results[first] - results[second]
        difference, low, high = estimate(differences)
        rows.append(
            {
                "algorithm": first,
                "against": second,
                "difference": difference,
                "low": low,
                "high": high,
                "effect_size": rank_biserial(differences),
                "p_instances": wilcoxon(differences),
                "p_problems": wilcoxon(differences.groupby(level=0).mean()),
            }
        )
    tests = pd.DataFrame(rows)
    return tests.assign(p_instances=holm(tests.p_instances), p_problems=holm(tests.p_problems))


def friedman(results: pd.DataFrame) -> tuple[pd.Series, float]:
    """Each column's mean rank over the rows, and the p-value of Friedman's test, which needs three columns."""
    ranks = results.round(10).rank(axis=1)
    testable = ranks.shape[1] >= 3 and (ranks.nunique(axis=1) > 1).any()
    return ranks.mean(), float(stats.friedmanchisquare(*ranks.to_numpy().T).pvalue) if testable else np.nan
