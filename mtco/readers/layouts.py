"""Hands each part of a file to the reader for its layout."""

from dataclasses import replace

from .benchmarks.benchmark import read_benchmark
from .benchmarks.lines import Lines
from .benchmarks.sizes import has_other_columns, opening_size
from .grid import Grid
from .limits import check_limit
from .options import Options
from .parsed import Parsed
from .parts import Part, problems_among
from .reading_log import NoTableError, Question, ReadingLog
from .shop.building import build_problem
from .shop.calendar import without_calendar
from .shop.changeovers import says_setups, title_of
from .shop.side_tables import attach, side_table_in
from .tables.locating import table_in
from .tables.long import long_keys, read_long
from .tables.regions import has_values, holds_a_table, regions
from .tables.wide import read_wide
from .unused_cells import CellUse


def read_grids(grids: list[Grid], options: Options) -> list[Parsed]:
    log = ReadingLog()
    remains, options = without_calendar(grids, options, log)
    uses = [CellUse(grid, whole) for grid, whole in zip(remains, grids, strict=True) if grid.rows]
    everything = [part for use in uses for part in _parts(use, options)]
    check_limit("problems", len(everything))
    unread = [part for part in everything if part.is_open and (everything[1:] or part.is_of_setups)]
    side_tables = {part: side for part in unread if (side := side_table_in(part.grid))}
    others = [part for part in everything if part not in side_tables]
    parts = [part for part in others if not part.is_open or holds_a_table(part.grid)]
    parts = parts or [part for part in others if any(map(has_values, part.grid.rows))]
    if not parts:
        parts, side_tables = (
            [part for part in everything if not (part in side_tables and part.is_of_setups)],
            {},
        )
    for part in parts:
        with part.trying():
            if part.is_open:
                _read_table(part, options)
    for part in parts:
        with part.trying():
            for draft in () if part.error else part.drafts:
                attach([side for each, side in side_tables.items() if _serves(each, part, everything)], draft)
                part.found.append(build_problem(draft, options))
    for part in side_tables:
        part.use.claim([row.number for row in part.grid.rows], part.grid)
    used = {part.use for part in (*parts, *side_tables)} | {use for use in uses if use.has_calendar}
    log.left_out += [each.grid.in_sheet("no table of times") for each in uses if each not in used]
    kept = problems_among(parts, everything, log)
    drafts = [draft for part in kept for draft in part.drafts]
    for use in uses:
        tables = [part for part in kept if part.use is use and part.header is not None]
        shapes = {draft.shape for part in tables for draft in part.drafts}
        use.audit(log, drafts, shapes, *(part.where for part in tables if len(kept) == 1))
    first, *rest = (each for part in kept for each in part.found)
    return [first.adding(log), *(each.adding(ReadingLog(ignored=log.ignored)) for each in rest)]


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
        return [Part(each, use, is_aside, says_setups(title_of(each)), size) for each, is_aside in found]
    return [whole]


def _read_table(part: Part, options: Options) -> None:
    whole = table_in(part.grid, options)
    part.header = whole.header
    units = [whole.header_number + 1] if any(whole.units) else []
    part.use.claim([whole.header_number, *units, *whole.row_numbers], part.grid)
    if whole.lists_sizes:
        raise NoTableError("no processing times were found: each row gives the size of a problem.")
    extent = range(whole.header_number, whole.row_numbers[-1] + 1)
    part.grid = part.grid.part([row for row in part.grid.rows if row.number in extent])
    if part.size:
        options = replace(options, rows=options.rows or "jobs")
    for name, table in whole.by_problem():
        keys = long_keys(table, options)
        part.is_long = bool(keys)
        draft = read_long(table, *keys, options) if keys else read_wide(table, options)
        if part.size and draft.shape != part.size[:2]:
            count, numbers = part.size.n_machines, [table.column_numbers[at] for at in table.numeric]
            advice = [{"machines": f"{each[0]}-{each[-1]}"} for each in (numbers[:count], numbers[-count:])]
            text = "{}, but the table below it is {} x {}.".format(part.size, *draft.shape)
            raise Question(text, *([{"rows": "machines"}] if keys else advice), part.where)
        part.drafts.append(replace(draft, name=name or None))
