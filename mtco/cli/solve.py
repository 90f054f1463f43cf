"""`mtco solve`."""

import json
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from rich.console import Console

from mtco_core.checks import InputError

from ..plans.entries import summary
from ..plans.files import check_plan, load_plan, save_plan, schedule_of
from ..readers import Parsed
from ..schedule import Schedule, annotated, annotation
from ..shops.evaluation import evaluate
from ..shops.history import NOT_STARTED
from ..shops.problem import as_shop, locked_first
from ..shops.record import as_written
from ..solver.starts import Starts
from ..solving import Interrupted, solve
from . import kinds
from .changes import changes
from .following import read_after
from .inputs import describe
from .interrupts import one_ctrl_c
from .results import show
from .terminal import consoles, literal, number, say, warnings_on

_SEARCH_OPTIONS = ("seconds", "iterations", "method", "threads", "seed", "transfer", "max_moves")


def run(
    files: list[str],
    objective: str | None,
    earlier: str | None,
    now: str | None,
    out: str | None,
    gantt: str | None,
    as_json: bool,
    **options: Any,
) -> None:
    console, remarks = consoles(as_json)
    search = {key: options.pop(key) for key in _SEARCH_OPTIONS}
    before = [] if earlier is None or kinds.is_order_file(earlier) else load_plan(earlier)
    found, closed_by_option = read_after(before, files, options)
    if kinds.are_meant(found) or kinds.is_order_file(earlier):
        return kinds.solve(found, out, as_json, search)
    problems, inputs = [parsed.problem for parsed in found], [*files, *filter(None, [earlier])]
    start = before or [
        schedule_of(parsed.problem, parsed.saved) for parsed in found if parsed.saved is not None
    ]
    if start and not before:
        closed_by_option = closed_by_option or annotation(start[0], "closed_by_option")
    moment = _moment(now, start)
    if out is not None:
        # A plan may be replaced by the next one. A shop's own file that serves as a start may not.
        check_plan(
            problems,
            out,
            files if all(annotation(plan, "has_objective", True) for plan in before) else inputs,
        )
    if gantt is not None:
        from ..plans import charts  # matplotlib is slow to import

        charts.check_gantt(len(problems), gantt, inputs)
    describe(console, found)
    interrupted, failure = False, None
    with one_ctrl_c() as hold_ctrl_c:
        try:
            with _progress(remarks, objective or "best") as progress:
                schedules = solve(
                    problems, objective=objective, start=start, now=moment, progress=progress, **search
                )
                hold_ctrl_c()
        except Interrupted as stop:
            hold_ctrl_c()
            schedules, interrupted = stop.schedules, True
        try:
            if out is not None:  # before anything is printed, since a closed pipe ends the program
                with warnings_on(remarks):
                    save_plan([annotated(each, closed_by_option=closed_by_option) for each in schedules], out)
        except InputError as error:
            failure = error
    if interrupted:
        say(remarks, "Interrupted: this is the best so far.", "yellow")
    _report(console, schedules, found, before, moment, as_json)
    if failure is not None:
        raise failure
    if out is not None:
        say(console, f"Wrote {out}")
    if gantt is not None:
        with warnings_on(remarks):
            charts.gantt(schedules, gantt)
        say(console, f"Drew {gantt}")
    if interrupted:
        sys.exit(130)


def _moment(text: str | None, start: list[Schedule]) -> float | str | None:
    """A number is a working time. Beside dates it may as well be an hour, as in 10.30."""
    try:
        time = float(text)  # type: ignore[arg-type]
    except (TypeError, ValueError):
        return NOT_STARTED if str(text).lower().replace(" ", "-") == NOT_STARTED else text
    for clock in filter(None, (as_shop(plan.problem).clock for plan in start if time)):
        raise InputError(
            f"The plan has dates, so --now needs a date and a time, such as '{clock.begin:%Y-%m-%d %H:%M}'."
        )
    return time


def _report(
    console: Console,
    schedules: list[Schedule],
    found: list[Parsed],
    before: list[Schedule],
    now: float | str | None,
    as_json: bool,
) -> None:
    entries, plan = [], Starts(before)
    for index, (schedule, parsed) in enumerate(zip(schedules, found, strict=True)):
        problem, own_order = schedule.problem, as_written(schedule_of(parsed.problem, parsed.saved)).sequence
        own_order = locked_first(problem, [*own_order, *range(len(own_order), problem.n_jobs)])
        entry = summary(schedule) | {
            "file_order_value": evaluate(problem, own_order, schedule.objective),
            "changes": changes(plan, index, parsed.problem, schedule, now) if before else [],
        }
        if schedule.moves is not None:
            best_within = {
                "any" if limit is None else limit: value for limit, value in schedule.best_within.items()
            }
            entry.update(moves=schedule.moves, best_within=best_within)
        show(console, schedule, entry)
        entries.append(entry)
    if as_json:
        print(json.dumps(entries))


@contextmanager
def _progress(console: Console, objective: str) -> Iterator[Callable[[list[int | float]], None]]:
    """A live line on a terminal; nothing in a pipe."""
    started: list[float] = []

    def show(values: list[int | float]) -> None:
        started[:] = started or [time.perf_counter() - 0.1]
        best = number(values[0]) if len(values) == 1 else f"{sum(values) / len(values):.1f} on average"
        status.update(
            literal(f"{time.perf_counter() - started[0]:.1f} s: {objective} {best}. Ctrl-C stops here.")
        )

    with console.status("Starting") as status:
        yield show
