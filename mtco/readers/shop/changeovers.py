"""Tables of changeovers, as squares and as lists."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..cells import IGNORED, is_no, is_text, is_value, quoted
from ..grid import Grid, Place, Row
from ..limits import check_limit
from ..questions import Question, ReadingLog
from ..tables.regions import has_values
from ..tables.table import Table
from ..tables.totals import says_total
from ..times import Cells
from ..words import HARMLESS, has_word, is_only, meaning, name_key, restricts, signs, unit_of, words_of

TITLE_ROWS = 5
ANY = "*"


@dataclass
class Changeovers:
    cells: Cells
    matrix: np.ndarray  # [from][to]: an index of a cell, or -1 if it is not listed
    labels: Sequence[str] | None  # the jobs or the families, and perhaps `ANY`
    titles: Sequence[str]  # may name a machine
    rows: Sequence[int]  # the numbers of those that its whole table takes
    questions: list[Question] = field(default_factory=list)
    owner: str = ""  # the machine, in a list that has a column of them
    base: np.ndarray | None = None  # the rows of its list that are for all machines


def titles_of(grid: Grid) -> list[str]:
    """The sheet's name, and the lone cells and the corner at the top of a region."""
    titles = [grid.sheet or ""]
    for row in grid.rows[:TITLE_ROWS]:
        is_short = grid.separator == " " and len(row.cells) != len(grid.rows[-1].cells)
        is_title = is_text(row.label) and (row.text == row.label or is_short)
        titles.append(row.text if is_title else row.cells[0] * is_text(row.cells[0]))
        if not is_title:
            break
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
    if not (is_hollow or says_setups(grid)):
        return None
    return [_square(grid, rows[at : at + size], range(size), None) for at in range(0, len(rows), size)]


def changeover_square(grid: Grid, header: Row, body: list[Row]) -> list[Changeovers] | None:
    """The same labels across and down. Numbers label times too, so they need a title or an empty diagonal."""
    if len(body) > len(header.cells) + TITLE_ROWS:
        return None
    body = [row for row in body if any(map(is_value, row.cells)) and not says_total(row.label)]
    lacks_corner = grid.separator == " " and any(len(row.cells) > len(header.cells) for row in body)
    across = {at: _key(cell) for at, cell in enumerate(header.cells, lacks_corner) if cell.strip(IGNORED)}
    timed = [at for at in across if any(is_value(row.at(at)) for row in body)]
    sides = [*(at for at in range(grid.width) if at not in timed), min(across, default=0)]
    side = next(
        (at for at in sides if any(_key(row.at(at)) in across.values() for row in body if row.at(at))), 0
    )
    down = {_key(row.at(side)): row for row in body if row.at(side)}
    columns = {key: at for at, key in across.items() if at != side and (at in timed or key in down)}
    columns = {key: at for key, at in columns.items() if not says_total(key)}
    common, is_titled = columns.keys() & down, says_setups(grid)
    spare = sorted(columns.keys() ^ down) if ANY not in (*columns, *down) else []
    if not common or len(down) < len(body) or (spare and not (is_titled and is_text(max(common)))):
        return None
    is_hollow = all(is_no(down[key].at(columns[key])) for key in common)
    if not is_titled and (len(common) < 2 or not (is_text(max(common)) or is_hollow)):
        return None
    names = {key: down[key].at(side) if key in down else header.at(at) for key, at in columns.items()}
    names |= {key: row.at(side) for key, row in down.items()} | {ANY: ANY}
    keys = [key for key in names if key in columns or key in down]
    rows = [down.get(key, Row(header.number, [])) for key in keys]
    square = _square(grid, rows, [columns.get(key, grid.width) for key in keys], [names[key] for key in keys])
    square.matrix[~np.outer([key in down for key in keys], [key in columns for key in keys])] = -1
    for key in spare:
        where = "down its side" if key in down else "across its top"
        text = f"{square.cells.source} has {quoted(names[key])} only {where}."
        square.questions.append(Question(text, grid.ignoring_rows([down[key].number]) if key in down else {}))
    ends = [kind for word in words_of(header.at(side)) for kind in ("from", "to") if word in signs(kind)]
    return [replace(square, matrix=square.matrix.T) if ends[:2] == ["to", "from"] else square]


