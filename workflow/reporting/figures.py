"""Any figure of a run by its name, and the step that writes them all."""

from pathlib import Path

import matplotlib.pyplot as plt
from matplotlib.figure import Figure

from mtco.atomic import atomic
from mtco_core.checks import InputError, check_choice

from ..configuration.schema import Experiment
from ..paths import RESULTS, find_own_modules
from ..results import Results
from ..store import RunSpec
from ..studies import outputs_of
from ..studies.study import function_of
from ..style import styled
from .folder import files_of

__all__ = ["figure"]


def figure(results: Results, name: str) -> Figure:
    """The figure whose files are called `name`, such as "figure11" or "convergence"."""
    outputs = outputs_of(results.experiment, "figure")
    check_choice("The figure", name, list(outputs))
    find_own_modules()
    with styled():
        made = function_of(outputs[name].make)(results)
    drawn = getattr(made, "figure", made)  # seaborn and pandas return axes or a grid
    if not isinstance(drawn, Figure):
        raise InputError(f"figures.{name} must return a matplotlib figure, not {type(made).__name__}.")
    return drawn


def save(results: Results, name: str, folder: Path) -> None:
    drawn = figure(results, name)
    (folder / "figures").mkdir(exist_ok=True)
    for extension, metadata in (("png", {"Software": None}), ("pdf", {"CreationDate": None})):
        with styled(), atomic(folder / "figures" / f"{name}.{extension}") as temporary:
            drawn.savefig(temporary, metadata=metadata)
        drawn.set_layout_engine(None)  # the layout is done, and takes as long as the drawing
    plt.close("all")  # or a user's next figure would be drawn over this one


def write(experiment: Experiment, spec: RunSpec) -> list[str]:
    results = Results(RESULTS / experiment.name, experiment)
    for name in outputs_of(experiment, "figure"):
        save(results, name, results.folder)
    return files_of("figures", experiment)
