"""A folder for compiled code, even where the install and the home are read-only."""

import getpass
import os
import tempfile
from functools import cache
from pathlib import Path

import platformdirs


@cache
def cache_folder() -> Path | None:
    chosen = os.environ.get("NUMBA_CACHE_DIR")
    folders = [Path(chosen, "mtco")] if chosen else []
    for folder in [*folders, platformdirs.user_cache_path("mtco")]:
        if is_writable(folder):
            return folder
    user = os.getuid() if hasattr(os, "getuid") else getpass.getuser()
    shared = Path(tempfile.gettempdir(), f"mtco-{user}")
    # Cached code is executed, so a folder that someone else put there must not be used.
    if is_writable(shared) and (os.name == "nt" or shared.lstat().st_uid == user):
        return shared
    return None


def is_writable(folder: Path) -> bool:
    """After making it, if it is not there."""
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return False
    return True
