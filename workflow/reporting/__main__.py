"""`python -m workflow.reporting STEP KEY...` runs one step for the runs whose specs have these keys."""

import gc
import importlib
import sys

from .. import store
from ..configuration.schema import Experiment
from ..failures import reported
from ..paths import LOGS, find_own_modules
from . import folder


def run(step: str, key: str) -> None:
    with reported(f"the step {step}", LOGS / f"{step}.log"):
        spec: store.RunSpec = store.spec_of(key)
    experiment = Experiment.model_validate(spec["experiment"])
    logs = LOGS if step.startswith("export") else LOGS / experiment.name
    with reported(f"the step {step}", logs / f"{step}.log"):
        find_own_modules(spec["path"])
        folder.seal(experiment.name, step, key, _write(step, experiment, spec))


def _write(step: str, experiment: Experiment, spec: store.RunSpec) -> list[str]:
    """Each step is a module, imported only when it runs. It returns the files that it wrote."""
    kind, _, name = step.partition("-")
    if name:  # as in `table-table2`
        return importlib.import_module(f"{__package__}.alone").write(experiment, spec, kind, name)
    return importlib.import_module(f"{__package__}.{step}").write(experiment, spec)


if __name__ == "__main__":
    gc.set_threshold(100_000)  # importing and drawing make many objects, and little garbage
    for key in sys.argv[2:]:
        run(sys.argv[1], key)
    gc.freeze()  # or Python looks through all objects once more before it ends
