"""What calamine does not tell: rows that are hidden or struck through, and formulas without a value."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree import ElementTree

from ..grid import column_number
from ..limits import check_limit

_CELL = rb'<(?:\w+:)?c r="([A-Z]+)(\d+)"'
_FORMULA = re.compile(_CELL + rb"([^>]*)><(?:\w+:)?f\b[^>]*(?:/>|>[^<]*<[^>]*>)(?:<(?:\w+:)?v>([^<]+))?")
_ROW = re.compile(rb'<(?:\w+:)?row\b([^>]*)>(?:<[^>]*/>)*(?:<[^>]* s="(\d+)")?')
_HIDDEN = re.compile(rb'hidden="(?:1|true)"')
_ODF = "{urn:oasis:names:tc:opendocument:xmlns:%s}"
_TABLE, _STYLE = _ODF % "table:1.0", _ODF % "style:1.0"


@dataclass
class Marks:
    """All count from 1. A row whose first cell is struck through counts as hidden."""

    rows: set[int] = field(default_factory=set)
    columns: set[int] = field(default_factory=set)
    uncomputed: list[tuple[int, int]] = field(default_factory=list)


def marks_in(data: bytes) -> dict[str, Marks]:
    """By the name of the sheet."""
    if not data.startswith(b"PK"):
        return dict(_of_xls(data))
    archive = zipfile.ZipFile(io.BytesIO(data))
    check_limit("unpacked bytes", sum(part.file_size for part in archive.infolist()))
    return dict(_of_ods(archive) if "content.xml" in archive.namelist() else _of_xlsx(archive))


def _of_xlsx(archive: zipfile.ZipFile) -> Iterator[tuple[str, Marks]]:
    def parsed(part: str) -> ElementTree.Element:
        return ElementTree.fromstring(archive.read(part) if part in archive.namelist() else "<none/>")

    book, styles = ElementTree.fromstring(archive.read("xl/workbook.xml")), parsed("xl/styles.xml")
    links = {link.get("Id"): link.get("Target", "") for link in parsed("xl/_rels/workbook.xml.rels")}
    strikes = [font.find("{*}strike") for font in styles.iterfind("{*}fonts/*")]
    fonts = {str(at) for at, on in enumerate(strikes) if on is not None and on.get("val", "1") in "1 true"}
    struck = {
        b"%d" % at for at, xf in enumerate(styles.iterfind("{*}cellXfs/*")) if xf.get("fontId") in fonts
    }
    awaits = any(each.get("fullCalcOnLoad") in ("1", "true") for each in book)
    for sheet in book.iterfind("{*}sheets/*"):
        link = next(links[value] for key, value in sheet.items() if key.endswith("}id"))
        xml = archive.read(posixpath.join("xl", link).lstrip("/"))
        yield sheet.get("name", ""), _of_sheet(xml, struck, awaits)


def _of_sheet(xml: bytes, struck: set[bytes], awaits_calculation: bool) -> Marks:
    marks, number = Marks(), 0
    if filled := re.findall(_CELL + rb"[^>]*(?<!/)>", xml):  # calamine fills the rectangle around them
        letters = max({letters for letters, _ in filled}, key=lambda each: (len(each), each)).decode()
        last = max(int(row) for _, row in filled)
        check_limit("cells in a sheet's extent", last * column_number(letters), f"A1:{letters}{last}")
    for attributes, style in _ROW.findall(xml):
        number = int(found[1]) if (found := re.search(rb'\br="(\d+)', attributes)) else number + 1
        if _HIDDEN.search(attributes) or style in struck:
            marks.rows.add(number)
    for tag in filter(_HIDDEN.search, re.findall(rb"<(?:\w+:)?col [^>]*", xml)):
        first, last = sorted(map(int, re.findall(rb'\b(?:min|max)="(\d{1,5})"', tag)))
        marks.columns.update(range(first, last + 1))
    formulas = _FORMULA.findall(xml) if re.search(rb"f[ >]", xml) else []
    # Some libraries store 0 for every formula, and leave the calculation to the spreadsheet.
    are_stubs = awaits_calculation and {value for *_, value in formulas} <= {b"", b"0"}
    for column, row, attributes, value in formulas:
        if (are_stubs or not value) and b't="str"' not in attributes:
            marks.uncomputed.append((int(row), column_number(column.decode())))
    return marks


def _of_ods(archive: zipfile.ZipFile) -> Iterator[tuple[str, Marks]]:
    content = ElementTree.fromstring(archive.read("content.xml"))
    lines = content.iterfind(f".//{_STYLE}style/*[@{_STYLE}text-line-through-style='solid']/..")
    struck = {style.get(f"{_STYLE}name") for style in lines}
    for table in content.iter(f"{_TABLE}table"):
        marks = Marks()
        for kind, hidden in (("row", marks.rows), ("column", marks.columns)):
            end = 1
            for line in table.iter(f"{_TABLE}table-{kind}"):
                start, end = end, end + int(line.get(f"{_TABLE}number-{kind}s-repeated", 1))
                style = next((cell.get(f"{_TABLE}style-name") for cell in line if len(cell)), "")
                if line.get(f"{_TABLE}visibility", "visible") != "visible" or style in struck:
                    hidden.update(range(start, min(end, 2**20)))
        yield table.get(f"{_TABLE}name", ""), marks


def _of_xls(data: bytes) -> Iterator[tuple[str, Marks]]:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO())
    struck = {at for at, xf in enumerate(book.xf_list) if book.font_list[xf.font_index].struck_out}
    for sheet in book.sheets():
        firsts = (next((cell for cell in row if cell.value != ""), None) for row in sheet.get_rows())
        rows = {number for number, cell in enumerate(firsts, 1) if cell and cell.xf_index in struck}
        rows |= {at + 1 for at, about in sheet.rowinfo_map.items() if about.hidden}
        yield sheet.name, Marks(rows, {at + 1 for at, about in sheet.colinfo_map.items() if about.hidden})
