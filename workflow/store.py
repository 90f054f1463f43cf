"""Results kept by a hash of what determines them, so that every run shares them.

An item is one call of a job function: one search, or one reference schedule. A batch is a list of items
that are missing, for one job to work through. Its spec is frozen in a file before any job starts.
The store is a cache: whatever in it is missing or damaged is made again.
"""

import hashlib
import json
from pathlib import Path
from typing import Any, TypedDict

from mtco.atomic import atomic
from mtco_core import InputError

from .paths import STORE

__all__ = ["write_text"]


class Item(TypedDict):
    function: str  # "module.name" within workflow.jobs
    code: str  # the fingerprint of all the code that it runs
    arguments: dict[str, Any]
    needs: dict[str, str]  # further arguments: the results of other items, by key


def digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:24]


def item_path(key: str) -> Path:
    return STORE / "items" / key[:2] / f"{key}.json"


def spec_path(key: str) -> Path:
    return STORE / "specs" / f"{key}.json"


def origin_path(key: str) -> Path:
    """How a run was last asked for. It is apart from its spec, since a change here redoes nothing."""
    return STORE / "specs" / f"{key}.origin.json"


def done_path(key: str) -> Path:
    """A marker for Snakemake that a batch has stored all its items."""
    return STORE / "done" / key


def log_path(key: str) -> Path:
    return STORE / "logs" / f"{key}.log"


def find(path: Path) -> dict[str, Any] | None:
    """What a JSON file holds, or None if it is missing or damaged."""
    try:
        found = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return None
    return found if isinstance(found, dict) else None


def find_item(key: str) -> dict[str, Any] | None:
    """Its `result` and the `cpu_seconds` that it took."""
    found = find(item_path(key))
    return found if found and found.get("key") == key else None


def read(path: Path) -> dict[str, Any]:
    """A file that was whole when the run began."""
    found = find(path)
    if found is None:
        raise InputError(f"{path} was removed or damaged during the run. Run the same command again.")
    return found


def write(path: Path, data: object) -> None:
    write_text(path, json.dumps(data, separators=(",", ":")), durable=False)


def write_if_other(path: Path, data: object) -> None:
    """So that a file that is right keeps its time, which Snakemake goes by."""
    if find(path) != json.loads(json.dumps(data)):
        write(path, data)


def write_text(path: Path, text: str, durable: bool = True) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with atomic(path, durable) as temporary:
            temporary.write_text(text, encoding="utf-8", newline="")
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror}.") from None
