"""Advice is tried before it is given: an option is named only if the file then reads."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from mtco_core.checks import InputError

from .doubts import Advice, Doubt, Question, Refusal
from .options import Options, spelled
from .parsed import Parsed

_MOST_TRIALS = 20
_MOST_DOUBTS = 5


class _Way(NamedTuple):
    advice: Advice
    found: list[Parsed]
    met: list[str]  # the further doubts that come up on the way


class Adviser:
    def __init__(self, read: Callable[[Options], list[Parsed]], options: Options) -> None:
        self._read, self._options = read, options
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
        ways = [way for advice in doubt.advice for way in islice(self._ways(advice, []), 2)]
        ways = [way for way in ways if doubt.text not in _doubts_in(way.found)][:4]
        if not ways:
            fault = self._tried(doubt.advice[0]) if doubt.advice[1:] and not self._known else None
            return f"{doubt.text} Besides, {fault}" if type(fault) in (InputError, Refusal) else doubt.text
        choices = [spelled(way.advice) for way in ways]
        sizes = [_size(way.found) for way in ways]
        if len(set(sizes)) > 1 or len(ways) == 1:
            choices = [f"{choice} for {size}" for choice, size in zip(choices, sizes, strict=True)]
        further = dict.fromkeys(f" Then, {text}" for way in ways for text in way.met)
        return f"{doubt.text}{''.join(further)} Give {', or '.join(choices)}."

    def _ways(self, advice: Advice, met: list[str]) -> Iterator[_Way]:
        """The advice with whatever else it takes: each answer to a question, the likeliest to a doubt."""
        outcome = self._tried(advice)
        if isinstance(outcome, Question):
            for more in self._open(outcome.advice, advice):
                yield from self._ways(advice | more, [*met, str(outcome)])
        elif isinstance(outcome, list):
            new = [doubt for text, doubt in _doubts_in(outcome).items() if text not in self._known]
            for doubt in new[:_MOST_DOUBTS]:
                for more in self._open(doubt.advice[:1], advice):
                    settled = self._tried(advice | more)
                    if isinstance(settled, list) and set(_doubts_in(settled)) < set(_doubts_in(outcome)):
                        advice, outcome = advice | more, settled
            yield _Way(advice, outcome, [*met, *(doubt.text for doubt in new[:_MOST_DOUBTS])])

    def _open(self, candidates: Sequence[Advice], given: Advice) -> list[Advice]:
        """Those that add an option, and overrule none."""
        given = vars(self._options) | given
        earlier = [{given[name] is None for name in each if given[name] != each[name]} for each in candidates]
        return [each for each, values in zip(candidates, earlier, strict=True) if values == {True}]

    def _tried(self, advice: Advice) -> list[Parsed] | InputError | None:
        key = repr(advice)
        if key not in self._trials and len(self._trials) < _MOST_TRIALS:
            try:
                self._trials[key] = self._read(replace(self._options, **advice))
            except InputError as error:
                self._trials[key] = error.with_traceback(None)
        return self._trials.get(key)


def _doubts_in(found: list[Parsed]) -> dict[str, Doubt]:
    return {doubt.text: doubt for each in found for doubt in each.doubts}


def _size(found: list[Parsed]) -> str:
    n_jobs, n_machines = found[0].problem.times.shape
    return f"{len(found)} problems" if found[1:] else f"{n_jobs} jobs x {n_machines} machines"
