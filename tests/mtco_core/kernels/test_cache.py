import importlib
import sys
import time

import filelock
import numpy as np
import pytest

from mtco_core.jit import cache, decorators, folders, public_cache
from mtco_core.jit.fingerprint import OUR_PACKAGES, sources_of

KERNEL = """
from mtco_core.jit import kernel
from .callee import step

@kernel
def total(values):
    return values[0] + step()
"""
CALLEE = """
from mtco_core.jit import inner

@inner
def step():
    return {}
"""
only_ours = pytest.mark.skipif(decorators.stored is public_cache.stored, reason="needs a tested numba")


@pytest.fixture
def process(tmp_path, monkeypatch):
    """Imports a kernel of ours anew, as another process would, with a cache of its own in `tmp_path`."""
    (tmp_path / "lab").mkdir()
    (tmp_path / "lab/mine.py").write_text(KERNEL)
    (tmp_path / "lab/callee.py").write_text(CALLEE.format(1))
    monkeypatch.setattr(cache, "cache_folder", lambda: tmp_path / "cache")
    monkeypatch.setattr(cache, "_PACKAGES", [tmp_path])
    monkeypatch.setattr("sys.dont_write_bytecode", True)
    monkeypatch.syspath_prepend(tmp_path)

    def forget():
        cache.folder_for.cache_clear()
        for name in ("lab", "lab.mine", "lab.callee"):
            sys.modules.pop(name, None)

    def start():
        forget()
        monkeypatch.setattr(cache, "_IMPORTED_AT", time.time())
        return importlib.import_module("lab.mine").total

    yield start
    forget()


@pytest.fixture(params=["as installed", "public"])
def either_cache(request, monkeypatch):
    if request.param == "public":
        monkeypatch.setattr(decorators, "stored", public_cache.stored)


@pytest.mark.usefixtures("either_cache")
def test_two_processes_that_compile_at_once_both_keep_their_code(process):
    first, second = process(), process()
    first(np.ones(1, np.int32)), second(np.ones(1))
    third = process()
    assert (third(np.ones(1)), third(np.ones(1, np.int32))) == (2, 2)
    assert not third.stats.cache_misses


@pytest.mark.usefixtures("either_cache")
def test_an_edit_to_a_callee_in_another_file_is_noticed_even_while_a_process_runs(process, tmp_path):
    assert process()(np.ones(1)) == 2
    early = process()
    time.sleep(0.02)  # file times are coarse
    (tmp_path / "lab/callee.py").write_text(CALLEE.format(5))
    assert early(np.ones(1)) == 2
    assert process()(np.ones(1)) == 6


def test_numba_saves_only_while_no_other_process_may(process, monkeypatch):
    def is_locked():
        try:
            with filelock.FileLock(folders.cache_folder() / "lock", timeout=0.5):
                return False
        except filelock.Timeout:
            return True

    monkeypatch.setattr(decorators, "stored", public_cache.stored)
    total, seen = process(), []
    monkeypatch.setattr("os.replace", lambda *paths: seen.append(is_locked()))
    total(np.ones(1))
    assert set(seen) == {True}
    assert not is_locked()


@only_ours
def test_each_processor_has_its_own_code(process):
    class Other:
        def magic_tuple(self):
            return "another processor"

    total = process()
    ours = total.targetctx.codegen()
    assert total._cache._path((), ours) != total._cache._path((), Other())


@only_ours
@pytest.mark.parametrize("kept", [0, 100, -1])
def test_damaged_code_is_compiled_again(process, tmp_path, kept):
    process()(np.ones(1))
    (stored,) = (tmp_path / "cache").glob("*/*")
    stored.write_bytes(stored.read_bytes()[:kept])
    again = process()
    assert again(np.ones(1)) == 2
    assert again.stats.cache_misses


@only_ours
def test_a_full_disk_costs_only_the_cache(process, tmp_path, monkeypatch):
    def full(path, data):
        path.touch()
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("pathlib.Path.write_bytes", full)
    assert process()(np.ones(1)) == 2
    assert not list((tmp_path / "cache").glob("*/*"))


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
        ("from mtco import solve", "solving.py", "charts.py"),
        ("import mtco_core", "voting.py", "main.py"),
    ],
)
def test_sources_follow_the_names_that_a_package_forwards(tmp_path, line, needed, spared):
    (tmp_path / "mine.py").write_text(line)
    found = {file.name for file in sources_of(tmp_path / "mine.py", OUR_PACKAGES, tmp_path)}
    assert needed in found
    assert spared not in found
