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
    by_distance = gains_by_distance(are, MTCO, "own")
    sentences = [
        f"MTCO {_verdict(estimate(total))} STSS. Points are percentage points of ARE, over both problems.",
        f"Give MTCO its own reference set in place of its partner, so that nothing crosses between the tasks."
        f" The real MTCO {_verdict(estimate(partner))} that placebo."
        f" So the share of the gain that comes from the other task is {estimate(partner, per=total):.0%}.",
        f"By distance, the partner helps {_where(by_distance[by_distance.low > 0])}"
        f" and hurts {_where(by_distance[by_distance.high < 0])}. At the other distances no difference shows."
        f" The {len(by_distance)} distances run from {by_distance.distance.min():.2f} to"
        f" {by_distance.distance.max():.2f}, and their intervals are not corrected for their number.",
    ]
    comparisons = [
        (MTCO, "random", "MTCO {} a placebo that is fed random orders."),
        (
            "stss_incumbent",
            STSS,
            "With no transfer at all, STSS that anneals from its incumbent {} plain STSS.",
        ),
        (MTCO, "stss_incumbent", "MTCO {} that STSS."),
        ("stss_all_pairs", STSS, "STSS over all pairs {} plain STSS."),
        ("mtco/literal", "stss/literal", "Read literally, MTCO {} STSS."),
        ("mtco/inferred", "stss/inferred", "In the inferred reading, MTCO {} STSS."),
        ("pearson", MTCO, "Pearson matching {} greedy matching."),
        ("exact", MTCO, "Exact matching {} greedy matching."),
        ("iterated_greedy", MTCO, "Plain iterated greedy, with the same number of evaluations, {} MTCO."),
    ]
    return sentences + [
        text.format(_verdict(estimate(are[other] - are[one])))
        for one, other, text in comparisons
        if {one, other} <= set(are)
    ]


def _verdict(gain: Estimate) -> str:
    if gain.low > 0:
        return f"is {gain:.2f} points better than"
    if gain.high < 0:
        return f"is {Estimate(-gain.value, -gain.high, -gain.low):.2f} points worse than"
    return f"cannot be told, at a gain of {gain:.2f} points, from"


def _where(rows: pd.DataFrame) -> str:
    places = [f"{row.distance:.2f} (by {abs(row.gain):.2f} points)" for row in rows.itertuples()]
    return f"at {', '.join(places)}" if places else "nowhere"
