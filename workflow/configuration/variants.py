"""From `search`, `variants` and `sweep` to the rows of a comparison."""

import inspect
import itertools
import json
from dataclasses import asdict, fields
from functools import cache
from typing import Any

from mtco_core.checks import InputError, suggestion
from mtco_core.settings import Settings

from ..jobs.targets import load_target
from .compose import compose
from .schema import Config, Variant

_SEARCH_KEYS = [field.name for field in fields(Settings)]
_READING_KEYS = ("moves", "partial_counts", "anneal_from")


def resolve(config: Config) -> list[Variant]:
    _checked_settings("search", config.search)
    _check_keys("sweep", config.sweep, [*_SEARCH_KEYS, "reading"])
    variants = [row for name, entry in config.variants.items() for row in _expand(name, dict(entry), config)]
    labels = [variant.label for variant in variants]
    by_id = {variant.id: variant for variant in variants}
    for variant in variants:
        if labels.count(variant.label) > 1:
            raise InputError(f"Two variants are labelled {variant.label!r}.")
        if variant.budget_of is not None:
            source = by_id.get(variant.budget_of)
            if source is None or source.target is not None:
                ids = [other.id for other in variants if other.target is None]
                raise InputError(
                    f"variants.{variant.id}.budget_of must name a variant of the paper's search"
                    f" ({', '.join(ids)}), not {variant.budget_of!r}."
                )
    return variants


def _expand(name: str, entry: dict[str, Any], config: Config) -> list[Variant]:
    """A variant for each combination of swept values, or just one if none of them changes anything."""
    where, label = f"variants.{name}", str(entry.pop("label", name))
    if not (label.strip() and label.isprintable()):
        raise InputError(f"{where} needs a label that can be printed, not {label!r}.")
    target, own_sweep = entry.pop("_target_", None), entry.pop("sweep", {})
    budget_of = str(entry.pop("budget_of")) if target and "budget_of" in entry else None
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
                budget_of=budget_of,
            )
        )
    if all(row.settings == rows[0].settings for row in rows):
        return [rows[0].model_copy(update={"id": name, "label": label})]
    return rows


def _word(value: object) -> str:
    return value if isinstance(value, str) else json.dumps(value, separators=(",", ":")).replace('"', "")


def _settings(where: str, search: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    _check_keys(where, given, [*_SEARCH_KEYS, "reading", "label", "sweep", "_target_"])
    reading = _reading(str(given.pop("reading"))) if "reading" in given else {}
    settings = _checked_settings(where, search | reading | given)
    if not settings["forms"]:  # so that STSS is run once, whatever the keys that only transfer reads
        unread = ("transform", "boundary", "matching", "fixed_distance", "source", "partial_counts")
        settings |= {key: getattr(Settings, key) for key in unread}
    return settings


@cache
def _reading(name: str) -> dict[str, Any]:
    search = compose([f"reading={name!r}"])["search"]
    return {key: search[key] for key in _READING_KEYS}


def _checked_settings(where: str, given: dict[str, Any]) -> dict[str, Any]:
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
