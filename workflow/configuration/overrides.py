"""A line of overrides as words for Hydra. All that we add to its grammar is where the values of a sweep go."""

import itertools
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.core.override_parser.types import Quote, QuotedString
from hydra.errors import HydraException

from mtco_core import InputError

# Names are text as typed, whatever Hydra's grammar would make of `007`, `R&D` or `mtco/cooling=0.8`.
_TEXT_KEYS = ("name", "baseline", "label", "budget_of")

_MOST_SWEPT = 100
_QUOTED = r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'"""
_WORD = re.compile(rf"(?:(?<![^\s=\[{{(,:])(?:{_QUOTED})|\\.|\S)+")  # a quote opens only where a value starts


class Override(NamedTuple):
    mark: str  # +, ++, ~ or nothing
    key: str
    text: str | None  # its value in Hydra's grammar
    sweep: tuple[str, ...] = ()  # the text of each value, if there are several

    def __str__(self) -> str:
        return f"{self.mark}{self.key}" + ("" if self.text is None else f"={self.text}")

    @property
    def value(self) -> Any:
        return OverridesParser.create().parse_override(f"key={self.text}").value()

    @property
    def row_key(self) -> str | None:
        """Where in the config a sweep of this key goes, if its values are rows of one comparison."""
        section, _, entry = self.key.rpartition(".")
        if self.key in ("reading", "budget.evaluations") or section == "search":
            return f"sweep.{entry}"
        return f"{section}.sweep.{entry}" if section.startswith("variants.") else None


def words_of(line: str) -> list[str]:
    """A line of overrides, split at the spaces outside quotes. Quotes around a value stay, for Hydra."""
    return [_unquoted(word) for word in _WORD.findall(_unquoted(line.strip()))]


def parse(words: list[str]) -> list[Override]:
    overrides = [_parsed(word) for word in words]
    keys = [one.key for one in overrides if (one.mark, one.key) != ("+", "algorithm") and one.mark != "~"]
    for key in keys:
        if keys.count(key) > 1:
            raise InputError(f"{key} is set twice.")
    return overrides


def points(overrides: list[Override]) -> Iterator[tuple[list[Override], dict[str, object]]]:
    """The overrides of each experiment, and the swept values that set it apart from the others."""
    apart = [one for one in overrides if one.sweep and not one.row_key]
    for texts in itertools.product(*(one.sweep for one in apart)):
        chosen = {one: one._replace(text=text, sweep=()) for one, text in zip(apart, texts, strict=True)}
        yield [chosen.get(one, one) for one in overrides], {one.key: one.value for one in chosen.values()}


def _parsed(word: str) -> Override:
    key, equals, text = word.lstrip("+~").partition("=")
    mark = word[: len(word) - len(word.lstrip("+~"))]
    if not key or not (equals or mark == "~"):
        raise InputError(f"An override is key=value, not {word!r}.")
    if key.rpartition(".")[2] in _TEXT_KEYS and equals and not text.startswith(("'", '"')):
        text = QuotedString(text.replace("\\ ", " "), Quote.single).with_quotes()
    override = Override(mark, key, text if equals else None)
    try:
        parsed = OverridesParser.create().parse_override(str(override))
        if not parsed.is_sweep_override():
            return override
        sweep = tuple(itertools.islice(parsed.sweep_string_iterator(), _MOST_SWEPT + 1))
    except HydraException:
        if re.fullmatch(r"[^\[{'\"][^,'\"]*", text):  # such as a pattern of files
            return override._replace(text=QuotedString(text, Quote.single).with_quotes())
        raise InputError(
            f"The override {word} cannot be read. Write lists as [a,b], and quote unusual text on both sides."
        ) from None
    if not 0 < len(sweep) <= _MOST_SWEPT:
        raise InputError(f"A sweep takes 1 to {_MOST_SWEPT} values, and that of {key} does not.")
    if (mark, key) == ("+", "algorithm"):  # all join one comparison
        return override._replace(text=f"[{','.join(sweep)}]")
    return override._replace(sweep=sweep) if len(sweep) > 1 else override._replace(text=sweep[0])


def _unquoted(text: str) -> str:
    return text[1:-1] if re.fullmatch(_QUOTED, text) else text
