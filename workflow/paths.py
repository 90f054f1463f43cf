"""Where things are. Results go under the working directory; the rest ships with the code."""

import os
import shlex
import sys
from collections.abc import Sequence
from pathlib import Path

__all__ = ["RESULTS", "ROOT"]

ROOT = Path(__file__).resolve().parents[1]
CONFIG = ROOT / "config"

RESULTS = Path("results")
PUBLISHED = RESULTS / "published"
STORE = RESULTS / ".store"
LOGS = STORE / "logs"
DRAFTS = STORE / "drafts"
MANIFEST = ".manifest.json"  # in a run's folder
SPECS = Path(".snakemake/mtco")  # what each job is to do

# In any shell, this runs this very Python on this very code.
PYTHON = f"PYTHONPATH={shlex.quote(str(ROOT))} {shlex.quote(sys.executable)} -P"


def users_path() -> list[str]:
    return [os.path.abspath(one) for one in os.environ.get("PYTHONPATH", "").split(os.pathsep) if one]  # noqa: PTH100


def find_own_modules(path: Sequence[str] = ()) -> None:
    """Let a dotted path name a module in the working directory. Those on `path` and installed ones come first."""
    sys.path[1:1] = [folder for folder in path if folder not in sys.path]
    for folder in (Path.cwd(), ROOT / "shipped"):  # a wheel's copy of an example yields to the user's
        if str(folder) not in sys.path:
            sys.path.append(str(folder))
