"""A problem as the cells that a reader found, whatever the layout."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from .grid import Grid
from .reading_log import ReadingLog
from .times import Cells


@dataclass
class Draft:
    grid: Grid
    layout: str
    times: Cells  # a row a job
    log: ReadingLog
    job_names: Sequence[str] | None = None
    machine_names: Sequence[str] | None = None
    names_from: str | None = None
    name: str | None = None
    facts: dict[str, Cells] = field(default_factory=dict)  # by role, with a cell a job or a machine
    starts: Cells | None = None  # with these, `times` are the ends
    added: Cells | None = None  # setup times that are part of each operation
    per: Sequence[str | None] = ()  # whether each machine's times are said to be for a "piece" or a "job"
    setups: Sequence[Cells | None] = ()  # one matrix, or one for each machine
    families: Sequence[int] | None = None

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.times.rows), len(self.times.rows[0])
