"""Li and Liu's multi-task combinatorial optimization, with a file for each concept.

The names in `__all__` are the public interface. `docs/core.md` leads from the paper's sections to the files.
"""

from typing import TYPE_CHECKING

from .lazy import lazy_names

if TYPE_CHECKING:
    from .algorithm import Outcome
    from .budget import Budget, count_evaluations, evaluations_made, report_transfer
    from .checks import InputError
    from .correlation import srcc
    from .flowshop.benchmark import taillard
    from .flowshop.heuristics import cds, neh, neh_kk1, neh_kk2, raer, rand_ls
    from .flowshop.problem import Problem
    from .kind import Kind, Trial
    from .matching import exact_matching, greedy_matching, pearson_matching
    from .metric import pad, paper_distance
    from .multitask import MultiTaskSearch
    from .operators import anneal, evaluate, insert
    from .precedence import precedence_distance
    from .problems import kind_of
    from .replacement import related, relatives
    from .settings import Settings
    from .transfer import Knowledge, complete_solution, partial_solution, solution_evolution
    from .transformation import Transformation, distance, transform
    from .voting import Vote

__version__ = "0.1.0"

__all__, __getattr__ = lazy_names(__name__)


def __dir__() -> list[str]:
    return __all__
