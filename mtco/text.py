"""Showing people's text: briefly, and as text where a program would read it as something else."""

import re
from collections.abc import Sequence

__all__ = ["chart_text", "markdown_text", "printable", "some", "spreadsheet_text"]


def spreadsheet_text(text: str) -> str:
    """For a CSV cell: a spreadsheet runs text that starts like a formula, unless an apostrophe comes first."""
    return f"'{text}" if text.lstrip("' \t\r\n").startswith(("=", "+", "-", "@")) else text


def chart_text(text: str) -> str:
    """For matplotlib, which sets whatever stands between dollar signs as mathematics."""
    return printable(text).replace("$", r"\$")


def printable(text: str) -> str:
    """With control characters spelled out, since a terminal would obey them and a workbook refuses them."""
    return "".join(mark if mark.isprintable() else mark.encode("unicode_escape").decode() for mark in text)


def some(names: Sequence[str], most: int = 4) -> str:
    shown = ", ".join(names[:most])
    return shown if len(names) <= most else f"{shown} and {len(names) - most} more"


def cell_name(row: int, column: int) -> str:
    """As B7, where both count from 1."""
    name = str(row)
    while column:
        column, letter = divmod(column - 1, 26)
        name = chr(ord("A") + letter) + name
    return name


def markdown_text(text: str) -> str:
    return re.sub(r"[\\`*_\[\]<>|&$~]", r"\\\g<0>", " ".join(text.splitlines()))
