"""From overrides to the experiments that they ask for, each checked in full before any job starts."""

import copy
import itertools
from dataclasses import replace
from typing import Any

import yaml
from pydantic import ValidationError

from mtco_core.checks import InputError, check_choice, suggestion

from ..paths import PUBLISHED, RESULTS
from ..store import digest
from . import compose, variants
from .overrides import Overrides, parse
from .schema import Config, Experiment


def experiments(words: list[str]) -> list[Experiment]:
    """One experiment, or one for each value of a swept key that is not the search's."""
    groups = compose.groups()
    overrides = parse(words, list(groups))
    apart = {key: values for key, values in overrides.sweeps.items() if _sweep_key(key) is None}
    found = []
    for values in itertools.product(*apart.values()):
        point = dict(zip(apart, values, strict=True))
        chosen = replace(
            overrides,
            groups=overrides.groups + [f"{key}={value}" for key, value in point.items() if key in groups],
            values=overrides.values | {key: value for key, value in point.items() if key not in groups},
        )
        found.append(_experiment(chosen, "".join(f"-{key}={value}" for key, value in point.items())))
    if len({experiment.name for experiment in found}) < len(found):
        raise InputError("A sweep lists the same value twice.")
    return found


def _sweep_key(key: str) -> str | None:
    """Where in the config a sweep of `key` goes, if its values are rows of one comparison."""
    section, _, entry = key.rpartition(".")
    if key == "reading" or section == "search":
        return f"sweep.{entry}"
    return f"{section}.sweep.{entry}" if section.startswith("variants.") else None


def _experiment(overrides: Overrides, suffix: str) -> Experiment:
    composed = compose.compose(overrides.groups)
    raw = copy.deepcopy(composed)
    compose.apply(raw, overrides)
    for key, values in overrides.sweeps.items():
        if place := _sweep_key(key):
            compose.put(raw, place, values)
    config = _validated(raw)
    rows = variants.resolve(config)
    ids = [variant.id for variant in rows]
    if not ids and config.report != "transfer":
        raise InputError("There is no variant to run. Choose some with algorithm=[mtco,stss].")
    # What a study names may have been left out or swept since. What the user names must be there.
    if config.baseline != composed["baseline"]:
        check_choice("baseline", config.baseline, ids)
    for name, pair in config.contrasts.items():
        for member in pair:
            if pair != composed["contrasts"].get(name) or member.partition("/")[0] not in _declared(composed):
                check_choice(f"Each of contrasts.{name}", member, ids)
    near = [id_ for id_ in ids if id_.partition("/")[0] == config.baseline.partition("/")[0]]
    resolved = {
        "name": "",
        "variants": rows,
        "baseline": config.baseline if config.baseline in ids else next(iter(near + ids), None),
        "contrasts": [pair for pair in config.contrasts.values() if set(pair) <= set(ids)],
    }
    experiment = Experiment.model_validate({key: value for key, value in config if key != "sweep"} | resolved)
    name = config.name + suffix if config.name is not None else _default_name(experiment, overrides)
    return experiment.model_copy(update={"name": _checked_name(name)})


def _declared(composed: dict[str, Any]) -> list[str]:
    return [*composed["variants"], *compose.groups()["algorithm"]]


def _validated(raw: dict[str, Any]) -> Config:
    try:
        return Config.model_validate(raw)
    except ValidationError as failure:
        error = failure.errors()[0]
    path = [str(part) for part in error["loc"] if not isinstance(part, int)]
    key = ".".join(path)
    if error["type"] == "extra_forbidden":
        section = Config if len(path) == 1 else Config.model_fields[path[0]].annotation
        hint = suggestion(path[-1], section.model_fields)  # type: ignore[union-attr]
        header = " A study file starts with '# @package _global_'." if key == "study" else ""
        raise InputError(f"There is no key {key!r}.{hint or header}")
    if error["type"] == "value_error":
        raise InputError(f"{key}: {error['ctx']['error']}")
    raise InputError(f"{key}: {error['msg'].replace('Input', 'it')}, not {error['input']!r:.60}.")


def _default_name(experiment: Experiment, overrides: Overrides) -> str:
    """`paper`, `audit`, `paper-smoke` and so on; any further change adds a hash of the settings."""
    choices = dict(choice.split("=", 1) for choice in overrides.groups)
    study, scale = choices.get("study", "paper"), choices.get("scale", "full")
    name = study if scale == "full" else f"{study}-{scale}"
    settings = experiment.model_dump(exclude={"name"})
    if choices.keys() - {"study", "scale"} or overrides.values or overrides.sweeps or overrides.removed:
        plain = _experiment(Overrides([f"study={study}", f"scale={scale}"], {"name": name}), "")
        if plain.model_dump(exclude={"name"}) != settings:
            return f"{name}-{digest(settings)[:8]}"
    earlier = RESULTS / name / "config.yaml"
    if earlier.is_file():
        stored = yaml.safe_load(earlier.read_text(encoding="utf-8"))
        if any(stored.get(key, value) != value for key, value in settings.items()):
            raise InputError(
                f"{earlier.parent} holds a run with other settings."
                f" Add name={name} to the overrides to replace it, or choose another name."
            )
    return name


def _checked_name(name: str) -> str:
    is_plain = name == name.strip() and name.isprintable() and not set(name) & set("/\\{}")
    if not (is_plain and 0 < len(name.encode()) <= 120 and name[0] != "."):
        raise InputError(
            f"name must be one folder under {RESULTS}/, not {name!r:.60}:"
            " up to 120 characters, without / \\ { } or a leading dot."
        )
    if name.lower() == PUBLISHED.name:
        raise InputError(f"name cannot be {name!r}: that folder holds the committed results.")
    return name
