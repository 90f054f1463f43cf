"""Random matrices, and altered copies of a problem's. Whatever is symmetric stays so."""

import numpy as np

from mtco_core.checks import check_choice

_LEVELS = 100  # of a generated problem's numbers, from 0 on


def uniform_matrix(shares: np.ndarray) -> np.ndarray:
    """Symmetric with a zero diagonal, like Taillard's of 1991, from a square of numbers from 0 to below 1."""
    upper = np.triu(_LEVELS * shares, 1).astype(np.int64)
    return upper + upper.T


def altered(
    a: np.ndarray, b: np.ndarray, is_generated: bool, relation: str, amount: float, rng: np.random.Generator
) -> list[np.ndarray]:
    """Both matrices of a relative. "replace" renews facilities, which are rows and columns of `b` alone."""
    check_choice("relation", relation, ["redraw", "noise", "replace", "resize"])
    size = len(a)
    if relation == "noise":
        return [_noisy(matrix, amount, rng) for matrix in (a, b)]
    if relation == "redraw":
        return [_redrawn(one, one, rng.random(one.shape) < amount, is_generated, rng) for one in (a, b)]
    count = int(amount * size + rng.random())  # on average the exact share, which may be less than one
    if relation == "replace":
        is_new = rng.random(size).argsort() < count
        return [a, _redrawn(b, b, is_new[:, None] | is_new, is_generated, rng)]
    if rng.random() < 0.5:
        kept = max(size - count, min(size, 2))
        return [matrix[:kept, :kept] for matrix in (a, b)]
    is_new = np.arange(size + count) >= size
    return [
        _redrawn(np.pad(one, (0, count)), one, is_new[:, None] | is_new, is_generated, rng) for one in (a, b)
    ]


def _noisy(matrix: np.ndarray, amount: float, rng: np.random.Generator) -> np.ndarray:
    """Rounded up or down by lot, since small numbers would otherwise never change."""
    factors, lots = rng.random((2, *matrix.shape))
    changes = np.floor(matrix * (amount * (2 * factors - 1)) + lots).astype(np.int64)
    return _as_symmetric_as(matrix, matrix + changes)


def _redrawn(
    matrix: np.ndarray, model: np.ndarray, is_new: np.ndarray, is_generated: bool, rng: np.random.Generator
) -> np.ndarray:
    """New numbers are drawn from those of `model`: on its diagonal, or off it."""
    shares = rng.random(matrix.shape)
    if is_generated:
        drawn = uniform_matrix(shares)
    else:
        outside = model[~np.eye(len(model), dtype=bool)] if len(model) > 1 else model[0]
        drawn = outside[(shares * len(outside)).astype(np.int64)]
        np.fill_diagonal(drawn, model.diagonal()[(shares.diagonal() * len(model)).astype(np.int64)])
    return _as_symmetric_as(model, np.where(is_new, drawn, matrix))


def _as_symmetric_as(model: np.ndarray, matrix: np.ndarray) -> np.ndarray:
    return np.triu(matrix) + np.triu(matrix, 1).T if np.array_equal(model, model.T) else matrix
