"""The checks of a shop's fields. Each returns the value as a problem keeps it."""

import re
from collections.abc import Iterable, Mapping
from datetime import date, time
from typing import Any

import numpy as np

from mtco_core.checks import InputError, check_number
from mtco_core.flowshop.problem import finite_numbers

from .clock import Clock, is_time_of_day

NO_DUE_DATE = 10**15  # what `due_dates` holds for a job that is never late
_NO_DATE = re.compile(r"(?:2999|[3-9]\d{3})[-/.]\d\d?[-/.]")  # as planning systems write for "none"


def due_dates_on(values: Any, clock: Clock | None) -> Any:
    if isinstance(values, list | tuple) or (np.ndim(values) == 1 and np.asarray(values).dtype.kind in "OUM"):
        values = [NO_DUE_DATE if value is None or _NO_DATE.match(str(value)) else value for value in values]
    return on_clock(values, clock, is_due=True)


def checked_ignored(ignored: Any) -> tuple[str, ...]:
    texts = () if ignored is None else ignored
    if not (isinstance(texts, list | tuple) and all(isinstance(text, str) for text in texts)):
        raise InputError(f"ignored must be a list of texts, not {ignored!r:.40}.")
    return tuple(dict.fromkeys(texts))


def _texts(values: Any, what: str, count: int, one_for: str) -> tuple[str, ...]:
    is_list = isinstance(values, Iterable) and not isinstance(values, str | bytes | set | Mapping)
    texts = tuple("" if value is None else str(value) for value in values) if is_list else ()
    if len(texts) != count:
        raise InputError(f"{what} must hold one text for each of the {count} {one_for}, not {values!r:.40}.")
    return texts


def checked_details(details: Any, n_jobs: int) -> dict[str, tuple[str, ...]] | None:
    if not isinstance(details, Mapping | None):
        raise InputError(f"job_details must map each heading to a list of texts, not {details!r:.40}.")
    columns = (details or {}).items()
    return {
        str(key): _texts(texts, f"job_details[{key!r}]", n_jobs, "jobs") for key, texts in columns
    } or None


def checked_family_names(names: Any, setups: np.ndarray | None) -> tuple[str, ...] | None:
    if names is None:
        return None
    if setups is None:
        raise InputError("family_names name rows of setups, but there are no setups.")
    texts = _texts(names, "family_names", setups.shape[-1], "rows of setups")
    if len(set(texts)) < len(texts):
        raise InputError("family_names must differ from each other.")
    return texts


def checked_clock(clock: Any) -> Clock | None:
    if clock is None or isinstance(clock, Clock):
        return clock
    if (
        isinstance(clock, Mapping)
        and "begin" in clock
        and set(clock) <= {"begin", "shifts", "unit", "closed"}
    ):
        return Clock(**clock)
    raise InputError(f"clock must be a Clock, or its arguments by name, not {clock!r:.60}.")


def on_clock(values: Any, clock: Clock | None, is_due: bool = False) -> Any:
    """With dates and times as working time. A job that was released before `begin` is there at 0."""
    if clock is None or len(_shape(values)) != 1:
        return values

    def counted(moment: Any) -> float:
        working_time = clock.working_time(moment, end_of_day=is_due)
        return working_time if is_due else max(working_time, 0)

    return [counted(one) if isinstance(one, str | date | time | np.datetime64) else one for one in values]


def times_of_day(clock: Clock | None, **fields: Any) -> dict[tuple[str, float], str]:
    if clock is None:
        return {}
    return {
        (name, clock.working_time(moment)): f"{name}[{index}] ({str(moment)!r})"
        for name, values in fields.items()
        for index, moment in enumerate(() if values is None else values)
        if is_time_of_day(moment)
    }


def _shape(values: Any) -> tuple[int, ...]:
    """Of ragged lists, as far as they agree."""
    try:
        return np.shape(values)
    except ValueError:
        return (len(values),) if any(map(np.iterable, values)) else ()


def amounts(values: Any, what: str, shape: tuple[int, ...], one_for: str) -> np.ndarray | None:
    if values is None:
        return None
    if _shape(values) != shape:
        raise InputError(f"{what} must hold one number for {one_for}, not shape {_shape(values)}.")
    array = finite_numbers(values, what)
    if (array < 0).any():
        index = np.argwhere(array < 0)[0].tolist()
        raise InputError(f"{what}{index} is negative: {array.item(*index)!r}.")
    return array


def _numbers_below(array: np.ndarray, count: int, what: str, meaning: str) -> np.ndarray:
    wrong = np.flatnonzero((array >= count) | (array % 1 != 0))
    if len(wrong):
        raise InputError(f"{what}[{wrong[0]}] is {array[wrong[0]]}, but {meaning} from 0 to {count - 1}.")
    return array


def checked_visits(visits: Any, shape: tuple[int, ...]) -> np.ndarray | None:
    if visits is None:
        return None
    if _shape(visits) != shape:
        raise InputError(f"visits must have the shape of times, {shape}, not {_shape(visits)}.")
    given = np.asarray(visits)
    if given.dtype.kind not in "biufO" or not ((given == 0) | (given == 1)).all():
        raise InputError("visits must hold only True and False, or 1 and 0.")
    array = np.array(given, dtype=bool, order="C")
    array.flags.writeable = False
    return array


def checked_setups(setups: Any, n_machines: int) -> np.ndarray | None:
    if setups is None:
        return None
    shape = _shape(setups)
    size = shape[-1] if shape else 0
    if size == 0 or shape not in ((size, size), (n_machines, size, size)):
        raise InputError(
            f"setups must be a square table, or one for each of the {n_machines} machines, not shape {shape}."
        )
    return amounts(setups, "setups", shape, "each changeover")


def checked_families(families: Any, setups: np.ndarray | None, n_jobs: int) -> np.ndarray | None:
    array = amounts(families, "families", (n_jobs,), f"each of the {n_jobs} jobs")
    if setups is None:
        if array is not None:
            raise InputError("families name rows of setups, but there are no setups.")
        return None
    size = setups.shape[-1]
    if array is not None:
        return _numbers_below(array, size, "families", "the rows of setups count")
    if size != n_jobs:
        raise InputError(
            f"setups is {size} x {size}, and there are {n_jobs} jobs. Give families, each job's row of setups."
        )
    return None


def checked_locked(locked: Any, n_jobs: int) -> np.ndarray | None:
    if locked is None or _shape(locked) == (0,):
        return None
    if len(_shape(locked)) != 1:
        raise InputError(f"locked must be a list of job numbers, not {locked!r:.40}.")
    array = amounts(locked, "locked", _shape(locked), "each locked job")
    assert array is not None
    if len(np.unique(array)) < len(array):
        raise InputError("locked names a job twice.")
    return _numbers_below(array, n_jobs, "locked", "jobs count")


def checked_now(now: Any) -> int | float | None:
    if now is None:
        return None
    check_number("now", now, 0)
    return finite_numbers([now], "now").item()


def checked_started(started: Any, locked: np.ndarray | None, now: Any, n_machines: int) -> np.ndarray | None:
    if started is None or (locked is None and _shape(started)[:1] == (0,)):
        return None
    if locked is None or now is None:
        raise InputError("started says when the locked jobs began before now, so it needs locked and now.")
    return amounts(started, "started", (len(locked), n_machines), "each locked job on each machine")
