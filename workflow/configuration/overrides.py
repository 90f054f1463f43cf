"""Overrides as people type them, turned into what Hydra takes."""

import shlex
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.errors import HydraException

from mtco_core.checks import InputError, suggestion

_TEXT_KEYS = ("name", "baseline", "label", "budget_of")


@dataclass
class Overrides:
    groups: list[str] = field(default_factory=list)  # for Hydra to compose
    values: dict[str, Any] = field(default_factory=dict)  # by dotted key
    sweeps: dict[str, list[Any]] = field(default_factory=dict)  # keys and groups with several values
    removed: list[str] = field(default_factory=list)


def words_of(snakemake_config: Mapping[str, Any]) -> list[str]:
    """The overrides in Snakemake's `--config`, which would silently ignore any other key."""
    for key in snakemake_config.keys() - {"overrides"}:
        example = f"{key}={snakemake_config[key]}"
        hint = suggestion(key, ["overrides"]) or f" Write --config overrides={shlex.quote(example)}."
        raise InputError(f"--config takes only the key 'overrides', not {key!r}.{hint}")
    given = snakemake_config.get("overrides") or []
    if isinstance(given, list):
        return [str(word) for word in given]
    try:
        return shlex.split(str(given))
    except ValueError:
        # Snakemake strips a quote from the very end.
        try:
            return shlex.split(f"{given}{max(chr(34), chr(39), key=str(given).rfind)}")
        except ValueError as error:
            raise InputError(f"The overrides have unbalanced quotes: {error}.") from None


def parse(words: list[str], groups: list[str]) -> Overrides:
    overrides, seen = Overrides(), set()
    for word in words:
        key, equals, text = word.lstrip("+~").partition("=")
        if word.startswith("~"):
            overrides.removed.append(key)
            continue
        if not equals or not key:
            raise InputError(f"An override is key=value, not {word!r}.")
        if key in seen:
            raise InputError(f"{key} is set twice.")
        seen.add(key)
        # Names are text as typed, whatever Hydra's grammar would make of `007`, `R&D` or `${x}`.
        choices = [text] if key.rpartition(".")[2] in _TEXT_KEYS else _choices(key, text)
        if len(choices) > 1:
            overrides.sweeps[key] = choices
        elif key in groups:
            overrides.groups.append(f"{key}={text}")
        else:
            overrides.values[key] = choices[0]
    return overrides


def _choices(key: str, text: str) -> list[Any]:
    """The value in Hydra's grammar, or all the values of a sweep such as `1,2` or `range(1,4)`."""
    try:
        override = OverridesParser.create().parse_override(f"key={text}")
        if not override.is_sweep_override():
            return [override.value()]
        choices = [value for value, _ in zip(override.sweep_iterator(), range(101), strict=False)]
    except HydraException:
        raise InputError(f"The value of {key} cannot be read: {text!r}. Write lists as [a,b].") from None
    if not 0 < len(choices) <= 100:
        raise InputError(f"A sweep takes 1 to 100 values, and that of {key} does not.")
    return [override._convert_value(choice) for choice in choices]
