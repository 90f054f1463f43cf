"""Which columns of a wide table are machines."""

import re

from mtco_core.checks import InputError

from ..cells import counts_up, is_date, is_text, quoted
from ..options import Options
from ..parsed import NoTableError
from ..routes import check_numbered_order
from ..words import words_of
from .doubts import how_to_list, refuse_doubtful
from .table import NO_COINCIDENCE, Table
from .totals import is_sum

_BY_HEADING = {
    "due": "due dates",
    "total": "a total",
    "start": "when work starts, not how long it takes",
    "end": "when work ends, not how long it takes",
    "job": "job numbers",
    "name": "job numbers",
    **dict.fromkeys(("figure", "remark", "problem"), "not a processing time, by its heading"),
}


def choose_machines(table: Table, options: Options) -> tuple[list[int], dict[int, str]]:
    """The machines' columns in order, and for each other column why it is none."""
    everything = range(len(table.header))
    if options.machines is not None:
        chosen = [at for item in options.listed_machines() for at in _columns_called(item, table)]
        if len(set(chosen)) < len(chosen):
            raise InputError("machines lists a machine twice.")
        return chosen, {at: "not among the machines given" for at in everything if at not in chosen}
    reasons = {at: why for at in everything if (why := _reason_by_itself(table, at))}
    chosen = [at for at in everything if at not in reasons]
    if (total := _total_among(table, chosen)) is not None:
        reasons[total] = "the sum of the other times"
        chosen.remove(total)
    if not any(at in table.numeric for at in chosen):
        found = "; ".join(f"{table.name_of_column(at)}: {why}" for at, why in list(reasons.items())[:8])
        raise NoTableError(f"no processing times were found ({found}). {how_to_list(table, table.numeric)}")
    refuse_doubtful(table, chosen)
    check_numbered_order([table.header[at] for at in chosen])
    return chosen, reasons


def _columns_called(item: str | int, table: Table) -> list[int]:
    if isinstance(item, str):
        named = [at for at, heading in enumerate(table.header) if heading.casefold() == item.casefold()]
        if named and item:
            return named
    if span := re.fullmatch(r"(\d{1,6})(?:-(\d{1,6}))?", str(item)):
        first, last = int(span[1]), int(span[2] or span[1])
        if first <= last and {first, last} <= set(table.column_numbers):
            return [at for at, number in enumerate(table.column_numbers) if first <= number <= last]
    known = ", ".join(table.name_of_column(at) for at in range(min(len(table.header), 12)))
    raise InputError(f"machines lists {quoted(str(item))}, but the table has {known}.")


def _reason_by_itself(table: Table, at: int) -> str | None:
    cells, heading, meant = table.columns[at], table.header[at], table.meanings[at]
    if at not in table.numeric:
        # Words under a machine's name are a fault to report, and so are numbers that we cannot read.
        spoilt = 2 * sum(bool(re.match(r"[~<>≈]? ?\d", cell)) and not is_date(cell) for cell in cells) > len(
            cells
        )
        amid_times = at > min(table.numeric, default=at) or (at > 0 and not any(table.header))
        if at and meant.is_a_machine and (meant.numbered or len(words_of(heading)) == 1):
            return None
        if spoilt and amid_times and meant.role not in _BY_HEADING:
            return None
        return "text" if any(map(is_text, cells)) else "empty"
    if meant.sure and meant.role in _BY_HEADING and not (meant.numbered and meant.role in ("job", "name")):
        return _BY_HEADING[meant.role]
    if at == 0 and not heading and any(table.header):
        return "job numbers"
    if not meant.is_a_machine and len(cells) >= NO_COINCIDENCE and counts_up(cells):
        return "job numbers"
    return None


def _total_among(table: Table, chosen: list[int]) -> int | None:
    if len(chosen) < 3 or len(table.rows) * (len(chosen) - 1) < 6:
        return None
    values = {at: table.rough(at) for at in chosen}
    sums = [(chosen[end], chosen[:end]) for end in range(max(2, len(chosen) - 3), len(chosen))]
    for at, others in [*sums[::-1], (chosen[0], chosen[1:])]:
        parts = list(zip(*(values[other] for other in others), strict=True))
        adds_up = all(map(is_sum, values[at], parts)) and values[at] != list(map(max, parts))
        if adds_up and not table.meanings[at].is_a_machine:
            return at
    return None
