"""The figures of any comparison. The docstring of each is its caption."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter

from mtco.text import chart_text

from ...analysis import metrics
from ...analysis.statistics import band
from ...results import Results
from ...style import DOTS, Style, canvas, legend_below, line_styles, line_with_band
from .tables import _points, tests

_MOST_PANELS = 4


def convergence(results: Results) -> Figure:
    """Mean convergence, with 95% bands. An algorithm whose progress we cannot see is a level line at its result."""
    has_plug_ins = any(not variant.is_search for variant in results.experiment.variants)
    by_evaluations = has_plug_ins and "trace_evaluations" not in results.experiment.lacks
    return curves(metrics.errors(results), list(results.experiment.labels), by_evaluations)


def curves(runs: pd.DataFrame, variants: list[str], by_evaluations: bool = False) -> Figure:
    """Against the proposals of annealing, or against all evaluations, which every algorithm has."""
    n_panels = min(runs.task.max(), _MOST_PANELS)
    figure, panels = canvas(n_panels, width=max(6.4, 2.4 * n_panels), height=3.1)
    column = "trace_evaluations" if by_evaluations else "trace_proposals"
    for task, axes in enumerate(panels, start=1):
        of_task = runs[runs.task == task]
        spent = of_task.proposals.astype(float) + (of_task.other_evaluations if by_evaluations else 0)
        marks, means = np.linspace(0, max(spent.fillna(0).max(), 1), 101), []
        for variant, style in zip(variants, line_styles(), strict=False):
            mean, low, high = band(
                metrics.errors_over_time(of_task[of_task.variant == variant], marks, column)
            )
            line_with_band(axes, marks, (mean, low, high), style, 0.5 / (len(variants) + 1))
            means += list(mean[np.isfinite(mean)])
        # With few problems a band is so wide that it would flatten the lines.
        room = max(np.ptp(means), 0.1) / 2
        bottom, top = axes.get_ylim()
        axes.set_ylim(max(bottom, np.min(means) - room), min(top, np.max(means) + room))
        axes.set(title=f"Problem {task}", xlim=(0, marks[-1]))
        axes.set_xlabel("Evaluations" if by_evaluations else "Annealing proposals")
        axes.xaxis.set_major_formatter(EngFormatter(sep=""))
    panels[0].set_ylabel(f"Error of the best order ({metrics.unit_of(runs).name})")
    legend_below(figure, panels[0], list(runs.groupby("variant").algorithm.first()[variants]))
    return figure


def gain_by_distance(results: Results) -> Figure:
    """Each variant's gain over the baseline against the mean distance at each p_r, with 95% bands."""
    labels, baseline = results.experiment.labels, str(results.experiment.baseline)
    lines = {  # in the styles that the variants have in `convergence`
        label: ((variant, baseline), style)
        for (variant, label), style in zip(labels.items(), line_styles(), strict=False)
        if variant != baseline
    }
    return gains_figure(results, lines, f"Gain over {chart_text(labels[baseline])} ({_points(results)})")


def gains_figure(results: Results, lines: dict[str, tuple[tuple[str, str], Style]], label: str) -> Figure:
    figure, axes = canvas()
    are = metrics.by_instance(metrics.errors(results))
    for pair, style in lines.values():
        gains = metrics.gains_by_distance(are, *pair)
        line_with_band(
            axes, gains.distance, (gains.gain, gains.low, gains.high), style | DOTS, 0.6 / (len(lines) + 1)
        )
    legend_below(figure, axes, list(lines))
    axes.axhline(0, color="0.2", linewidth=0.8)
    axes.set(xlabel="Inter-task distance before any transformation", ylabel=label)
    return figure


def differences(results: Results) -> Figure:
    """Each tested difference with its 95% interval. Left of zero, the first of the two is better."""
    frame = tests(results).frame[::-1]
    names = [chart_text(f"{row.algorithm}  vs  {row.against}") for row in frame.itertuples()]
    figure, axes = canvas(width=4.2 + 0.062 * max(map(len, names)), height=0.9 + 0.22 * len(frame))
    rows = np.arange(len(frame))
    axes.hlines(rows, frame.low, frame.high)
    axes.plot(frame.difference, rows, "o", markersize=4)
    axes.axvline(0, color="0.2", linewidth=0.8)
    axes.set_yticks(rows, names)
    axes.set(xlabel=f"Difference ({_points(results)})", ylim=(-0.7, len(frame) - 0.3))
    return figure
