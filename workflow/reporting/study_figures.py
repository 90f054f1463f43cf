"""The figures of any comparison, and of our solver's studies. The docstring of each is its caption."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, LogLocator, NullLocator

from mtco.text import chart_text

from ..analysis import audit, effort, metrics
from ..analysis.records import records
from ..analysis.statistics import band
from ..results import Results
from .study_tables import tests
from .style import DOTS, canvas, legend_below, line_styles, line_with_band

_MOST_PANELS = 4


def convergence(results: Results) -> Figure:
    """Mean convergence, with 95% bands. An algorithm that reports no progress is a level line at its result."""
    return curves(metrics.errors(results), list(results.experiment.labels))


def curves(runs: pd.DataFrame, variants: list[str]) -> Figure:
    n_panels = min(runs.task.max(), _MOST_PANELS)
    figure, panels = canvas(n_panels, width=max(6.4, 2.4 * n_panels), height=3.1)
    for task, axes in enumerate(panels, start=1):
        of_task = runs[runs.task == task]
        proposals = np.linspace(0, max(of_task.proposals.astype(float).fillna(0).max(), 1), 101)
        means = []
        for variant, style in zip(variants, line_styles(), strict=False):
            mean, low, high = band(metrics.errors_over_time(of_task[of_task.variant == variant], proposals))
            line_with_band(axes, proposals, (mean, low, high), style, 0.5 / (len(variants) + 1))
            means.append(mean)
        # With few problems a band is so wide that it would flatten the lines.
        room = max(np.ptp(means), 0.1) / 2
        bottom, top = axes.get_ylim()
        axes.set_ylim(max(bottom, np.min(means) - room), min(top, np.max(means) + room))
        axes.set(title=f"Problem {task}", xlabel="Annealing proposals", xlim=(0, proposals[-1]))
        axes.xaxis.set_major_formatter(EngFormatter(sep=""))
    panels[0].set_ylabel("Error of the best order (%)")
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
    return gains_figure(results, lines, f"Gain over {chart_text(labels[baseline])} (points of ARE)")


def gains_figure(
    results: Results, lines: dict[str, tuple[tuple[str, str], dict[str, Any]]], label: str
) -> Figure:
    figure, axes = canvas()
    are = metrics.by_instance(metrics.errors(results))
    for pair, style in lines.values():
        gains = audit.gains_by_distance(are, *pair)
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
    axes.set(xlabel="Difference (points of ARE)", ylim=(-0.7, len(frame) - 0.3))
    return figure


def effort_by_distance(results: Results) -> Figure:
    """How many times sooner transfer reaches the same quality, by distance and number of problems, with 95% bands."""
    savings = effort.savings(results.runs)
    figure, panels = canvas(savings["size"].nunique(), width=7, height=3, sharey=True, squeeze=False)
    for axes, (size, rows) in zip(panels[0], savings.groupby("size", sort=False), strict=True):
        for (_, line), style in zip(rows.groupby("count"), line_styles(), strict=False):
            line_with_band(
                axes, line.distance, (line.sooner, line.sooner_low, line.sooner_high), style | DOTS, 0.15
            )
        axes.axhline(1, color="0.2", linewidth=0.8)
        axes.set(title=size, xlabel="Inter-task distance", yscale="log", xlim=0)
        axes.yaxis.set_major_locator(LogLocator(base=2))
        axes.yaxis.set_major_formatter("{x:g}x")
        axes.yaxis.set_minor_locator(NullLocator())
    panels[0, 0].set_ylabel("Times sooner with transfer")
    legend_below(figure, panels[0, 0], [f"{count} problems" for count in sorted(set(savings["count"]))])
    return figure


def records_by_size(results: Results) -> Figure:
    """Each problem's value against the best that we know of. Left of zero is a new best."""
    runs = records(results)
    names = runs.group + ", " + runs.objective
    rows, labels = pd.factorize(names)
    figure, axes = canvas(height=0.9 + 0.2 * len(labels))
    axes.scatter(runs.error, rows, s=12, alpha=0.6, linewidths=0)
    axes.axvline(0, color="0.2", linewidth=0.8)
    axes.set_yticks(range(len(labels)), labels)
    axes.set(xlabel="Percent above the best that we know of", ylim=(len(labels) - 0.3, -0.7))
    return figure
