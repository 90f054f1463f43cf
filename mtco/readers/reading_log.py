"""What a file leaves open. With a likely answer it is a `Doubt`, and without one a `Question`."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from mtco_core.checks import InputError

from .cells import is_no
from .words import UNMODELLED

Advice = dict[str, Any]  # options that may settle it, which are tried before they are named
ONE_MACHINE = "mtco does not model the stops or shifts of one machine, but PyJobShop does."


class Doubt(NamedTuple):
    text: str
    advice: Sequence[Advice] = ()  # the likeliest first


class Question(InputError):
    def __init__(self, text: str, *advice: Advice) -> None:
        super().__init__(text)
        self.advice = advice


class NoTableError(Question):
    """There are no processing times here at all, which is no fault in one table of several."""


class Refusal(InputError):
    """The file shows a kind of shop that mtco does not model."""


@dataclass
class ReadingLog:
    """What became of the cells that are not in the problem. The fields are those of `Parsed`."""

    left_out: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)

    def doubt(self, text: str, *advice: Advice) -> None:
        self.doubts.append(Doubt(text, advice))

    def unmodelled(self, role: str, cells: Sequence[str], where: str) -> None:
        """Cells under a word of `UNMODELLED`. They show nothing if they are empty, or count one machine each."""
        shown = {cell for cell in cells if not is_no(cell)}
        if role == "parallel" and shown - {"1"}:
            raise Refusal(f"{where} shows parallel machines, which mtco does not model.")
        if role != "parallel" and shown:
            self.ignore(UNMODELLED[role], where)

    def ignore(self, feature: str, where: str) -> None:
        self.ignored.append(f"{feature} in {where}")
        self.doubt(f"{where} shows {feature}, which mtco ignores.")

    def omit(self, what: str, why: str, *advice: Advice) -> None:
        """Something that mtco models, but cannot use as it is given."""
        self.ignored.append(what)
        self.doubt(f"{what} is left out: {why}.", *advice)
