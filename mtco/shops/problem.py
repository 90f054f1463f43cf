"""The paper's problem with what real shops have besides, checked once."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

import mtco_core.flowshop.problem
from mtco_core.checks import InputError
from mtco_core.flowshop.problem import ProblemLike, as_problem

from . import fields
from .clock import Clock
from .fields import NO_DUE_DATE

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
        clock = fields.checked_clock(clock)
        if hasattr(times, "columns"):
            given = {
                key: value for key, value in locals().items() if key in OPTIONAL_FIELDS and value is not None
            }
            vars(self).update(vars(replace(_read_frame(times, clock), **given)))
            return
        super().__init__(times, fields.due_dates_on(due_dates, clock), job_names, machine_names, name)
        n_jobs, n_machines = self.times.shape
        each_job, each_machine = f"each of the {n_jobs} jobs", f"each of the {n_machines} machines"
        changeovers = fields.checked_setups(setups, n_machines)
        first = fields.checked_locked(locked, n_jobs)
        vars(self).update(
            release_dates=fields.amounts(
                fields.on_clock(release_dates, clock), "release_dates", (n_jobs,), each_job
            ),
            machine_ready=fields.amounts(
                fields.on_clock(machine_ready, clock), "machine_ready", (n_machines,), each_machine
            ),
            visits=fields.checked_visits(visits, self.times.shape),
            setups=changeovers,
            families=fields.checked_families(families, changeovers, n_jobs),
            weights=fields.amounts(weights, "weights", (n_jobs,), each_job),
            locked=first,
            clock=clock,
            now=fields.checked_now(now),
            started=fields.checked_started(started, first, now, n_machines),
            ignored=fields.checked_ignored(ignored),
            job_details=fields.checked_details(job_details, n_jobs),
            family_names=fields.checked_family_names(family_names, changeovers),
            estimates=fields.amounts(estimates, "estimates", self.times.shape, "each job on each machine"),
            undated=dict(undated or {})
            | fields.times_of_day(
                clock, due_dates=due_dates, release_dates=release_dates, machine_ready=machine_ready
            ),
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
