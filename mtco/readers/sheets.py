"""A file's sheets of cells, which of them are read, and what to do about what they hide."""

from .cells import Cleaner, quoted
from .grid import Grid
from .layouts import read_grids
from .options import Options, either
from .parsed import Parsed
from .questions import InputError, NoTableError, Question, ReadingLog


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0"))


def sheets_in(workbook: bytes, verbatim: bool = False) -> list[Grid]:
    """Unless `verbatim`, a cell loses its outer spaces, control characters and an apostrophe before a formula."""
    from .workbooks.values import workbook_grids

    return workbook_grids(workbook, str if verbatim else Cleaner().__getitem__)


def read_sheets(sheets: list[Grid], options: Options) -> list[Parsed]:
    chosen = chosen_sheets(sheets, options)
    whole = [sheet.within(options.range) for sheet in chosen]
    shown = [sheet.visible().within(options.range) for sheet in chosen]
    unread = [str(sheet.sheet) for sheet in sheets if sheet.is_hidden and options.sheet is None]
    log = ReadingLog([f"sheet {quoted(name)}: hidden" for name in unread])
    is_partly_hidden = any(one.rows != other.rows for one, other in zip(whole, shown, strict=True))
    if is_partly_hidden and options.hidden == "skip":
        log.left_out.append("hidden cells: as asked")
    elif is_partly_hidden and not options.hidden and _problems(whole, options) != _problems(shown, options):
        sheet = next(one for one, other in zip(whole, shown, strict=True) if one.rows != other.rows)
        rows = (f"row {row.number}" for row in sheet.rows if row.number in sheet.hidden_rows)
        where = next(rows, None) or f"column {min(sheet.hidden_columns)}"
        text = sheet.in_sheet(f"{where} is hidden or struck through, and may not be meant.")
        raise Question(text, *either("hidden"))
    try:
        first, *others = read_grids(shown if options.hidden == "skip" else whole, options)
    except NoTableError as error:
        raise Question(str(error), *({"sheet": name} for name in unread), *error.answers) from None
    return [first.adding(log), *others]


def chosen_sheets(sheets: list[Grid], options: Options) -> list[Grid]:
    if options.sheet is None:
        return [sheet for sheet in sheets if not sheet.is_hidden]
    chosen = [sheet for sheet in sheets if str(sheet.sheet).casefold() == options.sheet.casefold()]
    if not chosen:
        names = ", ".join(quoted(str(sheet.sheet)) for sheet in sheets[:20])
        raise InputError(f"there is no sheet {quoted(options.sheet)}, only {names}.")
    return chosen


def _problems(grids: list[Grid], options: Options) -> object:
    try:
        return [(each.problem, *map(str, each.questions)) for each in read_grids(grids, options)]
    except InputError as error:
        return str(error)
