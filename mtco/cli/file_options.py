"""The options of every command that reads files. Nothing heavy is imported here."""

from collections.abc import Callable
from typing import Any

import click

_OPTIONS = [
    click.option("--rows", type=click.Choice(["jobs", "machines"]), help="What a row of the file is."),
    click.option("--machines", metavar="LIST", help="The columns that are machines: Saw,Mill or 2-6."),
    click.option("--header/--no-header", default=None, help="Whether a first row of numbers is a header."),
    click.option("--empty", type=float, metavar="TIME", help="The time that an empty cell stands for."),
    click.option("--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark in 1.234."),
    click.option("--encoding", metavar="NAME", help="The file's code page, such as cp1250."),
    click.option("--range", metavar="CELLS", help="The only cells to read, such as B2:F40."),
    click.option("--sheet", metavar="NAME", help="The one sheet to read."),
    click.option(
        "--hidden", type=click.Choice(["read", "skip"]), help="What to do with hidden rows and columns."
    ),
]


def reads_files(command: Callable[..., Any]) -> Callable[..., Any]:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command
