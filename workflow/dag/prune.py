"""Removing from the store all that no run's folder uses."""

from pathlib import Path

from .. import store
from ..paths import RESULTS, STORE
from .locks import lock_store
from .progress import say


def prune() -> None:
    lock_store(say)
    kept: set[Path] = set()
    for provenance in RESULTS.glob("*/provenance.json"):
        key = str((store.find(provenance) or {}).get("plan"))
        spec = store.find(store.spec_path(key)) or {}
        kept |= {store.spec_path(key), store.origin_path(key), *map(store.item_path, spec.get("kinds", []))}
    unused = [
        path
        for path in STORE.rglob("*")
        if path.is_file() and path not in kept and path.parent.name != "locks"
    ]
    megabytes = sum(path.stat().st_size for path in unused) / 1e6
    for path in unused:
        path.unlink()
    say(f"Removed {len(unused):,} files ({megabytes:.1f} MB) that no folder under {RESULTS}/ uses.")


if __name__ == "__main__":
    prune()
