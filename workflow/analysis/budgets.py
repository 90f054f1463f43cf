"""Errors along the way: at a share of the budget, at equal CPU time, and the budget that it takes to catch up."""

import numpy as np
import pandas as pd

from ..configuration.experiment import Variant
from ..results import Results
from . import metrics
from .metrics import Clock, spent, used
from .statistics import Estimate, jackknife

_TASK = ["instance", "task", "repetition"]
_SHARES = np.geomspace(1 / 1024, 1, 81)


def means_by(rows: np.ndarray, groups: pd.Series) -> np.ndarray:
    """A row for each group, which is NaN where any of its own is."""
    return np.array([rows[own].mean(axis=0) for own in groups.groupby(groups).indices.values()])


def errors_at_shares(runs: pd.DataFrame, shares: np.ndarray, clock: Clock = "evaluations") -> pd.DataFrame:
    """Each run's error (a row) after each share of what it used (a column)."""
    return metrics.errors_over_time(runs, np.outer(used(runs, clock), shares), f"trace_{clock}", level=False)


def errors_at_equal_time(runs: pd.DataFrame) -> pd.Series:
    """Each run's error when the quickest on its task was done, but not before all had an order. Imports have none."""
    is_timed, task = runs.trace_seconds.map(len) > 0, [runs[column] for column in _TASK]
    firsts = runs.trace_seconds.map(lambda seconds: seconds[0] if len(seconds) else np.nan)
    until = np.maximum(
        runs.seconds.where(is_timed).groupby(task).transform("min"), firsts.groupby(task).transform("max")
    )
    marks = until.fillna(0).to_numpy()[:, None]
    return metrics.errors_over_time(runs, marks, "trace_seconds", level=False)[0].where(is_timed.to_numpy())


def factor(
    results: Results, runs: pd.DataFrame, variant: Variant, baseline: Variant, clock: Clock = "evaluations"
) -> Estimate:
    """How many times more budget the baseline needs than the variant, for the worse of their best AREs.

    Of a swept budget the variant has those up to its own, and the baseline all. The interval is over the bases.
    """
    swept = [
        [one for one in results.experiment.variants if one.family == of.family] for of in (variant, baseline)
    ]
    own = spent(runs[runs.variant == variant.id]).mean()
    curves = [
        _curve([runs[runs.variant == one.id] for one in variants], most, clock)
        for variants, most in zip(swept, (own, np.inf), strict=True)
    ]

    def log_factor(kept: np.ndarray) -> float:
        means = [(counts[kept].mean(axis=0), errors[kept].mean(axis=0)) for counts, errors in curves]
        target = max(np.nanmin(errors) for _, errors in means)
        ours, theirs = (_log_needed(counts, errors, target) for counts, errors in means)
        return theirs - ours

    if not all(counts.all() for counts, _ in curves):  # evaluations that we could not count
        return Estimate(np.nan, np.nan, np.nan)
    return Estimate(*map(float, np.exp(jackknife(log_factor, len(curves[0][0])))))


def _curve(by_budget: list[pd.DataFrame], most: float, clock: Clock) -> tuple[np.ndarray, np.ndarray]:
    """Each base's spending and errors (a row): along the run with the least budget, then where the others end."""
    first, *others = sorted(
        (runs for runs in by_budget if spent(runs).mean() <= most), key=lambda runs: spent(runs).mean()
    )
    counts = np.column_stack([np.outer(used(first, clock), _SHARES), *(used(runs, clock) for runs in others)])
    errors = np.column_stack([errors_at_shares(first, _SHARES, clock), *(runs.error for runs in others)])
    bases = first.problem if first.problem.nunique() > 1 else first.instance
    return means_by(counts, bases), means_by(errors, bases)


def _log_needed(counts: np.ndarray, errors: np.ndarray, target: float) -> float:
    """Between two points, the error is taken to fall in a line against the logarithm of the budget."""
    at = int(np.argmax(errors <= target + 1e-12))
    if at == 0 or np.isnan(errors[at - 1]):
        return float(np.log(counts[at]))
    return float(np.interp(target, errors[[at, at - 1]], np.log(counts[[at, at - 1]])))
