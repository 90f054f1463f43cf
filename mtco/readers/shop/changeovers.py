"""Tables of changeovers, as squares and as lists."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import count, product

from ..cells import IGNORED, is_no, is_text, is_value, quoted
from ..grid import Grid, Place, Row
from ..questions import ReadingLog
from ..tables.table import Table
from ..tables.totals import says_total
from ..times import Cells
from ..words import HARMLESS, has_word, is_only, meaning, name_key, restricts, unit_of

TITLE_ROWS = 5
ANY = "*"


@dataclass
class Changeovers:
    cells: Cells
    pairs: dict[tuple[str, str], int]  # by the keys before and after, which may be `ANY`: the cell
    names: dict[str, str]  # of the jobs or the families, by their keys. A bare square has none.
    titles: Sequence[str]  # may name a machine
    rows: Sequence[int]  # the numbers of those that its whole table takes
    log: ReadingLog = field(default_factory=ReadingLog)
    owner: str = ""  # the machine, in a list that has a column of them


def titles_of(grid: Grid) -> list[str]:
    """The sheet's name, and the lone cells and the corner at the top of a region."""
    titles = [grid.sheet or ""]
    for row in grid.rows[:TITLE_ROWS]:
        is_short = grid.separator == " " and len(row.cells) != len(grid.rows[-1].cells)
        if not (is_text(row.label) and (row.text == row.label or is_short)):
            return [*titles, row.cells[0] if is_text(row.cells[0]) else ""]
        titles.append(row.text)
    return titles


def says_setups(grid: Grid) -> bool:
    return any(meaning(title).role == "setup" for title in titles_of(grid))


def unlabelled_squares(grid: Grid) -> list[Changeovers] | None:
    """Squares of numbers alone, which need a title or an empty diagonal."""
    rows = [row for row in grid.rows if is_value(row.label)]
    size = len(rows[0].cells) if rows else 0
    if size < 2 or len(rows) % size or any(len(row.cells) != size for row in rows):
        return None
    is_hollow = size > 2 and all(row.cells[at % size] in ("0", "-") for at, row in enumerate(rows))
    squares = (_square(grid, rows[at : at + size], range(size)) for at in range(0, len(rows), size))
    return list(squares) if is_hollow or says_setups(grid) else None


def changeover_square(grid: Grid, header: Row, body: list[Row]) -> list[Changeovers] | None:
    """The same labels across and down. Numbers label times too, so they need a title or an empty diagonal."""
    if len(body) > len(header.cells) + TITLE_ROWS:
        return None
    body = [row for row in body if any(map(is_value, row.cells)) and not says_total(row.label)]
    lacks_corner = grid.separator == " " and any(len(row.cells) > len(header.cells) for row in body)
    across = {at: _key(cell) for at, cell in enumerate(header.cells, lacks_corner) if cell.strip(IGNORED)}
    timed = [at for at in across if any(is_value(row.at(at)) for row in body)]
    sides = [*(at for at in range(grid.width) if at not in timed), min(across, default=0)]
    side = max(sides, key=lambda at: any(name_key(row.at(at)) in across.values() for row in body))
    down = {_key(row.at(side)): row for row in body if row.at(side)}
    columns = {key: at for at, key in across.items() if at != side and not says_total(key)}
    columns = {key: at for key, at in columns.items() if at in timed or key in down}
    common, is_titled = columns.keys() & down, says_setups(grid)
    spare = sorted(columns.keys() ^ down) if ANY not in (*columns, *down) else []
    if not common or len(down) < len(body) or (spare and not (is_titled and is_text(max(common)))):
        return None
    is_hollow = all(is_no(down[key].at(columns[key])) for key in common)
    if not is_titled and (len(common) < 2 or not (is_text(max(common)) or is_hollow)):
        return None
    square = _square(grid, body, list(columns.values()))
    square.names = {key: key for key in columns} | {key: row.at(side) for key, row in down.items()}
    square.pairs = dict(zip(product(down, columns), count()))
    if re.match(r"(?i)to\W+from", header.at(side)):
        square.pairs = {(b, a): at for (a, b), at in square.pairs.items()}
    for key in spare:
        text = f"{square.cells.source} has {quoted(square.names[key])} as a row or as a column, but not both."
        square.log.ask(text, grid.ignoring_rows([down[key].number]) if key in down else {})
    return [square]


