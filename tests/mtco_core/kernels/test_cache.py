import importlib.util
import time

import numpy as np
import pytest

from mtco_core.jit import cache, decorators
from mtco_core.jit.fingerprint import OUR_PACKAGES, sources_of

KERNEL = """
from mtco_core.jit.decorators import kernel

@kernel
def total(values):
    return values[0] + {}
"""


@pytest.fixture
def process(tmp_path, monkeypatch):
    """Imports a kernel anew, as another process would, with a cache of its own in `tmp_path`."""
    source = tmp_path / "mine.py"
    source.write_text(KERNEL.format(1))
    monkeypatch.setattr(cache, "cache_folder", lambda: tmp_path / "cache")
    monkeypatch.setattr(decorators, "_ROOT", tmp_path)
    monkeypatch.setattr(decorators, "_OURS", "mine")
    monkeypatch.setattr("sys.dont_write_bytecode", True)

    def start():
        monkeypatch.setattr(cache, "IMPORTED_AT", time.time())
        spec = importlib.util.spec_from_file_location("mine", source)
        module = importlib.util.module_from_spec(spec)
        monkeypatch.setitem(importlib.sys.modules, "mine", module)
        spec.loader.exec_module(module)
        return module.total

    return start


def test_two_processes_that_compile_at_once_both_keep_their_code(process):
    first, second = process(), process()
    first(np.ones(1, np.int32)), second(np.ones(1))
    third = process()
    assert (third(np.ones(1)), third(np.ones(1, np.int32))) == (2, 2)
    assert not third.stats.cache_misses


def test_each_processor_has_its_own_code(process):
    class Other:
        def magic_tuple(self):
            return "another processor"

    total = process()
    ours = total.targetctx.codegen()
    assert total._cache._path((), ours) != total._cache._path((), Other())


@pytest.mark.parametrize("kept", [0, 100, -1])
def test_damaged_code_is_compiled_again(process, tmp_path, kept):
    process()(np.ones(1))
    (stored,) = (tmp_path / "cache").glob("*/*")
    stored.write_bytes(stored.read_bytes()[:kept])
    again = process()
    assert again(np.ones(1)) == 2
    assert again.stats.cache_misses


def test_a_full_disk_costs_only_the_cache(process, tmp_path, monkeypatch):
    def full(path, data):
        path.touch()
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("pathlib.Path.write_bytes", full)
    assert process()(np.ones(1)) == 2
    assert not list((tmp_path / "cache").glob("*/*"))


def test_code_from_before_an_edit_is_not_kept_as_the_edited_code(process, tmp_path):
    early = process()
    time.sleep(0.02)  # file times are coarse
    (tmp_path / "mine.py").write_text(KERNEL.format(5))
    assert early(np.ones(1)) == 2
    assert process()(np.ones(1)) == 6


def names(source, root):
    return {file.relative_to(root).as_posix() for file in sources_of(source, (), root)}


def test_sources_include_the_packages_on_the_way(tmp_path):
    files = {
        "lab/__init__.py": "from . import settings",
        "lab/settings.py": "",
        "lab/forms/__init__.py": "",
        "lab/forms/mine.py": "def form():\n    import tools.late",
        "lab/unused.py": "",
        "tools/__init__.py": "",
        "tools/late.py": "",
    }
    for name, text in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    assert names(tmp_path / "lab/forms/mine.py", tmp_path) == set(files) - {"lab/unused.py"}


@pytest.mark.parametrize(
    ("line", "needed", "spared"),
    [
        ("from mtco_core import Vote", "voting.py", "problem.py"),
        ("from mtco import Vote", "voting.py", "solving.py"),
        ("from mtco_core import solve", "solving.py", "charts.py"),
        ("import mtco_core", "voting.py", "main.py"),
    ],
)
def test_sources_follow_the_names_that_a_package_forwards(tmp_path, line, needed, spared):
    (tmp_path / "mine.py").write_text(line)
    found = {file.name for file in sources_of(tmp_path / "mine.py", OUR_PACKAGES, tmp_path)}
    assert needed in found
    assert spared not in found
