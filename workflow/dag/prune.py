"""Removing from the store all that no run's folder uses."""

import shutil
from pathlib import Path

from .. import store
from ..failures import say
from ..locks import lock_store
from ..paths import DRAFTS, MANIFEST, RESULTS, SPECS, STORE


def prune() -> None:
    lock_store()
    kept = set(STORE.glob("locks/*"))
    for manifest in RESULTS.glob(f"*/{MANIFEST}"):
        kept.update((DRAFTS / manifest.parent.name).rglob("*"))
        for output in map(Path, (store.find(manifest) or {}).get("uses", [])):
            kept |= {output, *map(store.item_path, store.find(output) or {})}
    unused = [path for path in STORE.rglob("*") if path.is_file() and path not in kept]
    megabytes = sum(path.stat().st_size for path in unused) / 1e6
    for path in unused:
        path.unlink()
    shutil.rmtree(SPECS, ignore_errors=True)
    say(f"Removed {len(unused):,} files ({megabytes:.1f} MB) that no folder under {RESULTS}/ uses.")


if __name__ == "__main__":
    prune()
