"""Each quantitative claim of §9, measured again. It is left out unless the experiment is the one it is about."""

from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd

from ..configuration import paper
from ..configuration.variants import reading_of
from ..results import Results
from . import metrics, verdicts
from .printed_tables import printed, printed_quality, table1_weights
from .statistics import Estimate, estimate
from .verdicts import Finding

__all__ = ["claims"]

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
    experiment = results.experiment
    sections = [
        section
        for section, differs in (
            (_best_schedules, paper.other_survey),
            (_taillards_distances, paper.other_objective),
            (_validity, paper.other_survey),
            (_reuse, paper.other_survey),
            (_search, paper.other_searches),
            (_transformation, paper.other_survey),
        )
        if not differs(experiment)
    ]
    rows = [(id_, claim, *finding) for section in sections for id_, claim, finding in section(results)]
    return pd.DataFrame(rows, columns=["id", "claim", *Finding._fields], dtype=str)


def _smallest_gain() -> float:
    """In points: the least that the paper calls one algorithm's gain over another."""
    return min(_printed_gain(*gain) for gain in _GAINS)


def _printed_gain(table: str, winner: str, loser: str) -> float:
    return printed_quality(table, loser).are - printed_quality(table, winner).are


def _best_schedules(results: Results) -> Iterator[Claim]:
    apart = pd.Series(metrics.reference_distances(results))
    for id_, low, high, share in (("wide", 0.4, 0.6, 0.93), ("narrow", 0.45, 0.55, 0.64)):
        claim = f"Most pairs of best schedules have a precedence distance in [{low}, {high}] (Fig. 7)."
        yield f"9.1.2-{id_}", claim, verdicts.share(share, apart.between(low, high).mean())


def _taillards_distances(results: Results) -> Iterator[Claim]:
    least = metrics.taillard_distances(51).to_numpy()[np.triu_indices(10, 1)].min()
    claim = "The smallest distance among the 50x20 problems (Fig. 8)."
    yield "9.1.3-fig8", claim, verdicts.rounds_to(0.94, least, digits=2)

    ours = pd.concat(metrics.taillard_distances(first).stack() for first in range(1, 121, 10))
    theirs = printed("distances").set_index(["a", "b"]).distance
    misses = (ours[theirs.index] - theirs).abs()
    claim = (
        "The distances of Tables A.4-A.14: those that ours do not round to."
        f" The largest difference is {misses.max():.4f}."
    )
    yield "9.1.3-appendix", claim, verdicts.always(int((misses > 0.005).sum()), len(misses))


def _validity(results: Results) -> Iterator[Claim]:
    instances = results.instances
    claim = "At p_r = 1 the distance is about 1 (Fig. 10): its mean."
    yield "9.1.5-unrelated", claim, verdicts.level(1, instances.distance[instances.p_r == 1].mean())

    _, slope, r_squared = metrics.line_through(instances)
    claim = "SRCC falls linearly with the distance (Fig. 11): R², counted as negative if it rises."
    yield "9.2-fit", claim, verdicts.level(0.9406, -np.sign(slope) * r_squared, ".4f")

    for most, share in ((0.1, 0.97), (0.2, 0.86)):
        claim = f"At a distance of up to {most}, Problem 1's best order is in Problem 2's top 10 (Fig. 12)."
        near = instances["rank"][instances.distance <= most]
        yield f"9.4-top10-{most}", claim, verdicts.share(share, (near <= 10).mean())

    far = instances["rank"][instances.distance >= 0.9]
    claim = "From a distance of 0.9 on, it is never in the top 10 (Fig. 12): the instances where it is."
    yield "9.4-far-top10", claim, verdicts.always(int((far <= 10).sum()), len(far))
    claim = "From a distance of 0.9 on, it is mostly outside the best tenth of the samples (Fig. 12)."
    yield "9.4-far-random", claim, verdicts.share(0.9, (far >= results.experiment.survey.samples / 10).mean())


def _reuse(results: Results) -> Iterator[Claim]:
    weights = table1_weights(results.reuse.problem).to_numpy()
    reuse = results.reuse.set_index("problem").mul(weights, axis="index")
    printed_means = printed("table1").iloc[-1]

    def worse(method: str, than: str) -> tuple[float, Estimate]:
        theirs = 100 * (printed_means[method] / printed_means[than] - 1)
        return theirs, estimate(100 * (reuse[method] - reuse[than]), per=reuse[than])

    claim = "TranHQ is as good as NEH (Table 1's last row): by what percentage its mean is worse."
    yield "9.4-as-good", claim, verdicts.no_difference(*worse("tranhq", "neh"), _smallest_gain())
    claim = "RandLS is worse than TranHQ (Table 1's last row): by what percentage of the mean."
    yield "9.4-randls", claim, verdicts.better(*worse("randls", "tranhq"))
    for name, column, times in (("NEH", "neh", 272), ("RandLS", "randls", 3947)):
        yield f"9.4-time-{column}", f"TranHQ is faster than {name} (Table 1).", verdicts.measured_time(times)


