"""A schedule in words."""

from typing import Any

from rich.console import Console

from ..plans.operations import machine_labels, operations
from ..plans.words import day_and_time, lateness
from ..schedule import Schedule
from ..shops.clock import Clock
from ..shops.problem import as_shop
from .terminal import number, say, some


def clock_of(plan: list[Schedule]) -> Clock | None:
    return next((as_shop(schedule.problem).clock for schedule in plan), None)


def show(console: Console, schedule: Schedule, entry: dict[str, Any]) -> None:
    own = entry["file_order_value"]
    gain = (own - schedule.value) / own if own else 0
    console.print()
    say(console, f"{schedule.problem.name}: {schedule.objective} {number(schedule.value)}", "bold green")
    lines = [f"Order: {', '.join(entry['order'])}"]
    if schedule.objective != "makespan":
        lines.append(f"Makespan: {number(schedule.makespan)}")
    lines += on_the_floor(schedule)
    lines.append(f"Gap: {_gap(schedule, entry['ignored'])}")
    lines.append(f"Gain over the file's own order: {gain:.1%} (from {number(own)})")
    for line in lines + entry["changes"]:
        say(console, f"  {line}")


def on_the_floor(schedule: Schedule) -> list[str]:
    """When the work is done, what had started, and what is late."""
    shop, lines = as_shop(schedule.problem), []
    if shop.clock is not None:
        lines.append(f"Ends: {day_and_time(shop.clock.end_at(schedule.makespan))}")
    if shop.now is not None:
        lines += _started(schedule, shop.now)
    if shop.due_dates is not None:
        lines.append(lateness(schedule))
    return lines


def _started(schedule: Schedule, now: float) -> list[str]:
    shop = as_shop(schedule.problem)
    rows = [row for row in operations(schedule) if row.start < now]
    jobs = list(dict.fromkeys(row.job for row in rows))
    when = number(now) if shop.clock is None else day_and_time(shop.clock.start_at(now))
    lines = [f"Started before {when} ({len(jobs)}): {some(jobs, 8) or 'none'}"]
    if shop.machine_ready is not None:
        ready = dict(zip(machine_labels(shop), shop.machine_ready.tolist(), strict=True))
        lines += [
            f"Note: {row.job} is on {row.machine}, which is not ready. It is taken to end there on time;"
            " if it will not, give it a longer time."
            for row in rows
            if min(row.end, ready[row.machine]) > now
        ]
    return lines


def _gap(schedule: Schedule, ignored: list[str]) -> str:
    if not schedule.optimal:
        gap = (
            f"{schedule.gap:.2%} to a lower bound of {number(schedule.lower_bound)}."
            " The best possible lies between the two, and is often far above the bound."
        )
        return f"{gap} Ignored: {'; '.join(ignored)}." if ignored else gap
    return (
        f"0%, proven optimal only if this is ignored: {'; '.join(ignored)}"
        if ignored
        else "0%, proven optimal"
    )
