"""Every plan and chart ends in a checksum of the rest, so that any change to it shows."""

import hashlib
import zlib
from collections.abc import Callable


def _png_chunk(kind_and_data: bytes) -> bytes:
    return (len(kind_and_data) - 4).to_bytes(4) + kind_and_data + zlib.crc32(kind_and_data).to_bytes(4)


# By extension: how many bytes of the plain file's end give way, and what takes their place.
_ENDINGS: dict[str, tuple[int, Callable[[bytes], bytes]]] = {
    ".json": (1, lambda seal: b', "checksum": "%b"}\n' % seal),
    ".csv": (2, lambda seal: seal + b"\r\n"),  # in the last cell, which is empty
    ".xlsx": (2, lambda seal: len(seal).to_bytes(2, "little") + seal),  # as the comment of the zip archive
    ".svg": (0, lambda seal: b"<!-- %b -->\n" % seal),
    ".pdf": (0, lambda seal: b"%% %b\n" % seal),
    ".png": (12, lambda seal: _png_chunk(b"tEXtChecksum\0" + seal) + _png_chunk(b"IEND")),
    ".tour": (4, lambda seal: b"COMMENT : %b\nEOF\n" % seal),
    # This one has no comments, so the seal is in blanks.
    ".sln": (0, lambda seal: bytes(b" \t"[byte % 2] for byte in seal) + b"\n"),
}


def sealed(data: bytes, extension: str) -> bytes:
    body = data[: len(data) - _ENDINGS[extension][0]]
    return body + _ending(body, extension)


def is_sealed(data: bytes, extension: str) -> bool:
    """Whether these are the very bytes that `sealed` gave."""
    if extension not in _ENDINGS:
        return False
    size = len(_ending(b"", extension))
    return data[-size:] == _ending(data[:-size], extension)


def _ending(body: bytes, extension: str) -> bytes:
    return _ENDINGS[extension][1](b"mtco-" + hashlib.sha256(body).hexdigest()[:32].encode())
