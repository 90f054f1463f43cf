"""What the paper's report says in words."""

from ...analysis import metrics
from ...analysis.claims import claims
from ...analysis.printed_tables import printed_quality
from ...configuration.paper import shows_paper
from ...configuration.variants import reading_of
from ...results import Results
from ..comparison.findings import ranking

_TERMS = (
    "Problem 1 is one of Taillard's flowshops, and Problem 2 is a copy in which each time is drawn again with the"
    " chance p_r. An error is the percentage above C*, the best-known value. A reading is one way to interpret the"
    " paper's text. We do not have the points of the paper's plots, so their numbers are compared under the claims."
)

# A test holds this to the published audit.
AUDIT = (
    "Our audit (study=audit) found that restarting from the best order so far achieves most of this gain, without"
    " borrowing any order. If each restart also reinserts four random jobs, that does a little better than our MTCO."
)


def main_result(results: Results) -> list[str]:
    if not (shows_paper(results.experiment) and {"mtco", "stss"} <= results.experiment.labels.keys()):
        return ranking(results)
    errors = metrics.errors(results).query("task == 1").groupby("variant").error.mean()
    mtco, stss = (
        f"{errors[id_]:.2f}% (the paper: {printed_quality('table2', id_).p1_are})" for id_ in ("mtco", "stss")
    )
    return [
        f"MTCO's mean error on Problem 1 is {mtco}. That of single-task scatter search (STSS) is {stss}.",
        _TERMS,
        AUDIT,
        _reading(results),
    ]


def claims_csv(results: Results) -> str:
    verdicts = claims(results)
    with_rules = verdicts.assign(claim=verdicts.claim + " " + verdicts.rule).drop(columns="rule")
    return with_rules.to_csv(index=False, lineterminator="\n")


def fits(results: Results) -> list[str]:
    return [
        f"A line through SRCC has R² = {metrics.line_through(points)[2]:.4f} for the distance {name}."
        for name, points in metrics.distance_fits(results).items()
    ]


def _reading(results: Results) -> str:
    reading = reading_of(results.experiment.search)
    if reading == "reconstructed":
        return (
            "This is the reconstructed reading. It was chosen from six by looking at three of the paper's numbers:"
            " the ARE of STSS, MTCO and MTCO-c on Problem 1. So claims about those get the verdict “fitted”."
        )
    which = f"the {reading} reading" if reading else "a reading of its own"
    if reading == "repaired":
        which += (
            ", our default. It departs from the literal text in two places, which docs/departures.md explains"
        )
    return (
        f"This is {which}. Another one (reading=reconstructed) comes nearer to the paper's numbers, but we chose it by"
        " looking at three of them."
    )
