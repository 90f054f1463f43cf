"""Permutation flowshop scheduling, one problem at a time or many related ones together.

The names in `__all__` are the public interface. Each is imported on first use, so that the
command line can answer `--help` without loading numba.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ._model.errors import InputError
    from ._model.objectives import evaluate
    from ._model.problem import Problem
    from ._model.schedule import Schedule
    from ._model.taillard import taillard
    from ._paper.constructive import neh
    from ._plans.charts import gantt
    from ._plans.files import load_plan, save_plan
    from ._plans.operations import operations
    from ._reading import read
    from ._similarity.transformation import distance
    from ._solve import Interrupted, solve

__all__ = [
    "InputError",
    "Interrupted",
    "Problem",
    "Schedule",
    "distance",
    "evaluate",
    "gantt",
    "load_plan",
    "neh",
    "operations",
    "read",
    "save_plan",
    "solve",
    "taillard",
]

_HOMES = {
    "InputError": "_model.errors",
    "Interrupted": "_solve",
    "Problem": "_model.problem",
    "Schedule": "_model.schedule",
    "distance": "_similarity.transformation",
    "evaluate": "_model.objectives",
    "gantt": "_plans.charts",
    "load_plan": "_plans.files",
    "neh": "_paper.constructive",
    "operations": "_plans.operations",
    "read": "_reading",
    "save_plan": "_plans.files",
    "solve": "_solve",
    "taillard": "_model.taillard",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    globals()[name] = getattr(import_module(f".{_HOMES[name]}", __name__), name)
    return globals()[name]


def __dir__() -> list[str]:
    return __all__
