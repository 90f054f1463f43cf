"""The numbers of a tour's relatives. A city that survives keeps its number."""

import numpy as np

from mtco_core.checks import check_choice, check_number

from .neighbours import around

_SIDE = 100_000  # of the square of generated problems
_NEAR = 6  # neighbours, whose offsets say how close cities usually are


def in_square(shares: np.ndarray) -> np.ndarray:
    return np.floor(_SIDE * shares)


def of_points(
    points: np.ndarray, is_generated: bool, relation: str, amount: float, rng: np.random.Generator
) -> np.ndarray:
    """A file's coordinate is redrawn from those on its axis. Its new city lies as near to an old one as is usual."""
    is_new = _new_cities(len(points), relation, amount, rng)
    if relation == "noise":
        return _noisy(points, amount, rng)
    shape = len(is_new), points.shape[1]
    if is_generated:
        drawn = in_square(rng.random(shape))
    elif relation == "redraw" or len(points) == 1:
        drawn = np.take_along_axis(points, _below(len(points), shape, rng), 0)
    else:
        near = around(np.pad(points, ((0, 0), (0, 3 - shape[1]))), min(_NEAR, len(points) - 1))
        origins, models = _below(len(points), (2, shape[0]), rng)
        drawn = points[origins] + points[near[models, _below(near.shape[1], shape[:1], rng)]] - points[models]
    is_drawn = rng.random(shape) < amount if relation == "redraw" else is_new[:, None]
    return np.where(is_drawn, drawn, np.resize(points, shape))


def of_matrix(
    matrix: np.ndarray, is_symmetric: bool, relation: str, amount: float, rng: np.random.Generator
) -> np.ndarray:
    """New lengths are drawn from its own, and a symmetric matrix stays so."""
    is_new = _new_cities(len(matrix), relation, amount, rng)
    if relation == "noise":
        lengths = _noisy(matrix, amount, rng)
    else:
        own = matrix[~np.eye(len(matrix), dtype=bool)] if len(matrix) > 1 else matrix[0]
        shape, kept = (len(is_new), len(is_new)), np.arange(len(is_new)) % len(matrix)
        is_drawn = rng.random(shape) < amount if relation == "redraw" else is_new | is_new[:, None]
        lengths = np.where(is_drawn, own[_below(len(own), shape, rng)], matrix[np.ix_(kept, kept)])
    return np.triu(lengths) + np.triu(lengths).T if is_symmetric else lengths


def _new_cities(size: int, relation: str, amount: float, rng: np.random.Generator) -> np.ndarray:
    """For each city of the relative, whether it is new."""
    check_choice("relation", relation, ["redraw", "noise", "replace", "resize"])
    check_number("amount", amount, 0, 1)
    count = max(round(amount * size), amount > 0)
    if relation == "replace":
        return rng.random(size).argsort(kind="stable") < count
    if relation == "resize":
        return np.arange(size + count if rng.random() < 0.5 else max(size - count, 1)) >= size
    return np.zeros(size, bool)


def _noisy(numbers: np.ndarray, amount: float, rng: np.random.Generator) -> np.ndarray:
    noisy = numbers * (1 + amount * (2 * rng.random(numbers.shape) - 1))
    return noisy if (numbers % 1).any() else np.rint(noisy)


def _below(count: int, shape: tuple[int, ...], rng: np.random.Generator) -> np.ndarray:
    """numpy may change how `integers` draws."""
    return (count * rng.random(shape)).astype(np.int64)
