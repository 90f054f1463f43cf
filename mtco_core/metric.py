"""The inter-task distance (§5.1, §5.2), and the padding that it needs (§5.4.1)."""

import math
from typing import Any

import numpy as np

from .checks import InputError, check_number
from .plugins import PlugIn, find, name_of
from .problems import kind_of

__all__ = ["direction", "have_distance", "matrix_distance", "measured", "pad", "paper_distance"]


def paper_distance(a: Any, b: Any) -> float:
    """Eq. 22 for two problems `a` and `b` of one size, as `pad` gives them. It is from 0 to 1.

    This is the default of `Settings.distance`, and the contract for one of your own. A flowshop's due dates
    count if it has any (§4.3).
    """
    return matrix_distance(*kind_of(a).specifications(kind_of(b)))


DISTANCES = {"paper": paper_distance}


def measured(distance: PlugIn, a: Any, b: Any) -> float:
    """What `distance`, as `Settings` takes it, gives for two problems of one size."""
    apart = find("distance", distance, DISTANCES)(a, b)
    check_number(f"What the distance {name_of(distance)} returns", apart, 0, 1)
    return float(apart)


def have_distance(a: Any, b: Any) -> bool:
    """Whether two problems are of one kind, and have features."""
    first, second = kind_of(a), kind_of(b)
    return first.words == second.words and first.features is not None and second.features is not None


def matrix_distance(a: np.ndarray, b: np.ndarray) -> float:
    """Eq. 22: tan(θ/2) for the angle between the centred matrices, and 1 from 90° on.

    As ‖u − v‖ / ‖u + v‖ it stays accurate near 0. Two constant matrices are 0 apart, and 1 from any other.
    """
    u, v = direction(a), direction(b)
    apart = float(np.square(u - v).sum())
    together = float(np.square(u + v).sum())
    if apart >= together:
        return float(apart > 0)
    return math.sqrt(apart / together)


def direction(times: np.ndarray, axis: int | None = None) -> np.ndarray:
    """Centred (Eqs. 19, 20) and of length 1, as a whole or along an axis.

    What is constant becomes zeros.
    """
    offsets = times - times.min(axis, keepdims=True)  # exact, however large the times
    offsets = offsets.astype(float)
    centred = offsets - offsets.mean(axis, keepdims=True)
    length = np.sqrt((centred * centred).sum(axis, keepdims=True))
    return centred / np.where(length, length, 1)


def pad(a: Any, b: Any, objective: PlugIn = "makespan") -> tuple[Any, Any]:
    """Two problems at their common size, as distances and matchings get them.

    `a` and `b` are of one kind, or flowshops' times. Each gains items and features that are zero, after its
    own: for flowshops, jobs and machines that take no time (Eqs. 23, 24). They keep their due dates only if
    the `objective` is "tardy_jobs".

    Examples
    --------
    >>> first, second = pad([[1, 2]], [[3], [4]])
    >>> first.times.tolist(), second.times.tolist()
    ([[1, 2], [0, 0]], [[3, 0], [4, 0]])
    """
    first, second = kind_of(a, objective), kind_of(b, objective)
    if first.words != second.words:
        raise InputError(f"{first} and {second} are of different kinds, and so have no distance.")
    return first.padded(second), second.padded(first)
