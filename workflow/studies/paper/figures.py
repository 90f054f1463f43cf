"""The paper's computed figures. Each function's docstring is its caption."""

import itertools

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.figure import Figure

from mtco.text import chart_text

from ...analysis import metrics
from ...results import Results
from ...style import COLOURS, canvas
from ..comparison.figures import curves

_DISTANCE, _P_R = "Inter-task distance", "Replacing probability $p_r$"
_DOTS = {"s": 3, "alpha": 0.3, "linewidths": 0, "rasterized": True}


def figure7(results: Results) -> Figure:
    """Figure 7. The precedence distance between the reference schedules of each two problems of one size."""
    figure, axes = canvas(width=4.8, height=3)
    sns.histplot(metrics.reference_distances(results), bins=np.arange(21) / 20, ax=axes)
    axes.set(
        xlabel="Precedence distance (0 the same, 0.5 unrelated, 1 reversed)",
        ylabel="Pairs of problems",
        xlim=(0, 1),
    )
    return figure


def figure8(results: Results) -> Figure:
    """Figure 8. The inter-task distance between Taillard's problems of 50 jobs and 20 machines."""
    figure, axes = canvas(width=5.6, height=4.4)
    distances = metrics.taillard_distances(51)
    colour_bar = {"label": _DISTANCE, "extend": "min"}
    sns.heatmap(
        distances,
        vmin=0.9,
        vmax=1,
        cmap="mako",
        annot=True,
        fmt=".2f",
        annot_kws={"size": 7},
        square=True,
        linewidths=0.5,
        cbar_kws=colour_bar,
        ax=axes,
    )
    axes.tick_params(axis="y", labelrotation=0)
    axes.tick_params(axis="x", labelrotation=90)
    return figure


def figure10(results: Results) -> Figure:
    """Figure 10. The inter-task distance of every generated instance against its replacing probability."""
    figure, axes = canvas(width=4.8)
    axes.scatter(results.instances.p_r, results.instances.distance, **_DOTS)
    axes.set(xlabel=_P_R, ylabel=_DISTANCE, xlim=(0, 1.02), ylim=(-0.02, 1.02))
    return figure


def figure11(results: Results) -> Figure:
    """Figure 11. Spearman's rank correlation of the two problems' values on random orders, against their distance."""
    measures = metrics.distance_fits(results)
    width = 1.2 + 3.6 * len(measures)
    figure, panels = canvas(len(measures), width=width, sharey=True, squeeze=False)
    for axes, (measure, points) in zip(panels[0], measures.items(), strict=True):
        axes.scatter(points.distance, points.srcc, **_DOTS)
        intercept, slope, r_squared = metrics.line_through(points)
        if not np.isnan(slope):
            label = f"SRCC = ${intercept:.2f} {slope:+.2f}d$,  $R^2 = {r_squared:.4f}$"
            ends = np.array([points.distance.min(), points.distance.max()])
            axes.plot(ends, intercept + slope * ends, color=COLOURS[3], label=label)
            axes.legend(loc="upper right")
        axes.set_xlabel(f"{_DISTANCE if measure == 'paper' else chart_text(measure)} $d$")
    panels[0, 0].set_ylabel("SRCC")
    return figure


def figure12(results: Results) -> Figure:
    """Figure 12. The rank of Problem 1's reference schedule among random orders of Problem 2, by distance."""
    figure, axes = canvas()
    instances, samples = results.instances, results.experiment.survey.samples
    edges = [0, *(10**power for power in range(1, 7) if 10**power < samples), samples + 1]
    names = [f"{low + 1:,} to {high:,}" for low, high in itertools.pairwise(edges)]
    ranks = pd.cut(instances["rank"], edges, labels=names)
    shares = 100 * pd.crosstab(_tenths(instances.distance), ranks, normalize="index", dropna=False)
    shares.plot.bar(stacked=True, width=0.85, rot=0, color=sns.color_palette("mako", len(names)), ax=axes)
    axes.set(xlabel=_DISTANCE, ylabel="Instances (%)", ylim=(0, 100))
    axes.tick_params(axis="x", labelsize=6.5)
    axes.grid(False)
    axes.legend(title="Rank", loc="center left", bbox_to_anchor=(1, 0.5), reverse=True)
    return figure


def figure13(results: Results) -> Figure:
    """Figure 13. Mean convergence of MTCO and STSS, with 95% bands. C* is as in Table 2."""
    return curves(metrics.errors(results, as_in_paper=True), ["mtco", "stss"])


def figure14(results: Results) -> Figure:
    """Figure 14. The inter-task distance before and after the greedy transformation."""
    figure, axes = canvas()
    instances = results.instances.rename(columns={"distance": "Before", "transformed_distance": "After"})
    groups = instances.groupby(_tenths(instances.p_r), observed=True)
    for column, colour, shift in zip(("Before", "After"), COLOURS, (-0.2, 0.2), strict=False):
        axes.boxplot(
            [values for _, values in groups[column]],
            positions=np.arange(len(groups)) + shift,
            widths=0.34,
            label=column,
            patch_artist=True,
            boxprops={"facecolor": colour, "linewidth": 0.6},
            medianprops={"color": "0.1"},
            flierprops={"markersize": 1},
        )
    axes.set_xticks(range(len(groups)), [str(name) for name, _ in groups])
    axes.grid(False, axis="x")
    axes.set(xlabel=_P_R, ylabel=_DISTANCE)
    axes.tick_params(axis="x", labelsize=7.5)
    axes.legend(loc="upper left")
    return figure


def _tenths(values: pd.Series) -> pd.Series:
    names = [f"{tenth / 10:g}–{(tenth + 1) / 10:g}" for tenth in range(10)]
    return pd.cut(values, np.arange(11) / 10, labels=names, include_lowest=True)
