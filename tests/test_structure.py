"""Imports run one way, and the public interface is what it says."""

import ast
import importlib.util
import subprocess
import sys
import zipfile
from graphlib import TopologicalSorter
from pathlib import Path

import mtco_core

ROOT = Path(__file__).parents[1]

# Each may import only from itself and from those after it.
LAYERS = ["benchmarks", "workflow", "mtco", "mtco_core"]
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): path
    for package in ("benchmarks", "workflow", "mtco", "mtco_core")
    for path in (ROOT / package).rglob("*.py")
    if path != ROOT / "mtco_core" / "__main__.py"
}


def imports(module):
    """Our modules by their names in MODULES, and other people's by their package."""
    for node in ast.walk(ast.parse(MODULES[module].read_bytes())):
        if isinstance(node, ast.Import | ast.ImportFrom):
            for alias in node.names:
                base = alias.name
                if isinstance(node, ast.ImportFrom):
                    base = importlib.util.resolve_name(
                        "." * node.level + (node.module or ""), module.rpartition(".")[0]
                    )
                ours = [
                    name for name in (f"{base}.{alias.name}", base, f"{base}.__init__") if name in MODULES
                ]
                yield ours[0] if ours else base.partition(".")[0]


def layer(module):
    return next(index for index, name in enumerate(LAYERS) if f"{module}.".startswith(f"{name}."))


def test_imports_run_down_the_layers_and_never_in_a_circle():
    graph = {module: {other for other in imports(module) if other in MODULES} for module in MODULES}
    assert [
        (module, other)
        for module, others in graph.items()
        for other in others
        if layer(other) < layer(module)
    ] == []
    assert len(list(TopologicalSorter(graph).static_order())) == len(MODULES)


def test_the_core_knows_nothing_of_the_pipeline_and_one_file_knows_llvm():
    core = {module: set(imports(module)) for module in MODULES if module.startswith("mtco_core")}
    assert not set().union(*core.values()) & {"hydra", "omegaconf", "snakemake", "pandas", "seaborn"}
    assert [module for module, used in core.items() if "llvmlite" in used] == ["mtco_core.kernels.lanes"]


def test_every_public_name_is_there_and_documented():
    assert all(getattr(mtco_core, name).__doc__ for name in mtco_core.__all__)
    reference = (ROOT / "docs" / "solving.md").read_text(encoding="utf-8")
    assert [name for name in mtco_core.__all__ if f"`{name}" not in reference] == []


def test_the_wheel_holds_the_pipeline_and_runs_it_outside_the_checkout(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True
    )
    (wheel,) = tmp_path.glob("*.whl")
    with zipfile.ZipFile(wheel) as archive:
        assert {name.partition("/")[0] for name in archive.namelist()} == {
            "mtco_core",
            "mtco",
            "mtco-0.1.0.dist-info",
        }
        assert "mtco_core/py.typed" in archive.namelist()
        archive.extractall(tmp_path)
    command = [sys.executable, "-m", "mtco_core", "reproduce", "--dry-run", "scale=smoke"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert str(tmp_path / "mtco" / "_pipeline") in done.stdout + done.stderr
