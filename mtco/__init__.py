"""A permutation flowshop solver: read your shop's files, solve them, and save or draw the plans.

The names in `__all__` are the public interface. They include those of `mtco_core`, the paper's methods.
"""

from typing import TYPE_CHECKING

import mtco_core
from mtco_core.lazy import lazy_names

if TYPE_CHECKING:
    from mtco_core import *  # noqa: F403

    from .algorithms.search import search
    from .greedy import iterated_greedy
    from .input_warning import InputWarning
    from .kinds.assignments.problem import Assignment
    from .kinds.tours.problem import Tour
    from .plans.charts import gantt
    from .plans.files import load_plan, save_plan
    from .plans.operations import operations, timetable
    from .readers import read
    from .schedule import Schedule
    from .shops.clock import Clock
    from .shops.evaluation import evaluate
    from .shops.generated import related, taillard
    from .shops.problem import Problem  # type: ignore[assignment]
    from .solving import Interrupted, solve

__version__ = mtco_core.__version__

__all__, __getattr__ = lazy_names(__name__)


def __dir__() -> list[str]:
    return __all__
