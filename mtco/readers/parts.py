"""The parts of a file, and which of them are problems."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

import numpy as np

from .benchmarks.sizes import Size
from .cells import is_text
from .drafts import Draft
from .grid import Grid
from .leftovers.rows import CellUse
from .questions import InputError, NoTableError, Refusal
from .routes import are_routes
from .shop.changeovers import says_setups
from .tables.orientation import axis_hint
from .words import meaning, name_key, names_results


@dataclass(eq=False)
class Part:
    """A benchmark file, or a region that may hold a table."""

    grid: Grid
    use: CellUse
    is_aside: bool = False
    size: Size | None = None  # as stated above a table
    is_long: bool = False
    header: list[str] | None = None  # of a table
    rows: list[int] = field(default_factory=list)  # the numbers of those that it takes
    drafts: list[Draft] = field(default_factory=list)
    error: InputError | None = None

    @property
    def is_open(self) -> bool:
        return not (self.drafts or self.error)

    @property
    def names_machines(self) -> bool:
        names = self.header, *(draft.machine_names for draft in self.drafts)
        return self.is_long or any(axis_hint(each or []) > 0 for each in names)

    @property
    def faults(self) -> tuple[bool, ...]:
        """Reasons why it is no problem, the strongest first. Rows that all rise hold starts or ends."""
        times = self.drafts[0].rough if self.drafts and self.header else np.zeros((1, 1))
        rises = times.size > 8 and times.shape[1] > 2 and bool((np.diff(times) > 0).all())
        is_none = isinstance(self.error, NoTableError)
        return is_none, says_setups(self.grid), names_results(self.grid.sheet), rises, self.is_aside

    @contextmanager
    def trying(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            error.args = (str(error) if "sheet '" in str(error) else self.grid.in_sheet(str(error)),)
            self.error, self.drafts = error, []


def problems_among(parts: list[Part], everything: list[Part]) -> list[Part]:
    """Results, notes and the like neither become problems nor keep the others from being read."""
    routes = [part for part in everything if _holds_routes(part, parts)]
    for part in routes:
        part.use.claim([row.number for row in part.grid.rows], part.grid)
    parts = [part for part in parts if part not in routes]

    def rank(part: Part) -> tuple[int, ...]:
        size = -len(part.grid.rows) if part.error else 0
        return *part.faults, not part.names_machines, bool(part.error), size

    ranked = sorted(parts, key=rank) if parts[1:] else parts
    for part in reversed(ranked.copy()):
        if any(_is_about(part, other) for other in ranked if other is not part):
            ranked.remove(part)
    if not ranked:
        raise NoTableError("no processing times were found.")
    kept = [part for part in parts if part is ranked[0] or (part in ranked and _is_like(part, ranked[0]))]
    for error in filter(None, (part.error for part in (ranked[0], *kept))):
        raise error
    return kept


def _is_about(part: Part, other: Part) -> bool:
    """Whether it tells of the other's machines or jobs. Two problems may share either, under like headings."""
    if not (part.header and other.drafts and other.header) or part.is_long:
        return False
    headings, draft = set(map(name_key, part.header[1:])), other.drafts[0]
    labels = {name_key(row.label) for row in part.grid.rows[1:] if is_text(row.label)}
    machines, jobs = (set(map(name_key, names or ())) for names in (draft.machine_names, draft.job_names))
    if not labels or not any(headings) or headings & (machines | jobs):
        return False
    if 2 * len(labels & machines) > len(labels) and axis_hint(part.header) >= 0:
        is_turned_too = name_key(other.grid.rows[-1].label) in machines and not other.is_long
        are_names = all(meaning(heading).role in (None, "job") for heading in part.header[1:])
        return not (is_turned_too and are_names and part.drafts)
    is_another_line = part.names_machines and axis_hint(sorted(labels)) < 0  # both have a job J1
    return 2 * len(labels & jobs) > len(labels) and not is_another_line


def _is_like(part: Part, best: Part) -> bool:
    """Whether it is a further problem."""
    if any(own > other for own, other in zip(part.faults, best.faults, strict=True)):
        return False
    if part.error:
        return part.header == best.header or (part.names_machines and isinstance(part.error, Refusal))
    n_jobs, n_machines = part.drafts[0].shape
    is_unlike = any(part.header or ()) or n_machines != best.drafts[0].shape[1] or n_jobs == 1
    return not (part.header and best.names_machines and not part.names_machines and is_unlike)


def _holds_routes(part: Part, parts: list[Part]) -> bool:
    """Whether it lists the machines of each job of another table. A job shop is refused."""
    for n_jobs, n_machines in {each.shape for other in parts if other is not part for each in other.drafts}:
        rows = part.grid.rows[-n_jobs:]
        routes = [row.cells[-n_machines:] for row in rows]
        is_shaped = len(routes) == n_jobs > 1 and len(routes[0]) == n_machines > 1
        if is_shaped and are_routes(routes, [row.number for row in rows]):
            return True
    return False
