"""Fonts for people's text in a chart, where matplotlib's own lacks their script."""

from contextlib import suppress
from functools import cache

from matplotlib import font_manager
from matplotlib.ft2font import FT2Font

__all__ = ["fonts_for"]

_OWN = "DejaVu Sans"  # ships with matplotlib, so charts look the same everywhere


def fonts_for(text: str) -> tuple[list[str], set[str]]:
    """The families to draw `text` with, and the characters that no installed font has."""
    families, missing = [_OWN], set(text) - _characters(font_manager.findfont(_OWN)) - {"\n"}
    for font in sorted(
        font_manager.fontManager.ttflist, key=lambda font: ("Sans" not in font.name, font.name)
    ):
        if missing and "Last Resort" not in font.name and missing & _characters(font.fname):
            families.append(font.name)
            missing -= _characters(font.fname)
    return families, missing


@cache
def _characters(file: str) -> frozenset[str]:
    with suppress(OSError, RuntimeError):  # it may have been removed since matplotlib listed it
        return frozenset(map(chr, FT2Font(file).get_charmap()))
    return frozenset()
