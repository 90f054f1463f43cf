"""How alike two assignments are: the exact correlation of their values over all orders, in O(n²).

Each matrix splits into a constant, effects of single rows and columns, and a symmetric and an antisymmetric rest.
Over all orders these parts are uncorrelated (they lie in different representations of the symmetric group), and
each adds a product of two inner products to a covariance. So whatever changes all orders alike has no weight.
"""

import math
from typing import NamedTuple

import numpy as np

_DIGITS = 13  # of a correlation: the rest is rounding


class Parts(NamedTuple):
    """Of one matrix. All of their rows and columns add up to 0."""

    singles: (
        np.ndarray
    )  # for each index: its diagonal, and its effects in the symmetric and antisymmetric halves
    symmetric: np.ndarray
    antisymmetric: np.ndarray


Both = tuple[Parts, Parts]  # of A and of B


def parts_of(matrix: np.ndarray) -> Parts:
    size, outside = len(matrix), ~np.eye(len(matrix), dtype=bool)
    diagonal = (matrix.diagonal() - matrix[0, 0]).astype(float)
    rest = ((matrix - matrix[0, -1]) * outside).astype(float)  # exact, however large a constant they share
    even, odd = (rest + rest.T) / 2, (rest - rest.T) / 2
    even -= outside * (even.sum() / max(size * (size - 1), 1))
    both_ways, one_way = even.sum(axis=1) / max(size - 2, 1), odd.sum(axis=1) / size
    singles = (
        diagonal - diagonal.mean(),
        both_ways * math.sqrt(2 * max(size - 2, 0)),
        one_way * math.sqrt(2 * size),
    )
    return Parts(
        np.array(singles), outside * (even - both_ways[:, None] - both_ways), odd - one_way[:, None] + one_way
    )


def covariance(first: Both, second: Both) -> float:
    """Of two problems' values, over all orders."""
    size, total = len(first[0].symmetric), 0.0
    dimensions = size - 1, size * (size - 3) // 2, (size - 1) * (size - 2) // 2
    for part, dimension in enumerate(dimensions):
        of_a, of_b = (
            _products(x[part], y[part], by_row=part == 0) for x, y in zip(first, second, strict=True)
        )
        total += float((of_a * of_b).sum()) / dimension if dimension > 0 else 0
    return total


def correlation(first: Both, second: Both) -> float:
    """Problems whose orders all have one value are alike, and unlike any other."""
    variances = covariance(first, first), covariance(second, second)
    if min(variances) <= 0:
        return float(max(variances) <= 0)
    return max(-1, min(round(covariance(first, second) / math.sqrt(math.prod(variances)), _DIGITS), 1))


def _products(x: np.ndarray, y: np.ndarray, by_row: bool) -> np.ndarray:
    """Without BLAS, whose last digits depend on the processor."""
    return (x[:, None] * y).sum(axis=2) if by_row else (x * y).sum()