def _square(grid: Grid, rows: list[Row], columns: Sequence[int]) -> Changeovers:
    def place(at: int) -> Place:
        return grid.place(rows[at // len(columns)].number, grid.left + columns[at % len(columns)] + 1)

    padded, titles = (row.cells + [""] * grid.width for row in rows), titles_of(grid)
    flat = [cells[at] for cells in padded for at in columns]
    flat[:: len(columns) + 1] = [cell.strip("xX") for cell in flat[:: len(columns) + 1]]
    source = grid.in_sheet(f"the matrix at row {rows[0].number}")
    cells = Cells(flat, len(columns), place, source, next(filter(None, map(unit_of, titles)), None))
    return Changeovers(cells, {}, {}, titles, range(grid.rows[0].number, rows[-1].number + 1))


def _key(label: str) -> str:
    """A word such as "any" or "all others" stands for every family."""
    return ANY if label in ("", ANY) or is_only(label, "any", "changeover") else name_key(label)


def changeover_list(table: Table) -> list[Changeovers] | None:
    """A row for each changeover: from, to, a time, and perhaps a machine. What is not listed takes none."""
    ends = [at for end in ("from", "to") for at, each in enumerate(table.header) if has_word(each, end)]
    rest = {at: meant for at, meant in enumerate(table.meanings) if at not in ends}
    machine = [at for at in rest if rest[at].is_just("machine", "step")][:1]
    figures = [at for at in rest if at in table.numeric and rest[at].role not in HARMLESS and [at] != machine]
    timed = [at for at in figures if rest[at].role in ("time", "setup") or table.units[at]]
    by_machine = [at for at in figures if rest[at].is_a_machine]
    times, log = by_machine or (timed or figures)[:1], ReadingLog()
    if len(set(ends)) != 2 or not times or re.search(r"\d[-/.:]\d\d", table.columns[ends[0]][0][:6]):
        return None
    source = table.grid.in_sheet(f"the list at row {table.header_number}")
    source += "".join(f" by {table.name_of_column(at)}" for at in machine)
    cells = replace(table.cells(times), source=source, ignore=table.ignoring_columns(machine))
    lists: dict[str, dict[tuple[str, str], int]] = {}
    names: dict[str, str] = {}
    for at, (row, column) in enumerate(product(range(len(table)), times)):
        before, after, *owner = (table.columns[each][row] for each in ends + machine)
        owner += [table.header[column] if by_machine else ""]
        names |= {_key(before): before, _key(after): after}
        pairs = lists.setdefault("" if _key(owner[0]) == ANY else owner[0], {})
        if cells.flat[first := pairs.setdefault((_key(before), _key(after)), at)] != cells.flat[at]:
            text = f"{cells.place(at)} gives a second time for the changeover in {cells.place(first)}."
            log.ask(text, table.ignoring_rows([row]), table.ignoring_rows([first // len(times)]))
    for at in (at for at in rest if at not in machine + times and any(table.columns[at])):
        if not rest[at].is_just(*HARMLESS, "name") or any(map(restricts, table.columns[at])):
            text = f"{table.name_of_column(at)} may say more about the changeovers than mtco models."
            log.ask(text, table.ignoring_columns([at]))
    taken = [*range(table.grid.rows[0].number, table.header_number + 1), *table.row_numbers]
    about = names, titles_of(table.grid)[:-1], taken, log
    return [Changeovers(cells, lists.get("", {}) | pairs, *about, owner) for owner, pairs in lists.items()]
