"""Which columns of a wide table are machines."""

import re
from collections import Counter

import numpy as np

from ..cells import counts_up, is_date, is_text, quoted
from ..limits import LIMITS, check_limit
from ..options import Options
from ..questions import Answer, InputError, NoTableError, Question, Refusal
from ..routes import check_numbered_order
from ..times import fault_in
from ..words import NOT_TIMES, UNMODELLED, in_brackets, is_corner, per_of, roles_in, stem_of, without_unit
from .table import NO_COINCIDENCE, Table
from .totals import are_sums

_CLOCK_TIME = re.compile(r"\d[ T]\d\d?:\d\d|^(?:0?[5-9]|1\d|2[0-3]):\d\d")  # with a date, or in the daytime
_PLURAL = re.compile(r"(?i)^\w{2,}[^\Wsui]s$")
_CENTS = re.compile(r"\d[.,]\d\d$")
_HIGHEST_GRADE = 10
_ROOM = 4  # for ids, due dates and the like on either side of the times


def choose_machines(table: Table, options: Options) -> tuple[list[int], list[int]]:
    """The machines' columns in order, and the other columns of numbers that are accounted for."""
    if options.machines is not None:
        chosen = [at for item in options.listed_machines() for at in _columns_called(item, table)]
        if len(set(chosen)) < len(chosen):
            raise InputError("machines lists a machine twice.")
        rest = [at for at in table.numeric if at not in chosen and _may_be_a_machine(table, at, False)]
        table.log.left_out += [f"{table.name_of_column(at)}: not among the machines given" for at in rest]
        return chosen, rest
    is_exact = bool(options.range) and not any(table.header)
    chosen = [at for at in range(len(table.header)) if _may_be_a_machine(table, at, is_exact)]
    for at in chosen or table.numeric:
        table.per(at)  # refuses rates
    if not any(table.meanings[at].is_a_machine or table.units[at] for at in chosen):
        refuse_a_log(table)
    if not any(at in table.numeric for at in chosen):
        raise NoTableError("no processing times were found: no column of numbers is headed like a machine.")
    if len(chosen) > LIMITS["machines"] + 1:  # one may yet be a total
        check_limit("machines", len(chosen))
    for at in (at for at in chosen if at not in table.numeric):
        for row, cell in (each for each in enumerate(table.columns[at]) if is_text(each[1])):
            raise Question(f"{table.place(row, at)}: {fault_in(cell)}.", table.ignoring_columns([at]))
    rest = _set_aside(table, chosen) if set(chosen) <= set(table.numeric) and not is_exact else []
    chosen = [at for at in chosen if at not in rest]
    check_numbered_order([table.header[at] for at in chosen])
    return chosen, rest


def refuse_a_log(table: Table) -> None:
    """For a table in which nothing is headed as times. Its numbers are then ids and counts."""
    clocked = [at for at, cells in enumerate(table.columns) if all(map(_CLOCK_TIME.search, cells[:20]))]
    stamped = [at for at in clocked if table.meanings[at].role not in ("due", "release", "total")]
    if stamped[1:]:
        where = " and ".join(map(table.name_of_column, stamped[:2]))
        raise Refusal(f"this is a log of starts and ends, in {where}, and holds no processing times.")


def _columns_called(item: str | int, table: Table) -> list[int]:
    name = str(item).casefold()
    alike = [at for at, heading in enumerate(table.header) if heading.casefold().startswith(name)]
    named = [at for at in alike if len(name) in (len(table.header[at]), len(without_unit(table.header[at])))]
    if named and item and isinstance(item, str):
        return named
    if span := re.fullmatch(r"(\d{1,6})(?:-(\d{1,6}))?", str(item)):
        first, last = int(span[1]), int(span[2] or span[1])
        if first <= last and {first, last} <= set(table.column_numbers):
            return [at for at, number in enumerate(table.column_numbers) if first <= number <= last]
    known = ", ".join(table.name_of_column(at) for at in range(min(len(table.header), 12)))
    raise InputError(f"machines lists {quoted(str(item))}, but the table has {known}.")


def _listing(table: Table, columns: list[int]) -> Answer:
    """As runs, since a single number may also be a heading."""
    numbers = [table.column_numbers[at] for at in columns]
    firsts, lasts = ([each for each in numbers if each + step not in numbers] for step in (-1, 1))
    return {"machines": ",".join(map("{}-{}".format, firsts, lasts))}


