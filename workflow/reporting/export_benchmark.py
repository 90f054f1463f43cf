"""The step that writes the instances as plain files, for other programs to solve."""

import csv
import io
from collections.abc import Iterable

from mtco.text import spreadsheet_text
from mtco_core import Problem

from .. import store
from ..configuration.schema import Experiment, Instance
from ..jobs.benchmark import name_of
from ..jobs.work import Inputs
from ..planning.plan import slug
from . import folder

_COLUMNS = ("set", "instance", "task", "problem", "p_r", "file", "sha256")


def write(experiment: Experiment, spec: store.RunSpec) -> list[str]:
    place = folder.claim(experiment, for_benchmark=True) / "benchmark"
    inputs = Inputs(output for output, _, _ in spec["jobs"] if output.endswith(".zip"))
    files: dict[str, tuple[str, str]] = {}  # for each distinct problem, its file and that file's checksum
    listing = io.StringIO()
    rows = csv.writer(listing, lineterminator="\n")
    rows.writerow(_COLUMNS)
    for group, instances in spec["benchmark"].items():
        for instance in (Instance(*fields) for fields in instances):
            for task, (name, p_r) in enumerate(instance.tasks, start=1):
                source = name_of(experiment.source_of(name), p_r)
                if source not in files:
                    # Two names of a user's may differ only in marks that a file's name cannot hold.
                    stem = (
                        f"{slug(name)}_{experiment.source_of(name)[:8]}" if name in experiment.files else name
                    )
                    file = f"{name_of(stem, p_r)}.jobs.txt"
                    store.write_text(place / file, _text_of(inputs.problem(source)), durable=False)
                    files[source] = file, store.checksum(place / file)
                label, problem = spreadsheet_text(instance.name), spreadsheet_text(name)
                rows.writerow([group, label, task, problem, instance.p_r, *files[source]])
    store.write_text(place / "instances.csv", listing.getvalue())
    return ["benchmark/instances.csv", *(f"benchmark/{file}" for file, _ in files.values())]


def _text_of(problem: Problem) -> str:
    lines = [f"{problem.n_jobs} {problem.n_machines}", *map(_line_of, problem.times.tolist())]
    if problem.due_dates is not None:
        lines += ["due dates", _line_of(problem.due_dates.tolist())]
    return "\n".join(lines) + "\n"


def _line_of(numbers: Iterable[float]) -> str:
    return " ".join([repr(number).removesuffix(".0") for number in numbers])
