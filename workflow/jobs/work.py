"""An item of work, and what it may read."""

import json
import pickle
import zipfile
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, ClassVar

import cloudpickle

from mtco.algorithms.objectives import with_objective
from mtco_core import InputError

from .. import store

__all__ = ["Inputs", "Work"]

Labels = dict[str, Any]  # a flowshop's names, and any objective of its own


class Inputs:
    """The input files of a job: problems from `generate_benchmark`, and the rows of other items."""

    def __init__(self, paths: Iterable[str]) -> None:
        self._paths = [Path(path) for path in paths]
        self.problem = lru_cache(128)(
            self._problem
        )  # one object for all runs, since it remembers its own work

    def labelled(self, names: Sequence[str], labels: Sequence[Labels]) -> list[Any]:
        problems = [self.problem(name) for name in names]
        for index, own in enumerate(labels):
            if fields := {key: value for key, value in own.items() if key != "objective"}:
                problems[index] = replace(problems[index], **fields)
            if "objective" in own:
                problems[index] = with_objective(problems[index], own["objective"])
        return problems

    def stored(self, key: str) -> store.Stored:
        return self._items[key]

    def _problem(self, name: str) -> Any:
        archive = self._archives[name]
        try:
            return pickle.loads(archive.read(name))
        except (OSError, zipfile.BadZipFile):
            raise store.damaged(Path(str(archive.filename))) from None

    @cached_property
    def _archives(self) -> dict[str, zipfile.ZipFile]:
        archives = [zipfile.ZipFile(path) for path in self._paths if path.suffix == ".zip"]
        return {name: archive for archive in archives for name in archive.namelist()}

    @cached_property
    def _items(self) -> dict[str, store.Stored]:
        files = [store.read(path) for path in self._paths if path.suffix == ".json"]
        return {key: item for file in files for key, item in file.items()}


def write_problems(output: Path, problems: Mapping[str, Any], reads: Mapping[str, str | None]) -> None:
    with store.writing(output, durable=False) as temporary, zipfile.ZipFile(temporary, "w") as archive:
        archive.writestr(store.READS, json.dumps(reads))
        for name, problem in problems.items():
            try:
                archive.writestr(name, cloudpickle.dumps(problem))
            except (TypeError, pickle.PicklingError) as error:
                raise InputError(
                    f"{type(problem).__name__} cannot be pickled, as jobs need it: {error}"
                ) from None


class Work(ABC):
    """A subclass is a dataclass of plain values. With its code, those decide its result and name it in the store."""

    NEVER_RUNS: ClassVar[Sequence[str]] = ()  # files that its module imports for other work

    @abstractmethod
    def compute(self, inputs: Inputs) -> Sequence[store.Row]: ...
