"""Tables of changeovers, and the machines and the jobs that each is for."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from mtco_core.checks import InputError

from ..cells import is_date, is_text, is_value, quoted
from ..drafts import Draft
from ..grid import Grid, Row
from ..limits import LIMITS
from ..tables.regions import has_values
from ..tables.totals import says_total
from ..times import Cells
from ..words import FACTS, meaning, name_key, unit_of, words_of

TITLE_ROWS = 5


@dataclass
class Changeovers:
    cells: Cells  # [from][to]
    labels: Sequence[str] | None  # the jobs or the families
    title: str  # may name a machine
    spare: Sequence[Row] = ()  # rows of numbers that no column is headed for


def title_of(grid: Grid) -> str:
    """The sheet's name, and the lone cells and the corner at the top of a region."""
    titles = [grid.sheet or ""]
    for row in grid.rows[:TITLE_ROWS]:
        is_short = grid.separator == " " and len(row.cells) < len(grid.rows[-1].cells) - 1
        is_title = row.text == row.label or is_short
        titles.append(row.text if is_title else row.cells[0])
        if not is_title:
            break
    return "\n".join(titles)


def says_setups(title: str) -> bool:
    return any(meaning(line).role == "setup" for line in title.split("\n"))


def unlabelled_squares(grid: Grid) -> list[Changeovers] | None:
    """Squares of numbers alone, which need a title or an empty diagonal."""
    rows = [row for row in grid.rows if is_value(row.label)]
    size = len(rows[0].cells) if rows else 0
    if size < 2 or len(rows) % size or any(len(row.cells) != size for row in rows):
        return None
    is_hollow = size > 2 and all(row.cells[at % size] in ("0", "-") for at, row in enumerate(rows))
    if not (is_hollow or says_setups(title_of(grid))):
        return None
    squares = (rows[at : at + size] for at in range(0, len(rows), size))
    return [Changeovers(_cells(grid, each, range(size)), None, title_of(grid)) for each in squares]


def changeover_square(grid: Grid, header: Row, body: list[Row]) -> list[Changeovers] | None:
    """The same labels across and down. Numbers label times too, so they need a title or an empty diagonal."""
    if len(body) > len(header.cells) + TITLE_ROWS:
        return None
    title = title_of(grid)
    body = [row for row in body if not says_total(row.label)]
    lacks_corner = grid.separator == " " and any(len(row.cells) > len(header.cells) for row in body)
    across = {name_key(cell): at for at, cell in enumerate(header.cells, 1 if lacks_corner else 0) if cell}
    timed = {at for at in across.values() if any(is_value(row.at(at)) for row in body)}
    sides = [at for at in range(grid.width) if at not in timed] + [min(across.values())]
    side = next((at for at in sides if body and name_key(body[-1].at(at)) in across), 0)
    down = {name_key(row.at(side)): row for row in body}
    labels = [label for label, at in across.items() if at != side and (label in down or at in timed)]
    spare = [row for row in body if has_values(row) and row not in map(down.get, labels)]
    is_square = not spare or (says_setups(title) and len(spare) < len(labels))
    if not labels or not set(labels) <= set(down) or not is_square:
        return None
    cells = _cells(grid, [down[label] for label in labels], [across[label] for label in labels])
    is_hollow = all(row[at] in ("0", "", "-") for at, row in enumerate(cells.rows))
    if not says_setups(title) and (len(labels) < 2 or not (is_text(labels[0]) or is_hollow)):
        return None
    unit = next(filter(None, map(unit_of, title.split("\n"))), None)
    return [Changeovers(replace(cells, unit=unit), labels, title, spare)]


def changeover_list(grid: Grid, header: Row, body: list[Row]) -> list[Changeovers] | None:
    """A row for each changeover: from, to, a time, and perhaps a machine. What is not listed takes none."""
    if len(header.cells) > 10:
        return None
    heads = {(words_of(cell) or [""])[0]: at for at, cell in enumerate(header.cells)}
    roles = {meaning(cell).role: at for at, cell in enumerate(header.cells)}
    if not {"from", "to"} <= set(heads):
        return None
    ends = heads["from"], heads["to"]
    time = max(set(range(len(header.cells))) - {*ends, roles.get("machine")}, default=0)
    labels = list(dict.fromkeys(row.at(at) for row in body for at in ends))
    machines: dict[str, dict[tuple[str, str], Row]] = {}
    for row in body:
        machine = row.at(roles["machine"]) if "machine" in roles else ""
        machines.setdefault(machine, {})[row.at(ends[0]), row.at(ends[1])] = row

    def matrix(pairs: dict[tuple[str, str], Row]) -> Cells:
        rows = [[pairs[a, b].at(time) if (a, b) in pairs else "0" for b in labels] for a in labels]
        return Cells(
            rows,
            lambda a, b: grid.place(pairs[labels[a], labels[b]].number, grid.left + time + 1),
            grid.in_sheet(f"the list at row {header.number}"),
            unit_of(header.at(time)),
        )

    is_timed = any(is_value(row.at(time)) for row in body) and not is_date(body[0].at(ends[0]))
    is_usable = is_timed and len(labels) ** 2 * len(machines) < LIMITS["cells"]
    return [Changeovers(matrix(each), labels, name) for name, each in machines.items()] if is_usable else None


