"""The paper's problem with what real shops have besides, checked once."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, time
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

import mtco_core.flowshop.benchmark
import mtco_core.flowshop.problem
from mtco_core.checks import InputError, check_number
from mtco_core.flowshop.problem import ProblemLike, as_problem, finite_numbers

from .clock import Clock, is_time_of_day

SHOP_FIELDS = (
    "release_dates",
    "machine_ready",
    "visits",
    "setups",
    "families",
    "weights",
    "locked",
    "now",
    "started",
)
NO_DUE_DATE = 10**15  # what `due_dates` holds for a job that is never late
_NO_DATE = re.compile(r"(?:2999|[3-9]\d{3})[-/.]\d\d?[-/.]")  # as planning systems write for "none"
LABEL_FIELDS = ("job_details", "family_names", "estimates")  # they change no value
OPTIONAL_FIELDS = (
    *("due_dates", "job_names", "machine_names", "name", "clock", "ignored", "undated"),
    *SHOP_FIELDS,
    *LABEL_FIELDS,
)


@dataclass(frozen=True, init=False, eq=False, repr=False)
class Problem(mtco_core.flowshop.problem.Problem):
    """Jobs that pass through the same machines in the same order, in a real shop.

    An operation starts at `max(the job is free, the machine is free + setup)`, and a job is complete
    when its last visit ends. Only `times` is needed. A problem is checked once, and cannot be changed;
    `dataclasses.replace` makes another.

    Parameters
    ----------
    times
        Jobs x machines. A DataFrame is read as a file is, and the other arguments overrule what it holds.
    due_dates
        One for each job, or None (or the date 9999-12-31) for a job that is never late.
    job_names, machine_names
        For people to read. Job names must differ from each other.
    name
        The problem's name in messages, plans and charts.
    release_dates
        One for each job: none of its operations starts earlier.
    machine_ready
        One for each machine: nothing runs on it earlier.
    visits
        Jobs x machines. False means that the job passes the machine by, whereas a zero time queues.
    setups
        k x k, or machines x k x k: `[from][to]` is the changeover between two jobs in a row on a
        machine. It may run before the job arrives, and there is none before a machine's first job.
    families
        Each job's row of `setups`, from 0. Without it, k is the number of jobs.
    weights
        One for each job. They count in the objective "tardiness" alone.
    locked
        The jobs that must come first, in their order.
    clock
        A `Clock`, which gives plans and charts dates and times. With one, `due_dates`, `release_dates`
        and `machine_ready` may hold dates and times too.
    now
        The working time of a re-plan. `solve(..., now=...)` sets it, and `started`.
    started
        A row for each locked job. An entry below `now` is when that operation began. No other operation
        starts before `now`.
    ignored
        What the shop's file shows and this problem leaves out. Results and plans repeat it.
    job_details
        What else identifies the jobs, such as `{"Customer": ["Ames", "Bell"]}`: for each heading, a text
        for each job. Plans show them.
    family_names
        One for each row of `setups`. Plans show them in place of numbers.
    estimates
        Jobs x machines: the times that the shop's file gave, if `times` holds what really happened. A
        re-plan sets it, so that the next can tell which times the file has changed.
    undated
        Where a time of day was given without its date, by the field's name and the working time that
        it became. It is filled in for you, so that a re-plan on a later day can ask about it.

    Raises
    ------
    InputError
        If an argument has the wrong shape, or holds a value that makes no sense, such as a negative time.

    Examples
    --------
    >>> from mtco import evaluate
    >>> shop = Problem([[3, 1], [1, 3]], setups=[[0, 5], [2, 0]], release_dates=[0, 1])
    >>> evaluate(shop, [1, 0])
    8
    """

    release_dates: np.ndarray | None
    machine_ready: np.ndarray | None
    visits: np.ndarray | None
    setups: np.ndarray | None
    families: np.ndarray | None
    weights: np.ndarray | None
    locked: np.ndarray | None
    clock: Clock | None
    now: int | float | None
    started: np.ndarray | None
    ignored: tuple[str, ...]
    job_details: dict[str, tuple[str, ...]] | None
    family_names: tuple[str, ...] | None
    estimates: np.ndarray | None
    undated: dict[tuple[str, float], str]

    def __init__(
        self,
        times: ArrayLike,
        due_dates: ArrayLike | None = None,
        job_names: Iterable[object] | None = None,
        machine_names: Iterable[object] | None = None,
        name: str | None = None,
        *,
        release_dates: ArrayLike | None = None,
        machine_ready: ArrayLike | None = None,
        visits: ArrayLike | None = None,
        setups: ArrayLike | None = None,
        families: ArrayLike | None = None,
        weights: ArrayLike | None = None,
        locked: ArrayLike | None = None,
        clock: Clock | Mapping[str, Any] | None = None,
        now: float | None = None,
        started: ArrayLike | None = None,
        ignored: Sequence[str] | None = None,
        job_details: Mapping[str, Iterable[object]] | None = None,
        family_names: Iterable[object] | None = None,
        estimates: ArrayLike | None = None,
        undated: Mapping[tuple[str, float], str] | None = None,
    ) -> None:
        clock = _checked_clock(clock)
        if hasattr(times, "columns"):
            given = {
                key: value for key, value in locals().items() if key in OPTIONAL_FIELDS and value is not None
            }
            vars(self).update(vars(replace(_read_frame(times, clock), **given)))
            return
        super().__init__(times, _due_dates(due_dates, clock), job_names, machine_names, name)
        n_jobs, n_machines = self.times.shape
        each_job, each_machine = f"each of the {n_jobs} jobs", f"each of the {n_machines} machines"
        changeovers = _checked_setups(setups, n_machines)
        first = _checked_locked(locked, n_jobs)
        vars(self).update(
            release_dates=_amounts(_on_clock(release_dates, clock), "release_dates", (n_jobs,), each_job),
            machine_ready=_amounts(
                _on_clock(machine_ready, clock), "machine_ready", (n_machines,), each_machine
            ),
            visits=_checked_visits(visits, self.times.shape),
            setups=changeovers,
            families=_checked_families(families, changeovers, n_jobs),
            weights=_amounts(weights, "weights", (n_jobs,), each_job),
            locked=first,
            clock=clock,
            now=_checked_now(now),
            started=_checked_started(started, first, now, n_machines),
            ignored=_checked_ignored(ignored),
            job_details=_checked_details(job_details, n_jobs),
            family_names=_checked_family_names(family_names, changeovers),
            estimates=_amounts(estimates, "estimates", self.times.shape, "each job on each machine"),
            undated=dict(undated or {})
            | _undated(clock, due_dates=due_dates, release_dates=release_dates, machine_ready=machine_ready),
        )

    @property
    def extras(self) -> tuple[str, ...]:
        """The shop's fields that are set, which the paper's methods refuse. Weights change none of their values."""
        return tuple(name for name in SHOP_FIELDS if name != "weights" and getattr(self, name) is not None)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, mtco_core.flowshop.problem.Problem) or not super().__eq__(other):
            return False
        theirs = as_shop(other)
        same_fields = all(np.array_equal(getattr(self, name), getattr(theirs, name)) for name in SHOP_FIELDS)
        return same_fields and self.clock == theirs.clock

    def __hash__(self) -> int:
        return super().__hash__()


def as_shop(problem: ProblemLike) -> Problem:
    """Any problem as one of this class, so that it has the shop's fields."""
    given = Problem(problem) if hasattr(problem, "columns") else as_problem(problem)  # type: ignore[arg-type]
    if isinstance(given, Problem):
        return given
    if "shop" not in given.memo:
        shop = object.__new__(Problem)  # what is checked need not be checked again
        vars(shop).update(
            vars(given),
            memo={},
            clock=None,
            ignored=(),
            undated={},
            **dict.fromkeys(SHOP_FIELDS + LABEL_FIELDS),
        )
        given.memo["shop"] = shop
    return given.memo["shop"]


