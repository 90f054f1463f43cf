"""Problems in JSON: objects with the fields of `Problem`, bare arrays, and saved plans."""

import json
import re
from dataclasses import replace
from typing import Any

from mtco_core.checks import InputError

from ..plans.formats import PLAN_FORMAT, check_version
from ..shops.problem import SHOP_FIELDS, Problem
from .cells import is_date
from .doubts import Account, Refusal
from .limits import check_limit, check_size
from .options import Options
from .parsed import Parsed
from .shop.dates import clock_for
from .tables.orientation import rows_by_labels, rows_by_shape
from .words import FACTS, FIGURES, UNMODELLED, meaning, roles_in, stated_counts

_PLAN_LAYOUT = "a saved plan in JSON"
_FIELDS = ("times", "due_dates", "job_names", "machine_names", "name", "clock", "ignored", *SHOP_FIELDS)
_OPENING = re.compile(
    r'(?:\s*+(?://|#|```).*+){0,50}+\s*+(?=\{\s*(?:["\'}]|$)|\[\s*(?:[\[{\]"]|$|[\d.\s-]++[,\]]))'
)
_PRINTED_BY_NUMPY = re.compile(r"\s*\[\[ *[\d.]+ +\d")


def is_json(text: str) -> bool:
    return bool(_OPENING.match(text)) and not _PRINTED_BY_NUMPY.match(text)


def read_json(text: str, options: Options) -> list[Parsed]:
    if options.range:
        raise InputError("JSON has no cells for a range to take.")
    document = _parsed(text)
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


def problem_from_json(entry: Any, options: Options | None = None) -> Problem:
    """A parsed object with the fields of `Problem`, or a bare array of jobs x machines."""
    fields = entry if isinstance(entry, dict) else {"times": entry}
    times = fields.get("times", [])
    if not _is_matrix(times):
        raise InputError('a problem needs "times": a list with a list of numbers for each job.')
    check_size(len(times), max(len(row) for row in times if isinstance(row, list)))
    _check_names(fields)
    _check_other_keys(fields, len(times), len(times[0]))
    given, options = {key: fields[key] for key in _FIELDS if key in fields}, options or Options()
    if options.empty is not None and all(isinstance(row, list) for row in times):
        if options.empty == "skip":
            given.setdefault("visits", [[time is not None for time in row] for row in times])
        empty = 0 if options.empty == "skip" else options.empty
        given["times"] = [[empty if time is None else time for time in row] for row in times]
    given["clock"] = clock_for(options, own=Problem([[0]], clock=given.get("clock")).clock)
    return Problem(**given)


def _parsed(text: str) -> Any:
    check_limit("JSON lists and objects", text.count("[") + text.count("{"))
    check_limit("cells", text.count(","))
    opening = _OPENING.match(text)
    lead = "\n" * opening[0].count("\n") + " " * len(opening[0].rpartition("\n")[2]) if opening else ""
    try:
        body = text[opening.end() if opening else 0 :].rstrip().removesuffix("```")
        return json.loads(lead + body, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(f"row {error.lineno}, column {error.colno}: invalid JSON ({error.msg}).") from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply.") from None
    except ValueError as error:
        raise InputError(f"invalid JSON ({error!s:.60}).") from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for key, value in pairs:
        if key in fields:
            raise ValueError(f"the key {key!r:.30} is repeated")
        fields[key] = value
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
    account = Account()
    for key, value in entry.items() if isinstance(entry, dict) else ():
        if meaning(key).role == "parallel" and isinstance(value, list) and any(each != 1 for each in value):
            raise Refusal(f"the key {key!r:.40} shows parallel machines, which mtco does not model.")
    if isinstance(entry, dict) and "times" not in entry:
        entry = _with_times(entry, options, account)
    if isinstance(entry, dict) and not (entry.get("clock") or clock_for(options)):
        entry = _without_calendar_dates(entry, account)
    problem = problem_from_json(entry, options)
    for key in (key for key in entry if key not in _FIELDS):
        role, name = meaning(key).role, f"the key {key!r:.40}"
        if role in UNMODELLED and role != "parallel" and entry[key]:
            account.ignore(UNMODELLED[role], name)
        elif role in (*FACTS, "setup") and entry[key]:
            account.ignored.append(name)
            account.doubt(f"{name} is left out: the fields of a shop are {', '.join(SHOP_FIELDS[:6])}.")
        elif isinstance(entry[key], list | dict) and role not in (
            "job",
            "machine",
            "figure",
            "remark",
            "parallel",
        ):
            account.doubt(f"{name} is no field of a problem, and is left out.")
        else:
            account.left_out.append(f"{name}: not a field of a problem")
    names, dates = (f'"{key}"' if entry.get(key) else None for key in ("job_names", "due_dates"))
    return Parsed(problem, layout, names_from=names, due_dates_from=dates).adding(account)


def _without_calendar_dates(entry: dict[str, Any], account: Account) -> dict[str, Any]:
    for key in ("due_dates", "release_dates", "machine_ready"):
        values = entry[key] if isinstance(entry.get(key), list) else []
        if dates := [value for value in values if isinstance(value, str) and is_date(value)]:
            text = f'"{key}" is left out: it holds calendar dates, and nothing says when work begins.'
            account.doubt(text, {"begin": f"{min(dates)[:10]} 08:00"})
            account.ignored.append(f'"{key}"')
            entry = entry | {key: None}
    return entry


def _with_times(entry: dict[str, Any], options: Options, account: Account) -> dict[str, Any]:
    """The one matrix under a key of another name, which may lie either way round, with named rows or not."""
    names = {key: list(rows) for key, rows in entry.items() if isinstance(rows, dict) and "clock" not in key}
    entry = entry | {key: list(entry[key].values()) for key in names}
    keys = [key for key in entry if _is_matrix(entry[key]) and meaning(key).role not in (*FIGURES, "setup")]
    if len(keys) != 1 or keys[0] in _FIELDS:
        return entry
    times = entry[keys[0]]
    sizes = {key: len(value) if isinstance(value, list) else value for key, value in entry.items()}
    counts = stated_counts(", ".join(f"{key}={size}" for key, size in sizes.items() if type(size) is int))
    shape = len(times), len(times[0])
    by_count = dict(zip(shape, ("jobs", "machines"), strict=True)).get(counts.get("jobs", -1))
    told = rows_by_labels([], names.get(keys[0], [])) or (shape[0] != shape[1] and by_count)
    rows = options.rows or told or rows_by_shape(*shape, account)
    entry.setdefault(f"{rows[:-1]}_names", names.get(keys[0]))
    if rows == "machines":
        check_size(shape[1], shape[0])
        times = Problem(times).times.T.tolist()
    account.notes.append(f"the times are {keys[0]!r:.40}, one row a {rows[:-1]}")
    return {key: value for key, value in entry.items() if key != keys[0]} | {"times": times}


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


def _check_other_keys(fields: dict[str, Any], n_jobs: int, n_machines: int) -> None:
    """Other keys are ignored, unless they show that the file means something else than we would read."""
    for key in sorted(fields.keys() - set(_FIELDS)):
        value, roles = fields[key], roles_in(key)
        count = len(value) if isinstance(value, list) else value
        if "due" in roles:
            raise InputError(f'the key {key!r:.40} is unknown. Did you mean "due_dates"?')
        for role, size, symbol in (("job", n_jobs, "n"), ("machine", n_machines, "m")):
            if (role in roles or key == symbol) and type(count) is int and count != size:
                raise InputError(f'{key!r:.40} says {count} {role}s, but "times" (a row a job) has {size}.')
