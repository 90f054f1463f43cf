"""From the names, files and globs that a config lists to named problems."""

import glob
import re
from collections.abc import Sequence
from pathlib import Path
from typing import TypedDict

from mtco_core import InputError, Problem
from mtco_core.flowshop.benchmark import entry_of, taillard_table

from ..jobs.benchmark import built_in
from ..store import digest
from .overrides import Overrides
from .schema import Benchmark, Config, File, distinct


class Content(TypedDict, total=False):
    """All of a problem that a result depends on."""

    times: list[list[float]]
    due_dates: list[float] | None


def content_of(problem: Problem) -> Content:
    due_dates = None if problem.due_dates is None else problem.due_dates.tolist()
    return Content(times=problem.times.tolist(), due_dates=due_dates)


class Catalogue:
    """Reads each file once. `files` then holds each problem that came from one, by a name of its own."""

    def __init__(self) -> None:
        self.files: dict[str, File] = {}
        self._names: dict[Path, list[str]] = {}

    def names(self, where: str, entries: list[str]) -> list[str]:
        try:
            return [name for entry in entries for name in self._entry(entry)]
        except InputError as error:
            raise InputError(f"{where}: {error}") from None

    def _entry(self, entry: str) -> list[str]:
        path = Path(entry).expanduser()
        if re.fullmatch(r"(?i)tai?-?\d+", entry.strip()):
            return [entry_of(entry).name]
        if re.match(r"random\d+x", entry) and not path.suffix and not path.exists():
            return [str(built_in(entry).name)]
        if path.exists() or not glob.has_magic(entry):
            return self._file(path)
        matches = sorted(glob.glob(str(path), recursive=True))  # noqa: PTH207
        if not matches:
            raise InputError(f"no file matches {entry}.")
        return [name for match in matches for name in self._file(Path(match))]

    def _file(self, path: Path) -> list[str]:
        if path.resolve() not in self._names:
            self._names[path.resolve()] = [self._add(problem, path) for problem in read_problems(path)]
        return self._names[path.resolve()]

    def _add(self, problem: Problem, path: Path) -> str:
        """Taillard's names are kept for his problems, since they decide the best-known values."""
        name = str(problem.name)
        if name in taillard_table() or name in self.files:
            name = f"{name} ({path})"
        content = digest(content_of(problem))
        self.files[name] = File(
            path=str(path), content=content, jobs=problem.n_jobs, machines=problem.n_machines
        )
        return name


def read_problems(path: Path) -> Sequence[Problem]:
    from mtco import read  # the readers are slow to import, and most experiments have no files

    try:
        problems = read(path)
    except InputError as error:
        advice = " `mtco generate FILE --out clean.csv` takes that option, and writes a file that needs none."
        raise InputError(f"{error}{advice if ' --' in str(error) else ''}") from None
    for problem in problems:
        if problem.extras:
            raise InputError(
                f"{path} has {', '.join(problem.extras)}, which the paper's methods do not know."
            )
    return problems


def problem_named(name: str, files: dict[str, File]) -> Problem:
    """A run's problem. If it came from a file, that must still hold it."""
    if name not in files:
        return built_in(name)
    for problem in read_problems(Path(files[name].path)):
        if digest(content_of(problem)) == files[name].content:
            return problem
    raise InputError(f"{files[name].path} has changed since that run: it no longer holds {name}.")


def named_problems(config: Config, overrides: Overrides) -> dict[str, object]:
    """The sections that list problems, with a name in place of each file's problems."""
    catalogue, benchmark = Catalogue(), config.benchmark
    if benchmark.instances:
        if given := overrides.values.keys() & {"benchmark.problems", "benchmark.p_r"}:
            raise InputError(f"benchmark.instances lists the instances outright, so leave out {min(given)}.")
        instances = [catalogue.names("benchmark.instances", entries) for entries in benchmark.instances]
        if min(map(len, instances)) < 2:
            raise InputError("benchmark.instances: each instance needs two problems or more.")
        _check_distinct("benchmark.instances", [" + ".join(names) for names in instances])
        benchmark = Benchmark(problems=[], p_r=[], instances=instances)
    elif benchmark.problems and benchmark.p_r:
        problems = catalogue.names("benchmark.problems", benchmark.problems)
        _check_distinct("benchmark.problems", problems)
        benchmark = Benchmark(problems=problems, p_r=benchmark.p_r)
    else:
        raise InputError("benchmark.problems and benchmark.p_r each need at least 1 entry.")
    sets = {}
    for name, chosen in config.records.items() if config.report == "records" else ():
        problems = catalogue.names(f"records.{name}.problems", chosen.problems)
        sets[name] = chosen.model_copy(update={"problems": problems})
    _check_distinct(
        "records", [f"{name} ({one.objective})" for one in sets.values() for name in one.problems]
    )
    if config.report == "records" and not any(chosen.problems for chosen in sets.values()):
        raise InputError("records lists no problem to solve.")
    return {"benchmark": benchmark, "records": sets, "files": catalogue.files}


def _check_distinct(where: str, names: list[str]) -> None:
    try:
        distinct(names)
    except InputError as error:
        raise InputError(f"{where}: {error}") from None
