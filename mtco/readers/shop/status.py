"""Jobs and operations that are cancelled or done."""

from dataclasses import replace

import numpy as np

from ...text import some
from ..cells import is_blank, is_no, is_yes, quoted
from ..drafts import Draft
from ..questions import Question, ignoring
from ..times import Cells
from ..words import SIGNS, is_only, restricts, roles_in, words_of

_STATES = ("open", "done", "cancelled")
_MOST_ASKED = 5


def drop_closed_jobs(draft: Draft) -> None:
    for column in [column for column in draft.columns if _is_a_status(column)]:
        draft.columns.remove(column)
        states = np.reshape(_states(column, draft), (-1, column.width))
        is_closed, is_said = states != "open", np.reshape(column.flat, states.shape) != ""
        is_left = ~is_closed & (np.reshape(draft.times.flat, draft.shape) != "")
        is_left &= is_said | (states != "cancelled").all(axis=1, keepdims=True)  # that may be said only once
        is_gone = is_closed.any(axis=1) & ~is_left.any(axis=1)
        if is_gone.all():
            raise Question(f"{column.source} leaves no job to plan.", column.ignore)
        names = some([draft.job_names[job] for job in np.flatnonzero(is_gone).tolist()], 20) or "no job"
        draft.log.left_out.append(f"{names}: cancelled or done, by {column.source}")
        if is_closed[~is_gone].any():
            times = np.where(is_closed.ravel(), "skip", draft.times.flat)
            draft.times = replace(draft.times, flat=times.tolist())
            draft.log.left_out.append(f"single operations: cancelled or done, by {column.source}")
        draft.keep_jobs(np.flatnonzero(~is_gone))


def _states(column: Cells, draft: Draft) -> list[str]:
    known = {cell: _state_of(cell, column.heading) for cell in column.distinct}
    unknown = [cell for cell in known if not known[cell] and (len(known) > 1 or restricts(cell))]
    for cell in unknown[:_MOST_ASKED]:
        places = [column.place(at) for at, each in enumerate(column.flat) if each == cell][:50]
        text = f"{places[0]}: {quoted(cell)} does not say whether all of the job is still to be planned."
        answers = ignoring(*(place.cell for place in places)), ignoring(*(place.row for place in places))
        draft.log.ask(f"{text} Write open, done or cancelled. Without the cell it is planned.", *answers)
    return [known[cell] or "open" for cell in column.flat]


def _is_a_status(column: Cells) -> bool:
    """Of the job itself: "Payment status" is none."""
    if column.meant.role == "status":
        return roles_in(column.heading) <= {"status", "job", "step", "filler"}
    if not all(_state_of(cell, column.heading) for cell in column.distinct):
        return False
    states = {_state_of(cell, column.heading) for cell in column.distinct}
    return "cancelled" in states or ("done" in states and is_only(column.heading, "done"))


def _state_of(cell: str, heading: str) -> str | None:
    name = " ".join(word for word in words_of(heading) if roles_in(word) - {"job", "filler"})
    if is_only(name, "wanted"):
        return "open" if is_yes(cell) else "cancelled" if cell and is_no(cell) else None
    if flag := next((state for state in _STATES[1:] if is_only(name, state)), None):
        return flag if is_yes(cell) else "open" if is_no(cell) else None
    words = words_of(cell) if "?" not in cell else []
    phrase = words[0] if words[1:2] in (["by"], ["on"]) else "_".join(words)  # as in "Cancelled by customer"
    is_open = is_blank(cell) or (words and SIGNS["open"].issuperset(words))
    return "open" if is_open else next((state for state in _STATES if phrase in SIGNS[state]), None)