def _may_be_a_machine(table: Table, at: int, is_exact: bool) -> bool:
    cells, heading, meant = table.columns[at], table.header[at], table.meanings[at]
    if at not in table.numeric:
        # Words under a machine's name are a fault to report, and so are numbers that we cannot read.
        if at and meant.is_a_machine and (meant.numbered or len(stem_of(heading)) == 1):
            return True
        amid_times = at > min(table.numeric, default=at) or (at > 0 and not any(table.header))
        spoilt = (bool(re.match(r"[~<>≈]? ?\d", cell)) and not is_date(cell) for cell in cells)
        return amid_times and meant.role not in (*NOT_TIMES, "job", "name") and 2 * sum(spoilt) > len(cells)
    may_count = len(cells) >= NO_COINCIDENCE or (is_corner(heading) and meant.role != "time")
    counts = may_count and counts_up(cells) and not (meant.is_a_machine or is_exact)
    is_corner_empty = at == 0 and not heading and any(table.header)
    is_other = meant.role in (NOT_TIMES if meant.sure else ()) or meant.role == "setup"
    return not (counts or is_other or meant.is_just("job", "name") or is_corner_empty)


def _total_among(table: Table, chosen: list[int]) -> tuple[list[int], list[int]]:
    """The column near either end that adds up those beside it, if that is beyond doubt, and these."""
    ends = range(max(len(chosen) - _ROOM, 2), len(chosen))
    sums = [(end, slice(start, end)) for end in reversed(ends) for start in range(min(_ROOM, end - 1))]
    for index, span in [*sums, (0, slice(1, None))]:
        at, parts = chosen[index], chosen[span]
        if len(parts) < 2 or len(table) * len(parts) < 6 or table.meanings[at].is_a_machine:
            continue
        sample = np.array([table.rough[each][:200] for each in (at, *parts)], float)
        totals, times = sample[0], sample[1:]
        fits = are_sums(totals, times)
        if fits.mean() > 0.7 and (totals != times.max(axis=0))[fits].any():
            return [at] if fits.all() and len(table) >= _ROOM else [], parts
    return [], chosen


def _set_aside(table: Table, chosen: list[int]) -> list[int]:
    """A total, and the doubtful columns. These make one question, or its answer would take one for a machine."""
    proven, summed = _total_among(table, chosen)
    table.log.left_out += [f"{table.name_of_column(at)}: the sum of the other times" for at in proven]
    chosen = [at for at in chosen if at not in proven]
    with_units = [at for at in chosen if table.units[at] or per_of(table.header[at])]
    series = _series_of(table, chosen) or (with_units if 2 * len(with_units) >= len(chosen) else [])
    doubts = {at: why for at in chosen if (why := _doubt_by_heading(table, at, chosen, series))}
    doubts |= {at: "it is a sum, or a sum leaves it out" for at in chosen if at not in summed}
    doubts |= dict.fromkeys(_timetable_among(table, chosen), "it rises, as starts or ends do")
    while found := _doubt_by_values(table, [at for at in chosen if at not in doubts], bool(doubts)):
        doubts[found[0]] = found[1]
    if not doubts:
        return proven
    texts = [f"{table.name_of_column(at)} may not be a machine: {why}." for at, why in doubts.items()]
    text = " ".join([*texts[:4], "If it holds due dates, weights or quantities, head it so."])
    roles = [roles_in(table.header[at]) for at in doubts]
    may_be_machines = all("operation" in each or each.isdisjoint((*NOT_TIMES, "name")) for each in roles)
    answers = [_listing(table, each) for each in (chosen, table.numeric) if may_be_machines]
    if len(doubts) == len(chosen):  # then what was taken for job numbers may be a machine after all
        raise Question(text, *answers)
    table.log.ask(text, table.ignoring_columns(sorted(doubts)), *answers[:1])
    return [*doubts, *proven]


def _timetable_among(table: Table, chosen: list[int]) -> list[int]:
    """The columns that never fall, if one of them is when each job leaves the first machine."""
    first, *others = (table.rough[at].astype(float) for at in chosen)
    rising = {at: each for at, each in zip(chosen[1:], others, strict=True) if (np.diff(each) >= 0).all()}
    has_ends = any(np.allclose(each, first.cumsum()) for each in rising.values())
    return list(rising) if has_ends and np.count_nonzero(first) > 2 else []


