"""The step that makes one table or one figure, from only the jobs that it needs."""

import tempfile
from pathlib import Path

from ..configuration.schema import Experiment
from ..results import Results
from ..store import RunSpec
from ..studies import outputs_of
from ..studies.study import Kind
from . import collect, figures, folder, tables


def write(experiment: Experiment, spec: RunSpec, kind: Kind, name: str) -> list[str]:
    output = outputs_of(experiment, kind)[name]
    save = tables.save if kind == "table" else figures.save
    # The run's own parquet files are never partial, so these rows go elsewhere.
    with tempfile.TemporaryDirectory() as partial:
        collect.write_data(Path(partial), spec, collect.stored_items(spec, output.needs(experiment)))
        save(Results(Path(partial), experiment), name, folder.claim(experiment))
    return output.paths
