"""Li and Liu's multi-task combinatorial optimization, with a file for each concept.

The names in `__all__` are the public interface. `docs/core.md` leads from the paper's
sections to the files.
"""

from typing import TYPE_CHECKING

from .lazy import lazy_names

if TYPE_CHECKING:
    from .benchmark import taillard
    from .checks import InputError
    from .heuristics import neh
    from .objectives import evaluate
    from .problem import Problem
    from .transformation import distance

_HOMES = {
    ".benchmark": ["taillard"],
    ".checks": ["InputError"],
    ".heuristics": ["neh"],
    ".objectives": ["evaluate"],
    ".problem": ["Problem"],
    ".transformation": ["distance"],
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
