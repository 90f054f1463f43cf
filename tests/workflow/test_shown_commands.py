"""Every command for the pipeline in the manual or a help text plans its jobs. `test_studies.py` runs the recipes."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from mtco.cli.main import mtco
from tests.workflow.test_studies import RECIPES
from workflow.paths import ROOT

PAGES = [ROOT / "README.md", ROOT / "config/README.md", *sorted(ROOT.glob("docs/*.md"))]
TEXTS = [mtco.epilog, mtco.commands["reproduce"].epilog, *(page.read_text("utf-8") for page in PAGES)]
SHOWN = re.findall(r"(?m)(?:^ *|`)((?:snakemake|mtco reproduce) [^`\n]+)", "\n".join(TEXTS))
# Those with dots only speak of a command. The next two need the results of an earlier one.
COMMANDS = sorted(
    {line for line in SHOWN if not any(part in line for part in ("...", "--report", "theirs.csv", *RECIPES))}
)
LAB = "def cost(times, order):\n    return order[0]\n\n\ndef first_ten(*given):\n    return None\n"


def test_the_commands_are_found():
    assert sum(line.startswith("mtco reproduce") for line in COMMANDS) >= 4
    assert "snakemake --cores 32" in COMMANDS


@pytest.mark.parametrize("command", COMMANDS)
def test_a_dry_run(command, folder):
    for name in ("profiles", "examples"):
        shutil.copytree(ROOT / name, name)
    shutil.copytree(ROOT / "tests/released/run_version_3", "results/slow")
    Path("lab.py").write_text(LAB)
    Path("vfr").mkdir()
    Path("vfr/a.txt").write_text("3 2\n0 1 1 2\n0 3 1 4\n0 5 1 6\n")
    program, *words = shlex.split(command, comments=True)
    words = (
        [*words[:1], "-n", *words[1:]] if program == "mtco" else ["-n", "-s", str(ROOT / "Snakefile"), *words]
    )
    words += ["--config", "overrides=name=again"] * ("--configfile" in words)
    done = subprocess.run([sys.executable, "-m", program, *words], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
