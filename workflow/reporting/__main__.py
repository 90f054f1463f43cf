"""`python -m workflow.reporting STEP KEY` runs one step for the run whose spec has that key."""

import importlib
import sys

from .. import store
from ..failures import reported
from ..paths import RESULTS


def main(step: str, key: str) -> None:
    with reported(f"the step {step}", store.log_path(f"{step}-{key}")):
        module = importlib.import_module(f"{__package__}.{step}")  # each step imports only what it needs
        if step == "collect":
            module.collect(key)
            return
        from ..results import load

        folder = RESULTS / store.read(store.spec_path(key))["experiment"]["name"]
        module.write(load(str(folder.resolve())))


if __name__ == "__main__":
    main(*sys.argv[1:])
