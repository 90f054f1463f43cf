"""From overrides to the experiments that they ask for, each checked in full before any job starts."""

import itertools
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

import yaml
from pydantic import ValidationError

from mtco_core.checks import InputError, check_choice, suggestion

from ..paths import PUBLISHED, RESULTS, find_own_modules
from ..store import digest
from . import compose, variants
from .outputs import COMPARING, why_unused
from .overrides import Overrides, parse
from .problems import named_problems
from .schema import FORMAT, Config, Experiment, RecordSet, saved_experiment


def experiments(words: list[str], say: Callable[[str], object] = print) -> list[Experiment]:
    """One experiment, or one for each value of a swept key that is not the search's. Remarks go to `say`."""
    find_own_modules()
    groups = compose.groups()
    overrides = parse(words, list(groups))
    apart = {key: values for key, values in overrides.sweeps.items() if _sweep_key(key) is None}
    found = []
    for values in itertools.product(*apart.values()):
        point = dict(zip(apart, values, strict=True))
        chosen = replace(
            overrides,
            groups=overrides.groups | {key: str(value) for key, value in point.items() if key in groups},
            values=overrides.values | {key: value for key, value in point.items() if key not in groups},
        )
        found.append(_experiment(chosen, "".join(f"-{key}={value}" for key, value in point.items())))
    if len({experiment.name for experiment in found}) < len(found):
        raise InputError("A sweep lists the same value twice.")
    for key in [*overrides.groups, *overrides.values, *overrides.sweeps]:
        reasons = [why_unused(experiment, key) for experiment in found]
        if all(reasons):
            say(f"Note: {key} changes nothing here, since {reasons[0]}.")
    return found


def repeated(saved: dict[str, Any], words: list[str]) -> Experiment:
    """The experiment of a run's `config.yaml`, under its own name or another."""
    find_own_modules()
    overrides = parse(words, [])
    if overrides.values.keys() - {"name"} or overrides.sweeps or overrides.added or overrides.removed:
        raise InputError("A saved config is repeated as it is: the only override that it takes is name.")
    try:
        experiment = saved_experiment(saved)
    except InputError as error:
        raise InputError(f"--configfile takes a run's config.yaml, but {error}") from None
    for variant in experiment.variants:
        variants.check(variant)
    name = _checked_name(overrides.values.get("name", experiment.name))
    return experiment.model_copy(update={"name": name, "format": FORMAT})


def _sweep_key(key: str) -> str | None:
    """Where in the config a sweep of `key` goes, if its values are rows of one comparison."""
    section, _, entry = key.rpartition(".")
    if key == "reading" or section == "search":
        return f"sweep.{entry}"
    return f"{section}.sweep.{entry}" if section.startswith("variants.") else None


def _experiment(overrides: Overrides, suffix: str) -> Experiment:
    composed = compose.compose(overrides.groups, overrides.added)
    config = _validated(compose.resolved(composed, overrides, _sweeps(composed, overrides)))
    variants.checked_settings("search", config.search)
    compares = config.report in COMPARING
    rows = variants.resolve(config) if compares else []
    ids = [variant.id for variant in rows]
    if compares and not ids:
        raise InputError("There is no variant to run. Choose some with algorithm=[mtco,stss].")
    _check_not_overruled(config, overrides)
    # What a study names may have been left out or swept since. What the user names must be there.
    if config.baseline != composed["baseline"]:
        check_choice("baseline", config.baseline, ids)
    contrasts = []
    for name, pair in config.contrasts.items():
        pairs = _pairs_among(pair, ids)
        is_ours = pair == composed["contrasts"].get(name) and {_stem(id_) for id_ in pair} <= _declared(
            composed
        )
        for member in () if pairs or is_ours else pair:
            check_choice(f"Each of contrasts.{name}", member, ids)
        contrasts += pairs
    near = [id_ for id_ in ids if _stem(id_) == _stem(config.baseline)]
    resolved = {
        "name": "",
        "variants": rows,
        "baseline": config.baseline if config.baseline in ids else next(iter(near + ids), None),
        "contrasts": contrasts,
        **named_problems(config, overrides),
    }
    experiment = Experiment.model_validate({key: value for key, value in config if key != "sweep"} | resolved)
    name = config.name + suffix if config.name is not None else _default_name(experiment, overrides)
    return experiment.model_copy(update={"name": _checked_name(name)})


