"""An item of work, and what it may read."""

import zipfile
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from pathlib import Path

import numpy as np

from mtco_core import Problem

from .. import store


class Inputs:
    """The input files of a job: problems from `generate_benchmark`, and the rows of other items."""

    def __init__(self, paths: Iterable[str]) -> None:
        self._paths = [Path(path) for path in paths]
        self.problem = lru_cache(128)(
            self._problem
        )  # one object for all runs, since it remembers its own work

    def stored(self, key: str) -> store.Stored:
        return self._items[key]

    def _problem(self, name: str) -> Problem:
        path, archive = self._archives[name]
        try:
            due_dates = archive[f"{name}.due"] if f"{name}.due" in self._archives else None
            return Problem(archive[name], due_dates, name=name)
        except (OSError, zipfile.BadZipFile):
            raise store.damaged(path) from None

    @cached_property
    def _archives(self) -> dict[str, tuple[Path, np.lib.npyio.NpzFile]]:
        archives = {path: np.load(path) for path in self._paths if path.suffix == ".npz"}
        return {name: (path, archive) for path, archive in archives.items() for name in archive.files}

    @cached_property
    def _items(self) -> dict[str, store.Stored]:
        files = [store.read(path) for path in self._paths if path.suffix == ".json"]
        return {key: item for file in files for key, item in file.items()}


class Work(ABC):
    """A subclass is a dataclass of plain values. With its code, those decide its result and name it in the store."""

    @abstractmethod
    def compute(self, inputs: Inputs) -> Sequence[store.Row]: ...
