"""How alike two tours are: how far they agree on which cities are close, since good tours are made of those edges.

Each city shares a weight of 1 among its nearest neighbours. That knows no scale, shift, rotation or mirror.
"""

import math
from typing import NamedTuple

import numpy as np

from .lengths import MATRIX, Space
from .neighbours import around

_NEAREST = 8


class Bonds(NamedTuple):
    """The entries of a sparse matrix with a row and a column for each city."""

    rows: np.ndarray
    columns: np.ndarray
    weights: np.ndarray

    def renumbered(self, numbers: np.ndarray) -> "Bonds":
        return Bonds(numbers[self.rows], numbers[self.columns], self.weights)


def nearest(space: Space) -> tuple[np.ndarray, Bonds]:
    """For each city the lengths to its nearest, unrounded, and the weights.

    A weight falls with the length, to 0 at the last of the nearest. So it is no matter how ties are broken.
    """
    size = len(space.points) + len(space.matrix)
    if space.rule == MATRIX or size == 1:
        others = (np.arange(size)[:, None] + np.arange(1, max(size, 2))) % size
        lengths = np.take_along_axis(space.matrix, others, 1).astype(float) if size > 1 else np.zeros((1, 1))
    else:
        others = around(space.points, min(_NEAREST, size - 1))
        lengths = np.sqrt(np.square(space.points[others] - space.points[:, None]).sum(axis=2))
    least = np.sort(lengths)[:, :_NEAREST].copy()
    second = np.where(lengths > least[:, :1], lengths, lengths.max(axis=1, keepdims=True)).min(axis=1)
    reach = np.maximum(least[:, -1], second)  # the second counts where all the nearest are tied
    weights = np.maximum(reach[:, None] - lengths, 0)
    rows, places = weights.nonzero()
    return least, Bonds(rows, others[rows, places], weights[rows, places] / weights.sum(axis=1)[rows])


def specifications(first: Bonds, second: Bonds, size: int) -> tuple[np.ndarray, np.ndarray]:
    """Two arrays with the angle that the whole matrices have, off their diagonals, and with no size² entries."""
    cells = [one.rows * size + one.columns for one in (first, second)]
    used, count = np.union1d(*cells), max(size * (size - 1), 1)

    def compact(bonds: Bonds, own: np.ndarray) -> np.ndarray:
        entries = np.zeros(len(used) + 1)
        entries[np.searchsorted(used, own)] = bonds.weights
        entries -= entries.sum() / count
        entries[-1] *= math.sqrt(count - len(used))  # it stands for all the empty cells
        return np.concatenate((entries, -entries))  # so that Eq. 19 finds it centred

    return compact(first, cells[0]), compact(second, cells[1])
