"""The tables of any comparison, and the audit's own."""

import pandas as pd

from ..analysis import audit, effort, metrics
from ..analysis.printed import printed_quality
from ..analysis.statistics import estimate, friedman, paired_tests
from ..configuration.outputs import PAPER_VARIANTS
from ..results import Results
from .table import Table

_PRINTED_IN = {"mtco_p": "table4", "mtco_c": "table4", "mtco_e": "table4", "mtco_d07": "table5"}


def comparison(results: Results) -> Table:
    runs, variants = metrics.errors(results), list(results.experiment.labels)
    are = metrics.by_instance(runs)
    frame = metrics.quality(runs, variants)[["algorithm", "p1_are", "p2_are", "bre", "wre", "are"]]
    evaluations = (
        (runs.proposals.astype(float) + runs.other_evaluations.astype(float)).groupby(runs.variant).mean()
    )
    intervals = pd.DataFrame([estimate(are[variant]) for variant in variants])
    caption = (
        "All variants, in percent above the best-known value (P1) and the reference schedule (P2). Low and high"
        " are the 95% interval of the ARE; evaluations are a problem's mean, of proposals and all others."
    )
    return Table(
        caption,
        frame.assign(low=intervals.low, high=intervals.high, evaluations=evaluations[variants].to_numpy()),
    )


def tests(results: Results) -> Table:
    experiment = results.experiment
    pairs = [
        [variant, str(experiment.baseline)] for variant in experiment.labels if variant != experiment.baseline
    ]
    pairs += [pair for pair in experiment.contrasts if pair not in pairs]
    frame = paired_tests(metrics.by_instance(metrics.errors(results)), pairs)
    caption = (
        "Differences in points of ARE, where negative is better, with 95% intervals that resample whole Taillard"
        " problems. The effect size is the rank-biserial correlation. The p-values are Wilcoxon's with Holm's"
        " correction, pairing instances, and pairing each problem's mean, which does not assume independent instances."
    )
    return Table(
        caption,
        frame.assign(**{side: frame[side].map(experiment.labels) for side in ("algorithm", "against")}),
    )


def ranks(results: Results) -> Table:
    are = metrics.by_instance(metrics.errors(results))
    mean_ranks, p_value = friedman(are)
    _, p_problems = friedman(are.groupby("problem").mean())
    frame = mean_ranks.rename(results.experiment.labels).sort_values(kind="stable")
    test = f" Friedman's test gives {_p(p_value)} over instances, and {_p(p_problems)} over problems."
    caption = f"Friedman ranks of the ARE over the instances; 1 is best.{test if p_value == p_value else ''}"
    return Table(caption, frame.rename_axis("algorithm").reset_index(name="mean_rank"))


def _p(value: float) -> str:
    return "p < 1e-300" if value < 1e-300 else f"p = {value:.2g}"


def readings(results: Results) -> Table:
    runs = metrics.errors(results)
    are = metrics.by_instance(runs[runs.task == 1])
    rows = []
    for variant, name in PAPER_VARIANTS.items():
        tables = ["table6", "table7"] if variant == "mtco_nopt" else [_PRINTED_IN.get(variant, "table2")]
        row = {
            "algorithm": name,
            "paper": sum(printed_quality(t, variant).p1_are for t in tables) / len(tables),
        }
        for reading in ("literal", "repaired", "inferred"):
            if f"{variant}/{reading}" in are:
                value, low, high = estimate(are[f"{variant}/{reading}"])
                row |= {reading: value, f"{reading}_low": low, f"{reading}_high": high}
        rows.append(row)
    caption = "Problem 1's ARE in percent under each reading, with 95% intervals, beside the paper's."
    return Table(caption, pd.DataFrame(rows))


def sources(results: Results) -> Table:
    are = metrics.by_instance(metrics.errors(results))
    names = {audit.STSS: "over_stss", "random": "over_random", "own": "over_own"}
    parts = [
        audit.gains_by_distance(are, audit.MTCO, variant)
        .set_index(["p_r", "distance"])
        .set_axis([name, f"{name[5:]}_low", f"{name[5:]}_high"], axis=1)
        for variant, name in names.items()
    ]
    caption = (
        "Points of ARE that MTCO gains over STSS and over the two placebo sources, with 95% intervals."
        " The gain over its own reference set is what the other task contributes."
    )
    return Table(caption, pd.concat(parts, axis=1).reset_index())


def effort_saved(results: Results) -> Table:
    caption = (
        "How many times sooner solve reaches the same quality with transfer than without (at most 64 can be"
        " measured), and by what percentage it is better at the full budget. Count is the number of problems."
        " The 95% intervals resample families."
    )
    return Table(caption, effort.savings(results.runs))
