"""Where things are. Results go under the working directory; the rest ships with the code."""

import os
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CONFIG = ROOT / "config"
ENVIRONMENT = ROOT / "environment.yml"

RESULTS = Path("results")
PUBLISHED = RESULTS / "published"
STORE = RESULTS / ".store"


def prepare_job_environment() -> None:
    """Jobs run in this very Python, find this very code, and keep to the one core that they are given."""
    os.environ["MTCO_PYTHON"] = sys.executable
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")]))
    os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"
