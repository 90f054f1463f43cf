"""`python -m workflow.publish NAME` copies a finished run to `results/published/`, in one step."""

import os
import sys
from pathlib import Path

from mtco_core import InputError

from . import store
from .experiments import checked_name
from .failures import reported, say
from .locks import lock_folders
from .paths import MANIFEST, PUBLISHED, RESULTS
from .reporting.folder import TRACES, Folder


def publish(name: str) -> None:
    """Of an exported benchmark only its list goes there, and the traces stay behind."""
    lock_folders([checked_name(name)])
    run, target = Folder(RESULTS / name), PUBLISHED / name
    if not (run.is_finished and "run" in run.manifest):
        raise InputError(
            f"{run.path} holds no run that this release has finished. Run it to its report first."
        )
    for file in store.changed_among(run.path, run.files):
        raise InputError(
            f"{run.path / file} is not as the run made it. Run it again, or move that file aside."
        )
    if target.is_symlink():  # the copy takes the place of the link, and not of what that points to
        target.unlink()
    earlier = Folder(target)
    if target.exists() and not earlier.files and any(target.iterdir()):
        raise InputError(f"{target} holds something else than a run.")
    files = [
        str(Path(folder, file).relative_to(run.path))
        for folder, _, names in os.walk(run.path, followlinks=True)
        for file in names
    ]
    exported = {file for file in run.files if file.startswith("benchmark/") and not file.endswith(".csv")}
    earlier.replace(
        run.path, sorted(set(files) - {MANIFEST, TRACES, *exported}), {"is_finished": True}, kept=()
    )
    say(f"Copied {run.path} to {target}.")


if __name__ == "__main__":
    with reported("publishing"):
        publish(sys.argv[1])
