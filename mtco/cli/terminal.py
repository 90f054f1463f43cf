"""Printing. Names from files are never read as rich's markup, or obeyed by the terminal."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.text import Text

from ..input_warning import InputWarning
from ..text import printable


def consoles(as_json: bool) -> tuple[Console, Console]:
    """For results and for remarks. With `--json`, standard output is kept for that alone."""
    remarks = Console(stderr=True, soft_wrap=True)
    return remarks if as_json else Console(soft_wrap=True), remarks


def say(console: Console, line: str, style: str = "") -> None:
    console.print(literal(line, style))


@contextmanager
def warnings_on(console: Console) -> Iterator[None]:
    """Python's warnings as plain lines, at once."""
    with warnings.catch_warnings():
        warnings.simplefilter("always", InputWarning)
        warnings.showwarning = lambda message, *_, **__: say(console, f"Warning: {message}", "yellow")
        yield


def literal(text: str, style: str = "") -> Text:
    return Text(printable(text), style)


def number(value: float) -> str:
    return str(value) if isinstance(value, int) else f"{value:.12g}"
