"""A problem with an account of how it was read."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from mtco_core.flowshop.problem import Problem

from ..shops.problem import as_shop
from .reading_log import Doubt, ReadingLog


@dataclass(frozen=True)
class Parsed:
    """What a person needs to check that a file was understood. The texts may quote the file."""

    problem: Problem
    layout: str
    path: str = ""
    sheet: str | None = None
    encoding: str | None = None  # None for a workbook
    names_from: str | None = None
    due_dates_from: str | None = None
    left_out: Sequence[str] = ()  # each "what: why"
    notes: Sequence[str] = ()  # units, and whatever was settled by convention
    doubts: Sequence[Doubt] = ()  # each deserves a warning
    saved: dict[str, Any] | None = None  # its entry in a saved plan, which holds an order too

    @property
    def ignored(self) -> Sequence[str]:
        return as_shop(self.problem).ignored

    @property
    def warnings(self) -> list[str]:
        return [f"{self.path or 'DataFrame'}: {doubt.text}" for doubt in self.doubts]

    def adding(self, log: ReadingLog) -> "Parsed":
        more: dict[str, Any] = {key: (*getattr(self, key), *texts) for key, texts in vars(log).items()}
        if ignored := more.pop("ignored"):
            more["problem"] = replace(as_shop(self.problem), ignored=ignored)
        return replace(self, **more)
