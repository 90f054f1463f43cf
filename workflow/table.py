"""A table, and its forms as CSV, Markdown and LaTeX. Whatever is in a cell stays text in each."""

import re
from dataclasses import dataclass

import pandas as pd

from mtco.text import markdown_text, spreadsheet_text

from .latex import latex

_HEADINGS = {
    **{name: name.upper() for name in ("bre", "are", "wre", "rps", "stss", "mtco", "neh")},
    "tranhq": "TranHQ",
    "randls": "RandLS",
    "tranhq_seconds": "TranHQ (s)",
    "neh_seconds": "NEH (s)",
    "randls_seconds": "RandLS (s)",
    "p_r": "p_r",
    "p_instances": "p (instances)",
    "p_problems": "p (problems)",
    "speed_up": "Speed-up",
    "cpu_seconds": "CPU (s)",
    "r_squared": "R²",
    "over_stss": "Over STSS",
    "worst_are": "Worst ARE",
    "stss_are": "STSS ARE",
    "mtco_are": "MTCO ARE",
    "greedy_are": "Greedy ARE",
}
_FORMATS = {
    "p_instances": ".2g",
    "p_problems": ".2g",
    "evaluations": ".0f",
    "budget": ".0f",
    "cpu_seconds": ".3g",
    "r_squared": ".4f",
    "r_squared_low": ".4f",
    "r_squared_high": ".4f",
    "stss": ".0f",
    "mtco": ".0f",
    "tranhq": ".1f",
    "neh": ".1f",
    "randls": ".1f",
    "p_r": "g",
    "amount": "g",
    "problems": "g",
    "target": "g",
    "change": "g",
}


@dataclass(frozen=True)
class Table:
    """`printed` holds the paper's numbers, if it has any, in the rows and columns of `frame`."""

    caption: str
    frame: pd.DataFrame
    printed: pd.DataFrame | None = None
    bold: frozenset[tuple[int, int]] = frozenset()  # as (row, column)
    verbatim: frozenset[str] = (
        frozenset()
    )  # columns that have a user's label as their name, and numbers as text

    @property
    def headings(self) -> list[str]:
        return [name if name in self.verbatim else _heading(name) for name in self.frame]

    @property
    def numeric(self) -> list[bool]:
        return [
            name in self.verbatim or pd.api.types.is_numeric_dtype(kind)
            for name, kind in self.frame.dtypes.items()
        ]

    def cells(self, of_paper: bool = False) -> list[list[str]]:
        frame = self.frame
        if of_paper:
            frame = (pd.DataFrame() if self.printed is None else self.printed).reindex_like(frame)
        return [[_text(name, value) for name, value in row.items()] for row in frame.to_dict("records")]

    def csv(self, digits: int = 8) -> str:
        safe = self.frame.map(lambda value: spreadsheet_text(value) if isinstance(value, str) else value)
        safe = safe.rename(columns=spreadsheet_text)
        return safe.to_csv(index=False, float_format=f"%.{digits}g", lineterminator="\n")

    def markdown(self) -> str:
        rule = ["---:" if numeric else "---" for numeric in self.numeric]
        heading, *body = ([markdown_text(cell) for cell in row] for row in [self.headings, *self.cells()])
        for row, column in self.bold:
            body[row][column] = f"**{body[row][column]}**"
        return f"{markdown_text(self.caption)}\n\n" + "".join(
            f"| {' | '.join(row)} |\n" for row in [heading, rule, *body]
        )

    def latex(self, name: str = "table") -> str:
        """Its label is `tab:` and the `name`."""
        return latex(name, self.caption, [self.headings, *self.cells()], self.numeric, self.bold)

    def beside_paper(self) -> "Table":
        """Our numbers, each with the paper's in brackets."""
        if self.printed is None:
            return self
        pairs = zip(self.cells(), self.cells(of_paper=True), strict=True)
        both = [[f"{a} ({b})" if b else a for a, b in zip(*rows, strict=True)] for rows in pairs]
        caption = f"{self.caption} The paper's numbers are in brackets."
        return Table(caption, pd.DataFrame(both, columns=self.frame.columns))

    def _repr_markdown_(self) -> str:
        """For notebooks."""
        return self.beside_paper().markdown()


def _heading(column: str) -> str:
    if column.endswith(("_low", "_high")):  # an interval follows its value
        return column.rpartition("_")[2].capitalize()
    words = column.replace("_", " ")
    heading = words.upper() if re.match(r"p\d+_", column) else words.capitalize()
    return _HEADINGS.get(column, re.sub(r"^Are (?=at |with|of )", "ARE ", heading))


def _text(column: str, value: object) -> str:
    if pd.isna(value) is True:  # a cell of a user's table may hold a list
        return ""
    if not isinstance(value, float):
        return str(value)
    spec = _FORMATS.get(column, ".1e" if column.endswith("_seconds") else ".2f")
    return f"{value:z{spec}}"
