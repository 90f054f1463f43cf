"""The XML parts of a zip archive, streamed under the limits."""

import io
import zipfile
from collections import Counter
from collections.abc import Callable
from xml.parsers import expat

from mtco_core.checks import InputError

from ..limits import check_limit

Attributes = dict[str, str]


class Archive:
    def __init__(self, data: bytes) -> None:
        check_limit("packed parts", data.count(b"PK\x01\x02"))
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self._spent: Counter[str] = Counter()
        parts = self._zip.infolist()
        check_limit("unpacked bytes", sum(part.file_size for part in parts))
        # Python cannot bound what the other methods unpack, and no spreadsheet uses them.
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
            raise InputError("the workbook is packed by a method that xlsx does not allow.")

    def __contains__(self, part: str) -> bool:
        return part in self._zip.namelist()

    def parse(
        self,
        part: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
    ) -> None:
        """Tags reach the handlers with their prefix, if they have one."""
        self._measure(part)
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
        parser.StartDoctypeDeclHandler = _refuse_doctype
        with self._zip.open(part) as stream:
            while chunk := stream.read(1 << 22):
                parser.Parse(chunk)
        parser.Parse(b"", True)

    def elements(self, part: str, *tags: str) -> list[tuple[str, Attributes]]:
        """The tags of these names in order, with their attributes, all without prefixes."""
        found = []

        def start(tag: str, attributes: Attributes) -> None:
            if (tag := local(tag)) in tags:
                found.append((tag, {local(key): value for key, value in attributes.items()}))
                check_limit("rows", len(found))

        self.parse(part, start)
        return found

    def _measure(self, part: str) -> None:
        """Counting bytes is some fifty times faster than parsing them."""
        with self._zip.open(part) as stream:
            while chunk := stream.read(1 << 20):
                self._spent.update({"unpacked bytes": len(chunk), "XML tags": chunk.count(b"<")})
                self._spent["rows"] += chunk.count(b"/row>") + chunk.count(b":row>")
                closed = 2 * chunk.count(b"</") + chunk.count(b"/>") + chunk.count(b"<?") + chunk.count(b"<!")
                self._spent["nested XML tags"] += chunk.count(b"<") - closed
                for what, count in self._spent.items():
                    check_limit(what, count)


def local(tag: str) -> str:
    return tag.rpartition(":")[2]


def _refuse_doctype(*_: object) -> None:
    raise InputError("the workbook declares XML entities, which xlsx does not allow.")
