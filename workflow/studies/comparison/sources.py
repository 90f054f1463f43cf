"""Who borrowed from whom, as the algorithms reported it."""

import numpy as np
import pandas as pd
import seaborn as sns
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from mtco.text import chart_text

from ...analysis import metrics
from ...results import Results
from ...style import canvas
from ...table import Table

_MOST_VARIANTS = 4


def table(results: Results) -> Table:
    loans = _loans(results)
    counts = metrics.compared_errors(results).groupby("algorithm").size()
    sums = loans.groupby(["algorithm", "origin"], sort=False)[["borrowed", "helped"]].sum().reset_index()
    frame = sums.assign(
        borrowed=sums.borrowed / sums.algorithm.map(counts), helped=100 * sums.helped / sums.borrowed
    )
    caption = (
        "How often a task borrowed in one run, from a related task, from an unrelated one or from the library, and"
        " the percentage of those times that it helped. Each algorithm reports this by its own rule, and a new best"
        " order may have come without the transfer too: only a control shows that."
    )
    return Table(
        caption, frame.rename(columns={"origin": "source"}).astype({"borrowed": float, "helped": float})
    )


def figure(results: Results) -> Figure:
    """Who borrowed from whom in the largest instances: how often in a run, and the share of that which helped.
    Related tasks come first, and the library's entries are right of the line."""
    loans, runs = _loans(results), metrics.compared_errors(results)
    tasks, entries = max(zip(runs.tasks, runs.library, strict=True))
    largest = runs[(runs.tasks == tasks) & (runs.library == entries)]
    largest = largest[largest.unrelated == largest.unrelated.max()]
    groups = list(loans[loans.instance.isin(largest.instance)].groupby("algorithm", sort=False))
    if not groups:
        drawn, axes = canvas(height=0.8)
        axes.set_axis_off()
        axes.text(0.5, 0.5, "No variant reported that it borrowed anything.", ha="center")
        return drawn
    drawn = Figure((6.4, 0.7 + 1.9 * min(len(groups), _MOST_VARIANTS)), layout="constrained")
    if len(groups) > _MOST_VARIANTS:
        drawn.suptitle(
            f"The first {_MOST_VARIANTS} of {len(groups)} variants. The table of this name has all."
        )
        groups = groups[:_MOST_VARIANTS]
    borrowed, helped = np.zeros((2, len(groups), tasks, tasks + entries))
    for number, (_, some) in enumerate(groups):
        for sums, counts in ((borrowed, some.borrowed), (helped, some.helped)):
            np.add.at(sums[number], (some.task - 1, some.source - 1), counts)
    borrowed[borrowed == 0] = np.nan
    runs_of = np.array([(largest.algorithm == label).sum() / tasks for label, _ in groups])
    maps = {"Borrowed in a run": borrowed / runs_of[:, None, None], "Helped (%)": 100 * helped / borrowed}
    columns = drawn.subplots(len(groups), 2, squeeze=False, sharex=True, sharey=True).T
    colours, extent = sns.color_palette("crest", as_cmap=True), (0.5, tasks + entries + 0.5, tasks + 0.5, 0.5)
    for panels, (name, values) in zip(columns, maps.items(), strict=True):
        for axes, (label, _), own in zip(panels, groups, values, strict=True):
            image = axes.imshow(
                own, colours, aspect="auto", vmin=0, vmax=np.nanmax(values) or 1, extent=extent
            )
            axes.set(title=chart_text(str(label)), xlabel="Source", ylabel="Task that borrowed")
            axes.axvline(tasks + 0.5, color="0.2", visible=bool(entries))
            axes.grid(visible=False)
            axes.label_outer()
        drawn.colorbar(image, ax=panels, label=name, location="bottom", pad=0.02)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_locator(MaxNLocator(8, integer=True, min_n_ticks=1))
    return drawn


def _loans(results: Results) -> pd.DataFrame:
    """A row for each run of a task and each of its sources."""
    runs = metrics.compared_errors(results)
    related = dict(zip(zip(runs.instance, runs.task, strict=True), runs.related, strict=True))
    rows = [
        (run.algorithm, run.instance, run.task, one["source"], one["borrowed"], one["helped"], run.related)
        for run in runs[["algorithm", "instance", "task", "related", "sources"]].itertuples()
        for one in run.sources
        if one["borrowed"]
    ]
    loans = pd.DataFrame(
        rows, columns=["algorithm", "instance", "task", "source", "borrowed", "helped", "related"]
    )
    theirs = [related.get(key) for key in zip(loans.instance, loans.source, strict=True)]
    origins = [
        "library" if other is None else "related task" if own and other else "unrelated task"
        for own, other in zip(loans.related, theirs, strict=True)
    ]
    return loans.assign(origin=origins)
