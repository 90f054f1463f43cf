"""The table, the figure and the finding of the study of transfer in our own solver."""

from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullLocator

from ...results import Results
from ...style import DOTS, canvas, legend_below, line_styles, line_with_band
from ...table import Table
from . import effort


def finding(results: Results) -> list[str]:
    savings = effort.savings(results.runs)
    sooner, later = (savings.sooner_low > 1).sum(), (savings.sooner_high < 1).sum()
    return [
        f"Over all {len(savings)} cases, the solver reaches the same quality a median of {savings.sooner.median():.1f}"
        " times sooner with transfer, where 1 means no saving."
        f" The 95% interval shows a saving in {sooner} cases, a loss in"
        f" {later}, and neither in {len(savings) - sooner - later}."
        " The intervals are not corrected for multiple tests."
    ]


def effort_saved(results: Results) -> Table:
    caption = (
        "How many times sooner solve reaches the same quality with transfer than without (at most 64 can be"
        " measured), and by what percentage it is better at the full budget. Count is the number of problems."
        " The 95% intervals are over families."
    )
    return Table(caption, effort.savings(results.runs))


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
