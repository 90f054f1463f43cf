"""`mtco reproduce`: Snakemake on the Snakefile that ships with the package."""

import itertools
import json
import os
import re
import sys
from importlib.util import find_spec
from pathlib import Path

import platformdirs

from mtco_core.checks import InputError
from mtco_core.jit.folders import cache_folder, is_writable

_NEEDED = ("snakemake", "hydra", "pandas", "pyarrow", "seaborn", "jinja2", "pydantic", "cloudpickle")


def run(words: list[str], cores: str, prune: bool, profile: str | None) -> None:
    if missing := [name for name in _NEEDED if find_spec(name) is None]:
        raise InputError(
            f"mtco reproduce needs the pipeline extra ({', '.join(missing)} missing). Install mtco again from"
            " where you got it, with [pipeline]: pip install '.[pipeline]' in a clone, or"
            " pip install 'mtco[pipeline] @ git+URL'."
        )
    package = Path(__file__).parents[1]
    root = package / "_pipeline"  # in a wheel
    if not root.is_dir():
        root = package.parent
    command = [sys.executable, "-P", "-m", "snakemake"]
    if prune:
        command.append("prune")
    command += ["--snakefile", str(root / "Snakefile"), "--cores", cores]
    if profile is not None:
        command += ["--profile", str(root / "profiles" / profile) if profile == "slurm" else profile]
    if not is_writable(platformdirs.user_cache_path("snakemake")):
        os.environ["XDG_CACHE_HOME"] = str(cache_folder() or Path(".snakemake").resolve())
    overrides, options = _sorted_out(words, root / "config")
    # As a list, since Snakemake mangles quotes and braces in a string.
    listed = json.dumps(overrides, ensure_ascii=False)
    os.execv(sys.executable, [*command, *options, "--config", f"overrides={listed}"])


def _sorted_out(words: list[str], config: Path) -> tuple[list[str], list[str]]:
    """The overrides, and Snakemake's options. After such an option, an override is known by its key."""
    keys = {"search", *(folder.name for folder in config.iterdir())}
    keys |= set(re.findall(r"^(\w+):", (config / "config.yaml").read_text("utf-8"), re.MULTILINE))
    overrides: list[str] = []
    options: list[str] = []
    for before, word in itertools.pairwise(["", *words]):
        is_ours = word.startswith(("+", "~")) or ("=" in word and re.split("[.=]", word)[0] in keys)
        if "--cfg" in (before, word.partition("=")[0]):  # Hydra's flag, which prints the config
            overrides.append(word)
        elif word.startswith("-") or (options and not is_ours):
            options.append(word)
        else:
            overrides.append(word)
    if "--config" in options or "-C" in options:
        raise InputError("mtco reproduce takes overrides as they are, such as scale=smoke, without --config.")
    return overrides, options
