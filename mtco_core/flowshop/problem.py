"""A permutation flowshop problem (§3), checked once and for all."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from decimal import Decimal
from functools import partial
from numbers import Integral, Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..checks import InputError
from .ticks import LARGEST_TOTAL, Ticks, to_ticks

__all__ = ["Problem", "ProblemLike", "as_problem", "finite_numbers"]

LONGEST_GENERATED = 99  # of the times that Taillard and §9.1.4 draw
_GENERATED = re.compile(r"(ta\d{3}|random\d+x\d+-\d+)(_.*)?")
_DUE_DATES = re.compile(r"(?i)\bdue|deadline")  # as a DataFrame's heading


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Problem:
    """Jobs that all pass through the same machines in the same order (§3).

    It is checked once, and cannot be changed.

    Parameters
    ----------
    times
        The matrix P, jobs x machines. It is copied to a read-only array: int64 if every
        time is a whole number, and float64 otherwise.
    due_dates
        One for each job, in the unit of the times (Eq. 12).
    job_names, machine_names
        For people to read. Job names must differ from each other.
    name
        The problem's name in messages, plans and charts.

    Examples
    --------
    >>> Problem([[3, 1, 2], [1, 3, 2]], name="day")
    Problem('day', 2 jobs x 3 machines)
    """

    times: np.ndarray
    due_dates: np.ndarray | None
    job_names: tuple[str, ...] | None
    machine_names: tuple[str, ...] | None
    name: str | None
    ticks: Ticks = field(init=False)  # the times as kernels count them
    memo: dict[Any, Any] = field(init=False)  # what has been worked out from those

    def __init__(
        self,
        times: ArrayLike,
        due_dates: ArrayLike | None = None,
        job_names: Iterable[object] | None = None,
        machine_names: Iterable[object] | None = None,
        name: str | None = None,
    ) -> None:
        matrix = _checked_times(times)
        n_jobs, n_machines = matrix.shape
        dates = None if due_dates is None else _checked_due_dates(due_dates, n_jobs)
        vars(self).update(
            times=matrix,
            due_dates=dates,
            job_names=_distinct(_checked_names(job_names, n_jobs, "job")),
            machine_names=_checked_names(machine_names, n_machines, "machine"),
            name=None if name is None else str(name),
            ticks=to_ticks(matrix, dates),
            memo={},
        )

    @property
    def n_jobs(self) -> int:
        return self.times.shape[0]

    size = n_jobs  # as any kind of problem calls it

    @property
    def n_machines(self) -> int:
        return self.times.shape[1]

    @property
    def extras(self) -> tuple[str, ...]:
        """What a subclass holds beyond the paper's model, whose methods refuse it."""
        return ()

    @property
    def is_generated(self) -> bool:
        """Whether it is one of Taillard's or of the random problems, or a relative: its times are from U(1, 99)."""
        is_named_so = self.ticks.whole and _GENERATED.fullmatch(self.name or "") is not None
        return is_named_so and 1 <= self.times.min() <= self.times.max() <= LONGEST_GENERATED

    def __reduce__(self) -> tuple[Any, ...]:
        """Copies and pickles are built anew, or their arrays could be written to."""
        given = {f.name: getattr(self, f.name) for f in fields(self) if f.init}
        if self.ticks.whole:  # an experiment pickles thousands
            given["times"] = self.times.astype(np.min_scalar_type(self.times.max()))
        return partial(type(self), **given), ()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Problem) and self._contents() == other._contents()

    def __hash__(self) -> int:
        return hash(self._contents())

    def __repr__(self) -> str:
        name = "" if self.name is None else f"{self.name!r}, "
        return f"Problem({name}{self.n_jobs} jobs x {self.n_machines} machines)"

    def _contents(self) -> tuple[object, ...]:
        dates = None if self.due_dates is None else tuple(self.due_dates.tolist())
        return (self.times.shape, self.times.tobytes(), dates, self.job_names, self.machine_names, self.name)


ProblemLike = Problem | ArrayLike


def as_problem(problem: ProblemLike) -> Problem:
    """A `Problem` as it is, or one made of a matrix of times."""
    if isinstance(problem, Problem):
        return problem
    if any(isinstance(heading, str) for heading in getattr(problem, "columns", ())):
        raise InputError("A DataFrame's columns may be other things than machines. Give mtco.Problem(frame).")
    made = Problem(problem)
    made.memo["made_from"] = problem  # so that a budget tells equal problems apart
    return made