def _sweeps(composed: dict[str, Any], overrides: Overrides) -> dict[str, list[Any]]:
    """The user's sweeps by their place in the config. One value takes the place of a study's sweep too."""
    sweeps = dict(overrides.sweeps)
    for key, value in (overrides.groups | overrides.values).items():
        if _sweep_key(key) in [f"sweep.{swept}" for swept in composed["sweep"]]:
            sweeps[key] = [value]
    return {place: values for key, values in sweeps.items() if (place := _sweep_key(key))}


def _check_not_overruled(config: Config, overrides: Overrides) -> None:
    """A run must not carry the name of a setting that none of its searches has."""
    searches = [entry for entry in config.variants.values() if "_target_" not in entry]
    for key in [*overrides.groups, *overrides.values, *overrides.sweeps]:
        own = key.removeprefix("search.")
        is_shared = searches and own not in config.sweep and _sweep_key(key) == f"sweep.{own}"
        if is_shared and all(own in variants.own_keys(entry, config) for entry in searches):
            raise InputError(f"{key} would change nothing, since each variant or its reading sets {own}.")


def _pairs_among(pair: list[str], ids: list[str]) -> list[list[str]]:
    """A contrast of swept variants is one for each value. A variant that the sweep left alone serves in all."""
    if set(pair) <= set(ids):
        return [pair]
    endings = [id_.removeprefix(name) for name in pair for id_ in ids if id_.startswith(f"{name}/")]
    found = [[name if name in ids else name + ending for name in pair] for ending in dict.fromkeys(endings)]
    return [both for both in found if set(both) <= set(ids)]


def _stem(id_: str) -> str:
    return id_.partition("/")[0]


def _declared(composed: dict[str, Any]) -> set[str]:
    return {*composed["variants"], *compose.groups()["algorithm"]}


def _validated(raw: dict[str, Any]) -> Config:
    try:
        return Config.model_validate(raw)
    except ValidationError as failure:
        error = failure.errors()[0]
    path = [str(part) for part in error["loc"] if not isinstance(part, int)]
    key = ".".join(path)
    if error["type"] == "extra_forbidden":
        section = Config if len(path) == 1 else Config.model_fields[path[0]].annotation
        hint = suggestion(path[-1], getattr(section, "model_fields", RecordSet.model_fields))
        header = " A study file starts with '# @package _global_'." if key == "study" else ""
        raise InputError(f"There is no key {key!r}.{hint or header}")
    if error["type"] == "value_error":
        raise InputError(f"{key}: {error['ctx']['error']}")
    if error["type"] == "list_type" and key.startswith("benchmark.instances"):
        raise InputError("benchmark.instances is a list of lists of problems, such as [[a.csv,b.csv]].")
    raise InputError(f"{key}: {error['msg'].replace('Input', 'it')}, not {error['input']!r:.60}.")


def _default_name(experiment: Experiment, overrides: Overrides) -> str:
    """`paper`, `audit`, `paper-smoke` and so on; any further change adds a hash of the settings."""
    study, scale = overrides.groups.get("study", "paper"), overrides.groups.get("scale", "full")
    name = study if scale == "full" else f"{study}-{scale}"
    settings = _settings_of(experiment)
    as_it_stands = Overrides({"study": study, "scale": scale}, values={"name": name})
    if overrides != Overrides(
        {key: overrides.groups[key] for key in overrides.groups.keys() & {"study", "scale"}}
    ):
        with suppress(InputError):  # a study may be one that cannot run as it stands
            if _settings_of(_experiment(as_it_stands, "")) == settings:
                return _unless_taken(name, settings)
        return f"{name}-{digest(settings)[:8]}"
    return _unless_taken(name, settings)


def _settings_of(experiment: Experiment) -> dict[str, Any]:
    return experiment.model_dump(exclude={"name", "format"})


def _unless_taken(name: str, settings: dict[str, Any]) -> str:
    try:
        earlier = saved_experiment(yaml.safe_load((RESULTS / name / "config.yaml").read_bytes()))
    except (OSError, yaml.YAMLError, InputError):  # there is no run to lose
        return name
    if _settings_of(earlier) != settings:
        raise InputError(
            f"{RESULTS / name} holds a run with other settings."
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
