"""The parts of a file, and which of them are problems."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

import numpy as np

from mtco_core.checks import InputError

from .benchmarks.sizes import Size
from .cells import is_text
from .drafts import Draft
from .grid import Grid
from .parsed import Parsed
from .reading_log import ONE_MACHINE, Advice, NoTableError, Question, ReadingLog, Refusal
from .routes import are_routes
from .tables.orientation import axis_hint
from .unused_cells import CellUse
from .words import meaning, name_key


@dataclass(eq=False)
class Part:
    """A benchmark file, or a region that may hold a table."""

    grid: Grid
    use: CellUse
    is_aside: bool = False
    is_of_setups: bool = False  # by its title
    size: Size | None = None  # as stated above a table
    is_long: bool = False
    header: list[str] | None = None  # of a table
    drafts: list[Draft] = field(default_factory=list)
    found: list[Parsed] = field(default_factory=list)
    error: InputError | None = None

    @property
    def is_open(self) -> bool:
        return not (self.drafts or self.error)

    @property
    def where(self) -> dict[str, str]:
        return self.grid.span(self.grid.rows[0].number, self.grid.rows[-1].number)

    @property
    def names_machines(self) -> bool:
        names = self.header, *(draft.machine_names for draft in self.drafts)
        return self.is_long or any(axis_hint(each or []) > 0 for each in names)

    @property
    def is_of_results(self) -> bool:
        return meaning(self.grid.sheet or "").is_just("figure", "start", "end", "total")

    @contextmanager
    def trying(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            error.args = (str(error) if str(error).startswith("sheet ") else self.grid.in_sheet(str(error)),)
            if isinstance(error, Refusal):
                raise
            self.error, self.found = error, []


def problems_among(parts: list[Part], everything: list[Part], log: ReadingLog) -> list[Part]:
    """Results, notes and the like neither become problems nor keep the others from being read."""
    ranked = sorted(parts, key=lambda part: (_rank(part), -len(part.grid.rows) if part.error else 0))
    routes = [part for part in everything if _holds_routes(part, parts)]
    for part in reversed(ranked.copy()):
        others = [] if part in routes else [other for other in ranked if other not in (part, *routes)]
        if about := next(filter(None, (_about(part, other) for other in others)), None):
            ranked.remove(part)
            _leave_out(part, about, log)
    parts = [part for part in parts if part in ranked]
    if not ranked:
        raise NoTableError("no processing times were found.")
    if ranked[0].error:  # of parts that are otherwise alike, one that reads ranks first
        raise ranked[0].error
    times = {part: part.found[0].problem.times for part in parts if part.found}
    derived = [part for part in times if _rises(times[part], list(times.values()))]
    best = next((part for part in ranked if part.found and part not in routes + derived), ranked[0])
    kept = []
    for part in parts:
        where = part.grid.in_sheet(f"the table in {part.where['range']}")
        if part in routes or isinstance(part.error, NoTableError):
            log.left_out.append(f"{where}: no times")
        elif part.is_of_setups and not best.is_of_setups:
            log.ignore("setup times of an unknown form", where)
        elif part.error and part.header == best.header and not part.is_aside:
            advice = [{"sheet": best.grid.sheet}] if best.grid.sheet != part.grid.sheet else []
            raise Question(str(part.error), *getattr(part.error, "advice", ()), *advice)
        elif part is not best and (why := _why_no_problem(part, best, part in derived)):
            log.doubt(f"{where} is left out: {why}", best.where, *_answers(part))
        else:
            kept.append(part)
            continue
        part.use.claim([row.number for row in part.grid.rows], part.grid)
    return kept


def _about(part: Part, other: Part) -> str | None:
    """Whether it tells of the other's "machines" or "jobs". Two problems may share either, under like headings."""
    if not (part.header and other.found and other.header) or part.is_long or part.is_of_setups:
        return None
    headings, draft = set(map(name_key, part.header[1:])), other.drafts[0]
    labels = {name_key(row.label) for row in part.grid.rows[1:] if is_text(row.label)}
    machines, jobs = (set(map(name_key, names or ())) for names in (draft.machine_names, draft.job_names))
    if not labels or not any(headings) or headings & (machines | jobs):
        return None
    if 2 * len(labels & machines) > len(labels) and axis_hint(part.header) >= 0:
        is_turned_too = name_key(other.grid.rows[-1].label) in machines and not other.is_long
        are_names = all(meaning(heading).role in (None, "job") for heading in part.header[1:])
        return None if is_turned_too and are_names and part.found else "machines"
    is_another_line = part.names_machines and axis_hint(sorted(labels)) < 0  # both have a job J1
    return "jobs" if 2 * len(labels & jobs) > len(labels) and not is_another_line else None


def _leave_out(part: Part, about: str, log: ReadingLog) -> None:
    where = part.grid.in_sheet(f"the table in {part.where['range']}")
    why = f"its rows are named after the {about} of another table"
    if about == "machines":
        log.omit(where, f"{why}. {ONE_MACHINE.removesuffix('.')}")
    else:
        log.omit(where, why, part.where)
    part.use.claim([row.number for row in part.grid.rows], part.grid)


def _answers(part: Part) -> list[Advice]:
    """What may get a table read after all."""
    if not part.error:
        return [part.where]
    return [each for each in getattr(part.error, "advice", ()) if each.keys() & {"rows", "empty", "decimal"}]


def _rank(part: Part) -> tuple[bool, ...]:
    return (
        isinstance(part.error, NoTableError),
        part.is_aside,
        part.is_of_setups,
        not part.names_machines,
        part.is_of_results,
        not part.found,
    )


def _rises(times: np.ndarray, others: list[np.ndarray]) -> bool:
    """Whether each row rises, to well above the times of another table of its shape."""
    if times.size < 7 or np.any(np.diff(times) < 0):
        return False
    lower = [each for each in others if each.shape == times.shape and 1.5 * each.max() < times.max()]
    return any(np.any(np.diff(each) < 0) for each in lower)


def _why_no_problem(part: Part, best: Part, is_derived: bool) -> str | None:
    if part.is_aside:
        return "it stands beside another, beyond an empty column."
    if part.error:
        return f"it does not read as a problem ({str(part.error).removeprefix(part.grid.in_sheet(''))})"
    if is_derived:
        return "its rows rise, as starts or ends do."
    if part.is_of_results and not best.is_of_results:
        return "its sheet is named for something other than times."
    n_jobs, n_machines = part.drafts[0].shape
    is_unlike = any(part.header or ()) or n_machines != best.drafts[0].shape[1] or n_jobs == 1
    if part.header and best.names_machines and not part.names_machines and is_unlike:
        return "nothing says that it holds times."
    return None


def _holds_routes(part: Part, parts: list[Part]) -> bool:
    """Whether it lists the machines of each job of another table. A job shop is refused."""
    for n_jobs, n_machines in {each.shape for other in parts if other is not part for each in other.drafts}:
        rows = part.grid.rows[-n_jobs:]
        routes = [row.cells[-n_machines:] for row in rows]
        if len(routes) == n_jobs > 1 and len(routes[0]) == n_machines > 1:
            with part.trying():
                if are_routes(routes, [row.number for row in rows]):
                    return True
    return False
