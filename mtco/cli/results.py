"""A schedule in words."""

from typing import Any

from rich.console import Console

from ..plans.operations import timetable
from ..plans.phrases import day_and_time, lateness
from ..schedule import Schedule, machine_labels
from ..shops.changes import late_behind_started_jobs
from ..shops.problem import as_shop, or_default
from ..text import some
from .terminal import number, say

_MOST_NAMED = 8


def show(console: Console, schedule: Schedule, entry: dict[str, Any]) -> None:
    own = entry["file_order_value"]
    gain = (own - schedule.value) / own if own else 0
    console.print()
    say(console, f"{schedule.problem.name}: {schedule.objective} {number(schedule.value)}", "bold green")
    lines = [f"Order: {', '.join(entry['order'])}"]
    if schedule.objective != "makespan":
        lines.append(f"Makespan: {number(schedule.makespan)}")
    lines += on_the_floor(schedule)
    if schedule.objective == "makespan" and schedule.late:
        lines.append("The objective is the makespan. To minimise lateness, give --objective tardiness.")
    gap = _gap(schedule, entry["ignored"])
    if held_up := ", ".join(late_behind_started_jobs(schedule)):
        gap = f"{gap.removesuffix('.')}. Late only because jobs that have started cannot be overtaken: {held_up}"
    lines.append(f"Gap: {gap}")
    lines.append(f"Gain over the file's own order: {gain:.1%} (from {number(own)})")
    for line in lines + entry["changes"]:
        say(console, f"  {line}")


def on_the_floor(schedule: Schedule) -> list[str]:
    """When the work is done, what had started, and what is late."""
    shop, lines = as_shop(schedule.problem), []
    if shop.clock is not None:
        lines.append(f"Ends: {day_and_time(shop.clock.end_at(schedule.makespan))}")
    if shop.clock is not None and shop.clock.closed:
        lines.append(f"Closed: {some(shop.clock.closed, _MOST_NAMED)}")
    if shop.now is not None:
        lines += _started(schedule, shop.now)
    if shop.due_dates is not None:
        lines.append(lateness(schedule))
    return lines


def _started(schedule: Schedule, now: float) -> list[str]:
    shop, rows = as_shop(schedule.problem), timetable(schedule)
    begun = dict.fromkeys(row["job"] for row in rows if row["start"] < now)
    unfinished = {row["job"] for row in rows if row["end"] > now}
    done, going = [job for job in begun if job not in unfinished], [job for job in begun if job in unfinished]
    when = number(now) if shop.clock is None else day_and_time(shop.clock.start_at(now))
    lines = [
        f"Done by {when} ({len(done)}): {some(done, _MOST_NAMED) or 'none'}",
        f"Under way ({len(going)}): {some(going, _MOST_NAMED) or 'none'}",
    ]
    ready = dict(zip(machine_labels(shop), or_default(shop, "machine_ready").tolist(), strict=True))
    running = (row for row in rows if row["start"] < now < ready[row["machine"]] < row["end"])
    if waiting := [f"{row['job']} on {row['machine']}" for row in running]:
        lines.append(f"Stopped until the machine is ready: {some(waiting, _MOST_NAMED)}")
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
