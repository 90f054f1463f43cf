"""Li and Liu's multi-task combinatorial optimization, with a file for each concept.

The names in `__all__` are the public interface. `docs/core.md` leads from the paper's
sections to the files.
"""

from typing import TYPE_CHECKING

from .lazy import lazy_names

if TYPE_CHECKING:
    from .benchmark import taillard
    from .checks import InputError
    from .correlation import srcc
    from .counting import count_evaluations, evaluations_made
    from .heuristics import cds, insert, neh, neh_kk1, neh_kk2, raer, rand_ls
    from .improvement import anneal
    from .matching import exact_matching, greedy_matching, pearson_matching
    from .metric import pad, paper_distance
    from .multitask import MultiTaskSearch
    from .objectives import evaluate
    from .precedence import precedence_distance
    from .problem import Problem
    from .replacement import related
    from .settings import Settings
    from .transfer import (
        Knowledge,
        complete_solution,
        partial_solution,
        solution_evolution,
    )
    from .transformation import Transformation, distance, transform
    from .voting import Vote

__version__ = "0.1.0"

_HOMES = {
    ".benchmark": ["taillard"],
    ".checks": ["InputError"],
    ".correlation": ["srcc"],
    ".counting": ["count_evaluations", "evaluations_made"],
    ".heuristics": ["cds", "insert", "neh", "neh_kk1", "neh_kk2", "raer", "rand_ls"],
    ".improvement": ["anneal"],
    ".matching": ["exact_matching", "greedy_matching", "pearson_matching"],
    ".metric": ["pad", "paper_distance"],
    ".multitask": ["MultiTaskSearch"],
    ".objectives": ["evaluate"],
    ".precedence": ["precedence_distance"],
    ".problem": ["Problem"],
    ".replacement": ["related"],
    ".settings": ["Settings"],
    ".transfer": [
        "Knowledge",
        "complete_solution",
        "partial_solution",
        "solution_evolution",
    ],
    ".transformation": ["Transformation", "distance", "transform"],
    ".voting": ["Vote"],
    # These were released here, and so are forwarded for good.
    "mtco": [
        "Interrupted",
        "Schedule",
        "gantt",
        "load_plan",
        "operations",
        "read",
        "save_plan",
        "solve",
    ],
}

__all__ = [name for names in _HOMES.values() for name in names]
__getattr__ = lazy_names(__name__, _HOMES)


def __dir__() -> list[str]:
    return __all__