def _search(results: Results) -> Iterator[Claim]:
    labels = results.experiment.labels
    tables = [table for table, variants in paper.TABLE_VARIANTS.items() if set(variants) <= labels.keys()]
    if not tables:
        return
    runs = metrics.errors(results, as_in_paper=True)
    are = metrics.by_instance(runs)
    is_reconstructed = reading_of(results.experiment.search) == "reconstructed"

    def unless_fitted(found: Finding, *variants: str) -> Finding:
        return verdicts.fitted(found) if is_reconstructed and set(variants) <= set(paper.FITTED) else found

    is_close = are.index.get_level_values("p_r") <= 0.5

    for table, variants in (("table2", ("mtco", "stss")), ("table4", ("mtco_p", "mtco_c", "mtco_e"))):
        for variant in variants if table in tables else ():
            theirs = printed_quality(table, variant).p1_are
            ours = runs.error[(runs.variant == variant) & (runs.task == 1)].mean()
            claim = f"The ARE of {labels[variant]} on Problem 1 (Table {table[-1]}), in percent."
            yield (
                f"{_SECTIONS[table]}-are-{variant}",
                claim,
                unless_fitted(verdicts.level(theirs, ours), variant),
            )

    for table, winner, loser in _GAINS:
        if table in tables:
            rows = are[~is_close] if table == "table7" else are
            claim = f"{labels[winner]} is better than {labels[loser]} (Table {table[-1]}): the gain in points of ARE."
            finding = verdicts.better(
                _printed_gain(table, winner, loser), estimate(rows[loser] - rows[winner])
            )
            yield f"{_SECTIONS[table]}-{winner}-over-{loser}", claim, unless_fitted(finding, winner, loser)

    if "table3" in tables:
        effort = metrics.effort_to_match(runs, ["mtco", "stss"]).groupby("p_r").mean()
        ratios = effort.stss / effort.mtco
        yield (
            "9.5-speed",
            "MTCO needs fewer proposals than STSS (Table 3).",
            verdicts.speed_up(3.27, ratios.mean()),
        )
        claim = "It does so from p_r = 0.5 on, too (Table 3)."
        yield "9.5-speed-distant", claim, verdicts.speed_up(3.23, ratios[ratios.index >= 0.5].mean())

    if "table5" in tables:
        gains = are.mtco_d07 - are.mtco
        samples = {"rows of Table 5": gains.groupby("p_r").mean(), "single instances": gains}
        ways = {
            way: verdicts.nearly_always(int((each > 0).sum()), len(each)) for way, each in samples.items()
        }
        yield (
            "9.7-nearly-all",
            "MTCO is better than MTCO-D0.7 on nearly all instances.",
            verdicts.most_favourable(ways),
        )

    if "table6" in tables:
        theirs, gain = (
            _printed_gain("table6", "mtco", "mtco_nopt"),
            estimate((are.mtco_nopt - are.mtco)[is_close]),
        )
        claim = "Up to p_r = 0.5 the transformation makes no difference (Table 6): the gain in points of ARE."
        yield "9.8.2-related", claim, verdicts.no_difference(theirs, gain, _smallest_gain())


def _transformation(results: Results) -> Iterator[Claim]:
    """The paper does not say which sizes Figure 14 covers: all, or those that it searches."""
    instances = results.instances.rename(columns={"distance": "before", "transformed_distance": "after"})
    samples = {
        "on all sizes": instances,
        "on 50x20": instances[instances.problem.map(metrics.size_of) == "50x20"],
    }

    def either(rows: str, judge: Callable[[pd.DataFrame], Finding]) -> Finding:
        return verdicts.most_favourable({way: judge(sample.query(rows)) for way, sample in samples.items()})

    claim = "Below p_r = 0.5 the transformation leaves the distance as it is (Fig. 14): its mean."
    yield "9.8.1-related", claim, either("p_r < 0.5", lambda rows: _change(rows, falls=False))
    claim = "From p_r = 0.5 on it lowers the distance (Fig. 14): its mean."
    yield "9.8.1-distant", claim, either("p_r >= 0.5", lambda rows: _change(rows, falls=True))
    claim = "Unrelated problems end about 0.6 apart (Fig. 14): the mean at p_r = 1."
    yield "9.8.1-unrelated", claim, either("p_r == 1", lambda rows: verdicts.level(0.6, rows.after.mean()))
    claim = "A distance below 0.5 cannot be lowered (Fig. 14): the instances where it is."
    yield "9.8.1-no-lower", claim, either("before < 0.5", lambda rows: _never(rows.after < rows.before))
    claim = "A distance above 0.5 cannot be brought below 0.5 (Fig. 14): the instances where it is."
    yield "9.8.1-no-crossing", claim, either("before > 0.5", lambda rows: _never(rows.after < 0.5))


def _change(rows: pd.DataFrame, falls: bool) -> Finding:
    return verdicts.changes(rows.before.mean(), rows.after.mean(), falls)


def _never(happened: pd.Series) -> Finding:
    return verdicts.always(int(happened.sum()), len(happened))
