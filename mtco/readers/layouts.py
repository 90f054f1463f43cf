"""Hands each part of a file to the reader for its layout, and decides which parts are problems."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

import numpy as np

from mtco_core.checks import InputError

from .benchmarks.benchmark import read_benchmark
from .benchmarks.lines import Lines
from .benchmarks.sizes import Size, has_other_columns, opening_size
from .doubts import Account, Advice, NoTableError, Question, Refusal
from .drafts import Draft
from .grid import Grid
from .ledger import Ledger
from .limits import check_limit
from .options import Options
from .parsed import Parsed
from .routes import are_routes, check_same_route
from .shop.annexes import annex_in, attach, says_setups, title_of, without_calendar
from .shop.building import finished
from .tables.locating import table_in
from .tables.long import read_long
from .tables.long_columns import long_columns
from .tables.orientation import lean
from .tables.regions import has_values, holds_a_table, regions
from .tables.wide import read_wide


@dataclass(eq=False)
class _Part:
    """A benchmark file, or a region that may hold a table."""

    grid: Grid
    ledger: Ledger
    is_aside: bool = False
    is_of_setups: bool = False  # by its title
    is_long: bool = False
    size: Size | None = None  # as stated above a table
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
        return self.is_long or any(lean(each or []) > 0 for each in names)

    @contextmanager
    def trying(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            error.args = (str(error) if str(error).startswith("sheet ") else self.grid.in_sheet(str(error)),)
            if isinstance(error, Refusal):
                raise
            self.error, self.found = error, []


def read_grids(grids: list[Grid], options: Options) -> list[Parsed]:
    grids, options = without_calendar(grids, options)
    ledgers = [Ledger(grid) for grid in grids if grid.rows]
    everything = [part for ledger in ledgers for part in _parts(ledger, options)]
    check_limit("problems", len(everything))
    unread = [part for part in everything if part.is_open and (everything[1:] or part.is_of_setups)]
    annexes = {part: annex for part in unread if (annex := annex_in(part.grid))}
    parts = [
        part for part in everything if not part.is_open or (part not in annexes and holds_a_table(part.grid))
    ]
    if not parts:
        parts = [part for part in everything if part not in annexes and any(map(has_values, part.grid.rows))]
    if not parts:
        parts, annexes = [part for part in everything if not (part in annexes and part.is_of_setups)], {}
    for part in parts:
        with part.trying():
            if part.is_open:
                _read_table(part, options)
    for part in parts:
        with part.trying():
            for draft in part.drafts if not part.error else ():
                attach([annex for each, annex in annexes.items() if _serves(each, part, everything)], draft)
                part.found.append(finished(draft, options))
    for part in annexes:
        part.ledger.claim([row.number for row in part.grid.rows], part.grid)
    used = {part.grid.sheet for part in (*parts, *annexes)}
    account = Account([grid.in_sheet("no table of times") for grid in grids if grid.sheet not in used])
    kept = _problems_among(parts, everything, account)
    for ledger in ledgers:
        tables = [part for part in kept if part.ledger is ledger and part.header is not None]
        shapes = {draft.shape for part in tables for draft in part.drafts}
        ledger.audit(account, shapes, *(part.where for part in tables if len(kept) == 1))
    first, *rest = (each for part in kept for each in part.found)
    return [first.adding(account), *(each.adding(Account(ignored=account.ignored)) for each in rest)]


def _serves(annex: _Part, part: _Part, everything: list[_Part]) -> bool:
    """An annex belongs to the nearest table above it, if its sheet has one. At the foot, to all of them."""
    sheet = [each for each in everything if each.ledger is annex.ledger]
    tables = [at for at, each in enumerate(sheet) if each.drafts]
    above = [sheet[at] for at in tables if at < sheet.index(annex)]
    are_together = bool(tables) and len(tables) == tables[-1] - tables[0] + 1
    return not tables or (part in sheet if are_together or not above else part is above[-1])


def _parts(ledger: Ledger, options: Options) -> list[_Part]:
    grid, lines = ledger.grid, Lines(ledger.grid)
    whole = _Part(grid, ledger)
    is_exact = options.range and len({len(row.cells) for row in grid.rows}) == 1
    with whole.trying():
        size = None if is_exact or grid.is_frame else opening_size(lines, options)
        if size and not has_other_columns(lines, size):
            whole.drafts = read_benchmark(lines, size, ledger, options)
            return [whole]
        check_limit("columns", grid.width)
        check_limit("cells", len(grid.rows) * grid.width)
        if size:
            ledger.claim([row.number for row in grid.rows[size.start : size.end]], grid)
            grid = grid.part(grid.rows[size.end :])
        found = [(grid, False)] if options.range or size else regions(grid)
        return [
            _Part(region, ledger, is_aside, says_setups(title_of(region)), size=size)
            for region, is_aside in found
        ]
    return [whole]


def _read_table(part: _Part, options: Options) -> None:
    whole = table_in(part.grid, options)
    part.header = whole.header
    part.ledger.claim([whole.header_number, *whole.row_numbers], part.grid)
    part.grid = part.grid.part([row for row in part.grid.rows if row.number in whole.extent])
    if part.size:
        options = replace(options, rows=options.rows or "jobs")
    for name, table in whole.by_problem():
        columns = long_columns(table, options)
        part.is_long = bool(columns)
        draft = read_long(table, columns, options) if columns else read_wide(table, options)
        if part.size and draft.shape != part.size[:2]:
            count, numbers = part.size.n_machines, [table.column_numbers[at] for at in table.numeric]
            advice = [{"machines": f"{each[0]}-{each[-1]}"} for each in (numbers[:count], numbers[-count:])]
            raise Question("{}, but the table below it is {} x {}.".format(part.size, *draft.shape), *advice)
        part.drafts.append(replace(draft, name=name or None))


def _problems_among(parts: list[_Part], everything: list[_Part], account: Account) -> list[_Part]:
    """Results, notes and the like neither become problems nor keep the others from being read."""
    ranked = sorted(parts, key=lambda part: (_rank(part), -len(part.grid.rows) if part.error else 0))
    if not ranked:
        raise NoTableError("no processing times were found.")
    best = next((part for part in ranked if part.found), None)
    if ranked[0].error and not (best and _rank(best)[:-1] == _rank(ranked[0])[:-1]):
        raise ranked[0].error
    assert best is not None
    routes = [part for part in everything if _holds_routes(part, parts)]
    derived = [part for part in parts if part.found and _rises(part, parts)]
    best = next((part for part in ranked if part.found and part not in routes + derived), best)
    kept = []
    for part in parts:
        where = part.grid.in_sheet(f"the table in {part.where['range']}")
        if part in routes or isinstance(part.error, NoTableError):
            account.left_out.append(f"{where}: no times")
        elif part.is_of_setups and not best.is_of_setups:
            account.ignore("setup times of an unknown form", where)
        elif part.error and part.header == best.header and not part.is_aside:
            advice = [{"sheet": best.grid.sheet}] if best.grid.sheet != part.grid.sheet else []
            raise Question(str(part.error), *getattr(part.error, "advice", ()), *advice)
        elif part is not best and (why := _why_no_problem(part, best, part in derived)):
            account.doubt(f"{where} is left out: {why}", best.where, *_answers(part))
        else:
            kept.append(part)
            continue
        part.ledger.claim([row.number for row in part.grid.rows], part.grid)
    return kept


def _answers(part: _Part) -> list[Advice]:
    """What may get a table read after all."""
    if not part.error:
        return [part.where]
    return [each for each in getattr(part.error, "advice", ()) if each.keys() & {"rows", "empty", "decimal"}]


def _rank(part: _Part) -> tuple[bool, ...]:
    return (
        isinstance(part.error, NoTableError),
        part.is_aside,
        part.is_of_setups,
        not part.names_machines,
        not part.found,
    )


def _rises(part: _Part, parts: list[_Part]) -> bool:
    """Whether each row rises, to well above the times of another table of its shape."""
    times = part.found[0].problem.times
    if times.size < 7 or np.any(np.diff(times) < 0):
        return False
    others = [each.found[0].problem.times for each in parts if each.found]
    return any(
        each.shape == times.shape and 1.5 * each.max() < times.max() and np.any(np.diff(each) < 0)
        for each in others
    )


def _why_no_problem(part: _Part, best: _Part, is_derived: bool) -> str | None:
    if part.is_aside:
        return "it stands beside another, beyond an empty column."
    if part.error:
        return f"it does not read as a problem ({str(part.error).removeprefix(part.grid.in_sheet(''))})"
    times, model = part.found[0].problem.times, best.found[0].problem.times
    if is_derived:
        return "its rows rise, as starts or ends do."
    is_unlike = any(part.header or ()) or times.shape[1] != model.shape[1] or len(times) == 1
    if part.header and best.names_machines and not part.names_machines and is_unlike:
        return "nothing says that it holds times."
    return None


def _holds_routes(part: _Part, parts: list[_Part]) -> bool:
    """Whether it lists the machines of each job of another table. A job shop is refused."""
    for n_jobs, n_machines in {each.shape for other in parts if other is not part for each in other.drafts}:
        rows = part.grid.rows[-n_jobs:]
        routes = [row.cells[-n_machines:] for row in rows]
        if len(routes) == n_jobs > 1 and len(routes[0]) == n_machines > 1 and are_routes(routes):
            with part.trying():
                check_same_route(routes, [f"row {row.number}" for row in rows])
            return True
    return False
