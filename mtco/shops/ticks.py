"""A shop in whole multiples of one unit, so that every sum and comparison is exact."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np

from mtco_core.checks import InputError
from mtco_core.flowshop.problem import ProblemLike
from mtco_core.flowshop.ticks import LARGEST_TOTAL, to_ticks

from .fields import NO_DUE_DATE
from .kernels.timing import NONE, Timed
from .problem import Problem, as_shop

_ROUNDING_NOISE = 4 * Fraction(np.finfo(float).eps)  # 7 * 0.01 is not quite the float 0.07, but means it


@dataclass(frozen=True, eq=False)
class Scaled:
    """Exact numbers: Python's integers over one denominator."""

    counts: np.ndarray
    denominator: int

    @classmethod
    def of(cls, numbers: list[Fraction] | list[int]) -> "Scaled":
        denominator = math.lcm(*{number.denominator for number in numbers})
        counts = [number.numerator * (denominator // number.denominator) for number in numbers]
        return cls(np.array(counts, object), denominator)


@dataclass(frozen=True, eq=False)
class ShopTicks:
    timed: Timed
    unit: Fraction
    whole: bool  # whether all times were given as whole numbers
    horizon: int  # no job of any order is complete later
    due_dates: np.ndarray | None
    weights: np.ndarray | None

    def to_time(self, ticks: int) -> int | float:
        scaled = int(ticks) * self.unit.numerator
        return scaled // self.unit.denominator if self.whole else scaled / self.unit.denominator

    def to_times(self, ticks: np.ndarray) -> list[int | float]:
        if self.whole and self.unit.denominator == 1:
            return (ticks * self.unit.numerator).tolist()
        return list(map(self.to_time, ticks.tolist()))

    @cached_property
    def due(self) -> Scaled:
        """In ticks, though a due date may lie between two. Without due dates, no job is ever late."""
        if self.due_dates is None:
            return Scaled.of([self.horizon] * len(self.timed.times))
        if self.due_dates.dtype.kind == "i" and self.unit == 1:
            return Scaled.of(np.where(self.due_dates == NO_DUE_DATE, self.horizon, self.due_dates).tolist())
        return Scaled.of([self._in_ticks(date) for date in self.due_dates.tolist()])

    @cached_property
    def last_on_time(self) -> np.ndarray:
        """The last tick at which each job is not late, from -1 to the horizon."""
        return (self.due.counts // self.due.denominator).clip(-1, self.horizon).astype(np.int64)

    @cached_property
    def weight(self) -> Scaled:
        if self.weights is None:
            return Scaled.of([1] * len(self.timed.times))
        if self.weights.dtype.kind == "i":
            return Scaled.of(self.weights.tolist())
        return Scaled.of([Fraction(str(weight)) for weight in self.weights.tolist()])

    @cached_property
    def due_and_weight(self) -> tuple[np.ndarray, np.ndarray]:
        """The counts of both, as int64 unless a tardiness might then overflow."""
        due, weights = self.due.counts, self.weight.counts
        latest = (self.horizon + 1) * self.due.denominator + abs(due).max()
        kind = type_for(2 * latest * (weights.sum() + len(weights)))
        return due.astype(kind), weights.astype(kind)

    def _in_ticks(self, date: float) -> Fraction:
        if date == NO_DUE_DATE:
            return Fraction(self.horizon)
        ticks = Fraction(str(date)) / self.unit
        if date != int(date) and abs(round(ticks) - ticks) <= _ROUNDING_NOISE * abs(ticks):
            return Fraction(round(ticks))
        return ticks


def type_for(largest: int) -> type:
    return np.int64 if largest <= LARGEST_TOTAL else object


def ticks_of(problem: ProblemLike) -> ShopTicks:
    shop = as_shop(problem)
    if "shop ticks" not in shop.memo:
        shop.memo["shop ticks"] = _count(shop)
    return shop.memo["shop ticks"]


def _count(shop: Problem) -> ShopTicks:
    n_jobs, n_machines = shop.times.shape
    visits = np.ones((n_jobs, n_machines), bool) if shop.visits is None else shop.visits.copy()
    setups = _or_zeros(shop.setups, (1, 1))
    families = np.zeros(n_jobs, np.int64) if shop.setups is None else np.arange(n_jobs)
    if shop.families is not None:
        families = shop.families.copy()
    rows = np.full(n_jobs, NONE)
    if shop.started is not None:
        rows[shop.locked] = np.arange(len(shop.started))
    amounts = [
        shop.times * visits,
        setups.reshape(-1, *setups.shape[-2:]),
        _or_zeros(shop.release_dates, (n_jobs,)),
        _or_zeros(shop.machine_ready, (n_machines,)),
        np.array([shop.now or 0]),
        _or_zeros(shop.started, (0, n_machines)),
    ]
    whole = all(amount.dtype.kind == "i" for amount in amounts)
    if shop.extras:
        counts, unit = _in_one_unit(amounts, whole)
    else:  # the core's own ticks, so that its costs and bounds hold here too
        counts, unit = [shop.ticks.times.copy(), *amounts[1:]], shop.ticks.unit
    times, setups, release, ready, now, started = counts
    timed = Timed(times, visits, setups, families, release, ready, int(now[0]), started, rows)
    longest_setups = setups.max(axis=1).T[families] * visits
    horizon = max(int(release.max()), int(ready.max()), timed.now) + longest_path(times, longest_setups)
    if horizon > LARGEST_TOTAL:
        raise InputError(
            "The times, setups and dates add up to more than 64 bits can hold. Use a larger unit."
        )
    return ShopTicks(timed, unit, whole, horizon, shop.due_dates, shop.weights)


def longest_path(times: np.ndarray, setups: np.ndarray) -> int:
    """A bound on any chain of operations, given the longest changeover before each.

    After its first operation a chain enters a new job, with a changeover, or a new machine.
    """
    with_setups = times.astype(np.uint64) + setups.astype(np.uint64)
    by_steps = sum(with_setups.max(axis=1).tolist()) + sum(times.max(axis=0).tolist())
    return min(by_steps, int(times.sum()) + sum(setups.max(axis=1).tolist()))


def _or_zeros(array: np.ndarray | None, shape: tuple[int, ...]) -> np.ndarray:
    return np.zeros(shape, np.int64) if array is None else array


def _in_one_unit(amounts: list[np.ndarray], whole: bool) -> tuple[list[np.ndarray], Fraction]:
    times, setups = amounts[:2]
    # A changeover may recur for every job, so a unit of fractions must leave room for that.
    room = 0 if whole else math.ceil(len(times) * float(setups.max()))
    ticks = to_ticks(np.concatenate([*map(np.ravel, amounts), [room if whole else float(room)]])[None], None)
    counts = ticks.times[0, :-1]
    divisor = int(np.gcd.reduce(counts)) or 1
    parts = np.split(counts // divisor, np.cumsum([amount.size for amount in amounts[:-1]]))
    shaped = [part.reshape(amount.shape) for part, amount in zip(parts, amounts, strict=True)]
    return shaped, ticks.unit * divisor
