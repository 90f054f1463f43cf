"""The step that writes every run's convergence as one CSV file, which IOHanalyzer's generic reader takes."""

import pandas as pd

from mtco_core import InputError

from ..configuration.schema import Experiment
from ..paths import RESULTS
from ..results import Results
from ..store import RunSpec, write_text
from ..studies import study_of
from ..table import Table

_COLUMNS = ["evaluations", "value", "function", "algorithm", "dimension", "run"]


def write(experiment: Experiment, spec: RunSpec) -> list[str]:
    """A row for each new best value of a task, and one for the end of its run."""
    if not study_of(experiment).compares:
        raise InputError("This study compares no searches, so it has no traces.")
    results, rows = Results(RESULTS / experiment.name, experiment), []
    for run in results.runs.to_dict("records"):
        instance = run["problem"] if pd.isna(run["p_r"]) else f"{run['problem']}_pr{run['p_r']:.10g}"
        labels = [
            f"{instance}_task{run['task']}" + (f"_{run['objective']}" if "objective" in run else ""),
            run["algorithm"],
            len(run["sequence"]),
            run["repetition"] + 1,
        ]
        points = dict(zip(run["trace_evaluations"], run["trace_values"], strict=True))
        points[run["proposals"] + run["other_evaluations"]] = run["value"]
        rows += [[spent, value, *labels] for spent, value in sorted(points.items()) if spent > 0]
    write_text(results.folder / "traces.csv", Table("", pd.DataFrame(rows, columns=_COLUMNS)).csv(digits=15))
    return ["traces.csv"]
