"""The audit's figures. The docstring of each is its caption."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ...analysis.printed_tables import printed_quality
from ...results import Results
from ...style import COLOURS, DOTS, canvas, legend_below, line_styles, line_with_band
from ..comparison.figures import gains_figure
from . import contrasts
from .gains import all_and_pairs, each_apart, gains, papers_and_others
from .tables import switches

_PARTS = ["Whole gain over STSS", "Start rule", "From that to the decoy", "From the decoy to the partner"]


def gain_by_step(results: Results) -> Figure:
    """From STSS to MTCO, one step at a time, on the first group of instances in the table “chain”. Each dot is the
    error after a step, and each bar is that step's gain, with its 95% interval.
    """
    group, chances = next(iter(papers_and_others(results.experiment).items()))
    readings = gains(results, contrasts.STEPS, {group: chances}).groupby("reading", sort=False)
    figure, panels = canvas(len(readings), width=7.4, height=2.9, sharex=True, sharey=True, squeeze=False)
    for axes, (reading, steps) in zip(panels[0], readings, strict=True):
        rows, before = np.arange(1, len(steps) + 1), steps.are + steps.gain
        colours = [COLOURS[0] if gain > 0 else COLOURS[3] for gain in steps.gain]
        axes.barh(rows, steps.gain, left=steps.are, height=0.55, color=colours, alpha=0.5)
        axes.hlines(rows, before - steps.high, before - steps.low, color="0.2", linewidth=1)
        axes.plot([before.iloc[0], *steps.are], [0, *rows], "o", color="0.2", markersize=3.5)
        for row, gain in zip(rows, steps.gain, strict=True):
            axes.text(1.02, row, f"{gain:+z.2f}", transform=axes.get_yaxis_transform(), va="center", size=8)
        axes.text(1.02, 0, "Gain", transform=axes.get_yaxis_transform(), va="center", size=8)
        axes.set(title=str(reading).capitalize(), xlabel="Average relative error (%)")
        axes.use_sticky_edges = False
    names = [f"+ {name[0].lower()}{name[1:]}" for name in contrasts.STEPS]
    panels[0, 0].set_yticks(range(len(names) + 1), ["STSS", *names[:-1], f"{names[-1]} = MTCO"])
    panels[0, 0].invert_yaxis()
    return figure


def gain_over_four_jobs(results: Results) -> Figure:
    """What a partner adds to reinserting four random jobs, by its distance, with 95% bands."""
    lines = {
        "MTCO": ("mtco", "four_jobs"),
        "Four named jobs": ("four_named", "four_jobs"),
        "With complete transfer": ("four_complete", "four_jobs"),
        "With a solved partner": ("four_solved", "four_jobs"),
    }
    found = gains(results, lines, each_apart(results.experiment))
    return _by_distance(found, list(lines), "Gain over four random jobs")


def gain_by_part(results: Results) -> Figure:
    """MTCO's gain over STSS, split at the start rule and at the decoy, by distance, with 95% bands."""
    found = gains(results, contrasts.PARTS, all_and_pairs(results.experiment))
    return _by_distance(found[found.p_r != "all"], _PARTS, "Gain (points of ARE)")


def _by_distance(found: pd.DataFrame, labels: list[str], y_label: str) -> Figure:
    readings = found.groupby("reading", sort=False)
    figure, panels = canvas(len(readings), width=7, height=3.2, sharey=True, squeeze=False)
    for axes, (reading, rows) in zip(panels[0], readings, strict=True):
        for (_, line), style in zip(rows.groupby("contrast", sort=False), line_styles(), strict=False):
            line_with_band(axes, line.distance, (line.gain, line.low, line.high), style | DOTS, 0.2)
        axes.axhline(0, color="0.2", linewidth=0.8)
        axes.set(title=str(reading).capitalize(), xlabel="Inter-task distance, untransformed", xlim=(0, 1))
    panels[0, 0].set_ylabel(y_label)
    legend_below(figure, panels[0, 0], labels)
    return figure


def switch_by_switch(results: Results) -> Figure:
    """MTCO's error as each switch is turned, from the literal reading to the reconstructed one, with 95% intervals."""
    frame, paper = switches(results).frame, printed_quality("table2", "mtco").p1_are
    figure, axes = canvas(width=7, height=2.7)
    rows = np.arange(len(frame))
    axes.barh(rows, frame.gain.fillna(0), left=frame.p1_are, height=0.5, color=COLOURS[0], alpha=0.35)
    axes.hlines(rows, frame.p1_are_low, frame.p1_are_high, color="0.2", linewidth=1)
    axes.plot(frame.p1_are, rows, "o", color="0.2", markersize=4)
    for row, step in enumerate(frame.itertuples()):
        text = f"{step.p1_are:.2f}" if row == 0 else f"{step.p1_are:.2f} ({-step.gain:+.2f})"
        axes.text(1.02, row, text, transform=axes.get_yaxis_transform(), va="center", size=8)
    axes.axvline(paper, color=COLOURS[3], linestyle="--", label=f"The paper: {paper:.2f}")
    axes.legend(loc="lower right")
    axes.set_yticks(rows, frame.step)
    axes.set(xlabel="MTCO's ARE on Problem 1 (%)", ylim=(len(frame) - 0.4, -0.6))
    axes.use_sticky_edges = False
    return figure


def gain_by_source(results: Results) -> Figure:
    """MTCO's gain over STSS and over the two placebo sources, against the distance, with 95% bands."""
    others = {
        "over STSS": "stss/repaired",
        "over random orders as source": "random",
        "over its own reference set as source": "own",
    }
    lines = {
        label: (("mtco/repaired", variant), style)
        for (label, variant), style in zip(others.items(), line_styles(), strict=False)
    }
    return gains_figure(results, lines, "Gain of MTCO (points of ARE)")