def locked_first(problem: ProblemLike, order: ArrayLike | None = None) -> list[int]:
    """`order`, or the problem's own, with the locked jobs taken to the front."""
    shop = as_shop(problem)
    jobs = np.arange(shop.n_jobs) if order is None else np.asarray(order)
    if shop.locked is None:
        return jobs.tolist()
    return shop.locked.tolist() + jobs[~np.isin(jobs, shop.locked)].tolist()


def taillard(name: str) -> Problem:
    """One of Taillard's 120 benchmark problems.

    Parameters
    ----------
    name
        "ta001" to "ta120". Spellings such as "Ta51" and "tai51" work too.

    Returns
    -------
    Problem
        Generated from Taillard's seed.

    Raises
    ------
    InputError
        If no problem has that name.

    Examples
    --------
    >>> taillard("ta051")
    Problem('ta051', 50 jobs x 20 machines)
    """
    return as_shop(mtco_core.flowshop.benchmark.taillard(name))


def related(problem: Any, p_r: float, seed: int = 0) -> Any:
    """A copy of a problem with some of its numbers drawn again, as `mtco_core.related` makes it.

    Parameters
    ----------
    problem
        A `Problem`, its times, or a problem of another kind. The copy keeps all its other fields.
    p_r
        Each time's chance of being redrawn: from U(1, 99) for a generated problem, and else from its own times.
    seed
        The draws depend on it, on `p_r` and on the problem's name alone.

    Returns
    -------
    Problem
        The copy, whose name ends in `p_r`.

    Raises
    ------
    InputError
        If `p_r` is not a number from 0 to 1.
    """
    copy = mtco_core.related(as_shop(problem) if hasattr(problem, "columns") else problem, p_r, seed)
    return as_shop(copy) if isinstance(copy, mtco_core.flowshop.problem.Problem) else copy


