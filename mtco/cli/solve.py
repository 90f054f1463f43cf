"""`mtco solve`."""

import json
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from numba.core import event
from rich.console import Console

from mtco_core.objectives import check_objective, evaluate

from ..plans.files import check_plan, load_plan, save_plan, schedule_of, summary
from ..schedule import Schedule
from ..solver.starts import Starts
from ..solving import Interrupted, solve
from .changes import changes
from .inputs import describe, read_all
from .terminal import consoles, literal, number, say


def run(
    files: list[str],
    objective: str | None,
    earlier: str | None,
    out: str | None,
    gantt: str | None,
    as_json: bool,
    **options: Any,
) -> None:
    console, remarks = consoles(as_json)
    search = {
        key: options.pop(key) for key in ("seconds", "iterations", "method", "threads", "seed", "transfer")
    }
    readings = read_all(files, options)
    problems, inputs = [reading.problem for reading in readings], [*files, *filter(None, [earlier])]
    before = load_plan(earlier) if earlier is not None else []
    saved = [schedule_of(reading) for reading in readings if reading.saved is not None]
    objective = objective or next((schedule.objective for schedule in before + saved), "makespan")
    if out is not None:
        check_plan(problems, out, inputs)
    if gantt is not None:
        from ..plans import charts  # matplotlib is slow to import

        charts.check_gantt(len(problems), gantt, inputs)
    describe(console, readings)
    for problem in problems:
        check_objective(problem, objective)
    interrupted = False
    try:
        with _progress(remarks, objective) as progress:
            schedules = solve(
                problems, objective=objective, start=before + saved, progress=progress, **search
            )
    except Interrupted as stop:
        schedules, interrupted = stop.schedules, True
        say(remarks, "Interrupted: this is the best so far.", "yellow")
    entries, plan = [], Starts(before)
    for index, (schedule, reading) in enumerate(zip(schedules, readings, strict=True)):
        own_value = evaluate(reading.problem, schedule_of(reading).sequence, objective)
        changed = changes(plan, index, schedule) if before else []
        entries.append(summary(schedule) | {"file_order_value": own_value, "changes": changed})
        _show(console, schedule, entries[-1])
    if as_json:
        print(json.dumps(entries))
    if out is not None:
        save_plan(schedules, out)
        say(console, f"Wrote {out}")
    if gantt is not None:
        charts.gantt(schedules, gantt)
        say(console, f"Drew {gantt}")
    if interrupted:
        sys.exit(130)


def _show(console: Console, schedule: Schedule, entry: dict[str, Any]) -> None:
    own = entry["file_order_value"]
    gain = (own - schedule.value) / own if own else 0
    bound = f"at most {schedule.gap:.2%} from optimal (lower bound {number(schedule.lower_bound)})"
    console.print()
    say(console, f"{schedule.problem.name}: {schedule.objective} {number(schedule.value)}", "bold green")
    say(console, f"  Order: {', '.join(entry['order'])}")
    say(console, f"  Gap: {'0%, proven optimal' if schedule.optimal else bound}")
    say(console, f"  Gain over the file's own order: {gain:.1%} (from {number(own)})")
    for line in entry["changes"]:
        say(console, f"  {line}")


class _CompilingNotice(event.Listener):
    def __init__(self, console: Console) -> None:
        self._console, self._said = console, False

    def on_start(self, _: event.Event) -> None:
        if not self._said:
            say(
                self._console,
                "Compiling for this processor, which takes up to a minute. Later runs start at once.",
            )
            self._said = True

    def on_end(self, _: event.Event) -> None:
        """Nothing to add."""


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

    with (
        event.install_listener("numba:compile", _CompilingNotice(console)),
        console.status("Starting") as status,
    ):
        yield show
