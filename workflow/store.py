"""Results kept by a hash of what determines them, so that every run shares them.

An item is one call of a job function: one search, or one reference schedule. A batch is the list of
items that one job works through. Its spec is frozen in a file before any job starts.
"""

import hashlib
import json
from pathlib import Path
from typing import Any, TypedDict

from mtco.atomic import atomic

from .paths import STORE


class Item(TypedDict):
    function: str  # "module.name" within workflow.jobs
    code: str  # the fingerprint of all the code that it runs
    arguments: dict[str, Any]
    needs: dict[str, str]  # further arguments: the results of other items, by key


def digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:24]


def spec_path(key: str) -> Path:
    return STORE / "specs" / f"{key}.json"


def batch_path(key: str) -> Path:
    return STORE / "batches" / f"{key}.json"


def compiled_path(kind: str, code: str) -> Path:
    """A marker that this version of a kind of job has been compiled once, and not by 32 jobs at a time."""
    return STORE / "compiled" / f"{kind}-{code}"


def item_path(key: str) -> Path:
    return STORE / "items" / key[:2] / f"{key}.json"


def read(path: str | Path) -> Any:
    return json.loads(Path(path).read_bytes())


def write(path: str | Path, data: object) -> None:
    write_text(path, json.dumps(data, separators=(",", ":")))


def write_text(path: str | Path, text: str) -> None:
    Path(path).parent.mkdir(parents=True, exist_ok=True)
    with atomic(path) as temporary:
        temporary.write_text(text, encoding="utf-8", newline="")


def batch_inputs(wildcards: Any) -> dict[str, Any]:
    """The files that a batch waits for, read from its spec, since a cluster job must not plan again."""
    spec = read(spec_path(wildcards.key))
    return {"spec": str(spec_path(wildcards.key)), "compiled": spec["compiled"], "needs": spec["inputs"]}


def results_of(batches: list[str]) -> dict[str, Any]:
    return {key: result for batch in batches for key, result in read(batch).items()}
