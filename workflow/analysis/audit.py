"""MTCO's gain over STSS, split into the start rule, the reinsertion step and the partner's information."""

import itertools

import pandas as pd

from ..configuration.outputs import CHAIN, chains, id_in
from ..results import Results
from . import metrics
from .statistics import Estimate, estimate

# Each part is the gain of one variant over another.
PARTS = {
    "total": ("mtco", "stss"),
    **{
        part: (later, earlier)
        for part, (earlier, later) in zip(
            ("start", "reinsertion", "partner"), itertools.pairwise(CHAIN), strict=True
        )
    },
    "over_decoy": ("mtco", "decoy"),
    "over_four": ("mtco", "four_jobs"),
}
ALL = "all"


def gains_by_distance(are: pd.DataFrame, variant: str, over: str) -> pd.DataFrame:
    """The points of ARE that `variant` gains over another, for each p_r with its mean distance."""
    rows = [
        (p_r, _distance(gains), *estimate(gains)) for p_r, gains in (are[over] - are[variant]).groupby("p_r")
    ]
    return pd.DataFrame(rows, columns=["p_r", "distance", "gain", "low", "high"])


def parts(results: Results) -> pd.DataFrame:
    """For each reading, a row for all instances and one for each two neighbouring values of p_r."""
    experiment, are = results.experiment, metrics.by_instance(metrics.errors(results))
    chances = sorted(experiment.benchmark.p_r)
    bands = [chances[first : first + 2] for first in range(0, len(chances), 2)]
    groups = {ALL: chances} | {", ".join(f"{p_r:g}" for p_r in band): band for band in bands}
    rows = []
    for ending, (name, band) in itertools.product(chains(experiment), groups.items()):
        chosen = are[are.index.get_level_values("p_r").isin(band)]
        row = {"reading": ending.lstrip("/"), "p_r": name, "distance": _distance(chosen)}
        for part, pair in PARTS.items():
            variant, over = (id_in(experiment, member, ending) for member in pair)
            if variant and over:
                gain = estimate(chosen[over] - chosen[variant])
                row |= {part: gain.value, f"{part}_low": gain.low, f"{part}_high": gain.high}
        rows.append(row)
    return pd.DataFrame(rows)


def answer(results: Results) -> list[str]:
    """The findings in sentences. Every number and every verb in them follows from the runs."""
    sentences = []
    for reading, rows in parts(results).groupby("reading", sort=False):
        whole, bands = rows[rows.p_r == ALL].iloc[0], rows[rows.p_r != ALL]
        sentence = (
            f"{f'In the {reading} reading, ' if reading else ''}MTCO gains {whole.total:.2f} points of ARE over STSS."
            f" The start rule gives {whole.start:.2f}, the reinsertion step {whole.reinsertion:.2f}, and the"
            f" partner's information {_of(whole, 'partner'):.2f}."
            f" That information helps at {_distances(bands[bands.partner_low > 0], len(bands))},"
            f" and hurts at {_distances(bands[bands.partner_high < 0], len(bands))}."
        )
        if "over_decoy" in whole:
            sentence += f" Against a decoy, MTCO gains {_of(whole, 'over_decoy'):.2f}."
        if "over_four" in whole:
            sentence += (
                f" Against four jobs at random, with no transfer, it gains {_of(whole, 'over_four'):.2f}."
            )
        sentences.append(sentence)
    return sentences


def _distance(rows: pd.Series | pd.DataFrame) -> float:
    return float(rows.index.get_level_values("distance").to_numpy().mean())


def _of(row: pd.Series, part: str) -> Estimate:
    return Estimate(row[part], row[f"{part}_low"], row[f"{part}_high"])


def _distances(rows: pd.DataFrame, of: int) -> str:
    if len(rows) in (0, of):
        return "every distance" if len(rows) else "no distance that we can tell"
    return f"a distance of {', '.join(f'{distance:.2f}' for distance in rows.distance)}"
