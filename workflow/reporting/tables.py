"""Any table of a run by its name, and the step that writes them all."""

import json
from pathlib import Path

import pandas as pd

from mtco_core.checks import InputError, check_choice

from ..configuration.experiment import Experiment
from ..paths import find_own_modules
from ..results import Results
from ..store import RunSpec, write_text
from ..studies import outputs_of
from ..studies.study import description_of, function_of
from ..table import Table
from .drafts import PAGE, files_of
from .page import page_of

__all__ = ["table"]


def table(results: Results, name: str) -> Table:
    """The table whose files are called `name`, such as "table2" or "tests". Its numbers are in `.frame`."""
    outputs = outputs_of(results.experiment, "table")
    check_choice("The table", name, list(outputs))
    find_own_modules()
    made = function_of(outputs[name].make)(results)
    if isinstance(made, pd.DataFrame | pd.Series):
        return Table(description_of(outputs[name]), _flat(pd.DataFrame(made)))
    if not isinstance(made, Table):
        raise InputError(f"tables.{name} must return a DataFrame, not {type(made).__name__}.")
    return made


def save(results: Results, name: str) -> Table:
    built = table(results, name)
    for extension, text in (("csv", built.csv()), ("md", built.markdown()), ("tex", built.latex(name))):
        write_text(results.folder / "tables" / f"{name}.{extension}", text, durable=False)
    return built


def write(experiment: Experiment, spec: RunSpec, place: Path) -> list[str]:
    results = Results(place, experiment)
    tables = {name: save(results, name) for name in outputs_of(experiment, "table")}
    write_text(place / PAGE, json.dumps(page_of(results, tables)), durable=False)
    return files_of("tables", experiment)


def _flat(frame: pd.DataFrame) -> pd.DataFrame:
    """As `groupby` and `pivot` leave it, a frame has labels in its index, and may have several rows of headings."""
    has_labels = any(frame.index.names) or not pd.api.types.is_integer_dtype(frame.index)
    flat = frame.reset_index(drop=not has_labels, allow_duplicates=True)
    headings = [
        " ".join(map(str, one)).strip() if isinstance(one, tuple) else str(one) for one in flat.columns
    ]
    if len(set(headings)) < len(headings):
        raise InputError(
            f"Each column of a table needs a name of its own, but they are {', '.join(headings)}."
        )
    return flat.set_axis(headings, axis="columns")
