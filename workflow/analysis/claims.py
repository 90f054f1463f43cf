"""Each quantitative claim of §9, measured again. A claim whose variants were not run is left out."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from ..configuration.outputs import figure_names, table_names
from ..results import Results
from . import metrics
from .printed import printed, printed_quality
from .statistics import Estimate, estimate, wilcoxon
from .verdicts import (
    Finding,
    at_least,
    at_most,
    better,
    majority,
    near,
    no_difference,
    not_significant,
    speed_up,
)

Claim = tuple[str, str, Finding]

_SECTIONS = {"table2": "9.5", "table4": "9.6", "table5": "9.7", "table7": "9.8.2"}
_GAINS = [
    ("table2", "mtco", "stss"),
    *[("table4", variant, "stss") for variant in ("mtco_p", "mtco_c", "mtco_e")],
    *[("table4", "mtco_p", variant) for variant in ("mtco_c", "mtco_e")],
    ("table5", "mtco", "mtco_d07"),
    ("table7", "mtco", "mtco_nopt"),
]


def claims(results: Results) -> pd.DataFrame:
    """A row a claim: `id`, `claim`, `paper`, `ours`, `verdict`, and the `rule` that gave the verdict."""
    sections = (_benchmark, _validity, _reuse, _search, _transformation)
    rows = [(id_, claim, *finding) for section in sections for id_, claim, finding in section(results)]
    return pd.DataFrame(rows, columns=["id", "claim", *Finding._fields])


def _benchmark(results: Results) -> Iterator[Claim]:
    if "figure7" in figure_names(results.experiment):
        apart = pd.Series(metrics.reference_distances(results))
        for id_, low, high, share in (("wide", 0.4, 0.6, 0.93), ("narrow", 0.45, 0.55, 0.64)):
            claim = f"Most pairs of best schedules have a precedence distance in [{low}, {high}] (Fig. 7)."
            yield f"9.1.2-{id_}", claim, majority(share, apart.between(low, high).mean())
    least = metrics.taillard_distances(51).to_numpy()[np.triu_indices(10, 1)].min()
    yield "9.1.3-fig8", "The smallest distance among the 50x20 problems (Fig. 8).", near(0.94, least, 0.005)
    ours = pd.concat(metrics.taillard_distances(first).stack() for first in range(1, 121, 10))
    theirs = printed("distances").set_index(["a", "b"]).distance
    claim = "The largest difference from the 495 distances of Tables A.4-A.14, which are printed to 0.01."
    yield "9.1.3-appendix", claim, at_most("0", (ours[theirs.index] - theirs).abs().max(), 0.011, ".4f")
    instances = results.instances
    claim = "The distance rises with p_r (Fig. 10): their rank correlation."
    yield (
        "9.1.5-rises",
        claim,
        at_least("positive", instances.p_r.corr(instances.distance, method="spearman"), 0.5),
    )
    claim = "At p_r = 1 the distance is about 1 (Fig. 10): its mean."
    yield "9.1.5-unrelated", claim, near(1, instances.distance[instances.p_r == 1].mean(), 0.05)


def _validity(results: Results) -> Iterator[Claim]:
    instances = results.instances
    correlation = instances.distance.corr(instances.srcc)
    claim = "SRCC falls linearly with the distance (Fig. 11): R², counted as negative if it rises."
    yield "9.2-fit", claim, near(0.9406, -correlation * abs(correlation), 0.02, ".4f")
    for most, share in ((0.1, 0.97), (0.2, 0.86)):
        claim = f"At a distance of up to {most}, Problem 1's best order is in Problem 2's top 10 (Fig. 12)."
        yield (
            f"9.4-top10-{most}",
            claim,
            majority(share, (instances["rank"][instances.distance <= most] <= 10).mean()),
        )
    far = instances["rank"][instances.distance >= 0.9]
    claim = (
        "From a distance of 0.9 on, it is never in the top 10 (Fig. 12): the number of instances where it is."
    )
    yield "9.4-far-top10", claim, at_most("0", (far <= 10).sum() if len(far) else np.nan, 0, ".0f")
    claim = "From a distance of 0.9 on, it is mostly outside the best tenth of the samples (Fig. 12)."
    yield "9.4-far-random", claim, majority(0.9, (far >= results.experiment.survey.samples / 10).mean())


def _reuse(results: Results) -> Iterator[Claim]:
    reuse, paper = results.reuse, printed("table1").iloc[-1]
    claim = "TranHQ is as good as NEH (Table 1): Wilcoxon's signed-rank test over the problems."
    yield "9.4-as-good", claim, not_significant(0.9783, wilcoxon(reuse.tranhq - reuse.neh))
    claim = "RandLS is worse than TranHQ (Table 1): by what percentage of the mean."
    worse = 100 * (reuse.randls.mean() / reuse.tranhq.mean() - 1)
    yield "9.4-randls", claim, near(100 * (paper.randls / paper.tranhq - 1), worse, 2, ".1f")
    for name, column, times in (("NEH", "neh", 272), ("RandLS", "randls", 3947)):
        ratio = reuse[f"{column}_seconds"].mean() / reuse.tranhq_seconds.mean()
        yield f"9.4-time-{column}", f"TranHQ is faster than {name} (Table 1).", speed_up(times, ratio)


def _search(results: Results) -> Iterator[Claim]:
    tables, labels = table_names(results.experiment), results.experiment.labels
    if not {"table2", "table4", "table5", "table6", "table7"} & set(tables):
        return
    runs = metrics.errors(results, as_in_paper=True)
    are = metrics.by_instance(runs)
    p_r = are.index.get_level_values("p_r")

    def gain(table: str, winner: str, loser: str, rows: object = slice(None)) -> tuple[float, Estimate]:
        theirs = [printed_quality(table, variant).are for variant in (loser, winner)]
        return theirs[0] - theirs[1], estimate((are[loser] - are[winner])[rows])

    for table, variants in (("table2", ("mtco", "stss")), ("table4", ("mtco_p", "mtco_c", "mtco_e"))):
        for variant in variants if table in tables else ():
            theirs = printed_quality(table, variant).p1_are
            ours = runs.error[(runs.variant == variant) & (runs.task == 1)].mean()
            claim = f"The ARE of {labels[variant]} on Problem 1 (Table {table[-1]}), in percent."
            yield f"{_SECTIONS[table]}-are-{variant}", claim, near(theirs, ours, theirs / 10)
    for table, winner, loser in _GAINS:
        if table in tables:
            claim = f"{labels[winner]} is better than {labels[loser]} (Table {table[-1]}): the gain in points of ARE."
            finding = better(*gain(table, winner, loser, p_r > 0.5 if table == "table7" else slice(None)))
            yield f"{_SECTIONS[table]}-{winner}-over-{loser}", claim, finding
    if "table3" in tables:
        effort = metrics.effort_to_match(runs, ["mtco", "stss"]).groupby("p_r").mean()
        ratios = effort.stss / effort.mtco
        yield "9.5-speed", "MTCO needs fewer proposals than STSS (Table 3).", speed_up(3.27, ratios.mean())
        claim = "It does so from p_r = 0.5 on, too (Table 3)."
        yield "9.5-speed-distant", claim, speed_up(3.23, ratios[ratios.index >= 0.5].mean())
    if "table5" in tables:
        wins = (are.mtco < are.mtco_d07).mean()
        claim = "MTCO is better than MTCO-D0.7 on nearly all instances (Table 5): their share."
        yield "9.7-nearly-all", claim, at_least("nearly all", wins, 0.9)
    if "table6" in tables:
        theirs, ours = gain("table6", "mtco", "mtco_nopt", p_r <= 0.5)
        claim = "Up to p_r = 0.5 the transformation makes no difference (Table 6): the gain in points of ARE."
        yield "9.8.2-related", claim, no_difference(f"{theirs:.2f}", ours)


def _transformation(results: Results) -> Iterator[Claim]:
    instances = results.instances
    before, after = instances.distance, instances.transformed_distance
    claim = "Below p_r = 0.5 the transformation leaves the distance as it is (Fig. 14): the mean fall."
    yield "9.8.1-related", claim, at_most("none", (before - after)[instances.p_r < 0.5].mean(), 0.02, ".3f")
    claim = "From p_r = 0.5 on it lowers the distance (Fig. 14): the mean fall."
    yield (
        "9.8.1-distant",
        claim,
        at_least("a fall", (before - after)[instances.p_r >= 0.5].mean(), 0.02, ".3f"),
    )
    claim = "Unrelated problems end about 0.6 apart (Fig. 14): the mean at p_r = 1."
    yield "9.8.1-unrelated", claim, near(0.6, after[instances.p_r == 1].mean(), 0.1)
    claim = "A distance below 0.5 cannot be lowered (Fig. 14): the share of such instances where it is."
    yield "9.8.1-no-lower", claim, at_most("0", (after < before)[before < 0.5].mean(), 0.05)
    claim = (
        "A distance above 0.5 cannot be brought below 0.5 (Fig. 14): the share of such instances where it is."
    )
    yield "9.8.1-no-crossing", claim, at_most("0", (after < 0.5)[before > 0.5].mean(), 0.05)
