"""Problems in JSON: objects with the fields of `Problem`, bare arrays, and saved plans."""

import json
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from ..plans.columns import PLAN_FORMAT, check_version
from ..shops.problem import OPTIONAL_FIELDS, Problem
from .cells import is_date, is_no
from .frames import grid_of_records
from .layouts import read_grids
from .limits import check_limit, check_size
from .options import Options
from .parsed import Parsed
from .questions import InputError, Question, ReadingLog, Refusal, ignoring
from .shop.calendar import kind_of
from .shop.dates import clock_for
from .tables.orientation import rows_by_shape
from .words import FACTS, FIGURES, HARMLESS, UNMODELLED, meaning, stated_counts

_PLAN_LAYOUT = "a saved plan in JSON"
_FIELDS = ("times", *(name for name in OPTIONAL_FIELDS if name != "undated"))
_DATES = ("due_dates", "release_dates", "machine_ready")
_OPENING = re.compile(
    r'(?:\s*+(?://|#|```).*+){0,50}+\s*+(?=\{\s*(?:["\'}]|$)|\[\s*(?:[\[{\]"]|$|[\d.\s-]++[,\]]))'
)
_PRINTED_BY_NUMPY = re.compile(r"\s*\[\[ *[\d.]+ +\d")


def is_json(text: str) -> bool:
    return bool(_OPENING.match(text)) and not _PRINTED_BY_NUMPY.match(text)


def read_json(text: str, options: Options) -> list[Parsed]:
    if options.range:
        raise InputError("JSON has no cells for a range to take.")
    taken: list[str] = []
    document = _parsed(text, options.ignore or (), taken)
    options = replace(options, ignore=[item for item in options.ignore or () if item not in taken])
    places = [f"the key {key!r:.40}" for key in dict.fromkeys(taken)]
    return [each.ignoring(places) for each in _read_document(document, options)]


def _read_document(document: Any, options: Options) -> list[Parsed]:
    if found := _read_records(document, options):
        return found
    if options.ignore:
        raise InputError(f"ignore names {options.ignore[0]!r:.40}, which is no key in the file.")
    entries, layout = _entries(document)
    check_limit("problems", len(entries))
    found = []
    for index, entry in enumerate(entries, 1):
        try:
            found.append(_object({"array": entry} if _is_matrix(entry) else entry, layout, options))
        except InputError as error:
            error.args = (f"problem {index}: {error}" if entries[1:] else str(error),)
            raise
    if layout == _PLAN_LAYOUT:
        return [replace(one, saved=saved) for one, saved in zip(found, document["schedules"], strict=True)]
    return found


def _read_records(document: Any, options: Options) -> list[Parsed] | None:
    """Records make a table, whether they are the whole document, its "jobs", or its only ones."""
    fields = document if isinstance(document, dict) else {}
    if "times" in fields or any(map(_is_matrix, fields.values())):
        return None
    keys = [key for key in fields if _may_hold_times(key) and grid_of_records(fields[key])]
    key = "jobs" if "jobs" in keys else keys[0] if len(keys) == 1 else None
    if not (grid := grid_of_records(document if key is None else fields[key])):
        return None
    others = {name: value for name, value in fields.items() if key not in (name, None)}
    _check_names(others)
    given = _own_fields(others, log := ReadingLog())
    found = read_grids([grid], options)
    return [replace(each, problem=replace(each.problem, **given)).adding(log) for each in found]


def _may_hold_times(key: str) -> bool:
    return key not in _FIELDS and meaning(key).role not in (*FIGURES, "setup")


def _problem(fields: dict[str, Any], options: Options, log: ReadingLog) -> Problem:
    given = _own_fields(fields, log)
    times = fields.get("times", [])
    if not _is_matrix(times):
        raise InputError('a problem needs "times": a list with a list of numbers for each job.')
    check_size(len(times), max(len(row) for row in times if isinstance(row, list)))
    _check_names(fields)
    for what, count in _counts_in(fields).items():
        if count != (size := len(times if what == "jobs" else times[0])):
            raise InputError(f'the file says {count} {what}, but "times" (a row a job) has {size}.')
    if options.empty is not None and all(isinstance(row, list) for row in times):
        if options.empty == "skip":
            given.setdefault("visits", [[time is not None for time in row] for row in times])
        empty = 0 if options.empty == "skip" else options.empty
        given["times"] = [[empty if time is None else time for time in row] for row in times]
    given["clock"] = clock_for(options, own=Problem([[0]], clock=given.get("clock")).clock)
    lists = [given[key] for key in _DATES if isinstance(given.get(key), list) and not given["clock"]]
    if dates := [value for values in lists for value in values if isinstance(value, str) and is_date(value)]:
        text = f"{dates[0]!r:.40} is a calendar date, and nothing says when work begins."
        raise Question(text, {"begin": f"{min(dates)[:10]} 08:00"})
    return Problem(**given)