def _checked_times(times: Any) -> np.ndarray:
    if callable(getattr(times, "cost", None)):
        raise InputError(
            f"{times} is no flowshop. Search it with mtco.search, and score it with mtco.evaluate."
        )
    try:
        shape = np.shape(times)
    except ValueError:
        raise InputError(_describe_ragged(times)) from None
    if 0 in shape:
        raise InputError("times is empty: a problem needs at least one job and one machine.")
    for heading in getattr(times, "columns", ()):
        if _DUE_DATES.search(str(heading)):
            raise InputError(
                f"The column {heading!r} is no machine. Use mtco.read(frame), or give it as due_dates."
            )
    if isinstance(times, str):
        raise InputError("times must be a 2-D table, not a str. See taillard and read.")
    if len(shape) != 2:
        found = f"an array of shape {shape}" if shape else f"a {type(times).__name__}"
        raise InputError(f"times must be a 2-D table of jobs x machines, not {found}.")
    matrix = finite_numbers(times, "times")
    _refuse(matrix < 0, matrix, "times", "is negative")
    return matrix


def _describe_ragged(rows: Any) -> str:
    lengths = [len(row) if hasattr(row, "__len__") else 1 for row in rows]
    for job, length in enumerate(lengths):
        if length != lengths[0]:
            return f"times is ragged: row 0 has {lengths[0]} times, but row {job} has {length}."
    return "times is ragged: each row must be a flat list of numbers."


def _checked_due_dates(due_dates: Any, n_jobs: int) -> np.ndarray:
    shape = np.asarray(due_dates, dtype=object).shape
    if shape != (n_jobs,):
        raise InputError(f"due_dates must hold one number for each of the {n_jobs} jobs, not shape {shape}.")
    return finite_numbers(due_dates, "due_dates")


def finite_numbers(values: Any, what: str) -> np.ndarray:
    """A read-only copy, as int64 where that loses nothing and as float64 otherwise."""
    if np.ma.is_masked(values):
        raise InputError(f"{what} has masked entries: every value is needed.")
    # Lists go through Python objects, since numpy would round large integers to floats.
    array = np.asarray(values, dtype=None if hasattr(values, "__array__") else object)
    if array.dtype.kind not in "iuf":
        array = _from_objects(array, what)
    if array.dtype.kind == "f":
        _refuse(np.isnan(array), array, what, "is NaN")
        _refuse(np.isinf(array), array, what, "is infinite")
        if array.dtype.itemsize < 8:
            array = array.astype(str).astype(float)  # float32's 0.1 means 0.1, not 0.100000001
        whole = bool(np.all(array == np.rint(array)) and np.abs(array).max() <= 2**53)
    else:
        _refuse(abs(array) > LARGEST_TOTAL, array, what, "does not fit 64 bits")
        whole = True
    array = np.array(array, dtype=np.int64 if whole else np.float64, order="C")
    array.flags.writeable = False
    return array


def _from_objects(array: np.ndarray, what: str) -> np.ndarray:
    kinds = set(map(type, array.flat))
    wrong = {kind for kind in kinds if kind in (bool, np.timedelta64) or not issubclass(kind, Real | Decimal)}
    if wrong:
        faulty = np.array([type(value) in wrong for value in array.flat]).reshape(array.shape)
        _refuse(faulty, array, what, "is not a number")
    if all(issubclass(kind, Integral) for kind in kinds):
        return array
    try:
        return array.astype(np.float64)
    except (OverflowError, ValueError) as error:
        raise InputError(f"{what} holds a number that cannot be used: {error}.") from None


def _refuse(faulty: np.ndarray, array: np.ndarray, what: str, fault: str) -> None:
    if faulty.any():
        index = np.argwhere(faulty)[0].tolist()
        raise InputError(f"{what}{index} {fault}: {array.item(*index)!r:.40}.")


def _checked_names(names: Iterable[object] | None, count: int, what: str) -> tuple[str, ...] | None:
    if names is None:
        return None
    if isinstance(names, str | bytes | set) or not isinstance(names, Iterable):
        raise InputError(f"{what}_names must be a list of names, not {names!r:.40}.")
    texts = tuple(map(str, names))
    if len(texts) != count:
        raise InputError(f"{what}_names has {len(texts)} names for {count} {what}s.")
    return texts


def _distinct(job_names: tuple[str, ...] | None) -> tuple[str, ...] | None:
    for name, count in Counter(job_names or ()).items():
        if count > 1:
            raise InputError(f"{count} jobs are named {name!r}: each job needs a name of its own.")
    return job_names
