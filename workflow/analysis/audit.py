"""How much of MTCO's gain over STSS comes from the other task, and at which distances."""

import pandas as pd

from ..results import Results
from . import metrics
from .statistics import Estimate, estimate

MTCO, STSS = "mtco/repaired", "stss/repaired"
SOURCES = {
    STSS: "over STSS",
    "random": "over random orders as source",
    "own": "over its own reference set as source",
}
_COMPARISONS = [
    (MTCO, "MTCO", "random", "a placebo that is fed random orders"),
    ("stss_incumbent", "With no transfer at all, STSS that anneals from its incumbent", STSS, "plain STSS"),
    (MTCO, "MTCO", "stss_incumbent", "that STSS"),
    ("stss_all_pairs", "STSS over all pairs", STSS, "plain STSS"),
    ("mtco/literal", "Read literally, MTCO", "stss/literal", "STSS"),
    ("mtco/inferred", "In the inferred reading, MTCO", "stss/inferred", "STSS"),
    ("pearson", "Pearson matching", MTCO, "greedy matching"),
    ("exact", "Exact matching", MTCO, "greedy matching"),
    ("iterated_greedy", "Plain iterated greedy, with the same number of evaluations,", MTCO, "MTCO"),
]


def gains_by_distance(are: pd.DataFrame, variant: str, over: str) -> pd.DataFrame:
    """The points of ARE that `variant` gains over another, for each p_r with its mean distance."""
    rows = [
        (p_r, gains.index.get_level_values("distance").to_numpy().mean(), *estimate(gains))
        for p_r, gains in (are[over] - are[variant]).groupby("p_r")
    ]
    return pd.DataFrame(rows, columns=["p_r", "distance", "gain", "low", "high"])


def answer(results: Results) -> list[str]:
    """The findings in sentences. Every number and every verb in them follows from the runs."""
    are = metrics.by_instance(metrics.errors(results))
    total, partner = are[STSS] - are[MTCO], are["own"] - are[MTCO]
    share, by_distance = estimate(partner, per=total), gains_by_distance(are, MTCO, "own")
    extent = "some" if share.low > 0 else "none" if share.high <= 0 else "no measurable part"
    sentences = [
        f"In short: {extent} of MTCO's gain over STSS comes from the other task.",
        f"MTCO {_verdict(estimate(total), 'STSS')}. Points are percentage points of ARE, over both problems.",
        "Now give it its own reference set in place of its partner, so that no order crosses between the tasks."
        f" The real MTCO {_verdict(estimate(partner), 'that placebo')}."
        f" As a share of the gain, the partner adds {share:.0%}.",
        f"Of the {len(by_distance)} distances from {by_distance.distance.min():.2f} to"
        f" {by_distance.distance.max():.2f}, the partner helps at {_which(by_distance.low > 0, by_distance)}"
        f" and hurts at {_which(by_distance.high < 0, by_distance)}."
        " No interval on this page is corrected for their number.",
    ]
    return sentences + [
        f"{subject} {_verdict(estimate(are[other] - are[one]), other_name)}."
        for one, subject, other, other_name in _COMPARISONS
        if {one, other} <= set(are)
    ]


def _verdict(gain: Estimate, other: str) -> str:
    if gain.low > 0:
        return f"beats {other} by {_points(gain)}"
    if gain.high < 0:
        return f"trails {other} by {_points(Estimate(-gain.value, -gain.high, -gain.low))}"
    return f"cannot be told from {other}: it gains {_points(gain)}"


def _points(gain: Estimate) -> str:
    return f"{gain:.2f}".replace(" (", " points (")


def _which(chosen: pd.Series, rows: pd.DataFrame) -> str:
    if chosen.all() or not chosen.any():
        return "all" if chosen.all() else "none"
    return ", ".join(f"{distance:.2f}" for distance in rows.distance[chosen])
