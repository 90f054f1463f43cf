"""How often each time counts: once for the job, for each batch, or for each piece."""

import re
from dataclasses import replace

import numpy as np

from ..drafts import Draft
from ..options import Options
from ..times import Cells, read_times
from ..words import has_word
from .claims import claimed

_UNIT = re.compile(r"(?i)(?<=\d) ?(?:pcs?|pieces?|units?|ea|stk|x)\.?$")


def counts_for(draft: Draft, options: Options, mark: str) -> dict[str | None, np.ndarray]:
    """By what a time may be for. Also settles that in `draft.per`: the option speaks where no heading does."""
    log, said = draft.log, list(draft.per or [None])
    if options.per:
        said = [each or options.per for each in said] if None in said else [options.per]
    draft.per = said
    quantity, size, batches = (claimed(draft.columns, role, log) for role in ("quantity", "batch", "batches"))
    if not quantity and (quantity := claimed(draft.columns, "amount", log)) and size and "piece" in said:
        text = f"either {quantity.source} or {size.source} may hold the number of pieces."
        log.ask(text, size.ignore, quantity.ignore)
    if "piece" in said and not (quantity or size):
        log.ask('the times are for one piece, but no column is headed "Quantity".', {"per": "job"})
    elif "batch" in said and "piece" not in said and quantity and not (size or batches):
        log.ask('the times are for one batch, but no column is headed "Batch size".', {"per": "job"})
    for cells in [quantity, *draft.columns] if quantity and "piece" in said else ():
        units = [cell for cell in cells.distinct[:20] if cell.isalpha()]
        if has_word(" ".join([cells.heading, *units]), "multiple"):
            log.ask(f"{cells.source} counts in dozens or thousands. Give the quantities in pieces.")
    pieces, each, runs = (_numbers(cells, mark) for cells in (quantity, size, batches))
    if size and quantity and not batches:
        runs = np.ceil(np.round(pieces / np.where(each > 0, each, np.maximum(pieces, 1)), 9))
    counts: dict[str | None, np.ndarray] = {"piece": pieces if quantity else runs * each, "batch": runs}
    sources = " and ".join(cells.source for cells in (quantity, size, batches) if cells)
    kinds = [kind for kind in counts if (counts[kind] != 1).any() and (kind == "batch" or quantity or size)]
    if None in said and kinds:
        text = f"there are quantities in {sources}, but no heading such as (min/pc) says what a time is for."
        log.ask(text, *({"per": kind} for kind in (*kinds, "job")))
    elif sources and counts.keys() & said:
        log.notes.append(f"times for one piece or batch are multiplied by their number, from {sources}")
    elif sources:
        log.left_out.append(f"{sources}: the times are for whole jobs")
    return counts


def _numbers(cells: Cells | None, mark: str) -> np.ndarray:
    """A row a job. In a table of operations, an empty cell repeats the job's number before it."""
    if cells is None:
        return np.ones((1, 1))
    flat, firsts = [_UNIT.sub("", cell) for cell in cells.flat], cells.by_row()[0].flat
    for at in (at for at, cell in enumerate(flat) if not cell):
        flat[at] = flat[at - 1] if at % cells.width else _UNIT.sub("", firsts[at // cells.width])
    return np.nan_to_num(read_times(replace(cells, flat=flat), mark, None, "quantity")[0])