def _square(grid: Grid, rows: list[Row], columns: Sequence[int], labels: list[str] | None) -> Changeovers:
    def place(at: int) -> Place:
        return grid.place(rows[at // len(rows)].number, grid.left + columns[at % len(rows)] + 1)

    flat, titles = [row.at(at) for row in rows for at in columns], titles_of(grid)
    flat[:: len(rows) + 1] = [cell.strip("xX") for cell in flat[:: len(rows) + 1]]
    taken = [row.number for row in grid.rows if has_values(row) or row.number <= max(rows).number]
    source = grid.in_sheet(f"the matrix at row {min(row.number for row in rows)}")
    cells = Cells(flat, len(rows), place, source, next(filter(None, map(unit_of, titles)), None))
    return Changeovers(cells, np.arange(len(flat)).reshape(len(rows), -1), labels, titles, taken)


def _key(label: str) -> str:
    """A word such as "any" or "all others" stands for every family."""
    is_any = label in ("", ANY) or is_only(label.replace("family", "").replace("colour", ""), "any")
    return ANY if is_any else name_key(label)


def changeover_list(table: Table) -> list[Changeovers] | None:
    """A row for each changeover: from, to, a time, and perhaps a machine. What is not listed takes none."""
    ends = [
        at for end in ("from", "to") for at in range(len(table.header)) if has_word(table.header[at], end)
    ]
    rest = [at for at in range(len(table.header)) if at not in ends]
    machines = [at for at in rest if table.meanings[at].is_just("machine", "step")][:1]
    figures = [at for at in rest if at in table.numeric and at not in machines]
    times = [at for at in figures if table.meanings[at].role in ("time", "setup") or table.units[at]]
    times = times or [at for at in figures if table.meanings[at].role not in HARMLESS]
    if len(set(ends)) != 2 or not times or re.search(r"\d[-/.:]\d\d", table.columns[ends[0]][0][:6]):
        return None
    names = {
        _key(cell): cell for pair in zip(*(table.columns[at] for at in ends), strict=True) for cell in pair
    }
    order, labels = {key: at for at, key in enumerate(names)}, [*(names | {ANY: ANY}).values()][: len(names)]
    owners = (
        [cell * (_key(cell) != ANY) for cell in table.columns[machines[0]]] if machines else [""] * len(table)
    )
    check_limit("cells", len(order) ** 2 * len(set(owners)))
    matrices = {owner: np.full((len(order), len(order)), -1) for owner in dict.fromkeys(owners)}
    cells, log = table.cells(times[:1]), ReadingLog()
    for row, owner in enumerate(owners):
        pair = tuple(order[_key(table.columns[at][row])] for at in ends)
        if (earlier := matrices[owner][pair]) >= 0 and cells.flat[earlier] != cells.flat[row]:
            text = f"{cells.place(row)} gives a second time for the changeover in row {table.row_numbers[earlier]}."
            log.ask(text, table.ignoring_rows([row]), table.ignoring_rows([earlier]))
        matrices[owner][pair] = row
    for at in (at for at in rest if at not in (*machines, times[0]) and any(table.columns[at])):
        if not table.meanings[at].is_just(*HARMLESS, "name") or any(map(restricts, table.columns[at])):
            text = f"{table.name_of_column(at)} may say more about the changeovers than mtco models."
            log.ask(text, table.ignoring_columns([at]))
    taken = [*range(table.grid.rows[0].number, table.header_number + 1), *table.row_numbers]
    about = labels, titles_of(table.grid)[:-1], taken, log.questions
    cells = replace(cells, ignore=table.ignoring_columns(machines))  # in case it names none
    return [Changeovers(cells, matrix, *about, owner, matrices.get("")) for owner, matrix in matrices.items()]
