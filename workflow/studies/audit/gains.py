"""MTCO's gain over STSS, split into the start rule, the reinsertion step and the partner's information."""

import itertools

import pandas as pd

from ...analysis import metrics
from ...analysis.statistics import Estimate, estimate
from ...results import Results
from ..comparison.findings import ranking
from .chain import CHAIN, chains, id_in

# Each is the gain of one variant over another. The decoy is the last of CHAIN that sees none of the partner's
# orders: `random_jobs` still asks them how many jobs to take out.
Gains = dict[str, tuple[str, str]]
_STSS, _START_RULE, _DECOY, _MTCO = CHAIN
PARTS: Gains = {
    "total": (_MTCO, _STSS),
    "start": (_START_RULE, _STSS),
    "reinsertion": (_DECOY, _START_RULE),
    "partner": (_MTCO, _DECOY),
}
CONTROLS: Gains = {"over_as_many": (_MTCO, "random_jobs"), "over_four": (_MTCO, "four_jobs")}
ALL = "all"


def parts(results: Results, gains: Gains = PARTS) -> pd.DataFrame:
    """For each reading, a row for all instances and one for each two neighbouring values of p_r."""
    experiment, are = results.experiment, metrics.by_instance(metrics.errors(results))
    chances = sorted(experiment.benchmark.p_r)
    bands = [chances[first : first + 2] for first in range(0, len(chances), 2)]
    groups = {ALL: chances} | {", ".join(f"{p_r:g}" for p_r in band): band for band in bands}
    rows = []
    for ending, (name, band) in itertools.product(chains(experiment), groups.items()):
        chosen = are[are.index.get_level_values("p_r").isin(band)]
        row = {"reading": ending.lstrip("/"), "p_r": name, "distance": metrics.mean_distance(chosen)}
        for part, pair in gains.items():
            variant, over = (id_in(experiment, member, ending) for member in pair)
            if variant and over:
                gain = estimate(chosen[over] - chosen[variant])
                row |= {part: gain.value, f"{part}_low": gain.low, f"{part}_high": gain.high}
        rows.append(row)
    return pd.DataFrame(rows)


def answer(results: Results) -> list[str]:
    """The findings in sentences. Every number and every verb in them follows from the runs."""
    if not (chains(results.experiment) and results.experiment.benchmark.p_r):
        return ranking(results)
    sentences = []
    for reading, rows in parts(results, PARTS | CONTROLS).groupby("reading", sort=False):
        whole, bands = rows[rows.p_r == ALL].iloc[0], rows[rows.p_r != ALL]
        sentence = (
            f"{f'In the {reading} reading, ' if reading else ''}MTCO gains {whole.total:.2f} points of ARE over STSS."
            f" The start rule gives {whole.start:.2f}, the reinsertion step {whole.reinsertion:.2f}, and the"
            f" partner's information {_of(whole, 'partner'):z.2f}."
            f" That information helps at {_distances(bands[bands.partner_low > 0], len(bands))},"
            f" and hurts at {_distances(bands[bands.partner_high < 0], len(bands))}."
        )
        for control, removed in (("over_as_many", "as many"), ("over_four", "four")):
            if control in whole:
                sentence += (
                    f" Over reinserting {removed} jobs at random, MTCO gains {_of(whole, control):z.2f}."
                )
        sentences.append(sentence)
    return sentences


def _of(row: pd.Series, part: str) -> Estimate:
    return Estimate(row[part], row[f"{part}_low"], row[f"{part}_high"])


def _distances(rows: pd.DataFrame, of: int) -> str:
    if len(rows) in (0, of):
        return "every distance" if len(rows) else "no distance that we can tell"
    listed = ", ".join(f"{distance:.2f}" for distance in rows.distance)
    return f"a distance of {listed}" if len(rows) == 1 else f"the distances {listed}"