def _parsed(text: str, ignored: Sequence[str], taken: list[str]) -> Any:
    """Without the ignored keys, of which `taken` gets those that are there."""
    check_limit("JSON lists and objects", text.count("[") + text.count("{"))
    check_limit("cells", text.count(","))
    opening = _OPENING.match(text)
    lead = "\n" * opening[0].count("\n") + " " * len(opening[0].rpartition("\n")[2]) if opening else ""
    try:
        body = text[opening.end() if opening else 0 :].rstrip().removesuffix("```")
        return json.loads(lead + body, object_pairs_hook=partial(_object_of, ignored, taken))
    except json.JSONDecodeError as error:
        raise InputError(f"row {error.lineno}, column {error.colno}: invalid JSON ({error.msg}).") from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply.") from None
    except ValueError as error:
        raise InputError(f"invalid JSON ({error!s:.60}).") from None


def _object_of(ignored: Sequence[str], taken: list[str], pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for key, value in pairs:
        if key in fields:
            raise ValueError(f"the key {key!r:.30} is repeated")
        fields[key] = value
    taken += [key for key in ignored if fields.pop(key, None) is not None]
    return fields


def _is_matrix(value: Any) -> bool:
    first = value[0] if isinstance(value, list) and value else None
    return isinstance(first, list) and not (first and isinstance(first[0], list))


def _entries(document: Any) -> tuple[list[Any], str]:
    entries, layout = [document] if _is_matrix(document) else document, "JSON"
    if isinstance(document, dict) and document.get("format") == PLAN_FORMAT:
        entries, layout = _problems_of_plan(document), _PLAN_LAYOUT
    elif isinstance(document, dict):
        entries = [document] if "times" in document else document.get("problems", [document])
    if not isinstance(entries, list) or not entries:
        raise InputError("the JSON holds no problems.")
    return entries, layout


def _problems_of_plan(plan: dict[str, Any]) -> list[Any]:
    check_version(plan.get("version"))
    schedules = plan.get("schedules")
    if not (isinstance(schedules, list) and all(isinstance(s, dict) and "problem" in s for s in schedules)):
        raise InputError('a plan needs "schedules": a list of objects, each with a "problem".')
    return [schedule["problem"] for schedule in schedules]


def _object(entry: Any, layout: str, options: Options) -> Parsed:
    log = ReadingLog()
    fields = entry if isinstance(entry, dict) else {"times": entry}
    if "times" not in fields:
        fields = _with_times(fields, options, log)
    problem = _problem(fields, options, log)
    names, dates = (f'"{key}"' if fields.get(key) else None for key in ("job_names", "due_dates"))
    return Parsed(problem, layout, names_from=names, due_dates_from=dates).adding(log)


def _own_fields(fields: dict[str, Any], log: ReadingLog) -> dict[str, Any]:
    """Those of a `Problem`. The others are accounted for."""
    for key, value in (item for item in fields.items() if item[0] not in _FIELDS):
        role, name = meaning(key).role, f"the key {key!r:.40}"
        is_shown = any(not is_no(str(each)) for each in (value if isinstance(value, list) else [value]))
        is_list = isinstance(value, list | dict) and role not in ("job", "machine", *HARMLESS)
        if role == "parallel" and isinstance(value, list) and set(map(str, value)) - {"1"}:
            raise Refusal(f"{name} shows parallel machines, which mtco does not model.")
        may_matter = is_list or role in (*UNMODELLED, *FACTS, "setup") or kind_of(key)
        if is_shown and may_matter and role != "parallel":
            fault = f"is no field of a problem. Those are {', '.join(_FIELDS)}"
            fault = f"shows {UNMODELLED[role]}, which mtco does not model" if role in UNMODELLED else fault
            log.ask(f"{name} {fault}.", ignoring(key))
        log.left_out.append(f"{name}: not a field of a problem")
    return {key: fields[key] for key in _FIELDS if key in fields}


def _with_times(entry: dict[str, Any], options: Options, log: ReadingLog) -> dict[str, Any]:
    """The one matrix under a key of another name, which may lie either way round."""
    keys = [key for key in entry if _is_matrix(entry[key]) and _may_hold_times(key)]
    if len(keys) != 1:
        return entry
    times = entry.pop(keys[0])
    shape = len(times), len(times[0])
    by_count = dict(zip(shape, ("jobs", "machines"), strict=True)).get(_counts_in(entry).get("jobs", -1))
    rows = options.rows or (shape[0] != shape[1] and by_count) or rows_by_shape(*shape, log)
    if rows == "machines":
        check_size(shape[1], shape[0])
        times = Problem(times).times.T.tolist()
    log.notes.append(f"the times are {keys[0]!r:.40}, one row a {rows[:-1]}")
    return entry | {"times": times}


def _counts_in(fields: dict[str, Any]) -> dict[str, int]:
    """The numbers of "jobs" and of "machines" that other keys give, as numbers or as lists."""
    sizes = {key: len(value) if isinstance(value, list) else value for key, value in fields.items()}
    stated = (f"{key}={size}" for key, size in sizes.items() if type(size) is int and key not in _FIELDS)
    return stated_counts(", ".join(stated))


def _check_names(fields: dict[str, Any]) -> None:
    """`Problem` would make a name of anything, null and nested lists included."""
    names = [] if fields.get("name") is None else [fields["name"]]
    for key in ("job_names", "machine_names"):
        if not isinstance(fields.get(key), list | None):
            raise InputError(f'"{key}" must be a list of names.')
        names += fields.get(key) or []
    for name in names:
        if type(name) not in (str, int, float) or re.search("[\ud800-\udfff]", str(name)):
            raise InputError(f"a name must be text or a number, not {type(name).__name__} {name!a:.40}.")
