"""Whether a file holds only what mtco wrote, so that replacing it loses nothing of the user's."""

import csv
import json
import re
import zipfile
from pathlib import Path

from ..readers.limits import check_limit
from ..readers.plan_format import ALL_COLUMNS, FIRST_COLUMNS, PLAN_FORMAT
from ..readers.sheets import sheets_in
from ..shops.problem import OPTIONAL_FIELDS

_KEYS = {
    *(*ALL_COLUMNS, *OPTIONAL_FIELDS, "times", "format", "schedules", "operations", "checksum", "value"),
    *("lower_bound", "gap", "optimal", "makespan", "sequence", "order"),
}
# All other columns hold figures.
_WORDED = {"problem", "job", "machine", "shifts", "unit", "ignored", "objective"}
_WORD = re.compile(r"[^\W\d]{2}")
# Any other part is a further sheet, a comment, a chart, a picture or a formula.
_PARTS = re.compile(
    r"\[Content_Types\]\.xml|_rels/\.rels|docProps/.*"
    r"|xl/(?:_rels/.*|theme/.*|(?:workbook|styles|sharedStrings|worksheets/sheet1)\.xml)"
)


def is_untouched_plan(path: Path) -> bool:
    """A file that cannot be checked counts as the user's."""
    try:
        check_limit("bytes", path.stat().st_size)
        if path.suffix.lower() == ".json":
            plan = json.loads(path.read_bytes())
            return plan["format"] == PLAN_FORMAT and _has_our_keys(plan)
        header, *rows = _sheet(path) if path.suffix.lower() == ".xlsx" else _csv(path)
        starts_as_ours = tuple(header[: len(FIRST_COLUMNS)]) == FIRST_COLUMNS
        is_our_header = starts_as_ours and set(header) <= set(ALL_COLUMNS)
        are_operations = all(len(row) <= len(header) and row[1].isdecimal() and row[6] for row in rows if row)
        figures = (
            cell for row in rows for name, cell in zip(header, row, strict=False) if name not in _WORDED
        )
        has_notes = any(map(_WORD.search, figures))
        return is_our_header and len(set(header)) == len(header) and are_operations and not has_notes
    except (ValueError, LookupError, TypeError, RecursionError, csv.Error, zipfile.BadZipFile):
        return False


def is_chart(path: Path) -> bool:
    """matplotlib signs each of the three forms."""
    return b"matplotlib.org" in path.read_bytes()


def _has_our_keys(value: object) -> bool:
    if isinstance(value, dict):  # the keys of "late" are the names of jobs
        return value.keys() <= _KEYS and all(_has_our_keys(value[key]) for key in value.keys() - {"late"})
    return not isinstance(value, list) or all(map(_has_our_keys, value))


def _csv(path: Path) -> list[list[str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def _sheet(path: Path) -> list[list[str]]:
    sheet, *_ = sheets_in(path.read_bytes())
    with zipfile.ZipFile(path) as archive:
        is_plain = all(map(_PARTS.fullmatch, archive.namelist()))
    return [row.cells for row in sheet.rows] if is_plain else []
