"""The two matrices in the form in which the kernels work out what a swap changes.

Swapping the items at positions r and s changes the value by a sum over k of differences such as
(A[r, k] - A[s, k]) (B[p[s], p[k]] - B[p[r], p[k]]), once for the matrices and once for their transposes. Those are
the two *layers*. If either matrix is symmetric, one layer does for both. The sums leave out the diagonals, and
count the pair (r, s) wrongly, which `pair_a * pair_b` puts right.
"""

from typing import NamedTuple

import numpy as np

from mtco_core.jit.scratch import aligned_zeros

__all__ = ["Tables", "aligned", "tables_of"]


class Tables(NamedTuple):
    """Rows are padded with zeros to whole vectors. The numbers have 32 bits if every swap's change fits those."""

    a: np.ndarray  # layer, position, position
    b: np.ndarray  # layer, item, item
    columns_a: np.ndarray  # each layer transposed
    columns_b: np.ndarray
    pair_a: np.ndarray  # A and its transpose, added
    pair_b: np.ndarray
    diagonals: np.ndarray  # of A, and of B


def tables_of(a: np.ndarray, b: np.ndarray) -> Tables:
    diagonals = np.array([matrix.diagonal() - matrix.diagonal().min() for matrix in (a, b)])
    a, b = _from_zero(a), _from_zero(b)
    if np.array_equal(a, a.T):
        layers_a, layers_b = [a], [b + b.T]
    elif np.array_equal(b, b.T):
        layers_a, layers_b = [a + a.T], [b]
    else:
        layers_a, layers_b = [a, a.T], [b, b.T]
    # The most that one item can cost at one position. A swap moves two.
    most = int(diagonals.max(axis=1).prod())
    most += sum(int(_largest_row(x) @ _largest_row(y)) for x, y in zip(layers_a, layers_b, strict=True))
    like = np.zeros(0, np.int32 if 2 * most < 2**31 - 1 else np.int64)
    rows_a, rows_b = aligned(np.array(layers_a), like), aligned(np.array(layers_b), like)
    columns = (rows if len(rows) == 1 else aligned(rows[::-1], like) for rows in (rows_a, rows_b))
    return Tables(rows_a, rows_b, *columns, *(aligned(one, like) for one in (a + a.T, b + b.T, diagonals)))


def aligned(numbers: np.ndarray, like: np.ndarray) -> np.ndarray:
    """A copy in the dtype of `like`, with rows of whole vectors."""
    *shape, columns = numbers.shape
    copy = aligned_zeros(numbers.size // columns, columns, like).reshape(*shape, -1)
    copy[..., :columns] = numbers
    return copy


def _from_zero(matrix: np.ndarray) -> np.ndarray:
    """Without its diagonal, and with 0 as its least number. A shift changes all orders' values alike."""
    outside = ~np.eye(len(matrix), dtype=bool)
    return (matrix - matrix.min(initial=matrix.max(), where=outside)) * outside


def _largest_row(matrix: np.ndarray) -> np.ndarray:
    return np.sort(matrix, axis=1).max(axis=0)