def or_default(shop: Problem, field: str) -> np.ndarray:
    """A field with an entry for each job or machine, whether or not the shop has it."""
    if (values := getattr(shop, field)) is not None:
        return values
    size = shop.n_machines if field == "machine_ready" else shop.n_jobs
    return np.full(size, {"due_dates": NO_DUE_DATE, "weights": 1}.get(field, 0))


def due_dates_of(problem: mtco_core.flowshop.problem.Problem) -> list[Any] | None:
    """With None for each job that has none."""
    if problem.due_dates is None:
        return None
    return [None if due == NO_DUE_DATE else due for due in problem.due_dates.tolist()]


def _read_frame(frame: Any, clock: Clock | None) -> Problem:
    from ..readers import read  # they make problems, so this is the one import that runs upwards

    problem, *others = read(frame, **({} if clock is None else clock.as_json()))
    if others:
        raise InputError(f"The DataFrame holds {1 + len(others)} problems, not one.")
    return problem


def _due_dates(values: Any, clock: Clock | None) -> Any:
    if isinstance(values, list | tuple) or (np.ndim(values) == 1 and np.asarray(values).dtype.kind in "OUM"):
        values = [NO_DUE_DATE if value is None or _NO_DATE.match(str(value)) else value for value in values]
    return _on_clock(values, clock, is_due=True)


def _checked_ignored(ignored: Any) -> tuple[str, ...]:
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


def _checked_details(details: Any, n_jobs: int) -> dict[str, tuple[str, ...]] | None:
    if not isinstance(details, Mapping | None):
        raise InputError(f"job_details must map each heading to a list of texts, not {details!r:.40}.")
    columns = (details or {}).items()
    return {
        str(key): _texts(texts, f"job_details[{key!r}]", n_jobs, "jobs") for key, texts in columns
    } or None


def _checked_family_names(names: Any, setups: np.ndarray | None) -> tuple[str, ...] | None:
    if names is None:
        return None
    if setups is None:
        raise InputError("family_names name rows of setups, but there are no setups.")
    texts = _texts(names, "family_names", setups.shape[-1], "rows of setups")
    if len(set(texts)) < len(texts):
        raise InputError("family_names must differ from each other.")
    return texts


def _checked_clock(clock: Any) -> Clock | None:
    if clock is None or isinstance(clock, Clock):
        return clock
    if (
        isinstance(clock, Mapping)
        and "begin" in clock
        and set(clock) <= {"begin", "shifts", "unit", "closed"}
    ):
        return Clock(**clock)
    raise InputError(f"clock must be a Clock, or its arguments by name, not {clock!r:.60}.")


def _on_clock(values: Any, clock: Clock | None, is_due: bool = False) -> Any:
    """With dates and times as working time. A job that was released before `begin` is there at 0."""
    if clock is None or len(_shape(values)) != 1:
        return values

    def counted(moment: Any) -> float:
        working_time = clock.working_time(moment, end_of_day=is_due)
        return working_time if is_due else max(working_time, 0)

    return [counted(one) if isinstance(one, str | date | time | np.datetime64) else one for one in values]


def _undated(clock: Clock | None, **fields: Any) -> dict[tuple[str, float], str]:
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


def _amounts(values: Any, what: str, shape: tuple[int, ...], one_for: str) -> np.ndarray | None:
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


def _checked_visits(visits: Any, shape: tuple[int, ...]) -> np.ndarray | None:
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


def _checked_setups(setups: Any, n_machines: int) -> np.ndarray | None:
    if setups is None:
        return None
    shape = _shape(setups)
    size = shape[-1] if shape else 0
    if size == 0 or shape not in ((size, size), (n_machines, size, size)):
        raise InputError(
            f"setups must be a square table, or one for each of the {n_machines} machines, not shape {shape}."
        )
    return _amounts(setups, "setups", shape, "each changeover")


def _checked_families(families: Any, setups: np.ndarray | None, n_jobs: int) -> np.ndarray | None:
    array = _amounts(families, "families", (n_jobs,), f"each of the {n_jobs} jobs")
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


def _checked_locked(locked: Any, n_jobs: int) -> np.ndarray | None:
    if locked is None or _shape(locked) == (0,):
        return None
    if len(_shape(locked)) != 1:
        raise InputError(f"locked must be a list of job numbers, not {locked!r:.40}.")
    array = _amounts(locked, "locked", _shape(locked), "each locked job")
    assert array is not None
    if len(np.unique(array)) < len(array):
        raise InputError("locked names a job twice.")
    return _numbers_below(array, n_jobs, "locked", "jobs count")


def _checked_now(now: Any) -> int | float | None:
    if now is None:
        return None
    check_number("now", now, 0)
    return finite_numbers([now], "now").item()


def _checked_started(started: Any, locked: np.ndarray | None, now: Any, n_machines: int) -> np.ndarray | None:
    if started is None or (locked is None and _shape(started)[:1] == (0,)):
        return None
    if locked is None or now is None:
        raise InputError("started says when the locked jobs began before now, so it needs locked and now.")
    return _amounts(started, "started", (len(locked), n_machines), "each locked job on each machine")
