"""Hands each part of a file to the reader for its layout, and makes problems of what they find."""

from dataclasses import replace

from .benchmarks.benchmark import read_benchmark
from .benchmarks.lines import Lines
from .benchmarks.sizes import has_other_columns, opening_size
from .cells import is_date
from .drafts import Draft
from .grid import Grid
from .ignoring import without_ignored
from .leftovers.columns import check_columns
from .leftovers.rows import CellUse
from .limits import check_limit
from .options import Options
from .parsed import Parsed
from .parts import Part, problems_among
from .questions import Question, ReadingLog
from .shop.building import build_problem
from .shop.calendar import calendar_in
from .shop.changeovers import says_setups
from .shop.dates import Dates
from .shop.families import attach_changeovers
from .shop.side_tables import SideTable, join, side_table_in
from .shop.status import drop_closed_jobs
from .tables.locating import table_in
from .tables.long import long_keys, read_long
from .tables.regions import has_values, holds_a_table, regions
from .tables.table import Table
from .tables.wide import read_wide
from .times import decimal_mark
from .words import FACTS, unit_in_prose


def read_grids(grids: list[Grid], options: Options) -> list[Parsed]:
    log, dates = ReadingLog(), Dates(grids, options)
    grids, ignored = without_ignored(grids, options.ignore or ())
    remains, options = calendar_in(grids, dates, options)
    uses = [CellUse(grid) for grid in remains if grid.rows]
    everything = [part for use in uses for part in _parts(use, options)]
    check_limit("problems", len(everything))
    unread = [part for part in everything if part.is_open and (everything[1:] or says_setups(part.grid))]
    side_tables = {part: side for part in unread if (side := side_table_in(part.grid))}
    others = [part for part in everything if part not in side_tables]
    parts = [part for part in others if not part.is_open or holds_a_table(part.grid)]
    parts = parts or [part for part in others if any(map(has_values, part.grid.rows))]
    for part in parts:
        with part.trying():
            if part.is_open:
                _read_table(part, options)
    kept = problems_among(parts, everything)
    for part in kept:
        part.use.claim(part.rows, part.grid)
    blocks = [Part(use.grid.part(block), use) for use in uses for block in use.blocks()]
    worded = [part for part in blocks if not any(map(has_values, part.grid.rows))]  # so they had no region
    worded = [part for part in worded if not any(map(is_date, part.grid.rows[-1].cells))]
    side_tables |= {part: side for part in worded if (side := side_table_in(part.grid))}
    order = sorted([*kept, *side_tables], key=lambda part: part.grid.rows[0].number)
    for part in kept:
        for draft in part.drafts:
            _complete(draft, {each: side for each, side in side_tables.items() if _serves(each, part, order)})
    drafts = [draft for part in kept for draft in part.drafts]
    first, *more = _built(drafts, uses, options, dates)
    for use in uses:
        use.check(drafts, log)
    return [each.ignoring(ignored) for each in (first.adding(log), *more)]


def _built(drafts: list[Draft], uses: list[CellUse], options: Options, dates: Dates) -> list[Parsed]:
    """The problems, under one decimal mark and one unit."""
    columns = [column for draft in drafts for column in (*draft.columns, *draft.about_machines)]
    used = [cells for draft in drafts for cells in (draft.times, draft.added, *draft.setups) if cells]
    used += [column for column in columns if column.meant.role in FACTS[:-1]]
    figures = [column for column in columns if column.meant.role in ("figure", "total", "amount")]
    mark = options.decimal or decimal_mark(used, figures, drafts[0].grid.separator)
    units = {unit_in_prose(row.text) for use in uses for block in use.blocks() for row in block[:50]} - {None}
    found = []
    for draft in drafts:
        parsed = build_problem(draft, options, dates, mark, next(iter(units)) if len(units) == 1 else None)
        check_columns(draft, parsed.problem)
        found.append(parsed.adding(draft.log))
    return found


def _complete(draft: Draft, sides: dict[Part, SideTable]) -> None:
    for part, side in sides.items():
        if not isinstance(side, Table):
            part.use.claim(side[-1].rows, part.grid)
        elif join(side, draft):
            part.use.claim([side.header_number, *side.row_numbers], part.grid)
    all_jobs = draft.job_names
    drop_closed_jobs(draft)
    if tables := [replace(each) for side in sides.values() if isinstance(side, list) for each in side]:
        attach_changeovers(tables, draft, all_jobs)


def _serves(side: Part, part: Part, everything: list[Part]) -> bool:
    """A side table belongs to the nearest table above it, if its sheet has one. At the foot, to all of them."""
    sheet = [each for each in everything if each.use is side.use]
    tables = [at for at, each in enumerate(sheet) if each.drafts]
    above = [sheet[at] for at in tables if at < sheet.index(side)]
    are_together = bool(tables) and len(tables) == tables[-1] - tables[0] + 1
    return not tables or (part in sheet if are_together or not above else part is above[-1])


def _parts(use: CellUse, options: Options) -> list[Part]:
    grid, lines = use.grid, Lines(use.grid)
    whole = Part(grid, use)
    is_exact = options.range and len({len(row.cells) for row in grid.rows}) == 1
    with whole.trying():
        size = None if is_exact or grid.is_frame else opening_size(lines, options)
        if size and not has_other_columns(lines, size):
            whole.drafts = read_benchmark(lines, size, use, options)
            return [whole]
        check_limit("columns", grid.width)
        check_limit("cells", len(grid.rows) * grid.width)
        if size:
            use.claim([row.number for row in grid.rows[size.start : size.end]], grid)
            grid = grid.part(grid.rows[size.end :])
        found = [(grid, False)] if options.range or size else regions(grid)
        return [Part(each, use, is_aside, size) for each, is_aside in found]
    return [whole]


def _read_table(part: Part, options: Options) -> None:
    whole = table_in(part.grid, options)
    units = [whole.header_number + 1] if any(whole.units) else []
    part.header, part.rows = whole.header, [whole.header_number, *units, *whole.row_numbers]
    if part.size:
        options = replace(options, rows=options.rows or "jobs")
    for name, table in whole.by_problem():
        keys = long_keys(table, options)
        part.is_long = bool(keys)
        draft = read_long(table, *keys, options) if keys else read_wide(table, options)
        if part.size and draft.shape != part.size[:2]:
            text = "{}, but the table below it is {} x {}.".format(part.size, *draft.shape)
            spare = table.ignoring_columns(table.numeric[part.size.n_machines :])
            raise Question(
                text, {"rows": "machines"} if keys else spare, part.grid.ignoring_rows([part.size.row])
            )
        part.drafts.append(replace(draft, name=name or None))
