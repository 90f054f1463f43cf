"""What a file leaves open, and the account of what became of its cells."""

from dataclasses import dataclass, field
from typing import Any

from mtco_core.checks import InputError

Answer = dict[str, Any]  # options of `read`


class Question(InputError):
    """A doubt that can change the plan. It is raised only if reading cannot go on, and otherwise logged."""

    def __init__(self, text: str, *answers: Answer) -> None:
        super().__init__(text)
        self.answers = [answer for at, answer in enumerate(answers) if answer and answer not in answers[:at]]


class NoTableError(Question):
    """There are no processing times here at all, which is no fault in one table of several."""


class Refusal(InputError):
    """The file shows a kind of shop or of data that mtco does not model."""


def ignoring(*places: str) -> Answer:
    return {"ignore": list(places)} if all(places) else {}


@dataclass
class ReadingLog:
    """The fields are those of `Parsed`."""

    left_out: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)

    def ask(self, text: str, *answers: Answer) -> None:
        self.questions.append(Question(text, *answers))
