"""The step that writes every run's convergence as one CSV file, which IOHanalyzer's generic reader takes."""

from pathlib import Path

import numpy as np
import pandas as pd

from mtco_core import InputError

from ..analysis.metrics import spent
from ..configuration.experiment import Experiment
from ..results import Results
from ..store import RunSpec, write_text
from ..studies import study_of
from ..table import Table
from .folder import TRACES

_COLUMNS = ["evaluations", "value", "function", "algorithm", "dimension", "run"]
_MOST_COUNTS = 40


def write(experiment: Experiment, spec: RunSpec, place: Path) -> list[str]:
    """That reader stops a run at the first count for which it has no row. So all runs of a group have the same."""
    if not study_of(experiment).compares:
        raise InputError("This study compares no searches, so it has no traces.")
    runs, rows = Results(place, experiment).runs, []
    ends = np.maximum(spent(runs).astype(int), 1)
    function = (
        runs.instance
        + "_task"
        + runs.task.astype(str)
        + ("_" + runs.objective if "objective" in runs else "")
    )
    for (name, algorithm), group in runs.assign(end=ends).groupby([function, "algorithm"], sort=False):
        traces = [
            ([*run.trace_evaluations, run.end], [*run.trace_values, run.value]) for run in group.itertuples()
        ]
        counts = _counts([marks for marks, _ in traces])
        for run, (marks, values) in zip(group.itertuples(), traces, strict=True):
            reached = np.array(values)[np.searchsorted(marks, counts, "right") - 1].tolist()
            labels = name, algorithm, len(run.sequence), run.repetition + 1
            rows += [(count, value, *labels) for count, value in zip(counts, reached, strict=True)]
    write_text(place / TRACES, Table("", pd.DataFrame(rows, columns=_COLUMNS)).csv(digits=15))
    return [TRACES]


def _counts(traces: list[list[int]]) -> list[int]:
    """Those at which any run has a new best value, from where all have one. Too many are thinned on a log scale."""
    counts = np.unique(np.concatenate(traces))
    counts = counts[counts >= max(1, *(marks[0] for marks in traces))]
    if len(counts) > _MOST_COUNTS:
        marks = np.geomspace(counts[0], counts[-1], _MOST_COUNTS).round()
        counts = np.unique(counts[np.searchsorted(counts, marks)])
    return counts.tolist()
