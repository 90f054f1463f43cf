"""The audit's figures. The docstring of each is its caption."""

import numpy as np
from matplotlib.figure import Figure

from ...analysis.printed_tables import printed_quality
from ...reporting.style import COLOURS, DOTS, canvas, legend_below, line_styles, line_with_band
from ...results import Results
from ..comparison.figures import gains_figure
from . import gains as audit
from .tables import switches

_PARTS = {
    "total": ("Whole gain over STSS", "0.35"),
    "start": ("Start rule", COLOURS[0]),
    "reinsertion": ("Reinsertion step", COLOURS[2]),
    "partner": ("Partner's information", COLOURS[3]),
}


def gain_by_part(results: Results) -> Figure:
    """MTCO's gain over STSS and the three parts that add up to it, by distance, with 95% bands."""
    readings = audit.parts(results).query("p_r != @audit.ALL").groupby("reading", sort=False)
    figure, panels = canvas(len(readings), width=7, height=3.2, sharey=True, squeeze=False)
    for axes, (reading, rows) in zip(panels[0], readings, strict=True):
        for part, (_, colour) in _PARTS.items():
            gains = rows[part], rows[f"{part}_low"], rows[f"{part}_high"]
            line_with_band(axes, rows.distance, gains, {"color": colour, **DOTS}, 0.2)
        axes.axhline(0, color="0.2", linewidth=0.8)
        axes.set(title=str(reading).capitalize(), xlabel="Inter-task distance, untransformed", xlim=(0, 1))
    panels[0, 0].set_ylabel("Gain (points of ARE)")
    legend_below(figure, panels[0, 0], [label for label, _ in _PARTS.values()])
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
