"""Imports run one way and by public names, the interface is what it says, and so is the package."""

import ast
import fnmatch
import importlib
import importlib.util
import inspect
import json
import os
import re
import subprocess
import sys
import tomllib
import zipfile
from functools import cache
from graphlib import CycleError, TopologicalSorter
from importlib import metadata
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import mtco
import mtco_core
from tests.strategies import random_problem

ROOT = Path(__file__).parents[1]

# The table in the manual. Each row may import only from itself and from those below it.
_ROWS = re.findall(r"(?m)^\| (`.*?) \|", (ROOT / "docs/architecture.md").read_text("utf-8").split("\n## ")[0])
LAYERS = {name: depth for depth, row in enumerate(_ROWS) for name in re.findall(r"`([\w.]+)`", row)}
FORWARDS = ("mtco_core.__init__", "mtco.__init__", "workflow.__init__")  # these only list names
MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): path
    for package in ("benchmarks", "workflow", "mtco", "mtco_core")
    for path in (ROOT / package).rglob("*.py")
}


@cache
def code_of(path):
    if path.suffix == ".py":
        return ast.parse(path.read_bytes())
    cells = [
        "".join(cell["source"])
        for cell in json.loads(path.read_bytes())["cells"]
        if cell["cell_type"] == "code"
    ]
    return ast.parse(re.sub(r"(?m)^%.*", "", "\n".join(cells)))


