"""Which sheets of a workbook are read, and what to do about what they hide."""

from collections.abc import Callable
from functools import cache

from mtco_core.checks import InputError

from .cells import quoted
from .grid import Grid
from .layouts import read_grids
from .options import Options, either
from .parsed import Parsed
from .reading_log import NoTableError, Question, ReadingLog
from .xlsx.workbook import Workbook


def workbook_reader(data: bytes) -> Callable[[Options], list[Parsed]]:
    workbook = Workbook(data)
    sheet = cache(workbook.sheet)

    def read(options: Options) -> list[Parsed]:
        names = _chosen(workbook, options)
        whole = [sheet(name).grid.within(options.range) for name in names]
        shown = [sheet(name).visible().within(options.range) for name in names]
        unread = sorted(workbook.hidden) if options.sheet is None else []
        log = ReadingLog([f"sheet {quoted(name)}: hidden" for name in unread])
        if whole != shown and options.hidden == "skip":
            log.left_out.append("hidden cells: as asked")
        elif whole != shown and not options.hidden and _times(whole, options) != _times(shown, options):
            name = next(name for name, one, other in zip(names, whole, shown, strict=True) if one != other)
            text = f"sheet {quoted(name)}: {sheet(name).first_hidden()} is hidden, and may not be meant."
            raise Question(text, *either("hidden"))
        try:
            first, *others = read_grids(shown if options.hidden == "skip" else whole, options)
        except NoTableError as error:
            raise Question(str(error), *({"sheet": name} for name in unread), *error.advice) from None
        return [first.adding(log), *others]

    return read


def _chosen(workbook: Workbook, options: Options) -> list[str]:
    if options.sheet is None:
        return [name for name in workbook.names if name not in workbook.hidden]
    chosen = [name for name in workbook.names if name.casefold() == options.sheet.casefold()]
    if not chosen:
        names = ", ".join(map(quoted, workbook.names[:20]))
        raise InputError(f"there is no sheet {quoted(options.sheet)}, only {names}.")
    return chosen


def _times(grids: list[Grid], options: Options) -> list[list[list[float]]] | None:
    try:
        return [each.problem.times.tolist() for each in read_grids(grids, options)]
    except InputError:
        return None
