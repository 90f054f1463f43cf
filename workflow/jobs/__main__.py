"""`python -m workflow.jobs run KEY` works through one batch; `compile KIND MARKER` fills numba's cache."""

import importlib
import sys
from typing import Any

from mtco_core.checks import InputError

from .. import store


def run(batch: str) -> None:
    spec = store.read(store.spec_path(batch))
    inputs = store.results_of(spec["inputs"])
    store.write(
        store.batch_path(batch), {key: _result(key, item, inputs) for key, item in spec["items"].items()}
    )


def compile_for(kind: str, marker: str) -> None:
    _module(kind).warm_up()
    store.write_text(marker, "")


def _result(key: str, item: store.Item, inputs: dict[str, Any]) -> Any:
    """Each item is kept on its own too, for the next batch that holds it, and against interruptions."""
    path = store.item_path(key)
    if not path.exists():
        module, _, name = item["function"].partition(".")
        needed = {argument: inputs[other] for argument, other in item["needs"].items()}
        store.write(path, getattr(_module(module), name)(**item["arguments"], **needed))
    return store.read(path)


def _module(name: str) -> Any:
    return importlib.import_module(f"{__package__}.{name}")


if __name__ == "__main__":
    try:
        {"run": run, "compile": compile_for}[sys.argv[1]](*sys.argv[2:])  # type: ignore[operator]
    except InputError as error:
        sys.exit(f"Error: {error}")
