"""Any figure of a run by its name, and the step that writes them all."""

from collections.abc import Callable

from matplotlib.figure import Figure

from mtco.atomic import atomic
from mtco_core.checks import check_choice

from ..configuration.outputs import figure_names
from ..results import Results
from . import audit_figures, paper_figures, study_figures
from .style import styled

__all__ = ["figure"]


def figure(results: Results, name: str) -> Figure:
    """`name` is that of its file, such as "figure11" or "convergence"."""
    check_choice("The figure", name, figure_names(results.experiment))
    with styled():
        return _drawer(name)(results)


def caption(name: str) -> str:
    return str(_drawer(name).__doc__)


def write(results: Results) -> None:
    (results.folder / "figures").mkdir(exist_ok=True)
    for name in figure_names(results.experiment):
        drawn = figure(results, name)
        for extension, metadata in (("png", {"Software": None}), ("pdf", {"CreationDate": None})):
            with styled(), atomic(results.folder / "figures" / f"{name}.{extension}") as temporary:
                drawn.savefig(temporary, metadata=metadata)


def _drawer(name: str) -> Callable[[Results], Figure]:
    (home,) = (module for module in (paper_figures, study_figures, audit_figures) if name in vars(module))
    return getattr(home, name)
