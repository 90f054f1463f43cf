"""Tables that say more about the jobs or the machines of another: changeovers, dates, a calendar."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from mtco_core.checks import InputError

from ..cells import is_date, is_text, is_value, quoted
from ..doubts import Account
from ..drafts import Draft
from ..grid import Grid, Row
from ..options import Options
from ..tables.facts import note_machines, read_facts
from ..tables.regions import has_values
from ..tables.table import Table
from ..tables.totals import says_total
from ..times import Cells
from ..words import FACTS, NOT_TIMES, UNMODELLED, meaning, unit_of, without_unit, words_of
from .dates import calendar_dates

_TITLE_ROWS = 5


@dataclass
class Changeovers:
    cells: Cells  # [from][to]
    labels: Sequence[str] | None  # the jobs or the families
    title: str  # may name a machine


Annex = list[Changeovers] | Table


def without_calendar(grids: list[Grid], options: Options) -> tuple[list[Grid], Options]:
    """Rows such as "Begin, 2027-01-04 08:00" stand in for the options of their names."""
    found: dict[str, str] = {}
    rest = []
    for grid in grids:
        rows = []
        for row in grid.rows:
            name = row.label.lower().rstrip(":")
            value = row.text.removeprefix(row.label).strip() if name in ("begin", "shifts", "unit") else ""
            if is_date(value) or (name != "begin" and is_text(value.partition(" ")[0])):
                found.setdefault(name, value)
            else:
                rows.append(row)
        rest.append(grid.part(rows))
    if "begin" in found:
        found["begin"] = str(calendar_dates([found["begin"]], None, Account())[0])
    elif not (options.begin or options.clock):
        return grids, options
    given = {name: getattr(options, name) or value for name, value in found.items()}
    return rest, replace(options, **given)  # type: ignore[arg-type]


def title_of(grid: Grid) -> str:
    """The sheet's name, and the lone cells and the corner at the top of a region."""
    titles = [grid.sheet or ""]
    for row in grid.rows[:_TITLE_ROWS]:
        is_title = row.text == row.label or (
            grid.separator == " " and len(row.cells) < len(grid.rows[-1].cells) - 1
        )
        titles.append(row.text if is_title else row.cells[0])
        if not is_title:
            break
    return "\n".join(titles)


def says_setups(title: str) -> bool:
    return any(meaning(line).role == "setup" for line in title.split("\n"))


def annex_in(grid: Grid) -> Annex | None:
    title = title_of(grid)
    for at, row in enumerate(grid.rows[:_TITLE_ROWS]):
        body = [each for each in grid.rows[at + 1 :] if each.text != each.label or len(row.cells) < 4]
        if found := _listed(grid, row, body) or _square(grid, row, body, title) or _keyed(grid, row, body):
            return found
    rows = [row for row in grid.rows if is_value(row.label)]
    size = len(rows[0].cells) if rows else 0
    if size < 2 or len(rows) % size or any(len(row.cells) != size for row in rows):
        return None
    is_hollow = size > 2 and all(row.cells[at % size] in ("0", "-") for at, row in enumerate(rows))
    if not (is_hollow or says_setups(title)):
        return None
    return [
        Changeovers(_cells(grid, rows[at : at + size], range(size)), None, title)
        for at in range(0, len(rows), size)
    ]


def _square(grid: Grid, header: Row, body: list[Row], title: str) -> Annex | None:
    """The same labels across and down. Numbers label times too, so they need a title or an empty diagonal."""
    if len(body) > len(header.cells) + _TITLE_ROWS:
        return None
    body = [row for row in body if not says_total(row.label)]
    shift = grid.separator == " " and len(header.cells) < max((len(row.cells) for row in body), default=0)
    across = {_key(cell): at + shift for at, cell in enumerate(header.cells) if cell}
    sides = [
        at
        for at in range(grid.width)
        if at not in across.values() or not any(is_value(row.at(at)) for row in body)
    ]
    side = next((at for at in [*sides, min(across.values())] if body and _key(body[-1].at(at)) in across), 0)
    down = {_key(row.at(side)): row for row in body}
    labels = [label for label, at in across.items() if at != side and (label in down or at not in sides)]
    if not labels or not set(labels) <= set(down) or sum(map(has_values, body)) > len(labels):
        return None
    cells = _cells(grid, [down[label] for label in labels], [across[label] for label in labels])
    is_hollow = all(row[at] in ("0", "", "-") for at, row in enumerate(cells.rows))
    if not says_setups(title) and (len(labels) < 2 or not (is_text(labels[0]) or is_hollow)):
        return None
    return [Changeovers(replace(cells, unit=_unit_in(title)), labels, title)]


def _listed(grid: Grid, header: Row, body: list[Row]) -> Annex | None:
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
    is_usable = is_timed and len(labels) ** 2 * len(machines) < 5e6
    return [Changeovers(matrix(each), labels, name) for name, each in machines.items()] if is_usable else None


def _keyed(grid: Grid, header: Row, body: list[Row]) -> Annex | None:
    """A row for each job or each machine, and no heading that may stand for times."""
    used = [at for at, cell in enumerate(header.cells) if cell]
    headings = [header.cells[at] for at in used]
    key, *roles = (meaning(heading).role for heading in headings)
    if (
        not body
        or key not in ("job", "name", "machine", "step")
        or not set(roles) & {*FACTS, *UNMODELLED, "family", "machine"}
    ):
        return None
    others = ("name", "machine", "step") if key in ("machine", "step") else ("name", "job")
    if not all(meaning(each).is_just(*NOT_TIMES, *others) for each in headings[1:]):
        return None
    rows = [[row.at(at) for at in used] for row in body]
    numbers, columns = [row.number for row in body], [grid.left + at + 1 for at in used]
    return Table(
        grid, headings, header.number, list(map(unit_of, headings)), rows, numbers, columns, Account()
    )