def imported_names(path):
    """Pairs of a module and a name, which is None for the module itself."""
    package = ".".join(path.relative_to(ROOT).parts[:-1])
    for node in ast.walk(code_of(path)):
        if isinstance(node, ast.Import):
            yield from ((alias.name, None) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            yield from ((base, alias.name) for alias in node.names)
        elif isinstance(node, ast.Call) and ast.unparse(node.func).endswith(("import_module", "__import__")):
            yield from ((name, None) for name in imported_by_call(node, package))


def imported_by_call(call, package):
    """A name with a part that is worked out at run time stands for every module that it could become."""
    name = call.args[0]
    parts = name.values if isinstance(name, ast.JoinedStr) else [name]
    known = {"__package__": package, "{__package__}": package}
    pattern = "".join(
        part.value if isinstance(part, ast.Constant) else known.get(ast.unparse(part), "*") for part in parts
    )
    if pattern == "*":
        assert package.partition(".")[0] != "mtco", f"nobody can tell what {ast.unparse(call)} imports"
        return []  # a user's plug-in
    pattern = importlib.util.resolve_name(pattern, package)
    return fnmatch.filter(MODULES, pattern) if "*" in pattern else [pattern]


def imports(module):
    """Our modules by their names in MODULES, and other people's by their package."""
    for base, name in imported_names(MODULES[module]):
        ours = [
            found
            for found in (f"{base}.{name}", f"{base}.{name}.__init__", base, f"{base}.__init__")
            if found in MODULES
        ]
        yield ours[0] if ours else base.partition(".")[0]


def layer(module):
    return LAYERS[max((name for name in LAYERS if f"{module}.".startswith(f"{name}.")), key=len)]


def check_direction():
    graph = {
        module: {other for other in imports(module) if other in MODULES and other not in (module, *FORWARDS)}
        for module in MODULES
        if module not in FORWARDS
    }
    graph["mtco.shops.problem"].discard("mtco.readers.__init__")  # the one exception that the manual names
    upwards = [
        (module, other)
        for module, others in graph.items()
        for other in others
        if layer(other) < layer(module)
    ]
    assert upwards == []
    TopologicalSorter(graph).prepare()  # raises if there is a circle
    packages = {}
    for module, others in graph.items():
        if module.startswith("workflow."):
            packages.setdefault(module.split(".")[1], set()).update(
                {other.split(".")[1] for other in others if other.startswith("workflow.")}
                - {module.split(".")[1]}
            )
    TopologicalSorter(packages).prepare()


def test_imports_run_down_the_layers_and_never_in_a_circle():
    check_direction()


@pytest.mark.parametrize(
    ("line", "error"),
    [
        ("import_module('..cli.main', __package__)", AssertionError),
        ("from ..plans.files import save_plan", AssertionError),
        ("importlib.import_module('mtco.shops.evaluation')", CycleError),
        ("import_module(f'.{name}', __package__)", CycleError),
        ("from .evaluation import evaluate", CycleError),
        ("import_module(name)", AssertionError),
    ],
)
def test_an_import_that_is_hidden_in_a_function_is_found(monkeypatch, line, error):
    def with_the_line(path, original=code_of):
        is_edited = path == MODULES["mtco.shops.problem"]
        return ast.parse(f"def hidden(name):\n    {line}") if is_edited else original(path)

    monkeypatch.setitem(globals(), "code_of", with_the_line)
    with pytest.raises(error):
        check_direction()


@pytest.mark.parametrize("user", ["mtco", "workflow", "benchmarks", "examples", "notebooks"])
def test_other_packages_are_used_by_their_public_names(user):
    private = []
    for path in [*(ROOT / user).rglob("*.py"), *(ROOT / user).glob("*.ipynb")]:
        for module, name in imported_names(path):
            parts = module.split(".")
            if parts[0] not in {"mtco_core", "mtco", "workflow"} - {user} or name in (None, "*"):
                continue
            is_shared_kernel = {"kernels", "jit"} & set(parts) and user not in ("examples", "notebooks")
            is_listed = name in getattr(importlib.import_module(module), "__all__", ())
            if name.startswith("_") or not (is_listed or is_shared_kernel or f"{module}.{name}" in MODULES):
                private.append(f"{path.name}: {module}.{name}")
    assert private == []


def test_the_core_knows_nothing_of_files_or_the_pipeline():
    used = {module: set(imports(module)) for module in MODULES if module.startswith("mtco")}
    by_core = set().union(*(names for module, names in used.items() if module.startswith("mtco_core")))
    assert not any(name.partition(".")[0] == "mtco" for name in by_core)
    assert not by_core & {"hydra", "snakemake", "pandas", "matplotlib", "openpyxl", "click"}


def test_mtco_offers_all_that_the_core_does():
    assert set(mtco_core.__all__) <= set(mtco.__all__)
    assert mtco.Settings is mtco_core.Settings


@pytest.mark.parametrize("name", mtco.__all__)
def test_every_public_name_is_documented_with_its_parameters(name):
    public = getattr(mtco, name)
    assert re.search(rf"(?m)^::: mtco(_core)?\.{name}$", (ROOT / "docs/reference.md").read_text("utf-8"))
    text = inspect.getdoc(public)
    if not (inspect.isclass(public) and issubclass(public, BaseException)):
        parameters = set(inspect.signature(public).parameters) - {"stream", "latent"}
        assert {word for word in parameters if not re.search(rf"\b{word}\b", text)} == set()


def test_our_floors_allow_no_version_that_a_dependency_or_the_profile_refuses():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    ours = [
        Requirement(text) for text in project["dependencies"] + project["optional-dependencies"]["pipeline"]
    ]
    floors = {
        canonicalize_name(one.name): next(part.version for part in one.specifier if part.operator == ">=")
        for one in ours
    }
    for needer in ("snakemake", "sqlmodel"):  # Snakemake's own
        for theirs in map(Requirement, metadata.requires(needer)):
            floor = floors.get(canonicalize_name(theirs.name))
            assert floor is None or theirs.marker or floor in theirs.specifier, theirs
    assert (
        floors["snakemake-executor-plugin-slurm"] in Requirement("slurm>=2.0.3").specifier
    )  # its status command


LAB = """
def reversed_source(knowledge):
    return knowledge.source_best[::-1]

def half(a, b):
    assert a.times.shape == b.times.shape
    return 0.5

class Always:
    def __init__(self, distance):
        assert distance == 0.5

    def cast(self):
        return True
"""


def test_from_a_wheel_own_plug_ins_run_on_own_files(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, timeout=120)
    installed, work = tmp_path / "site-packages", tmp_path / "work"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as archive:
        assert {name.partition("/")[0] for name in archive.namelist()} == {
            "mtco_core",
            "mtco",
            f"mtco-{mtco.__version__}.dist-info",
        }
        assert {"mtco_core/py.typed", "mtco/py.typed"} <= set(archive.namelist())
        archive.extractall(installed)
    work.mkdir()
    (work / "lab.py").write_text(LAB)
    for name, shape in {"a": (9, 4), "b": (12, 3), "c": (10, 5)}.items():
        np.savetxt(work / f"{name}.csv", random_problem(*shape).times, "%d", ",")
    overrides = "study=ablation name=mine scale=smoke benchmark.instances=[[a.csv,b.csv,c.csv]]"
    own = "+variants.lab={forms:[lab.reversed_source],distance:lab.half,vote:lab.Always}"
    command = [
        sys.executable,
        "-m",
        "mtco",
        "reproduce",
        "--set-resources",
        "batch:runtime=600",
        *overrides.split(),
        own,
    ]
    environment = os.environ | {"PYTHONPATH": str(installed)}
    done = subprocess.run(command, cwd=work, env=environment, capture_output=True, text=True, timeout=500)
    assert done.returncode == 0, done.stderr
    assert str(installed / "mtco" / "_pipeline") in done.stdout + done.stderr
    spent = pd.read_csv(work / "results/mine/tables/comparison.csv").set_index("algorithm").evaluations
    assert spent["lab"] - spent["STSS"] == pytest.approx(10)  # one transfer in each generation
