"""A problem as the cells that a reader found, whatever the layout."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from .cells import is_text
from .grid import Grid
from .questions import ReadingLog
from .times import Cells
from .words import name_key


@dataclass(eq=False)
class Draft:
    grid: Grid
    layout: str
    times: Cells  # a row a job
    log: ReadingLog
    jobs: Cells | None = None  # their names
    machine_names: Sequence[str] | None = None
    name: str | None = None
    # Whatever else is said of each job or operation, and of each machine. What is used is taken from these.
    columns: list[Cells] = field(default_factory=list)
    about_machines: list[Cells] = field(default_factory=list)
    starts: Cells | None = None  # with these, `times` are the ends
    added: Cells | None = None  # setup times that are part of each operation
    per: Sequence[str | None] = ()  # whether each machine's times are said to be for a piece, batch or job
    setups: Sequence[Cells | None] = ()  # one matrix, or one for each machine
    families: Sequence[int] | None = None
    family_names: Sequence[str] | None = None
    n_closed: int = 0  # the file's jobs that are cancelled or done
    is_sized: bool = False  # a benchmark's, which states its size

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.times.flat) // self.times.width, self.times.width

    @property
    def job_names(self) -> Sequence[str]:
        return self.jobs.flat if self.jobs else [str(job + 1) for job in range(self.shape[0])]

    @cached_property
    def rough(self) -> np.ndarray:
        return np.nan_to_num(self.times.values("point"))

    @cached_property
    def machine_keys(self) -> set[str]:
        return {name_key(name) for name in self.machine_names or () if is_text(name)}

    @cached_property
    def job_keys(self) -> set[str]:
        return set(map(name_key, self.jobs.flat if self.jobs else ()))

    def keep_jobs(self, kept: np.ndarray) -> None:
        def only(cells: Cells) -> Cells:
            return cells.pick(kept[:, None] * cells.width + np.arange(cells.width))

        self.n_closed += self.shape[0] - len(kept)
        self.times, self.columns = only(self.times), list(map(only, self.columns))
        self.jobs, self.starts, self.added = (
            each and only(each) for each in (self.jobs, self.starts, self.added)
        )
