"""A problem with an account of how it was read."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..shops.problem import Problem
from .questions import Question, ReadingLog


@dataclass(frozen=True)
class Parsed:
    """What a person needs to check that a file was understood. The texts quote headings, but no remarks."""

    problem: Problem
    layout: str
    path: str = ""
    sheet: str | None = None
    encoding: str | None = None  # None for a workbook
    names_from: str | None = None
    due_dates_from: str | None = None
    left_out: Sequence[str] = ()  # each "what: why"
    notes: Sequence[str] = ()  # units, and whatever was settled by convention
    questions: Sequence[Question] = ()  # while there are any, the problem is provisional
    saved: dict[str, Any] | None = None  # its entry in a saved plan, which holds an order too

    def adding(self, log: ReadingLog) -> "Parsed":
        more: dict[str, Any] = {key: (*getattr(self, key), *texts) for key, texts in vars(log).items()}
        return replace(self, **more)

    def ignoring(self, places: Sequence[str]) -> "Parsed":
        """With what the option `ignore` took out, which results and plans repeat."""
        if not places:
            return self
        problem = replace(self.problem, ignored=(*self.problem.ignored, *places))
        return replace(self, problem=problem).adding(ReadingLog([f"{place}: as asked" for place in places]))