def _cells(grid: Grid, rows: list[Row], columns: Sequence[int]) -> Cells:
    def place(row: int, at: int) -> str:
        return grid.in_sheet(grid.place(rows[row].number, grid.left + columns[at] + 1))

    source = grid.in_sheet(f"the matrix at row {rows[0].number}")
    return Cells([[row.at(at) for at in columns] for row in rows], place, source)


def attach_changeovers(matrices: list[Changeovers], draft: Draft) -> None:
    n_jobs, n_machines = draft.shape
    for each in matrices:
        for row in each.spare:
            draft.log.omit(f"{row.name} of {each.cells.source}", "no column of changeovers has that name")
    owners = [_machines_in(each.title.removeprefix(draft.grid.sheet or ""), draft) for each in matrices]
    if len(matrices) == n_machines > 1 and not any(owners):
        owners = [[machine] for machine in range(n_machines)]
    general = [each for each, machines in zip(matrices, owners, strict=True) if not machines]
    owned = [(machine, each) for each, machines in zip(matrices, owners, strict=True) for machine in machines]
    if general[1:] or len(dict(owned)) < len(owned):
        text = (
            "head each table of changeovers with its own machine, and delete those of machines without times"
        )
        raise InputError(f"{matrices[-1].cells.source}: {text}.")
    title = general[0].title if general else ""
    if any(meant.role == "setup" and not meant.sure for meant in map(meaning, title.split("\n"))):
        draft.log.doubt(f"{general[0].cells.source} is taken for all machines, as its title names none.")
    labels = list({name_key(label): label for each in matrices for label in each.labels or ()})
    if labels:
        known = set(labels)
        jobs = draft.job_names or [str(job) for job in range(1, n_jobs + 1)]
        texts = [cells.flat for role, cells in draft.facts.items() if role not in (*FACTS, "ready", "locked")]
        columns = [draft.facts["family"].flat if "family" in draft.facts else jobs, jobs, *texts]
        families = max(columns, key=lambda names: sum(name_key(name) in known for name in names))
        if missing := [name for name in families if name_key(name) not in known]:
            lacks_column = "family" not in draft.facts and len(missing) == n_jobs
            fault = f"{matrices[0].cells.source} has no changeovers for {quoted(missing[0])}."
            hint = f' The jobs need a column "Family", with such names as {quoted(labels[0])}.'
            raise InputError(fault + hint if lacks_column else fault)
        used = tuple(f"{name}:" for name, cells in draft.facts.items() if cells.flat is families)
        draft.log.left_out[:] = [text for text in draft.log.left_out if not text.startswith(used)]
        if families is jobs:
            labels = list(map(name_key, jobs))
        else:
            draft.families = [labels.index(name_key(family)) for family in families]
    shared = _in_order(general[0], labels) if general else None
    own = {machine: _in_order(each, labels) for machine, each in owned}
    draft.setups = [own.get(machine, shared) for machine in range(n_machines if own else 1)]


def _machines_in(title: str, draft: Draft) -> list[int]:
    words = f" {' '.join(words_of(title))} "
    spelt = [" ".join(words_of(name_key(name))) for name in draft.machine_names or ()]
    named = [at for at, name in enumerate(spelt) if f" {name} " in words]
    named = [at for at in named if not any(spelt[at] in spelt[other] != spelt[at] for other in named)]
    pairs = re.findall(r"(\w+) (\d{1,4})\b", words)
    numbers = [int(digits) for word, digits in pairs if meaning(f"{word} 1").is_a_machine]
    return named or [number - 1 for number in numbers if 0 < number <= draft.shape[1]]


def _in_order(matrix: Changeovers, labels: list[str]) -> Cells:
    """A label that this machine's matrix lacks takes no changeover there."""
    if not matrix.labels:
        return matrix.cells
    own, cells = {name_key(label): at for at, label in enumerate(matrix.labels)}, matrix.cells
    order = [own.get(label, -1) for label in labels]
    rows = [[cells.rows[a][b] if min(a, b) >= 0 else "0" for b in order] for a in order]
    return replace(cells, rows=rows, place=lambda a, b: cells.place(order[a], order[b]))
