"""`mtco reproduce`: Snakemake on the Snakefile that ships with the package."""

import json
import os
import sys
from importlib.util import find_spec
from pathlib import Path

import platformdirs

from mtco_core.checks import InputError
from mtco_core.kernels.folders import cache_folder, is_writable

_NEEDED = ("snakemake", "hydra", "pandas", "pyarrow", "seaborn", "jinja2", "pydantic")


def run(overrides: list[str], cores: str, dry_run: bool, unlock: bool, profile: str | None) -> None:
    if missing := [name for name in _NEEDED if find_spec(name) is None]:
        raise InputError(
            f"mtco reproduce needs the pipeline extra ({', '.join(missing)} missing). Install mtco again from"
            " where you got it, with [pipeline]: pip install '.[pipeline]' in a clone, or"
            " pip install 'mtco[pipeline] @ git+URL'."
        )
    package = Path(__file__).parents[1]
    root = (
        package / "_pipeline" if (package / "_pipeline").is_dir() else package.parent
    )  # a wheel, or a clone
    command = [
        sys.executable,
        "-P",
        "-m",
        "snakemake",
        "--snakefile",
        str(root / "Snakefile"),
        "--cores",
        cores,
    ]
    command += ["--dry-run"] * dry_run + ["--unlock"] * unlock
    if profile is not None:
        command += ["--profile", str(root / "profiles" / profile) if profile == "slurm" else profile]
    if not is_writable(platformdirs.user_cache_path("snakemake")):
        os.environ["XDG_CACHE_HOME"] = str(cache_folder() or Path(".snakemake").resolve())
    # As a list, since Snakemake mangles quotes and braces in a string.
    os.execv(
        sys.executable, [*command, "--config", f"overrides={json.dumps(list(overrides), ensure_ascii=False)}"]
    )
