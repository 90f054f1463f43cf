"""A run on the clock cannot be repeated, so an order that beats the best-known value is saved."""

import json

from mtco import Schedule
from workflow.confirmation import confirm
from workflow.paths import RESULTS
from workflow.store import write_text

OUT = RESULTS / "benchmark"


def keep_if_better(schedule: Schedule, name: str, best_known: int) -> None:
    """Only the order, since the problem is public; and only once a second, plain evaluation agrees."""
    path = OUT / "records" / f"{name}-{schedule.objective}.json"
    to_beat = json.loads(path.read_text(encoding="utf-8"))["value"] if path.exists() else best_known
    if schedule.value >= to_beat:
        return
    confirm(schedule)
    record = {"format": 1, "problem": name, "objective": schedule.objective}
    write_text(path, json.dumps(record | {"value": schedule.value, "sequence": schedule.sequence}) + "\n")
