"""Times as whole multiples of one unit, so that every sum and comparison is exact."""

import math
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from ..checks import InputError

__all__ = ["LARGEST_TOTAL", "Ticks", "to_ticks"]

LARGEST_TOTAL = 2**63 - 2  # the largest int64 is kept to mean "no value"

# Decimals; then minutes and seconds written as fractions of an hour or a day.
_DENOMINATORS = (*(10**places for places in range(7)), 86_400, *(10**places for places in range(7, 13)))
_ROUNDING_NOISE = 4 * np.finfo(float).eps  # 7 * 0.01 is not quite the float 0.07, but means it


@dataclass(frozen=True, eq=False)
class Ticks:
    """A problem in int64 ticks. Without due dates, `due` is all zeros."""

    times: np.ndarray
    due: np.ndarray
    unit: Fraction
    whole: bool  # whether the times were given as whole numbers

    def __post_init__(self) -> None:
        self.times.flags.writeable = self.due.flags.writeable = False

    def to_times(self, ticks: np.ndarray) -> np.ndarray:
        if self.whole and self.unit == 1:
            return ticks
        return np.array([self.to_time(count) for count in ticks.tolist()])

    def to_time(self, ticks: int) -> int | float:
        scaled = int(ticks) * self.unit.numerator
        return scaled if self.whole else scaled / self.unit.denominator  # rounded once, and correctly


def to_ticks(times: np.ndarray, due_dates: np.ndarray | None) -> Ticks:
    whole = times.dtype.kind == "i"
    counts, unit = (times, Fraction(1)) if whole else _count_fractions(times)
    if _exact_sum(counts) > LARGEST_TOTAL:
        raise InputError("The times add up to more than 64 bits can hold. Use a larger unit.")
    divisor = int(np.gcd.reduce(counts, axis=None)) or 1
    counts, unit = counts // divisor, unit * divisor
    if due_dates is None:
        return Ticks(counts, np.zeros(len(times), np.int64), unit, whole)
    total = int(counts.sum())
    due = [min(max(_last_tick_by(date, unit), -1), total) for date in due_dates.tolist()]
    return Ticks(counts, np.array(due, np.int64), unit, whole)


def _exact_sum(counts: np.ndarray) -> int:
    return (int((counts >> 32).sum()) << 32) + int((counts & 0xFFFFFFFF).sum())


def _count_fractions(times: np.ndarray) -> tuple[np.ndarray, Fraction]:
    longest = float(times.max())
    if longest * times.size * len(times) > 1e300:
        raise InputError(f"A time of {longest:g} is too large to add up. Use a larger unit.")
    largest_flowtime = float(times.sum()) * len(times)
    for denominator in _DENOMINATORS:
        if longest * denominator > 2**46 or largest_flowtime * denominator > 2**62:
            break
        scaled = times * denominator
        if np.all(np.abs(scaled - np.rint(scaled)) <= _ROUNDING_NOISE * scaled):
            return np.rint(scaled).astype(np.int64), Fraction(1, denominator)
    # No short decimals: take the finest binary unit in which all objectives fit.
    exponent = 62 - math.frexp(largest_flowtime)[1]
    return np.rint(np.ldexp(times, exponent)).astype(np.int64), Fraction(2) ** -exponent


def _last_tick_by(date: float, unit: Fraction) -> int:
    noise = Fraction(abs(date) * _ROUNDING_NOISE) if date != int(date) else 0
    return math.floor((Fraction(date) + noise) / unit)
