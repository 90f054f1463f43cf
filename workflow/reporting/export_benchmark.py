"""The step that writes the instances as plain files, for other programs to solve."""

import csv
import io
from pathlib import Path

from mtco.text import spreadsheet_text

from .. import store
from ..configuration.experiment import Experiment
from ..configuration.exported import exported_name, text_of
from ..configuration.instances import instance_of
from ..jobs.work import Inputs
from ..planning.plan import slug

_COLUMNS = ("set", "instance", "task", "problem", "p_r", "file", "sha256")


def write(experiment: Experiment, spec: store.RunSpec, draft: Path) -> list[str]:
    place = draft / "benchmark"
    inputs = Inputs(output for output in spec["jobs"] if output.endswith(".zip"))
    files: dict[str, tuple[str, str]] = {}  # for each distinct problem, its file and that file's checksum
    listing = io.StringIO()
    rows = csv.writer(listing, lineterminator="\n")
    rows.writerow(_COLUMNS)
    for group, instances in spec["benchmark"].items():
        for instance in map(instance_of, instances):
            sources = list(map(experiment.key_of, instance.tasks))
            for source, own in zip(sources, instance.tasks, strict=True):
                name = own.name
                if source not in files:
                    # Two names of a user's may differ only in marks that a file's name cannot hold.
                    stem = (
                        f"{slug(name)}_{experiment.source_of(name)[:8]}" if name in experiment.files else name
                    )
                    text, extension = text_of(inputs.problem(source))
                    store.write_text(place / (file := stem + own.suffix + extension), text, durable=False)
                    files[source] = file, store.checksum(place / file)
            label = spreadsheet_text(exported_name(experiment, instance, (files[one][1] for one in sources)))
            for task, (source, (name, *_)) in enumerate(zip(sources, instance.tasks, strict=True), start=1):
                rows.writerow([group, label, task, spreadsheet_text(name), instance.p_r, *files[source]])
    store.write_text(place / "instances.csv", listing.getvalue())
    return ["benchmark/instances.csv", *(f"benchmark/{file}" for file, _ in files.values())]
