"""Today's files, read with what an earlier plan hands on to them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..readers import Parsed
from ..schedule import Schedule, annotation
from ..shops.problem import as_shop
from .inputs import read_all


def read_after(
    plan: list[Schedule], files: Sequence[str], options: dict[str, Any]
) -> tuple[list[Parsed], list[str] | None]:
    """A file without a calendar takes the plan's. Also gives the days that `--closed` has named, now or before.

    No file can take those back, so they hold until `--closed none`. Of a plan that does not say
    which they are, they stay unknown.
    """
    clock = next((as_shop(schedule.problem).clock for schedule in plan), None)
    earlier = next((annotation(schedule, "closed_by_option") for schedule in plan), None)
    given = [days for days in options["closed"] if days.lower() != "none"]
    if len(given) < len(options["closed"]):
        earlier = []
    closed = list(dict.fromkeys([*(earlier or ()), *given]))
    if clock is not None and earlier is not None:
        clock = replace(clock, closed=earlier)
    return read_all(
        files, options | {"closed": closed}, clock
    ), None if plan and earlier is None and not closed else closed
