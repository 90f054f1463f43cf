"""Li and Liu's multi-task combinatorial optimization, with a file for each concept.

The names in `__all__` are the public interface. `docs/core.md` leads from the paper's
sections to the files.
"""

from typing import TYPE_CHECKING

from .lazy import lazy_names

if TYPE_CHECKING:
    from .checks import InputError
    from .correlation import srcc
    from .counting import count_evaluations, evaluations_made
    from .flowshop.benchmark import taillard
    from .flowshop.heuristics import cds, insert, neh, neh_kk1, neh_kk2, raer, rand_ls
    from .flowshop.objectives import evaluate
    from .flowshop.problem import Problem
    from .improvement import anneal
    from .matching import exact_matching, greedy_matching, pearson_matching
    from .metric import pad, paper_distance
    from .multitask import MultiTaskSearch
    from .precedence import precedence_distance
    from .replacement import related
    from .settings import Settings
    from .transfer import Knowledge, complete_solution, partial_solution, solution_evolution
    from .transformation import Transformation, distance, transform
    from .voting import Vote

__version__ = "0.1.0"

_HOMES = {
    ".flowshop.benchmark": ["taillard"],
    ".checks": ["InputError"],
    ".correlation": ["srcc"],
    ".counting": ["count_evaluations", "evaluations_made"],
    ".flowshop.heuristics": ["cds", "insert", "neh", "neh_kk1", "neh_kk2", "raer", "rand_ls"],
    ".improvement": ["anneal"],
    ".matching": ["exact_matching", "greedy_matching", "pearson_matching"],
    ".metric": ["pad", "paper_distance"],
    ".multitask": ["MultiTaskSearch"],
    ".flowshop.objectives": ["evaluate"],
    ".precedence": ["precedence_distance"],
    ".flowshop.problem": ["Problem"],
    ".replacement": ["related"],
    ".settings": ["Settings"],
    ".transfer": ["Knowledge", "complete_solution", "partial_solution", "solution_evolution"],
    ".transformation": ["Transformation", "distance", "transform"],
    ".voting": ["Vote"],
    # These were released here, and so are forwarded for good.
    "mtco": ["Interrupted", "Schedule", "gantt", "load_plan", "operations", "read", "save_plan", "solve"],
}

__all__ = [name for names in _HOMES.values() for name in names]
__getattr__ = lazy_names(__name__, _HOMES)


def __dir__() -> list[str]:
    return __all__
