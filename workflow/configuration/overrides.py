"""Overrides as people type them, with the values that Hydra's grammar gives them."""

import itertools
import re
from dataclasses import dataclass, field
from typing import Any

from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.errors import HydraException

from mtco_core import InputError

# Names are text as typed, whatever Hydra's grammar would make of `007`, `R&D` or `a,b`.
TEXT_KEYS = ("name", "baseline", "label", "budget_of")

_MOST_SWEPT = 100
_QUOTED = r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'"""
_WORD = re.compile(rf"(?:(?<![^\s=\[{{(,:])(?:{_QUOTED})|\\.|\S)+")  # a quote opens only where a value starts


@dataclass
class Overrides:
    groups: dict[str, str] = field(default_factory=dict)  # for Hydra to compose
    added: list[str] = field(default_factory=list)  # algorithms, beside those of the study
    values: dict[str, Any] = field(default_factory=dict)  # by dotted key
    sweeps: dict[str, list[Any]] = field(default_factory=dict)  # keys and groups with several values
    removed: list[str] = field(default_factory=list)
    new: set[str] = field(default_factory=set)  # the keys that were typed with a +

    @property
    def keys(self) -> list[str]:
        return [*self.groups, *self.values, *self.sweeps]


def words_of(line: str) -> list[str]:
    """A line of overrides, split at the spaces outside quotes. Quotes around a value stay, for Hydra."""
    return [_unquoted(word) for word in _WORD.findall(_unquoted(line.strip()))]


def parse(words: list[str], groups: list[str]) -> Overrides:
    overrides, seen = Overrides(), set()
    for word in words:
        key, equals, text = word.lstrip("+~").partition("=")
        if word.startswith("~"):
            overrides.removed.append(key)
            continue
        if not equals or not key:
            raise InputError(f"An override is key=value, not {word!r}.")
        if word.startswith("+algorithm="):
            for choice in _choices(key, _unquoted(text)):
                overrides.added += choice if isinstance(choice, list) else [choice]
            continue
        if key in seen:
            raise InputError(f"{key} is set twice.")
        seen.add(key)
        if word.startswith("+"):
            overrides.new.add(key)
        if not key.startswith("variants."):  # only a plug-in takes text that looks like something else
            text = _unquoted(text) if key not in TEXT_KEYS else text
        choices = [_text(key, text)] if key.rpartition(".")[2] in TEXT_KEYS else _choices(key, text)
        if len(choices) > 1:
            overrides.sweeps[key] = choices
        elif key in groups:
            overrides.groups[key] = text
        else:
            overrides.values[key] = choices[0]
    return overrides


def value_of(key: str, text: str) -> Any:
    """One value in Hydra's grammar."""
    choices = _choices(key, text)
    return choices[0] if len(choices) == 1 else text


def _unquoted(text: str) -> str:
    return text[1:-1] if re.fullmatch(_QUOTED, text) else text


def _text(key: str, text: str) -> str:
    if re.fullmatch(_QUOTED, text):
        return value_of(key, text)
    if text.startswith(("'", '"')):
        raise InputError(f"The value of {key} has unbalanced quotes: {text}")
    return text.replace("\\ ", " ")


def _choices(key: str, text: str) -> list[Any]:
    """The value in Hydra's grammar, or all the values of a sweep such as `1,2` or `range(1,4)`."""
    try:
        override = OverridesParser.create().parse_override(f"key={text}")
        if not override.is_sweep_override():
            return [override.value()]
        choices = list(itertools.islice(override.sweep_iterator(), _MOST_SWEPT + 1))
    except HydraException:
        if key.endswith("problems") and not text.startswith("["):
            return [text]  # one path, with whatever it has in its name
        raise InputError(
            f"The value of {key} cannot be read: {text!r}. Write lists as [a,b], and quote unusual text."
        ) from None
    if not 0 < len(choices) <= _MOST_SWEPT:
        raise InputError(f"A sweep takes 1 to {_MOST_SWEPT} values, and that of {key} does not.")
    return [override._convert_value(choice) for choice in choices]
