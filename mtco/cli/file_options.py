"""The options of every command that reads files. Nothing heavy is imported here."""

from collections.abc import Callable
from typing import Any

import click


def _skip_or_time(text: str) -> str | float:
    return text if text == "skip" else float(text)


_OPTIONS = [
    click.option("--rows", type=click.Choice(["jobs", "machines"]), help="What a row of the file is."),
    click.option("--machines", metavar="LIST", help="The columns that are machines: Saw,Mill or 2-6."),
    click.option("--header/--no-header", default=None, help="Whether a first row of numbers is a header."),
    click.option(
        "--ignore",
        multiple=True,
        metavar="WHAT",
        help="Leave out a heading, a row's label or a sheet, or 'row 7', 'rows 7-9', 'column 5', 'cell B7',"
        " 'Orders!row 7'. May be repeated.",
    ),
    click.option("--empty", type=_skip_or_time, metavar="skip|TIME", help="What an empty cell stands for."),
    click.option("--per", type=click.Choice(["piece", "batch", "job"]), help="What each time is for."),
    click.option("--begin", metavar="WHEN", help="When work starts, such as '2027-01-04 08:00'."),
    click.option("--shifts", metavar="HOURS", help="Such as 'Mon-Fri 08:00-12:00,13:00-17:00'."),
    click.option(
        "--closed",
        multiple=True,
        metavar="DAYS",
        help="Such as 2027-03-26,2027-08-02/2027-08-13. May be repeated.",
    ),
    click.option("--unit", metavar="s|min|h|d", help="Of the times: what the file says, or else min."),
    click.option("--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark in 1.234."),
    click.option("--dates", type=click.Choice(["day-first", "month-first"]), help="How to read 1/4/2027."),
    click.option("--encoding", metavar="NAME", help="The file's code page, such as cp1250."),
    click.option("--range", metavar="CELLS", help="The only cells to read, such as B2:F40."),
    click.option("--sheet", metavar="NAME", help="The one sheet to read."),
    click.option(
        "--hidden",
        type=click.Choice(["read", "skip"]),
        help="What to do with hidden or struck rows and columns.",
    ),
]


def reads_files(command: Callable[..., Any]) -> Callable[..., Any]:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command
