"""From the names, files, globs and targets that a config lists to named problems."""

import glob
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from mtco_core import InputError, Problem, kind_of
from mtco_core.flowshop.benchmark import entry_of, taillard_table
from mtco_core.flowshop.objectives import check_objective_name

from ..jobs.benchmark import built_in, content_of, own_problem, read_problems
from ..store import digest
from .experiment import File
from .schema import Entry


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
        if isinstance(entry, str):
            return self._named(entry, {})
        if "_target_" in entry:
            return self._target(entry)
        answers = dict(entry)
        given, objective = (
            answers.pop("problem", None) or answers.pop("file", None),
            answers.pop("objective", None),
        )
        if not isinstance(given, str):
            raise InputError(
                f"{entry!r:.60} needs the key file or problem, or a _target_ that makes a problem."
            )
        names = self._named(given, answers)
        return names if objective is None else [self._with_objective(name, str(objective)) for name in names]

    def _named(self, entry: str, answers: dict[str, Any]) -> list[str]:
        path = Path(entry).expanduser()
        if re.fullmatch(r"(?i)tai?-?\d+", entry.strip()):
            return [entry_of(entry).name]
        if re.match(r"random\d+x|(tour|assignment)\d+-", entry) and not path.suffix and not path.exists():
            return [str(built_in(entry).name)]
        is_plain = path.exists() or not glob.has_magic(entry)
        paths = [path] if is_plain else list(map(Path, sorted(glob.glob(str(path), recursive=True))))  # noqa: PTH207
        if not paths:
            raise InputError(f"no file matches {entry}.")
        solutions = () if is_plain else (".tour", ".sln")  # these are read with the problems beside them
        return [name for path in paths if path.suffix not in solutions for name in self._file(path, answers)]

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
                self._names[key].append(self._add(problem.name or path.stem, problem, str(path), **origin))
        return self._names[key]

    def _target(self, target: dict[str, Any]) -> list[str]:
        key = digest(target)
        if key not in self._names:
            problem = own_problem({"target": target})
            arguments = ",".join(f"{key}={value}" for key, value in target.items() if key != "_target_")
            name = kind_of(problem).name or f"{str(target['_target_']).rpartition('.')[2]}({arguments:.60})"
            self._names[key] = [self._add(str(name), problem, key[:8], target=target, content=key)]
        return self._names[key]

    def _with_objective(self, name: str, objective: str) -> str:
        check_objective_name(objective)
        problem, own = problem_named(name, self.files), f"{name} ({objective})"
        if not isinstance(problem, Problem):
            raise InputError(f"only a flowshop can have an objective of its own, and not {name}.")
        if own not in self.files:
            origin = self.files.get(name) or File(built_in=name, content=name, **_described(problem))
            self.files[own] = origin.model_copy(update={"objective": objective})
        return own

    def _add(self, name: str, problem: Any, mark: str, **origin: Any) -> str:
        """Taillard's names are kept for his problems, since they decide the best-known values."""
        while (
            name in taillard_table() or name in self.files or re.fullmatch(r"(tour|assignment)\d+-\d+", name)
        ):
            name = f"{name} ({mark})"
        self.files[name] = File(**_described(problem), **origin)
        return name


def _described(problem: Any) -> dict[str, Any]:
    if isinstance(problem, Problem):
        return {
            "jobs": problem.n_jobs,
            "machines": problem.n_machines,
            "has_due_dates": problem.due_dates is not None,
        }
    kind, best_known = (
        f"{type(problem).__module__}.{type(problem).__name__}",
        getattr(problem, "best_known", None),
    )
    described = {
        "jobs": kind_of(problem).size,
        "machines": 0,
        "kind": kind,
        "items": kind_of(problem).words[1],
    }
    return described | {"best_known": None if best_known is None else float(best_known)}


def problem_named(name: str, files: dict[str, File]) -> Any:
    return own_problem(files[name].model_dump()) if name in files else built_in(name)
