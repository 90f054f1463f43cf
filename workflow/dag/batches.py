"""From the items that the store lacks to batches: the compute jobs of the DAG."""

import math
from collections.abc import Iterator
from functools import cache
from typing import Any

from .. import store
from .work import Entry

_SHORTEST, _LONGEST = 5, 40  # seconds: long beside a process's start, and short enough to show progress
_BATCHES_A_CORE = 6
_LEAST_MINUTES, _MARGIN = 60, 20  # a cluster job's limit, and by how much a guess may be too low

Spec = dict[str, Any]


def batch_specs(entries: dict[str, Entry], cores: int, afresh: bool, owners: list[str]) -> dict[str, Spec]:
    """By their keys. Those depend on the `owners`, so two experiments never share a file of Snakemake's."""
    missing = {key: entry for key, entry in entries.items() if afresh or store.find_item(key) is None}
    total = sum(entry.seconds for entry in missing.values())
    length = min(max(total / cores / _BATCHES_A_CORE, _SHORTEST), _LONGEST)
    specs: dict[str, Spec] = {}
    batch_of: dict[str, str] = {}
    for batch in _batched(missing, length):
        needs = {key for entry in batch.values() for key in entry.item["needs"].values()}
        spec = {
            "owners": owners,
            "afresh": afresh,
            "items": {key: entry.item for key, entry in batch.items()},
            "about": {key: f"{entry.kind} on {entry.where}" for key, entry in batch.items()},
            "kinds": list(dict.fromkeys(entry.kind for entry in batch.values())),
            "seconds": sum(entry.seconds for entry in batch.values()),
            "sources": {file: code for entry in batch.values() for file, code in entry.sources.items()},
            "after": sorted({batch_of[key] for key in needs if key in batch_of}),
        }
        batch_key = store.digest(spec)
        specs[batch_key] = spec
        batch_of |= dict.fromkeys(batch, batch_key)
    return specs


def _batched(entries: dict[str, Entry], length: float) -> Iterator[dict[str, Entry]]:
    """Items that run the same code go together. Those that need another item come after all that don't."""
    alike: dict[tuple[bool, str], dict[str, Entry]] = {}
    for key, entry in entries.items():
        alike.setdefault((bool(entry.item["needs"]), entry.item["code"]), {})[key] = entry
    for group in sorted(alike, key=lambda group: group[0]):
        batch: dict[str, Entry] = {}
        seconds = 0.0
        for key, entry in alike[group].items():
            if batch and seconds + entry.seconds > length:
                yield batch
                batch, seconds = {}, 0
            batch[key] = entry
            seconds += entry.seconds
        yield batch


# The rule reads these from the spec, since a cluster job must not look at the config again.


def batch_inputs(wildcards: Any) -> list[str]:
    return [str(store.done_path(key)) for key in _outline(wildcards.key)[0]]


def batch_minutes(wildcards: Any) -> int:
    _, seconds = _outline(wildcards.key)
    return max(_LEAST_MINUTES, math.ceil(_MARGIN * seconds / 60))


@cache
def _outline(key: str) -> tuple[list[str], float]:
    spec = store.read(store.spec_path(key))
    return spec["after"], spec["seconds"]
