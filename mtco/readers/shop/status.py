"""Jobs and operations that are cancelled or done."""

from dataclasses import replace

import numpy as np

from ...text import some
from ..cells import is_blank, is_date, is_no, is_yes, quoted
from ..drafts import Draft
from ..questions import Question, ignoring
from ..times import Cells
from ..words import has_word, is_only, roles_in, signs, words_of

_STATES = ("open", "done", "cancelled")
_MOST_ASKED = 5


def drop_closed_jobs(draft: Draft) -> None:
    for column in [column for column in draft.columns if _is_a_status(column)]:
        draft.columns.remove(column)
        _note_closed(column, draft)
    kept = [job for job in range(draft.shape[0]) if job not in draft.closed]
    if draft.closed:
        draft.keep_jobs(kept)


def _note_closed(column: Cells, draft: Draft) -> None:
    known = {cell: _state_of(cell, column.heading) for cell in column.distinct}
    for cell in [cell for cell in known if known[cell] is None and len(known) > 1][:_MOST_ASKED]:
        places = [column.place(at) for at, each in enumerate(column.flat) if each == cell][:50]
        text = f"{places[0]}: {quoted(cell)} does not say whether all of the job is still to be planned."
        answers = (ignoring(*(getattr(place, part) for place in places)) for part in ("cell", "row"))
        draft.log.ask(f"{text} Write open, done or cancelled. Without the cell it is planned.", *answers)
    states = np.array([known[cell] or "open" for cell in column.flat]).reshape(-1, column.width)
    is_closed, is_said = states != "open", np.reshape(list(map(bool, column.flat)), states.shape)
    has_time = np.reshape([not is_blank(cell) for cell in draft.times.flat], draft.shape)
    is_left = has_time & ~is_closed & (is_said | (states != "cancelled").all(axis=1, keepdims=True))
    gone = np.flatnonzero(is_closed.any(axis=1) & ~is_left.any(axis=1)).tolist()
    draft.closed.update(gone)
    if len(draft.closed) == len(states) or (len(known) == 1 and has_word(column.flat[0], "held")):
        raise Question(f"{column.source} leaves no job to plan.", column.ignore)
    names = some([draft.job_names[job] for job in gone], 20)
    draft.log.left_out.append(
        f"{names}: cancelled or done, by {column.source}" if gone else f"{column.source}: no job is closed"
    )
    if is_closed[is_left.any(axis=1)].any():  # single operations
        times = [
            "skip" if closed else cell for cell, closed in zip(draft.times.flat, is_closed.flat, strict=True)
        ]
        draft.times = replace(draft.times, flat=times)
        draft.log.left_out.append(f"operations that are cancelled or done, by {column.source}")


def _is_a_status(column: Cells) -> bool:
    """Of the job itself: "Payment status" is none."""
    if column.meant.role == "status":
        return roles_in(column.heading) <= {"status", "job", "step", "filler"}
    states = {_state_of(cell, column.heading) for cell in column.distinct}
    return None not in states and (_flag(column.heading) is not None or "cancelled" in states)


def _flag(heading: str) -> str | None:
    """What a yes under this heading means."""
    words = [word for word in words_of(heading) if roles_in(word) - {"job", "filler", "date"}]
    return next((kind for kind in ("cancelled", "done", "wanted") if is_only(" ".join(words), kind)), None)


def _state_of(cell: str, heading: str) -> str | None:
    flag, words = _flag(heading), words_of(cell)
    if flag == "wanted" and (is_yes(cell) or (cell and is_no(cell))):
        return "open" if is_yes(cell) else "cancelled"
    if flag in _STATES and (is_yes(cell) or is_no(cell) or (is_date(cell) and flag == "cancelled")):
        return "open" if is_no(cell) else flag
    if is_blank(cell) or "?" in cell or not words:
        return "open" if is_blank(cell) and flag != "wanted" else None
    if words[0] in signs("cancelled") and words[1:2] in ([], ["by"], ["on"]):
        return "cancelled"
    return next((state for state in _STATES if "_".join(words) in signs(state)), None)
