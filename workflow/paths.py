"""Where things are. Results go under the working directory; the rest ships with the code."""

import os
import sys
from pathlib import Path

__all__ = ["RESULTS", "ROOT"]

ROOT = Path(__file__).resolve().parents[1]
CONFIG = ROOT / "config"

RESULTS = Path("results")
PUBLISHED = RESULTS / "published"
STORE = RESULTS / ".store"
LOGS = STORE / "logs"
SEALS = STORE / "seals"


def spec_path(key: str) -> Path:
    """What a job is to do. The Snakefile writes it for one command, whose jobs inherit the variable."""
    return Path(os.environ["MTCO_SPECS"]) / f"{key}.json"


def prepare_job_environment() -> None:
    """Jobs run in this very Python, find this very code, and keep to the one core that they are given."""
    os.environ["MTCO_PYTHON"] = sys.executable
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")]))
    os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"


def find_own_modules() -> None:
    """Let a dotted path name a module in the working directory. Installed ones come first."""
    for folder in (Path.cwd(), ROOT / "shipped"):  # a wheel's copy of an example yields to the user's
        if str(folder) not in sys.path:
            sys.path.append(str(folder))
