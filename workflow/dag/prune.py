"""Removing from the store all that no run's folder uses."""

import shutil

from .. import store
from ..failures import say
from ..locks import lock_store
from ..paths import RESULTS, SEALS, SPECS, STORE


def prune() -> None:
    lock_store()
    kept = set(STORE.glob("locks/*"))
    for seal in SEALS.glob("*/*.json"):
        if (RESULTS / seal.parent.name).is_dir():
            kept.add(seal)
    # By its provenance, since a folder may have been renamed.
    for provenance in RESULTS.glob("*/provenance.json"):
        uses = store.uses_path(str((store.find(provenance) or {}).get("plan")))
        kept |= {uses, *(STORE / path for path in (store.find(uses) or {}).get("files", []))}
    unused = [path for path in STORE.rglob("*") if path.is_file() and path not in kept]
    megabytes = sum(path.stat().st_size for path in unused) / 1e6
    for path in unused:
        path.unlink()
    shutil.rmtree(SPECS, ignore_errors=True)
    say(f"Removed {len(unused):,} files ({megabytes:.1f} MB) that no folder under {RESULTS}/ uses.")


if __name__ == "__main__":
    prune()
