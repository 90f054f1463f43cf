"""How often each time counts: once for the job, for each batch, or for each piece."""

import re
from dataclasses import replace

import numpy as np

from ..drafts import Draft
from ..options import Options
from ..times import Cells, read_times
from .claims import claimed

_UNIT = re.compile(r"(?i)(?<=\d) ?(?:pcs?|pieces?|units?|ea|stk|x)\.?$")


def counts_for(draft: Draft, options: Options, mark: str) -> dict[str | None, np.ndarray]:
    """By what a time may be for. Also settles that in `draft.per`: the option speaks where no heading does."""
    log, said = draft.log, list(draft.per or [None])
    said = [each or options.per for each in said] if None in said or not options.per else [options.per]
    quantity, size, batches = (claimed(draft.columns, role, log) for role in ("quantity", "batch", "batches"))
    if not quantity and (quantity := claimed(draft.columns, "amount", log)) and size and "piece" in said:
        text = f"either {quantity.source} or {size.source} may hold the number of pieces."
        log.ask(text, size.ignore, quantity.ignore)
    if not (quantity or batches):
        quantity, size = size, None
    pieces, each, runs = (_numbers(cells, mark) for cells in (quantity, size, batches))
    if size and quantity and not batches:
        runs = np.ceil(np.round(pieces / np.where(each > 0, each, np.maximum(pieces, 1)), 9))
    elif size and not quantity:
        pieces = runs * each
    sources = {"piece": quantity or (size and batches), "batch": batches or size}
    counts: dict[str | None, np.ndarray] = {"piece": pieces, "batch": runs}
    open_kinds = [kind for kind, cells in sources.items() if cells and (counts[kind] != 1).any()]
    if None in said and open_kinds and (cells := sources[open_kinds[0]]):
        text = (
            f"{cells.source} holds quantities, but no heading says what each time is for, as (min/pc) would."
        )
        log.ask(text, *({"per": kind} for kind in (*open_kinds, "job")))
    if "piece" in said and not sources["piece"]:
        log.ask('the times are for one piece, but no column is headed "Quantity".', {"per": "job"})
    elif (
        "batch" in said
        and "piece" not in said
        and quantity
        and not (sources["batch"] or quantity.meant.role == "batch")
    ):
        log.ask('the times are for one batch, but no column is headed "Batch size".', {"per": "job"})
    for kind, cells in sources.items():
        if cells and kind in said:
            log.notes.append(f"times for one {kind} are multiplied by their number, from {cells.source}")
        elif cells and "batch" not in said:
            log.left_out.append(f"{cells.source}: no time is for one {kind}")
    draft.per = said
    return counts


def _numbers(cells: Cells | None, mark: str) -> np.ndarray:
    """A row a job. In a table of operations, an empty cell repeats the job's number before it."""
    if cells is None:
        return np.ones((1, 1))
    flat = (
        [_UNIT.sub("", cell) for cell in cells.flat]
        if not all(map(str.isdecimal, cells.distinct))
        else cells.flat
    )
    cells = replace(cells, flat=flat)
    if cells.width > 1 and "" in cells.distinct:
        is_filled = np.reshape(list(map(bool, flat)), (-1, cells.width))
        columns = np.where(is_filled, np.arange(cells.width), is_filled.argmax(axis=1, keepdims=True))
        cells = cells.pick(
            np.maximum.accumulate(columns, axis=1) + np.arange(0, len(flat), cells.width)[:, None]
        )
    return np.nan_to_num(read_times(cells, mark, None, "quantity")[0])
