"""The table, the figure and the finding of the records' study."""

import pandas as pd
from matplotlib.figure import Figure

from ...results import Results
from ...style import canvas
from ...table import Table
from .best_known import records


def finding(results: Results) -> list[str]:
    runs = records(results)
    return [
        f"Of {len(runs)} problems, we found a new best value for {(runs.error < 0).sum()}, and equalled the best"
        f" that we know of for {(runs.error == 0).sum()}. Newer tables exist that we could not see."
        " Plain Python code that shares nothing with the solver confirmed each order in records.csv."
    ]


def records_csv(results: Results) -> str:
    runs = records(results)
    orders = [" ".join(str(job + 1) for job in sequence) for sequence in runs.sequence]
    frame = pd.DataFrame(runs[["instance", "objective", "value", "best_known"]])
    return Table("", frame.assign(order=orders)).csv(digits=15)


def records_by_class(results: Results) -> Table:
    runs = records(results)
    runs = runs.assign(better=runs.error < 0, equal=runs.error == 0, worse=runs.error > 0)
    frame = runs.groupby(["objective", "group"], sort=False).agg(
        problems=("value", "size"),
        better=("better", "sum"),
        equal=("equal", "sum"),
        worse=("worse", "sum"),
        proven=("optimal", "sum"),
        percent_above=("error", "mean"),
    )
    caption = "Our values against the best that we know of, by class, and how many we proved optimal."
    return Table(caption, frame.reset_index())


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
