"""The table, the figure and the finding of the study of generality."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from mtco.text import chart_text

from ...analysis import metrics
from ...analysis.statistics import estimate, jackknife
from ...results import Results
from ...style import COLOURS, DOTS, legend_below, line_with_band
from ...table import Table
from .objectives import PAIRS, TOUR, objectives_of, varied

_IMPROVEMENTS = {"annealing": "annealing", "greedy": "iterated greedy"}


def table(results: Results) -> Table:
    rows = []
    for name, part in _parts(results).items():
        are = metrics.by_instance(metrics.errors(part))
        row = {"objective": name, **_with_interval("r_squared", _r_squared(part.instances))}
        for improvement, (real, decoy) in PAIRS.items():
            row |= _with_interval(improvement, estimate(are[decoy] - are[real]))
        means = {"stss_are": are.stss.mean(), "mtco_are": are.mtco.mean(), "greedy_are": are.greedy.mean()}
        rows.append(row | means)
    caption = (
        "For each objective: the R² of a straight line from the distance to SRCC; the points of ARE that the real"
        " partner gains over a decoy, with annealing and with iterated greedy as the improvement; and the ARE of"
        " STSS, of MTCO, and of MTCO with iterated greedy. The 95% intervals are over problems, and are not"
        " corrected for multiple tests. A gain over a decoy is not yet a gain over having no partner."
    )
    return Table(caption, pd.DataFrame(rows))


def figure(results: Results) -> Figure:
    """Above: SRCC against the distance. Below: the real partner's gain over a decoy, with 95% bands."""
    parts = _parts(results)
    drawn = Figure((max(4.8, 0.8 + 1.55 * len(parts)), 4.2), layout="constrained")
    panels = drawn.subplots(2, len(parts), sharex=True, sharey="row", squeeze=False)
    for (above, below), (name, part) in zip(panels.T, parts.items(), strict=True):
        points = part.instances
        intercept, slope, r_squared = metrics.line_through(points)
        above.scatter(points.distance, points.srcc, s=4, color="0.4", alpha=0.5, linewidths=0)
        above.plot([0, 1], [intercept, intercept + slope], color=COLOURS[3])
        above.set_title(f"{chart_text(name)}\n$R^2 = {r_squared:.2f}$")
        are = metrics.by_instance(metrics.errors(part))
        for pair, colour in zip(PAIRS.values(), COLOURS, strict=False):
            gains = metrics.gains_by_distance(are, *pair)
            line_with_band(
                below, gains.distance, (gains.gain, gains.low, gains.high), {"color": colour, **DOTS}, 0.2
            )
        below.axhline(0, color="0.2", linewidth=0.8)
        below.set_xlabel("Distance")
    panels[0, 0].set_ylabel("SRCC")
    panels[1, 0].set_ylabel("Gain (points of ARE)")
    legend_below(drawn, panels[1, 0], [f"With {name}" for name in _IMPROVEMENTS.values()])
    return drawn


def finding(results: Results) -> list[str]:
    frame = table(results).frame
    fits = dict.fromkeys(f"{value:.2f}" for value in (frame.r_squared.min(), frame.r_squared.max()))
    sentences = [f"A straight line from the distance to SRCC has an R² of {' to '.join(fits)}."]
    for column, improvement in _IMPROVEMENTS.items():
        is_better, is_worse = frame[f"{column}_low"] > 0, frame[f"{column}_high"] < 0
        outcomes = {"beats": is_better, "loses to": is_worse, "cannot be told from": ~is_better & ~is_worse}
        clauses = [
            f"{verb} a decoy for {', '.join(frame.objective[holds])}"
            for verb, holds in outcomes.items()
            if holds.any()
        ]
        sentences.append(f"With {improvement}, the real partner {'; it '.join(clauses)}.")
    return sentences


def setting(results: Results) -> list[str]:
    experiment, benchmark = results.experiment, results.experiment.benchmark
    return [
        f"Each objective was searched on {len(benchmark.problems)} problems, each with partners at p_r ="
        f" {', '.join(map(str, benchmark.p_r))}. The number of repetitions is {experiment.repetitions}. The"
        " problems of tour and tsp are random points in the plane. The first treats them as a flowshop whose objective"
        " is a function, and the second as cities, with their own distance and moves. Those of qap are random"
        " assignments. ARE is the average relative error: the percentage above the best-known value or, where none is"
        " known, above the best order of a longer search."
    ]


def _parts(results: Results) -> dict[str, Results]:
    return {
        "tour" if objective == TOUR else objective: Results(
            results.folder, varied(results.experiment, objective), {"objective": objective}
        )
        for objective in objectives_of(results.experiment)
    }


def _r_squared(points: pd.DataFrame) -> tuple[np.ndarray, ...]:
    clusters, problems = pd.factorize(points.problem)
    return jackknife(lambda kept: metrics.line_through(points[np.isin(clusters, kept)])[2], len(problems))


def _with_interval(name: str, values: tuple[object, ...]) -> dict[str, object]:
    return dict(zip((name, f"{name}_low", f"{name}_high"), np.array(values).tolist(), strict=True))
