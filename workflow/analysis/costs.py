"""What each variant spent, and whether that was fair."""

import math

import pandas as pd

from ..configuration.experiment import Experiment, Variant
from ..results import Results
from . import metrics

_OVER, _UNDER = 1.05, 0.5  # of the budget


def spending(results: Results) -> pd.DataFrame:
    """For each variant, a problem's mean `evaluations` and `budget`, and a `flag` if those don't agree."""
    rows = []
    for variant in results.experiment.variants:
        runs = results.runs[results.runs.variant == variant.id]
        spent = metrics.spent(runs).where(runs.other_evaluations.notna()).mean()  # not all were counted
        budget = _budget(results.experiment, variant, runs)
        flag = ""
        if spent > _OVER * budget:
            flag = f"over budget: {spent / max(budget, 1):.3g} times as many evaluations"
        elif variant.results and not spent:
            spent, flag = math.nan, "uncounted: its file gives no evaluations"
        elif not variant.is_search and not spent >= _UNDER * budget:
            flag = "uncounted: it stopped early, or evaluated orders without mtco_core"
        rows.append({"algorithm": variant.label, "evaluations": spent, "budget": budget, "flag": flag})
    return pd.DataFrame(rows)


def caveats(results: Results) -> list[str]:
    flagged = spending(results).query("flag != ''")
    return [f"{row.algorithm} is {row.flag}." for row in flagged.itertuples()]


def _budget(experiment: Experiment, variant: Variant, runs: pd.DataFrame) -> float:
    """An algorithm's is what it was given. A search's is the most that the paper's own could spend."""
    if not variant.is_search:
        return float(runs.budget.astype(float).mean())
    if variant.evaluations:
        return variant.evaluations
    n_jobs, search = (
        runs.sequence.map(len),
        experiment.search | {"generations": experiment.generations_of(variant)},
    )
    proposals = search["generations"] * n_jobs * (n_jobs - 1)
    a_construction = n_jobs * (n_jobs + 1) // 2 + search["reference_set"] ** 2
    return float((proposals + (search["population"] + search["generations"]) * a_construction).mean())
