"""From `search`, `variants` and `sweep` to the rows of a comparison."""

import inspect
import itertools
import json
from dataclasses import asdict
from functools import cache
from typing import Any

from mtco_core.checks import InputError, check_number, suggestion
from mtco_core.settings import Settings

from ..jobs.targets import load_target
from .compose import compose, groups
from .overrides import value_of
from .schema import SEARCH_DEFAULTS, Config, Variant

_SEARCH_KEYS = list(SEARCH_DEFAULTS)
_READING_KEYS = ("moves", "partial_counts", "anneal_from", "anneal_returns", "ties")
_TRANSFER_KEYS = (
    *("distance", "fixed_distance", "vote", "transform", "boundary", "matching"),
    *("source", "partial_removes", "partial_counts"),
)


def resolve(config: Config) -> list[Variant]:
    _check_keys("sweep", config.sweep, [*_SEARCH_KEYS, "reading"])
    variants = [row for name, entry in config.variants.items() for row in _expand(name, dict(entry), config)]
    labels = [variant.label for variant in variants]
    searches = [variant.id for variant in variants if variant.target is None]
    for variant in variants:
        if labels.count(variant.label) > 1:
            raise InputError(f"Two variants are labelled {variant.label!r}.")
        if variant.budget_of not in (None, "mtco", *searches):
            raise InputError(
                f"variants.{variant.id}.budget_of must name a variant of the paper's search"
                f" ({', '.join(searches)}), not {variant.budget_of!r}."
            )
    return variants


def check(variant: Variant) -> None:
    """One that was saved with a run."""
    if variant.target is None:
        checked_settings(f"variants.{variant.id}", variant.settings)
    else:
        _arguments(f"variants.{variant.id}", variant.target, variant.settings)


def own_keys(entry: dict[str, Any], config: Config) -> set[str]:
    """The keys that a variant does not take from `search`."""
    keys = {*entry, *entry.get("sweep", {})}
    return keys | set(_READING_KEYS) if "reading" in keys or "reading" in config.sweep else keys


def reading_of(settings: dict[str, Any]) -> str | None:
    """The name of the reading whose switches these are."""
    for name in groups()["reading"]:
        if all(settings[key] == value for key, value in switches_of(name).items()):
            return name
    return None


@cache
def switches_of(reading: str) -> dict[str, Any]:
    search = compose({"reading": repr(reading)})["search"]
    return {
        key: value for key, value in search.items() if key in _READING_KEYS or value != SEARCH_DEFAULTS[key]
    }


def _expand(name: str, entry: dict[str, Any], config: Config) -> list[Variant]:
    """A variant for each combination of swept values, or just one if none of them changes anything."""
    where, label = f"variants.{name}", str(entry.pop("label", name))
    if not (label.strip() and label.isprintable()):
        raise InputError(f"{where} needs a label that can be printed, not {label!r}.")
    target, own_sweep, seconds = (
        entry.pop("_target_", None),
        entry.pop("sweep", {}),
        entry.pop("_seconds_", None),
    )
    if seconds is not None:
        check_number(f"{where}._seconds_", seconds, 0)
    budget_of = entry.pop("budget_of", None) if target else None
    if not isinstance(own_sweep, dict) or not all(v and isinstance(v, list) for v in own_sweep.values()):
        raise InputError(f"{where}.sweep must give a list of values for each key.")
    sweep = {
        key: values for key, values in config.sweep.items() if not target and key not in entry
    } | own_sweep
    rows = []
    for values in itertools.product(*sweep.values()):
        swept = dict(zip(sweep, values, strict=True))
        given = entry | swept
        settings = _arguments(where, target, given) if target else _settings(where, config.search, given)
        words = [
            _word(value) if key == "reading" else f"{key}={_word(value)}" for key, value in swept.items()
        ]
        rows.append(
            Variant(
                id="/".join([name, *words]),
                label=f"{label} ({', '.join(words)})",
                target=target,
                settings=settings,
                budget_of=None if budget_of is None else str(budget_of),
                seconds=seconds,
            )
        )
    if all(row.settings == rows[0].settings for row in rows):
        return [rows[0].model_copy(update={"id": name, "label": label})]
    return rows


def _word(value: object) -> str:
    return value if isinstance(value, str) else json.dumps(value, separators=(",", ":")).replace('"', "")


def _settings(where: str, search: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    _check_keys(where, given, [*_SEARCH_KEYS, "reading", "label", "sweep", "_target_", "_seconds_"])
    reading = switches_of(str(given.pop("reading"))) if "reading" in given else {}
    for key, value in given.items():
        if isinstance(value, str) and not isinstance(SEARCH_DEFAULTS[key], str):
            given[key] = value_of(f"{where}.{key}", value)  # it was quoted, as a list with spaces must be
    settings = checked_settings(where, search | reading | given)
    if not settings["forms"]:  # so that STSS is run once, whatever the keys that only transfer reads
        settings |= {key: SEARCH_DEFAULTS[key] for key in _TRANSFER_KEYS}
    return settings


def checked_settings(where: str, given: dict[str, Any]) -> dict[str, Any]:
    _check_keys(where, given, _SEARCH_KEYS)
    try:
        settings = asdict(Settings(**given))
    except InputError as error:
        raise InputError(f"{where}: {error}") from None
    numbers = ("temperature", "cooling", "boundary", "fixed_distance")  # 1 and 1.0 are one setting
    floats = {key: float(settings[key]) for key in numbers if settings[key] is not None}
    return settings | floats | {"forms": list(settings["forms"]), "transform": bool(settings["transform"])}


def _arguments(where: str, target: object, given: dict[str, Any]) -> dict[str, Any]:
    try:
        algorithm = load_target(str(target))
        signature = inspect.signature(algorithm)
        if not any(parameter.kind is parameter.VAR_KEYWORD for parameter in signature.parameters.values()):
            _check_keys(str(target), given, list(signature.parameters))
        if inspect.isclass(algorithm):
            signature.bind(**given)
        else:
            signature.bind([], objective="makespan", evaluations=[], seed=0, **given)
    except InputError as error:
        raise InputError(f"{where}: {error}") from None
    except TypeError as error:
        raise InputError(
            f"{where}: {target} cannot be called as (problems, objective=, evaluations=, seed=, ...): {error}."
        ) from None
    return given


def _check_keys(where: str, given: dict[str, Any], known: list[str]) -> None:
    for key in given.keys() - set(known):
        raise InputError(f"{where} has no key {key!r}.{suggestion(key, known)}")
