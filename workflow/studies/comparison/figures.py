"""The figures of any comparison. The docstring of each is its caption."""

import math

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, NullLocator

from mtco.text import chart_text

from ...analysis import metrics
from ...analysis.statistics import band, by_cluster, friedman, groups_within
from ...analysis.statistics import critical_difference as nemenyi
from ...results import Results
from ...style import DOTS, Style, canvas, legend_below, line_styles, line_with_band
from .breakdowns import baseline_name
from .tables import _points, tests

_PANELS_IN_A_ROW = 3
_TARGETS = np.geomspace(10, 0.1, 21)


def convergence(results: Results) -> Figure:
    """Mean convergence, with 95% bands. An algorithm whose progress we cannot see is a level line at its result."""
    experiment = results.experiment
    by_proposals = all(one.is_search and not one.evaluations for one in experiment.variants)
    by_evaluations = not by_proposals and "trace_evaluations" not in experiment.lacks
    variants = [variant.id for variant in experiment.compared]
    return curves(metrics.errors(results), variants, by_evaluations, experiment.is_of_pairs)


def curves(
    runs: pd.DataFrame, variants: list[str], by_evaluations: bool = False, is_of_pairs: bool = True
) -> Figure:
    """Against the proposals of annealing, or against all evaluations, which every algorithm has.

    Each problem of a pair has a panel, and otherwise each number of tasks.
    """
    groups = runs.groupby("task" if is_of_pairs else "tasks")
    columns = min(len(groups), _PANELS_IN_A_ROW)
    rows = math.ceil(len(groups) / columns)
    figure = Figure((max(6.4, 2.4 * columns), 3.1 * rows), layout="constrained")
    panels = [figure.add_subplot(rows, columns, number + 1) for number in range(len(groups))]
    column = "trace_evaluations" if by_evaluations else "trace_proposals"
    for (number, of_task), axes in zip(groups, panels, strict=True):
        spent = metrics.spent(of_task) if by_evaluations else of_task.proposals.astype(float)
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
        title = (
            f"Problem {number}" if is_of_pairs else "One task" if number == 1 else f"Sets of {number} tasks"
        )
        axes.set(title=title, xlim=(0, marks[-1]))
        axes.set_xlabel("Evaluations" if by_evaluations else "Annealing proposals")
        axes.xaxis.set_major_formatter(EngFormatter(sep=""))
    panels[0].set_ylabel(f"Error of the best order ({metrics.unit_of(runs).name})")
    legend_below(figure, panels[0], list(runs.groupby("variant").algorithm.first()[variants]))
    return figure


def gain_by_distance(results: Results) -> Figure:
    """Each variant's gain over the baseline against the mean distance at each p_r, with 95% bands."""
    experiment = results.experiment
    lines = {  # in the styles that the variants have in `convergence`
        variant.label: ((variant.id, experiment.baseline_of(variant).id), style)
        for variant, style in zip(experiment.compared, line_styles(), strict=False)
        if variant != experiment.baseline_of(variant)
    }
    return gains_figure(
        results, lines, f"Gain over {chart_text(baseline_name(results))} ({_points(results)})"
    )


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
    """Each tested gain with its 95% interval. Right of zero, the first of the two is better."""
    frame = tests(results).frame[::-1]
    names = [chart_text(f"{row.algorithm}  vs  {row.against}") for row in frame.itertuples()]
    figure, axes = canvas(width=4.2 + 0.062 * max(map(len, names)), height=0.9 + 0.22 * len(frame))
    rows = np.arange(len(frame))
    axes.hlines(rows, frame.low, frame.high)
    axes.plot(frame.gain, rows, "o", markersize=4)
    axes.axvline(0, color="0.2", linewidth=0.8)
    axes.set_yticks(rows, names)
    axes.set(xlabel=f"Gain ({_points(results)})", ylim=(-0.7, len(frame) - 0.3))
    return figure


def critical_difference(results: Results) -> Figure:
    """Mean ranks over the bases, where 1 is best. A bar joins those that Nemenyi's test cannot tell apart at 0.05."""
    are = by_cluster(metrics.by_instance(metrics.compared_errors(results)))
    ranks = friedman(are)[0].sort_values(kind="stable")
    names = [chart_text(results.experiment.labels[variant]) for variant in ranks.index]
    distance = nemenyi(len(ranks), len(are))
    figure, axes = canvas(width=4.2 + 0.062 * max(map(len, names)), height=1.1 + 0.22 * len(ranks))
    axes.plot(ranks, range(len(ranks)), "o", markersize=5)
    groups = groups_within(list(ranks), distance)
    step = 0.04 * len(ranks)
    for number, (first, last) in enumerate(groups, start=1):
        axes.vlines(len(ranks) + step * number, first - 0.25, last + 0.25, "0.2", linewidth=2.5)
    axes.set_yticks(range(len(ranks)), names)
    axes.set_xticks(range(1, len(ranks) + 1, math.ceil(len(ranks) / 12)))
    axes.set(xlim=(1 - step, len(ranks) + step * (len(groups) + 1)), ylim=(len(ranks) - 0.4, -0.6))
    axes.set_xlabel(f"Mean rank (N = {len(are)}, critical difference {distance:.2f})")
    return figure


def ecdf(results: Results) -> Figure:
    """The share of targets that a task has reached. They are 21 errors from 10 down to 0.1, evenly spaced on a log
    scale, and a run that has ended keeps its share."""
    runs, variants = metrics.compared_errors(results), results.experiment.compared
    figure, panels = canvas(2, sharey=True, height=3.1)
    axes_of = {
        "trace_evaluations": (metrics.spent(runs), "Evaluations"),
        "trace_seconds": (runs.seconds, "CPU seconds"),
    }
    for axes, (column, (ends, name)) in zip(panels, axes_of.items(), strict=True):
        end = ends.max() or 1
        start = min((spent[0] for spent in runs[column] if len(spent) and spent[0]), default=end / 10)
        marks = np.geomspace(max(start / 2, end / 1e5), end, 120)
        for variant, style in zip(variants, line_styles(), strict=False):
            shares = shares_reached(runs[runs.variant == variant.id], marks, column)
            axes.plot(
                marks, shares * (np.nan if variant.results and column == "trace_seconds" else 1), **style
            )
        axes.set(xscale="log", xlabel=f"{name} of a task", xlim=(marks[0], end))
        axes.xaxis.set_major_formatter(EngFormatter(sep="") if column == "trace_evaluations" else "{x:g}")
        axes.xaxis.set_minor_locator(NullLocator())
    panels[0].set(ylabel="Share of the targets reached", ylim=(0, 1))
    legend_below(figure, panels[0], [variant.label for variant in variants])
    return figure


def shares_reached(runs: pd.DataFrame, marks: np.ndarray, column: str) -> np.ndarray:
    errors = metrics.errors_over_time(runs, marks, column, level=False).to_numpy()
    shares = np.mean([errors <= target + 1e-12 for target in _TARGETS], axis=0)
    return pd.DataFrame(shares).groupby(runs.instance.to_numpy()).mean().mean().to_numpy()
