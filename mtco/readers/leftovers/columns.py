"""The columns of a draft that its problem does not use."""

import re

from ...shops.problem import Problem
from ...shops.shifts import DAY_NAMES
from ..cells import counts_up, is_blank, is_no, is_numeric, is_yes, tells_a_time
from ..drafts import Draft
from ..questions import InputError, Refusal, ignoring
from ..times import Cells
from ..words import (
    FACTS,
    HARMLESS,
    UNMODELLED,
    has_word,
    is_a_stamp,
    is_unit,
    name_key,
    per_of,
    restricts,
    words_of,
)

ONE_MACHINE = "may limit a machine. mtco does not model the stops, shifts or speed of one, but PyJobShop does"
STOPS = "may stop, withdraw or limit something, which mtco would not see"
COUNTS = {"machines", "stations", "servers", "capacity", "count", "number", "units", "quantity", "qty"}
_FEW = set(map(str, range(1, 21)))  # machines in a stage
_NAMING = ("job", "name", "detail", "family")


def check_columns(draft: Draft, problem: Problem) -> None:
    for column in [*draft.columns, *draft.about_machines]:
        cells = [cell for cell in column.distinct if not is_no(cell)]
        are_counts = column in draft.about_machines and column.heading.lower() in COUNTS
        if column.meant.role == "parallel" or (are_counts and _FEW.issuperset(cells)):
            if set(cells) - {"1"}:
                raise Refusal(f"{column.source} shows parallel machines, which mtco does not model.")
        elif problem.due_dates is not None and column.distinct[1:] and has_word(column.heading, "priority"):
            text = (
                'To count it, head it "Weight", with larger numbers for the jobs whose lateness matters more.'
            )
            draft.log.ask(f"{column.source} ranks the jobs. {text}", column.ignore)
        elif why := _doubt(column, cells, draft):
            draft.log.ask(f"{column.source} {why}.", column.ignore)
        elif column.meant.role not in _NAMING:
            for place in map(column.find, [cell for cell in cells if sets_a_limit(cell, draft)][:5]):
                answers = ignoring(place.cell) or column.ignore, ignoring(place.row)
                draft.log.ask(f"{place}: the remark {STOPS}.", *answers)
        is_kept = column.heading in (problem.job_details or ())
        fate = "it only goes into the plan" if is_kept else "it cannot change the plan"
        draft.log.left_out.append(f"{column.source}: {fate}")


def sets_a_limit(text: str, draft: Draft) -> bool:
    """Whether a remark stops something, ties it to a time, a machine or a job, or gives a machine a time."""
    is_limiting = has_word(text, "limiting", "held", "closed")
    if (stops := restricts(text)) or (
        not is_limiting and draft.machine_keys.isdisjoint(text.casefold().split())
    ):
        return stops
    phrases = re.findall(r"(?=\b([^\W\d][\w-]*)( \w[\w-]*)?)", text[:500])
    names = {name.casefold() for one, two in phrases for name in (one, one + two) if name != "a"}
    is_tied = is_limiting and names & (draft.machine_keys | draft.job_keys)
    return bool(is_tied or tells_a_time(text) or DAY_NAMES.search(text))


def _doubt(column: Cells, cells: list[str], draft: Draft) -> str | None:
    role, heading = column.meant.role, column.heading
    if role == "status" and any(is_no(cell) and not is_blank(cell) for cell in column.distinct):
        return "may hold some jobs or machines back"
    if not cells or (has_word(heading, "full") and set(cells) <= {"1", "100", "100%"}):
        return None
    if role in UNMODELLED:
        return f"shows {UNMODELLED[role]}, which mtco does not model"
    is_plain = role in (*HARMLESS, *_NAMING, "amount") or is_a_stamp(heading)
    is_plain |= role in (None, "machine") and counts_up(column.flat)
    is_dated = any(map(tells_a_time, cells[:1000]))
    if column in draft.about_machines:
        is_limit = has_word(heading, "shifts", "held", "closed") or (is_dated and role != "remark")
        is_limit |= role == "status" and len(cells) > 1
        is_unknown = is_numeric(column.flat) and not is_plain and heading.lower() != "available"
        return ONE_MACHINE if is_limit or is_unknown else None
    if role == "setup":
        return 'holds setup times of no one machine. Head them with theirs, as in "Saw setup"'
    if is_dated and not is_plain:
        return 'holds dates or times. If they are due dates or release dates, head it "Due" or "Release"'
    if is_numeric(column.flat) or (role in FACTS and any(cell[0].isdecimal() for cell in cells)):
        return None if is_plain else "holds numbers that may change the times or the dates"
    if role != "remark" and all(is_unit(cell) or per_of(cell) for cell in cells):
        raise InputError(f"{column.source} gives the times in several ways. Convert them to one.")
    is_flag = role is None and all(map(is_yes, cells)) and any(map(is_no, column.distinct))
    if role == "locked" or is_flag or (words_of(heading)[-1:] == ["line"] and cells[1:]):
        return "sets some jobs apart in a way that may change the plan"
    parts = {name_key(part.strip()) for cell in cells[:1000] for part in re.split(r"->|[,;>→+&]", cell)}
    if 2 * len(parts & draft.machine_keys) > len(parts):
        return "names machines, so it may give routes or tie jobs to them"
    pairs = zip(column.by_row()[0].flat, draft.job_names, strict=True)
    if 2 * len(parts & draft.job_keys) > len(parts) and any(cell not in ("", job) for cell, job in pairs):
        return None if role == "family" else "names other jobs, but mtco does not model precedence"
    return None
