"""From the names, files, globs and targets that a config lists to named problems."""

import glob
import re
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from mtco_core import InputError, Problem, kind_of
from mtco_core.flowshop.benchmark import entry_of, taillard_table

from ..jobs.benchmark import built_in, content_of, own_problem, read_problems
from ..store import digest
from .schema import Benchmark, Config, Entry, File, distinct


class Catalogue:
    """Reads each file once. `files` then holds each of the user's problems, by a name of its own."""

    def __init__(self) -> None:
        self.files: dict[str, File] = {}
        self._names: dict[str, list[str]] = {}

    def names(self, where: str, entries: Sequence[Entry]) -> list[str]:
        try:
            return [name for entry in entries for name in self._entry(entry)]
        except InputError as error:
            raise InputError(f"{where}: {error}") from None

    def _entry(self, entry: Entry) -> list[str]:
        if isinstance(entry, dict):
            if "_target_" in entry:
                return self._target(entry)
            if not isinstance(entry.get("file"), str):
                raise InputError(f"{entry!r:.60} needs the key file, or a _target_ that makes a problem.")
            return self._files(entry["file"], {key: value for key, value in entry.items() if key != "file"})
        if re.fullmatch(r"(?i)tai?-?\d+", entry.strip()):
            return [entry_of(entry).name]
        if re.match(r"random\d+x", entry) and not Path(entry).suffix and not Path(entry).exists():
            return [str(built_in(entry).name)]
        return self._files(entry, {})

    def _files(self, pattern: str, answers: dict[str, Any]) -> list[str]:
        path = Path(pattern).expanduser()
        is_plain = path.exists() or not glob.has_magic(pattern)
        paths = [path] if is_plain else list(map(Path, sorted(glob.glob(str(path), recursive=True))))  # noqa: PTH207
        if not paths:
            raise InputError(f"no file matches {pattern}.")
        return [name for path in paths for name in self._file(path, answers)]

    def _file(self, path: Path, answers: dict[str, Any]) -> list[str]:
        key = digest([str(path.resolve()), answers])
        if key not in self._names:
            self._names[key] = []
            for parsed in read_problems(str(path), answers):
                problem, notes = (
                    parsed.problem,
                    [*(f"Left out: {what}" for what in parsed.left_out), *parsed.notes],
                )
                origin = {
                    "path": str(path),
                    "answers": answers,
                    "content": content_of(problem),
                    "notes": notes,
                }
                self._names[key].append(self._add(problem.name, problem, str(path), **origin))
        return self._names[key]

    def _target(self, target: dict[str, Any]) -> list[str]:
        key = digest(target)
        if key not in self._names:
            problem = own_problem({"target": target})
            arguments = ",".join(f"{key}={value}" for key, value in target.items() if key != "_target_")
            name = kind_of(problem).name or f"{str(target['_target_']).rpartition('.')[2]}({arguments:.60})"
            self._names[key] = [self._add(str(name), problem, key[:8], target=target, content=key)]
        return self._names[key]

    def _add(self, name: str, problem: Any, mark: str, **origin: Any) -> str:
        """Taillard's names are kept for his problems, since they decide the best-known values."""
        while name in taillard_table() or name in self.files:
            name = f"{name} ({mark})"
        machines = problem.n_machines if isinstance(problem, Problem) else 0
        has_due_dates = getattr(problem, "due_dates", None) is not None
        self.files[name] = File(
            jobs=kind_of(problem).size, machines=machines, has_due_dates=has_due_dates, **origin
        )
        return name


def problem_named(name: str, files: dict[str, File]) -> Any:
    return own_problem(files[name].model_dump()) if name in files else built_in(name)


def named_problems(config: Config, overridden: Collection[str]) -> dict[str, object]:
    """The sections that list problems, with a name in place of each file's problems."""
    catalogue, benchmark = Catalogue(), config.benchmark
    named: Benchmark
    if benchmark.instances:
        if given := {"benchmark.problems", "benchmark.p_r"}.intersection(overridden):
            raise InputError(f"benchmark.instances lists the instances outright, so leave out {min(given)}.")
        instances = [catalogue.names("benchmark.instances", entries) for entries in benchmark.instances]
        if min(map(len, instances)) < 2:
            raise InputError("benchmark.instances: each instance needs two problems or more.")
        _check_distinct("benchmark.instances", [" + ".join(names) for names in instances])
        named = Benchmark(problems=[], p_r=[], instances=instances)
    elif benchmark.problems and benchmark.p_r:
        problems = catalogue.names("benchmark.problems", benchmark.problems)
        _check_distinct("benchmark.problems", problems)
        named = Benchmark(problems=problems, p_r=benchmark.p_r)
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
    return {"benchmark": named, "records": sets, "files": catalogue.files}


def _check_distinct(where: str, names: list[str]) -> None:
    try:
        distinct(names)
    except InputError as error:
        raise InputError(f"{where}: {error}") from None
