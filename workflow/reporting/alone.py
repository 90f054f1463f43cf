"""The step that makes one table or one figure, from only the jobs that it needs."""

from pathlib import Path

from ..configuration.experiment import Experiment
from ..results import Results
from ..store import RunSpec
from ..studies import outputs_of
from ..studies.study import Kind
from . import collect, figures, tables


def write(experiment: Experiment, spec: RunSpec, place: Path, kind: Kind, name: str) -> list[str]:
    """Its parquet files hold only some rows, so they are not delivered."""
    output = outputs_of(experiment, kind)[name]
    collect.write(experiment, spec, place, output.needs(experiment))
    (tables if kind == "table" else figures).save(Results(place, experiment), name)
    return output.paths
