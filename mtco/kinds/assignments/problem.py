"""The quadratic assignment problem as a `Kind`."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from mtco_core import InputError, Kind, Trial
from mtco_core.kernels.randomness import permutation, uniform

from . import likeness, matching, relatives, swaps
from .layout import MOST_FACILITIES
from .tables import Tables, tables_of
from .walk import AssignmentWalk

__all__ = ["Assignment", "random_problem"]

_LARGEST_VALUE = 2**60  # then every sum in the kernels fits 64 bits
_TEMPERATURE = 0.15  # of the typical change that a random swap makes to a random order


@dataclass(frozen=True, eq=False, repr=False)
class Assignment(Kind):
    """A quadratic assignment problem. The value of an order `p` is the sum of `a[i, j] * b[p[i], p[j]]`.

    We call the rows of `a` positions, and those of `b` facilities, whichever of the two holds the flows.

    Parameters
    ----------
    a, b
        Square matrices of whole numbers, of one size up to 1,000. They are copied, and cannot be changed.
    name
        For reports, and for the seeds of its relatives.
    best_known
        The least value that is known, if any.
    is_generated
        Whether its numbers are uniform from 0 to 99, so that its relatives draw theirs in that way.

    Raises
    ------
    InputError
        If the matrices are not as above, or so large in their numbers that a value could pass 2**60.

    Examples
    --------
    >>> Assignment([[0, 2], [5, 0]], [[0, 1], [10, 0]]).cost([1, 0])
    25
    """

    a: np.ndarray
    b: np.ndarray
    name: str | None = None
    best_known: int | None = field(default=None, kw_only=True)
    is_generated: bool = field(default=False, kw_only=True)

    words = ("facility", "facilities")
    extension, order_extension = ".dat", ".sln"

    def __post_init__(self) -> None:
        a, b = _checked_matrix("a", self.a), _checked_matrix("b", self.b)
        if a.shape != b.shape:
            raise InputError(f"The matrices must be of one size, but a has {len(a)} rows and b has {len(b)}.")
        largest = [max(int(matrix.max()), -int(matrix.min()), 1) for matrix in (a, b)]
        if a.size * math.prod(largest) > _LARGEST_VALUE:
            raise InputError(
                f"With numbers up to {largest[0]:,} and {largest[1]:,}, a value could pass 2**60. Use a coarser unit."
            )
        vars(self).update(a=a, b=b, size=len(a), at_a_time=max(2**22 // (len(a) + 32), a.size // 16))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Assignment) and self._contents() == other._contents()

    def __hash__(self) -> int:
        return hash(self._contents())

    def _contents(self) -> tuple[object, ...]:
        return self.name, self.a.tobytes(), self.b.tobytes()

    def __repr__(self) -> str:
        return f"<{self} of {self.size} facilities>"

    def __reduce__(self) -> tuple[Any, ...]:
        """Without its tables, which would lose their alignment."""
        return (
            Assignment,
            (self.a, self.b, self.name),
            {"best_known": self.best_known, "is_generated": self.is_generated},
        )

    def text(self) -> str:
        """The problem as a file of QAPLIB."""
        a, b = ("\n".join(" ".join(map(str, row)) for row in matrix.tolist()) for matrix in (self.a, self.b))
        return f"{self.size}\n\n{a}\n\n{b}\n"

    def order_text(self, order: ArrayLike) -> str:
        """An order as a solution of QAPLIB, which counts from 1."""
        return f"{self.size} {self.cost(order)}\n{' '.join(map(str, self.checked(order) + 1))}\n"

    # Values

    def cost(self, order: ArrayLike) -> int:
        return self.cost_of(self.checked(order))

    def cost_of(self, order: np.ndarray) -> int:
        return int(self.costs_of(order[None])[0])

    def costs_of(self, orders: np.ndarray) -> np.ndarray:
        return swaps.values_of(self.a, self.b, np.ascontiguousarray(orders))

    # Starts and moves

    @property
    def evaluations_a_start(self) -> int:
        return self.size * (self.size - 1) // 2 + 1

    def starts(self, stream: np.ndarray) -> Iterator[np.ndarray]:
        """The heaviest facilities at the lightest positions, and then random orders, each after a sweep of swaps."""
        positions, items = (np.argsort((one + one.T).sum(axis=1), kind="stable") for one in (self.a, -self.b))
        order, pairs = items[positions.argsort()], self.evaluations_a_start - 1
        while True:
            orders, costs = np.array((order, order)), [self.trial(order).cost] * 2
            self.spend(pairs, self.anneal(orders, costs, stream, pairs, 0, True) if pairs else ())
            yield orders[0]
            order = permutation(stream, self.size)

    def base_temperature(self, affordable: int = 0) -> float:
        """From the variance of all values, of which a swap renews about 4 / n. That takes no evaluation."""
        return _TEMPERATURE * math.sqrt(8 * self._variance / self.size)

    def insert(self, start: np.ndarray, items: np.ndarray, ties: np.ndarray) -> Trial:
        """By swaps, since moving an item along would move all those between."""
        is_whole = len(start) == self.size
        return self._settled(
            start.copy() if is_whole else np.concatenate((start, items)), items, ties, not is_whole
        )

    def reinsert(self, order: np.ndarray, items: np.ndarray, ties: np.ndarray) -> Trial:
        """The others keep their positions, and `items` wait in the gaps."""
        order, is_out = order.copy(), np.zeros(self.size, bool)
        is_out[items] = True
        order[is_out[order]] = items
        return self._settled(order, items, ties, True)

    def anneal(
        self,
        orders: np.ndarray,
        costs: Any,
        stream: np.ndarray,
        count: int,
        temperature: float,
        both_ways: bool,
    ) -> list[Any]:
        """By swaps, which go round all pairs from a random one on."""
        both, coldness = np.array(costs), 1 / temperature if temperature else math.inf
        first = swaps.lot(stream, self.size**2)
        found = swaps.anneal(self._tables, orders, both, stream, first, count, coldness, 0.0)
        costs[:] = both.tolist()
        return found

    def walk(self, start: Trial, stream: np.ndarray) -> AssignmentWalk:
        return AssignmentWalk(self, self._tables, start, stream)

    def _settled(self, order: np.ndarray, items: np.ndarray, ties: np.ndarray, waiting: bool) -> Trial:
        swaps.settle(self._tables, order, np.ascontiguousarray(items), ties, waiting)
        return Trial(self.cost_of(order), order)

    @cached_property
    def _tables(self) -> Tables:
        return tables_of(self.a, self.b)

    # Other problems

    @cached_property
    def features(self) -> np.ndarray:  # type: ignore[override]
        """Each facility's row and column of `b`, sorted, so that the others' labels don't matter."""
        return np.hstack((np.sort(self.b), np.sort(self.b.T)))

    def specifications(self, other: Any) -> tuple[np.ndarray, np.ndarray]:
        """Both lists of n! values, as coordinates in the plane that they span. Eq. 22 needs only their angle."""
        cosine = likeness.correlation(self._parts, other._parts)
        sine = math.sqrt(1 - cosine * cosine)
        return np.array([1.0, -1, 0, 0]), np.array([cosine, -cosine, sine, -sine])

    @property
    def milliseconds_to_match(self) -> float:
        return 0.6 + self.size**3 / 100_000

    def matched(self, other: Any) -> tuple[np.ndarray, np.ndarray]:
        return matching.partners(self.b, other.b), matching.partners(self.a, other.a)

    def padded(self, other: Kind) -> Assignment:
        """Further rows and columns hold the matrix's mean, which favours no order."""
        if other.size <= self.size:
            return self
        return Assignment(_padded(self.a, other.size), _padded(self.b, other.size), self.name)

    def relabelled(self, items: np.ndarray, positions: np.ndarray | None = None) -> Assignment:
        a = self.a if positions is None else self.a[np.ix_(positions, positions)]
        return Assignment(a, self.b[np.ix_(items, items)], self.name, is_generated=self.is_generated)

    def shortened(self, orders: np.ndarray, size: int) -> np.ndarray:
        """Facilities keep their positions. Those beyond the last take the places of the virtual ones."""
        kept, beyond = orders[..., :size].copy(), orders[..., size:]
        kept[kept >= size] = beyond[beyond < size]
        return kept

    def altered(self, relation: str, amount: float, rng: np.random.Generator, name: str) -> Assignment:
        a, b = relatives.altered(self.a, self.b, self.is_generated, relation, amount, rng)
        return Assignment(a, b, name, is_generated=self.is_generated)

    @cached_property
    def _parts(self) -> likeness.Both:
        return likeness.parts_of(self.a), likeness.parts_of(self.b)

    @cached_property
    def _variance(self) -> float:
        return max(likeness.covariance(self._parts, self._parts), 0)