def _series_of(table: Table, chosen: list[int]) -> list[int]:
    """The columns headed like M1, M2, M3 or 1, 2, 3, if most are."""
    stems = {at: re.sub(r"\d+", "0", table.header[at]) for at in chosen if re.search(r"\d", table.header[at])}
    stem, count = (Counter(stems.values()).most_common(1) or [("", 0)])[0]
    series = [at for at in stems if stems[at] == stem]
    role = table.meanings[series[0]].role if count > 1 else "operation"
    is_series = role != "operation" and count >= len(chosen) * (0.5 if role or len(stem) < 4 else 0.7)
    return series if is_series else []


def _doubt_by_heading(table: Table, at: int, chosen: list[int], series: list[int]) -> str | None:
    meant = table.meanings[at]
    if meant.is_a_machine or (at in series and meant.role in (None, "job", "name")):
        return None
    if not table.header[at] and any(table.header[table.flipped :]):
        return "it has no heading"
    if meant.role not in (None, "time") or (meant.is_just("time") and len(chosen) > 1):
        return f"its heading suggests {UNMODELLED.get(str(meant.role), 'something else')}"
    if series and at not in series:
        return "it is not headed like the machines"
    if meant.role is None and not (table.units[at] or at in series) and _is_unlike(table, at, chosen):
        return "it is unlike the machines"
    if len(chosen) == 1 and meant.role is None and len(table.header) > 1:
        return "nothing says that it holds times"
    return None


def _is_unlike(table: Table, at: int, chosen: list[int]) -> bool:
    """Beside machines that we know: it stands apart, counts things such as Pallets, or alone has cents or brackets."""
    others = [each for each in chosen[:30] if table.meanings[each].is_a_machine]
    stands_apart = others[1:] and min(abs(each - at) for each in chosen if each != at) > 1
    tests = (_PLURAL.search, in_brackets)
    is_headed_so = any(
        test(table.header[at]) and not any(test(table.header[each]) for each in others) for test in tests
    )
    cents = [each for each in (at, *others) if all(map(_CENTS.search, table.columns[each][:50]))]
    is_money = cents == [at] and len(table) > 2
    are_known = 2 * len(others) >= len(chosen)
    return bool(are_known and (is_headed_so or is_money or (stands_apart and np.ptp(others) < len(others))))


def _doubt_by_values(table: Table, chosen: list[int], is_mixed: bool) -> tuple[int, str] | None:
    """`is_mixed`: another column is already in doubt, so this is no table of times alone."""
    if len(chosen) < 2 or len(table) < 3:
        return None
    times = np.array([table.rough[at] for at in chosen], dtype=float)
    totals, usual = times.sum(axis=0), np.sort(times.mean(axis=1))[(len(chosen) - 1) // 2]
    # A due date seldom comes before the job could be done. Among few machines, a slow one may do so too.
    margin = 1 if len(chosen) > 3 else 3
    for at, values in zip(chosen, times, strict=True):
        if table.meanings[at].is_a_machine:
            continue
        if at == chosen[0] and _are_ids(values):
            return at, "it looks like job numbers"
        others = np.minimum(totals - values, 2 * len(chosen) * usual)
        if np.mean(values > margin * others) >= 0.7:
            return at, "it outweighs all the other times, as ids or due dates would"
        are_grades = at in (chosen[0], chosen[-1]) and np.isin(values, range(_HIGHEST_GRADE + 1)).all()
        size = 3 * values.mean() if is_mixed else 4 * values.max()
        is_enough = is_mixed or len(values) >= NO_COINCIDENCE
        if are_grades and is_enough and (totals - values).mean() / (len(chosen) - 1) > size > 0:
            return at, "it is far below the other times, as weights or priorities would be"
    return None


def _are_ids(values: np.ndarray) -> bool:
    count = len(values)
    if (values % 1).any() or len(np.unique(values)) < count:
        return False
    are_shuffled = np.ptp(values) == count - 1 and count >= NO_COINCIDENCE
    are_rising = (np.diff(values) > 0).all() and (count > NO_COINCIDENCE or values[-1] <= count)
    return bool(are_shuffled or are_rising)
