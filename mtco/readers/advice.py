"""Advice is tried before it is given: an option is named only if the file then reads."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from mtco_core.checks import InputError

from .options import Options, spelled
from .parsed import Parsed
from .reading_log import Advice, Doubt, Question

_MOST_TRIALS = 20
_MOST_DOUBTS = 5
_MOST_WAYS = 4
_ANSWERS = {"rows", "machines"}  # options whose values give different problems, of which one is meant


class _Way(NamedTuple):
    advice: Advice
    found: list[Parsed]
    met: list[str]  # the further doubts that come up on the way

    @property
    def is_credible(self) -> bool:
        """Almost any file reads as one machine, if enough is left out."""
        return self.found[0].problem.n_machines > 1 or not self.found[0].doubts


class Adviser:
    def __init__(self, read: Callable[[Options], list[Parsed]], options: Options, advises: bool) -> None:
        self._read, self._options = read, options
        self._most_trials = _MOST_TRIALS if advises else 0
        self._trials: dict[str, list[Parsed] | InputError] = {}
        self._known: dict[str, Doubt] = {}

    def read(self) -> list[Parsed]:
        """The problems. The first holds all doubts, whose texts now end in the advice that works."""
        try:
            found = self._read(self._options)
        except Question as question:
            raise InputError(self._advised(Doubt(str(question), question.advice))) from None
        self._known = _doubts_in(found)
        doubts = list(self._known.values())
        told = [Doubt(self._advised(doubt)) for doubt in doubts[:_MOST_DOUBTS]]
        if more := doubts[_MOST_DOUBTS:]:
            told.append(Doubt(f"there are {len(more)} more doubts, such as: {more[-1].text}"))
        return [replace(found[0], doubts=told), *(replace(each, doubts=()) for each in found[1:])]

    def _advised(self, doubt: Doubt) -> str:
        ways = [way for advice in doubt.advice for way in islice(self._ways(advice, []), _MOST_WAYS)]
        ways = [way for way in ways if doubt.text not in _doubts_in(way.found) and way.is_credible]
        ways = ways[:_MOST_WAYS]
        # With one answer of two, the reader must hear why the other fails: it may be the right one.
        failed = [each for each in doubt.advice if each.keys() & _ANSWERS and not any(self._ways(each, []))]
        errors = [error for error in map(self._tried, failed) if error and not self._known]
        faults = [str(error) for error in errors if not getattr(error, "advice", ())]
        if not ways:
            return " Besides, ".join([doubt.text, *faults[:1]])
        choices = [spelled(way.advice) for way in ways]
        sizes = [_size(way.found) for way in ways]
        if len(set(sizes)) > 1 or len(ways) == 1:
            choices = [f"{choice} for {size}" for choice, size in zip(choices, sizes, strict=True)]
        further = dict.fromkeys(f" Then, {text}" for way in ways for text in way.met)
        text = f"{doubt.text}{''.join(further)} Give {', or '.join(choices)}."
        return " Read otherwise, ".join([text, *faults[:1]])

    def _ways(self, advice: Advice, met: list[str]) -> Iterator[_Way]:
        """The advice, with an answer to whatever it brings up."""
        outcome = self._tried(advice)
        if isinstance(outcome, Question):
            for more in self._answers(outcome.advice, advice):
                yield from self._ways(advice | more, [*met, str(outcome)])
        elif isinstance(outcome, list):
            new = [doubt for text, doubt in _doubts_in(outcome).items() if text not in self._known]
            met = [*met, *(doubt.text for doubt in new[:_MOST_DOUBTS])]
            answers = [more for doubt in new for more in self._answers(doubt.advice, advice)]
            answers = [more for more in answers if more.keys() & _ANSWERS][:2]
            ways = [way for more in answers for way in self._ways(advice | more, met)]
            yield from ways or [_Way(advice, outcome, met)]

    def _answers(self, candidates: Sequence[Advice], advice: Advice) -> list[Advice]:
        """Those that overrule no option."""
        given = vars(self._options) | advice
        return [each for each in candidates if all(given[name] is None for name in each)]

    def _tried(self, advice: Advice) -> list[Parsed] | InputError | None:
        key = repr(advice)
        if key not in self._trials and len(self._trials) < self._most_trials:
            try:
                self._trials[key] = self._read(replace(self._options, **advice))
            except InputError as error:
                self._trials[key] = error.with_traceback(None)
        return self._trials.get(key)


def _doubts_in(found: list[Parsed]) -> dict[str, Doubt]:
    return {doubt.text: doubt for each in found for doubt in each.doubts}


def _size(found: list[Parsed]) -> str:
    n_jobs, n_machines = found[0].problem.times.shape
    size = f"{n_jobs} jobs x {n_machines} machines"
    return f"{len(found)} problems, the first of {size}" if found[1:] else size
