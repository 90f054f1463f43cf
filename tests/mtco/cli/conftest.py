import shutil
import sys
from pathlib import Path

import pytest

from mtco.cli.main import main

EXAMPLES = Path(__file__).parents[3] / "examples"


@pytest.fixture
def mtco(tmp_path, monkeypatch, capsys):
    """Runs a command beside copies of the examples, and returns its exit code, output and remarks."""
    shutil.copytree(EXAMPLES, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)

    def run(line, *more):
        monkeypatch.setattr(sys, "argv", ["mtco", *line.split(), *more])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code or 0, *capsys.readouterr()

    return run