def _cells(grid: Grid, rows: list[Row], columns: Sequence[int]) -> Cells:
    def place(row: int, at: int) -> str:
        return grid.in_sheet(grid.place(rows[row].number, grid.left + columns[at] + 1))

    source = grid.in_sheet(f"the matrix at row {rows[0].number}")
    return Cells([[row.at(at) for at in columns] for row in rows], place, source)


def _unit_in(title: str) -> str | None:
    return next(filter(None, map(unit_of, title.split("\n"))), None)


def attach(annexes: list[Annex], draft: Draft) -> None:
    for table in annexes:
        if isinstance(table, Table):
            _join(replace(table, account=draft.account), draft)
    if matrices := [each for annex in annexes if isinstance(annex, list) for each in annex]:
        _attach_changeovers(matrices, draft)


def _join(table: Table, draft: Draft) -> None:
    is_of_machines = table.meanings[0].role in ("machine", "step")
    names, count = (
        (draft.machine_names, draft.shape[1]) if is_of_machines else (draft.job_names, draft.shape[0])
    )
    rows = {_key(cell): row for row, cell in enumerate(table.columns[0])}
    wanted = [rows.get(_key(name), -1) for name in names or map(str, range(1, count + 1))]
    where = table.grid.in_sheet(f"the table at row {table.header_number}")
    if len(rows) < len(table.rows) or (
        len(rows) > len(set(wanted) - {-1}) if is_of_machines else -1 in wanted
    ):
        draft.account.ignored.append(where)
        what = "machines" if is_of_machines else "jobs"
        draft.account.doubt(f"{where} is left out: its first column does not match the {what}, once each.")
        return

    def cells_of(at: int) -> Cells:
        cells = [[table.rows[row][at] if row >= 0 else ""] for row in wanted]
        source = table.grid.in_sheet(table.name_of_column(at))
        return Cells(
            cells, lambda row, _: table.grid.in_sheet(table.place(wanted[row], at)), source, table.units[at]
        )

    if not is_of_machines:
        spare = dict.fromkeys(range(1, len(table.header)), "not needed")
        draft.facts = read_facts(table, spare, cells_of) | draft.facts
    for at in range(1, len(table.header)) if is_of_machines else ():
        note_machines(table.header[at], cells_of(at), draft.facts, draft.account)


def _attach_changeovers(matrices: list[Changeovers], draft: Draft) -> None:
    n_jobs, n_machines = draft.shape
    owners = [_machines_in(each.title.removeprefix(draft.grid.sheet or ""), draft) for each in matrices]
    if len(matrices) == n_machines > 1 and not any(owners):
        owners = [[machine] for machine in range(n_machines)]
    general = [each for each, machines in zip(matrices, owners, strict=True) if not machines]
    owned = [(machine, each) for each, machines in zip(matrices, owners, strict=True) for machine in machines]
    if general[1:] or len(dict(owned)) < len(owned):
        raise InputError(f"{matrices[-1].cells.source}: head each table of changeovers with its own machine.")
    title = general[0].title if general else ""
    if any(meant.role == "setup" and not meant.sure for meant in map(meaning, title.split("\n"))):
        draft.account.doubt(f"{general[0].cells.source} is taken for all machines, as its title names none.")
    labels = list({_key(label): label for each in matrices for label in each.labels or ()})
    if labels:
        jobs = draft.job_names or [str(job) for job in range(1, n_jobs + 1)]
        texts = [cells.flat for role, cells in draft.facts.items() if role not in (*FACTS, "ready", "locked")]
        columns = [draft.facts["family"].flat if "family" in draft.facts else jobs, jobs, *texts]
        families = next((each for each in columns if set(map(_key, each)) <= set(labels)), columns[0])
        if missing := [name for name in families if _key(name) not in labels]:
            raise InputError(f"{matrices[0].cells.source} has no changeovers for {quoted(missing[0])}.")
        if families is jobs:
            labels = list(map(_key, jobs))
        else:
            draft.families = [labels.index(_key(family)) for family in families]
    shared = _in_order(general[0], labels) if general else None
    own = {machine: _in_order(each, labels) for machine, each in owned}
    draft.setups = [own.get(machine, shared) for machine in range(n_machines if own else 1)]


def _machines_in(title: str, draft: Draft) -> list[int]:
    words = f" {' '.join(words_of(title))} "
    spelt = [" ".join(words_of(_key(name))) for name in draft.machine_names or ()]
    named = [at for at, name in enumerate(spelt) if f" {name} " in words]
    named = [at for at in named if not any(spelt[at] in spelt[other] != spelt[at] for other in named)]
    numbers = [
        int(digits)
        for word, digits in re.findall(r"(\w+) (\d{1,4})\b", words)
        if meaning(f"{word} 1").is_a_machine
    ]
    return named or [number - 1 for number in numbers if 0 < number <= draft.shape[1]]


def _in_order(matrix: Changeovers, labels: list[str]) -> Cells:
    """A label that this machine's matrix lacks takes no changeover there."""
    if not matrix.labels:
        return matrix.cells
    own, cells = {_key(label): at for at, label in enumerate(matrix.labels)}, matrix.cells
    order = [own.get(label, -1) for label in labels]
    rows = [[cells.rows[a][b] if min(a, b) >= 0 else "0" for b in order] for a in order]
    return replace(cells, rows=rows, place=lambda a, b: cells.place(order[a], order[b]))


def _key(name: str) -> str:
    """Without a unit in brackets, and whatever its case."""
    return (without_unit(name) if name.endswith(")") else name).casefold()
