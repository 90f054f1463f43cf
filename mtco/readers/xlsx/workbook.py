"""An xlsx workbook to one grid a sheet.

openpyxl knows the number formats, but does not do the parsing: streaming, it hides which rows are
hidden and which formulas lack a value, and otherwise a small file can make it fill the memory.
"""

import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from xml.parsers.expat import ExpatError

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH

from mtco_core.checks import InputError

from ..limits import check_limit
from .archive import Archive
from .worksheet import Shared, Sheet, SheetParser, read_strings

# Built-in formats that only East Asian editions define.
_ASIAN_FORMATS = dict.fromkeys([*range(27, 37), *range(50, 59)], "yyyy-mm-dd") | {32: "h:mm", 33: "h:mm"}


class Workbook:
    def __init__(self, data: bytes) -> None:
        with _damage_reported():
            self._archive = Archive(data)
            self._open(self._main_part())

    def sheet(self, name: str) -> Sheet:
        with _damage_reported():
            parser = SheetParser(self._shared, name)
            self._archive.parse(self._parts[name], parser.start, parser.end, parser.text.append)
            return parser.finish()

    def _main_part(self) -> str:
        links = self._links("") if "_rels/.rels" in self._archive else {}
        part = next((part for kind, part in links.values() if kind == "officeDocument"), "")
        if not part.endswith("workbook.xml"):
            raise InputError(
                "this zip archive is not an xlsx workbook. Unpack it, or save it as xlsx or CSV."
            )
        return part

    def _open(self, main: str) -> None:
        links = self._links(main)
        elements = self._archive.elements(main, "sheet", "workbookPr", "calcPr")
        sheets = [each for tag, each in elements if tag == "sheet" and links[each["id"]][0] == "worksheet"]
        check_limit("problems", len(sheets))
        self._parts = {sheet["name"]: links[sheet["id"]][1] for sheet in sheets}
        self.names = list(self._parts)
        self.hidden = {sheet["name"] for sheet in sheets if sheet.get("state", "visible") != "visible"}
        flags = {key for _, each in elements for key, value in each.items() if value in ("1", "true")}
        parts = dict(links.values())
        self._shared = Shared(
            strings=read_strings(self._archive, parts["sharedStrings"]) if "sharedStrings" in parts else [],
            styles=self._styles(parts["styles"]) if "styles" in parts else {},
            epoch=MAC_EPOCH if "date1904" in flags else WINDOWS_EPOCH,
            awaits_calculation="fullCalcOnLoad" in flags,
        )

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that this one refers to, by id."""
        folder, name = posixpath.split(part)
        links = self._archive.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
        return {
            link["Id"]: (
                posixpath.basename(link["Type"]),
                posixpath.normpath(posixpath.join(folder, link["Target"])).lstrip("/"),
            )
            for _, link in links
        }

    def _styles(self, part: str) -> dict[str, str]:
        """The cell styles that show a number as a "date" or as a "duration"."""
        formats = BUILTIN_FORMATS | _ASIAN_FORMATS
        used: list[int] = []
        for tag, attributes in self._archive.elements(part, "numFmt", "cellXfs", "xf", "dxfs"):
            if tag == "numFmt":
                formats[int(attributes["numFmtId"])] = attributes["formatCode"][:255]
            elif tag == "xf":
                used.append(int(attributes.get("numFmtId", 0)))
            elif tag == "cellXfs":
                used.clear()  # those before were named styles, which cells do not refer to
            else:
                break
        kinds = {code: _kind_of_format(formats.get(code, "")) for code in set(used)}
        return {str(style): kind for style, code in enumerate(used) if (kind := kinds[code])}


def _kind_of_format(code: str) -> str | None:
    if not is_date_format(code):
        return None
    letters = re.sub(r'"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]', "", code.lower())
    return "duration" if re.search(r"[hs]|\[m", letters) and not re.search("[dy]", letters) else "date"


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (
        *(zipfile.BadZipFile, zlib.error, ExpatError, EOFError, OSError),
        *(LookupError, ValueError, ArithmeticError, RuntimeError),
    ) as error:
        raise InputError(f"the workbook is damaged or cut short ({error!s:.80}).") from None