def random_problem(name: str) -> Assignment | None:
    """For a name such as `assignment40-1`, so many facilities with uniform numbers. The last number is a seed."""
    if not (match := re.fullmatch(r"assignment([0-9]{1,18})-([0-9]{1,18})", name)):
        return None
    size, seed = map(int, match.groups())
    check_size(size)
    a, b = map(relatives.uniform_matrix, uniform((2, size, size), "assignment", size, seed))
    return Assignment(a, b, f"assignment{size}-{seed}", is_generated=True)


def _checked_matrix(name: str, given: ArrayLike) -> np.ndarray:
    try:
        matrix = np.asarray(given)
    except ValueError:
        raise InputError(f"The rows of the matrix {name} differ in length.") from None
    if matrix.ndim != 2 or not 0 < len(matrix) == matrix.shape[1]:
        raise InputError(f"The matrix {name} must be square, not of the shape {matrix.shape}.")
    check_size(len(matrix))
    is_numeric = matrix.dtype.kind in "biuf" and (abs(matrix.astype(float)) <= _LARGEST_VALUE).all()
    if not is_numeric or (matrix != (whole := matrix.astype(np.int64, order="C"))).any():
        raise InputError(
            f"The matrix {name} must hold whole numbers up to 2**60. Scale and round any others."
        )
    whole.flags.writeable = False
    return whole


def check_size(size: int) -> None:
    if size < 1:
        raise InputError("An assignment needs at least one facility.")
    if size > MOST_FACILITIES:
        raise InputError(f"too many facilities: {size:,}, where the limit is {MOST_FACILITIES:,}.")


def _padded(matrix: np.ndarray, size: int) -> np.ndarray:
    diagonal = matrix.diagonal()
    mean = round(int(matrix.sum() - diagonal.sum()) / max(matrix.size - len(matrix), 1))
    padded = np.pad(matrix, (0, size - len(matrix)), constant_values=mean)
    np.fill_diagonal(padded[len(matrix) :, len(matrix) :], round(diagonal.mean()))
    return padded
