"""Columns of numbers that may be machines or may be something else, and so must be asked about."""

import re
from collections import Counter
from itertools import pairwise
from typing import NoReturn

from mtco_core.checks import InputError

from ..options import spelled
from .table import NO_COINCIDENCE, Table


def refuse_doubtful(table: Table, chosen: list[int]) -> None:
    if any(at not in table.numeric for at in chosen):
        return  # a cell that is no number is the clearer fault
    values = {at: table.rough(at) for at in chosen}
    totals = [sum(times) for times in zip(*values.values(), strict=True)]
    series = _series_of(table, chosen)
    for at in chosen:
        if table.meanings[at].is_a_machine:
            continue
        doubt = _doubt_by_heading(table, at, chosen, series) or _doubt_by_values(
            at, chosen, values[at], totals
        )
        if doubt:
            _ask(table, at, doubt, [other for other in chosen if other != at] or chosen)
    for at, following in pairwise(chosen):
        apart = table.column_numbers[following] - table.column_numbers[at] > following - at
        if apart and not table.flipped and not table.meanings[following].is_a_machine:
            _ask(table, following, "an empty column sets it apart", chosen[: chosen.index(following)])


def _series_of(table: Table, chosen: list[int]) -> list[int]:
    """The columns headed like M1, M2, M3 or 1, 2, 3, if most are."""
    stems = {at: re.sub(r"\d+", "0", table.header[at]) for at in chosen if re.search(r"\d", table.header[at])}
    stem, count = (Counter(stems.values()).most_common(1) or [("", 0)])[0]
    series = [at for at in stems if stems[at] == stem]
    return (
        series
        if count > 1 and 2 * count >= len(chosen) and table.meanings[series[0]].role != "operation"
        else []
    )


def _doubt_by_heading(table: Table, at: int, chosen: list[int], series: list[int]) -> str | None:
    meant = table.meanings[at]
    if not table.header[at] and any(table.header[table.flipped :]):
        return "it has no heading"
    if at in series and meant.role in (None, "job", "name"):
        return None
    if meant.role not in (None, "time") or (meant.is_just("time") and len(chosen) > 1):
        return "its heading suggests something else"
    if series:
        return "it is not headed like the machines"
    if len(chosen) == 1 and meant.role is None and len(table.header) > 1:
        return "nothing says that it holds times"
    return None


def _doubt_by_values(at: int, chosen: list[int], values: list[float], totals: list[float]) -> str | None:
    if len(chosen) < 2:
        return None
    whole = all(value == int(value) for value in values) and len(set(values)) == len(values)
    if at == chosen[0] and whole and len(values) >= 3:
        shuffled_ids = max(values) - min(values) == len(values) - 1 and len(values) >= NO_COINCIDENCE
        rising = values == sorted(values) and (len(values) > NO_COINCIDENCE or values[-1] <= len(values))
        if shuffled_ids or rising:
            return "it looks like job numbers"
    # A due date seldom comes before the job could be done. Among few machines, a slow one may do so too.
    margin = 1 if len(chosen) > 3 else 3
    large = sum(value > margin * (total - value) for value, total in zip(values, totals, strict=True))
    if len(values) >= 3 and large >= 0.7 * len(values):
        return "it outweighs all the other times, as ids or due dates would"
    others = (sum(totals) - sum(values)) / (len(values) * (len(chosen) - 1))
    are_grades = (
        set(values) <= set(range(11)) and len(values) >= NO_COINCIDENCE and others > 4 * max(values) > 0
    )
    if are_grades and at in (chosen[0], chosen[-1]):
        return "it is far below the other times, as weights or priorities would be"
    return None


def _ask(table: Table, at: int, doubt: str, others: list[int]) -> NoReturn:
    shown = ", ".join(table.columns[at][:3])
    raise InputError(
        f"{table.name_of_column(at)}, with {shown}, ..., may not be a machine: {doubt}. "
        f"{how_to_list(table, others)}"
    )


def how_to_list(table: Table, columns: list[int]) -> str:
    numbers = [table.column_numbers[at] for at in columns] or [1]
    in_a_run = len(numbers) > 1 and numbers[-1] - numbers[0] == len(numbers) - 1
    example = f"{numbers[0]}-{numbers[-1]}" if in_a_run else ",".join(map(str, numbers[:30]))
    kind = "row" if table.flipped else "column"
    return f"List the machines by heading or {kind} number, as in {spelled('machines', example)}."
