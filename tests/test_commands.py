"""Every command that a help text or a page of the manual shows runs, in the order shown."""

import re
import shlex
import shutil
import sys
from itertools import pairwise
from pathlib import Path

import pytest

from mtco.cli.main import main, mtco

ROOT = Path(__file__).parents[1]
NAMES = ("solve", "evaluate", "distance", "generate")
# On a line of its own or between backticks. One without a file only speaks of the command or of an option.
COMMAND = re.compile(rf"(?m)(?:^ *|`)mtco ((?:{'|'.join(NAMES)}) [^-`\n][^`\n]*)")
PAGES = [ROOT / "README.md", ROOT / "config" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TEXTS = {page.relative_to(ROOT).as_posix(): page.read_text(encoding="utf-8") for page in PAGES}
TEXTS |= {f"{each.name} --help": each.epilog for each in (mtco, *map(mtco.commands.get, NAMES))}
SHOWN = {source: lines for source, text in TEXTS.items() if (lines := COMMAND.findall(text))}


def test_the_commands_are_found():
    assert {"README.md", "docs/week.md", "mtco --help", *(f"{name} --help" for name in NAMES)} <= set(SHOWN)


@pytest.mark.parametrize("source", SHOWN)
def test_the_commands_run(source, tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path / "examples" if source == "docs/week.md" else tmp_path)
    for line in SHOWN[source]:
        command, _, redirected = re.sub(r" --seconds \S+", "", line).partition(" > ")
        words = shlex.split(command, comments=True)
        words = [
            str(each) for word in words for each in (sorted(Path().glob(word)) if "*" in word else [word])
        ]
        monkeypatch.setattr(sys, "argv", ["mtco", *words, *["--iterations", "2"] * (words[0] == "solve")])
        with pytest.raises(SystemExit) as stop:
            main()
        output, remarks = capsys.readouterr()
        assert not stop.value.code, f"mtco {line}\n{remarks}"
        assert output or not redirected
        for option, path in pairwise(words):
            assert option not in ("--out", "--gantt", "--heatmap") or Path(path).exists()
