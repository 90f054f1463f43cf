"""The files of TSPLIB and QAPLIB, which hold no flowshops."""

import re

from .parsed import Parsed
from .questions import Refusal

_TSPLIB = re.compile(
    r"^[ \t]*(?:(?:NODE_COORD|EDGE_WEIGHT|EDGE_DATA|TOUR)_SECTION|EDGE_WEIGHT_TYPE *:|TYPE *: *A?TSP)\b",
    re.MULTILINE,
)
_QAPLIB = re.compile(r"\s*([1-9]\d{0,3})(?:[ \t]+(\d{1,15}))?[ \t]*[\r\n]([-\d\s]+)\x1a?")


def read_library_file(text: str) -> list[Parsed] | None:
    """None for any other text."""
    if _TSPLIB.search(text[:5000]):
        raise Refusal("this is a file of TSPLIB, about tours of cities, and no flowshop.")
    if _is_qaplib(text):
        raise Refusal("this is a file of QAPLIB, a quadratic assignment problem, and no flowshop.")
    return None


def _is_qaplib(text: str) -> bool:
    """The size n, perhaps the best value, and two n x n matrices. A flowshop's second number counts machines."""
    match = _QAPLIB.fullmatch(text)
    if not match or (size := int(match[1])) < 3 or 0 < int(match[2] or 0) <= 2 * size:
        return False
    return len(match[3].split()) == 2 * size * size
