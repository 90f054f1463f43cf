"""The effort that transfer saves, from the values of each set of related problems at a ladder of budgets."""

import numpy as np
import pandas as pd

from ...analysis.metrics import percent_above
from ...analysis.statistics import estimate, jackknife

__all__ = ["times_sooner"]


def savings(runs: pd.DataFrame) -> pd.DataFrame:
    """A row for each size, count and change."""
    cells = runs.groupby(["size", "count", "change"], sort=False)
    rows = [dict(zip(["size", "count", "change"], key, strict=True)) | _saving(cell) for key, cell in cells]
    return pd.DataFrame(rows)


def _saving(cell: pd.DataFrame) -> dict[str, float]:
    apart, shared = (
        cell[cell.transfer == flag].pivot(index="family", columns="iterations", values="value")
        for flag in (False, True)
    )
    full = apart.iloc[:, [-1]].to_numpy()
    curves = np.array([percent_above(side.to_numpy(), full) for side in (apart, shared)])

    def log_sooner(families: np.ndarray) -> float:
        return np.log(times_sooner(apart.columns.to_numpy(), *curves[:, families].mean(axis=1)))

    sooner, low, high = np.exp(jackknife(log_sooner, len(apart)))
    gain = estimate(pd.Series(-curves[1, :, -1]))
    return {
        "distance": cell.distance.mean(),
        "sooner": sooner,
        "sooner_low": low,
        "sooner_high": high,
        "gain": gain.value,
        "gain_low": gain.low,
        "gain_high": gain.high,
    }


def times_sooner(budgets: np.ndarray, apart: np.ndarray, shared: np.ndarray) -> float:
    """The ratio of the budgets at which each first reaches the worse of the two best qualities."""
    target = max(apart.min(), shared.min())
    return _budget_to_reach(target, budgets, apart) / _budget_to_reach(target, budgets, shared)


def _budget_to_reach(target: float, budgets: np.ndarray, errors: np.ndarray) -> float:
    """Interpolated on a logarithmic scale. The smallest budget stands for any smaller one."""
    first = int(np.argmax(errors <= target))
    if first == 0:
        return float(budgets[0])
    share = (errors[first - 1] - target) / (errors[first - 1] - errors[first])
    return float(budgets[first - 1] * (budgets[first] / budgets[first - 1]) ** share)
