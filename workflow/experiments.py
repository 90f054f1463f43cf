"""From overrides to the experiments that they ask for, each checked in full before any job starts."""

import json
import shlex
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from pydantic import ValidationError

from mtco_core.checks import InputError, check_choice, suggestion
from mtco_core.flowshop.objectives import OBJECTIVES, check_objective_name

from .configuration import compose, variants
from .configuration.benchmark import named_problems
from .configuration.experiment import Experiment
from .configuration.overrides import Override, parse, points
from .configuration.schema import Config, RecordSet, Reference
from .paths import PUBLISHED, RESULTS, find_own_modules
from .saved import saved_experiment
from .store import digest
from .studies import check_outputs, study_named, study_of

Say = Callable[[str], object]

_ALWAYS_USED = ("name", "study", "scale", "report", "seed", "tables", "figures", "redo", "files")


class Request(NamedTuple):
    """An experiment, and what its command says that is no part of it."""

    experiment: Experiment
    redo: list[str]  # the ids of variants
    is_named: bool  # in the overrides, by a user who then means to replace a run of that name


def experiments(words: list[str], say: Say = print) -> list[Experiment]:
    """One experiment, or one for each value of a swept key that is not the search's. Remarks go to `say`."""
    return [request.experiment for request in requests(words, say)]


def requests(words: list[str], say: Say) -> list[Request]:
    find_own_modules()
    overrides = parse(words)
    found = []
    for chosen, point in points(overrides):
        request = _request(chosen)
        found.append(request._replace(experiment=_named(request.experiment, chosen, point)))
    if len({request.experiment.name for request in found}) < len(found):
        raise InputError("A sweep lists the same value twice.")
    for key in _keys(overrides):
        reasons = [_why_unused(request.experiment, key) for request in found]
        if all(reasons):
            say(f"Note: {key} changes nothing here, since {reasons[0]}.")
    return found


def composed_configs(words: list[str]) -> list[dict[str, object]]:
    """What Hydra makes of the overrides, before any of it is checked."""
    return [compose.composed(chosen)[1] for chosen, _ in points(parse(words))]


def repeated(saved: Mapping[str, object], words: list[str]) -> Experiment:
    """The experiment of a run's `config.yaml`, under its own name or another."""
    find_own_modules()
    overrides = parse(words)
    if any(one.key != "name" or one.mark == "~" for one in overrides):
        raise InputError("A saved config is repeated as it is: the only override that it takes is name.")
    if "format" not in saved:
        raise InputError(
            "--configfile takes the config.yaml of a finished run, to repeat that run. To set some keys, write"
            f" --config overrides={shlex.quote(' '.join(_as_overrides(saved)))}, or save them as a study."
        )
    try:
        experiment = saved_experiment(saved)
    except InputError as error:
        raise InputError(f"--configfile takes a run's config.yaml, but {error}") from None
    check_objective_name(experiment.objective)
    for variant in experiment.variants:
        variants.check(variant)
    check_outputs(experiment)
    name = checked_name(overrides[0].value if overrides else experiment.name)
    return experiment.model_copy(update={"name": name, "lacks": []})


def _as_overrides(config: Mapping[str, object], prefix: str = "") -> Iterator[str]:
    for key, value in config.items():
        if isinstance(value, dict):
            yield from _as_overrides(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}={json.dumps(value, separators=(',', ':'), default=str)}"


def _keys(overrides: list[Override]) -> list[str]:
    return [override.key for override in overrides if override.mark != "~"]


def _request(overrides: list[Override]) -> Request:
    """Its experiment's name is empty if the config gives none."""
    composed, resolved = compose.composed(overrides)
    config = _validated(resolved)
    variants.checked_settings("search", config.search)
    compares = study_named(config.report).compares
    rows = variants.resolve(config) if compares else []
    ids = [variant.id for variant in rows]
    controlled = [[variant.control_of, variant.id] for variant in rows if variant.control_of]
    if compares and not ids:
        raise InputError("There is no variant to run. Choose some with algorithm=[mtco,stss].")
    _check_not_overruled(config, overrides)
    # What a study names may have been left out or swept since. What the user names must be there.
    if config.baseline != composed["baseline"]:
        check_choice("baseline", config.baseline, [*dict.fromkeys([*ids, *(row.family for row in rows)])])
    near = [row.id for row in rows if row.family == config.baseline]
    near += [id_ for id_ in ids if _stem(id_) == _stem(config.baseline)]
    resolved = {
        "name": "" if config.name is None else checked_name(config.name),
        "variants": rows,
        "baseline": config.baseline if config.baseline in ids else next(iter(near + ids), None),
        "contrasts": controlled + _contrasts(config, composed, ids),
        "reference": _reference(config),
        "data_files": config.files,
        **named_problems(config, _keys(overrides)),
    }
    for name in config.redo:
        check_choice("Each of redo", name, [*ids, *map(_stem, ids)])
    given = {key: value for key, value in config if key not in ("sweep", "redo", "controls", "budget")}
    experiment = Experiment.model_validate(given | resolved)
    check_outputs(experiment)
    redo = [id_ for id_ in ids if {id_, _stem(id_)} & set(config.redo)]
    return Request(experiment, redo, is_named="name" in _keys(overrides))


def _reference(config: Config) -> Reference:
    """With the method that `auto` stands for. Only iterated greedy takes `iterations`, or any objective."""
    given, has_kernels = config.reference, config.objective in OBJECTIVES
    if given.method == "solver" and not has_kernels:
        raise InputError(
            f"reference.method=solver takes {', '.join(OBJECTIVES)}, and not {config.objective}."
        )
    method = "solver" if has_kernels and given.iterations is None else "iterated_greedy"
    return given.model_copy(update={"method": method}) if given.method == "auto" else given


def _contrasts(config: Config, composed: dict[str, Any], ids: list[str]) -> list[list[str]]:
    declared, contrasts = {*composed["variants"], *compose.groups()["algorithm"]}, []
    for name, pair in config.contrasts.items():
        pairs = _pairs_among(pair, ids)
        is_ours = pair == composed["contrasts"].get(name) and {_stem(id_) for id_ in pair} <= declared
        for member in () if pairs or is_ours else pair:
            check_choice(f"Each of contrasts.{name}", member, ids)
        contrasts += pairs
    return contrasts


def _why_unused(experiment: Experiment, key: str) -> str | None:
    """If an override of `key` has no effect on this experiment."""
    study, section = study_of(experiment), key.partition(".")[0]
    if section == "due_date_span":
        objectives = {experiment.objective, *(file.objective for file in experiment.files.values())}
        return None if "tardy_jobs" in objectives else "the objective is not tardy_jobs"
    if key == "reference.iterations" and experiment.reference.method == "solver":
        return "the solver's budget is reference.effort"
    if (
        key == "reference.effort"
        and experiment.reference.method != "solver"
        and experiment.reference.iterations
    ):
        return "reference.iterations is given"
    if key == "search.generations" and study.compares and all(one.evaluations for one in experiment.variants):
        return "budget.evaluations is given"
    if section in ("search", "reading") and study.compares:
        has_search = any(variant.is_search or variant.budget_of for variant in experiment.variants)
        return None if has_search or key == "search.generations" else "no variant is the paper's search"
    is_used = section in _ALWAYS_USED or section in study.keys or key in study.keys
    return None if is_used else "this study does not use it"


def _check_not_overruled(config: Config, overrides: list[Override]) -> None:
    """A run must not carry the name of a setting that none of its searches has."""
    searches = [entry for entry in config.variants.values() if not entry.keys() & {"_target_", "results"}]
    for override in overrides:
        key, own = override.key, override.key.removeprefix("search.")
        is_shared = (
            searches
            and key != "budget.evaluations"
            and own not in config.sweep
            and override.row_key == f"sweep.{own}"
        )
        if is_shared and all(own in variants.own_keys(entry, config) for entry in searches):
            raise InputError(f"{key} would change nothing, since each variant or its reading sets {own}.")


def _pairs_among(pair: list[str], ids: list[str]) -> list[list[str]]:
    """A contrast of swept variants is one for each value. A variant that the sweep left alone serves in all."""
    if set(pair) <= set(ids):
        return [pair]
    ids = [id_ for id_ in ids if not id_.endswith("/control")]
    endings = [id_.removeprefix(name) for name in pair for id_ in ids if id_.startswith(f"{name}/")]
    found = [[name if name in ids else name + ending for name in pair] for ending in dict.fromkeys(endings)]
    return [both for both in found if set(both) <= set(ids)]


def _stem(id_: str) -> str:
    return id_.partition("/")[0]


def _validated(raw: Mapping[str, object]) -> Config:
    try:
        return Config.model_validate(raw)
    except ValidationError as failure:
        error = failure.errors()[0]
    path = [str(part) for part in error["loc"] if not isinstance(part, int) and part != "[key]"]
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


def _named(experiment: Experiment, overrides: list[Override], point: dict[str, object]) -> Experiment:
    """Under the user's name or the study's, with the values of a sweep after it."""
    name = experiment.name
    if not name:
        name = _default_name(experiment, overrides, set(point))
        point = {key: value for key, value in point.items() if key not in ("study", "scale")}
    name += "".join(f"-{key}={value}" for key, value in point.items())
    if not experiment.name and not _is_folder_name(name):  # a swept value may be a path
        name = _default_name(experiment, overrides, set())
    return experiment.model_copy(update={"name": checked_name(name)})


def _default_name(experiment: Experiment, overrides: list[Override], swept: set[str]) -> str:
    """`paper`, `audit`, `paper-smoke` and so on. Any change that is not `swept` adds a hash of the settings."""
    given = {override.key: override.value for override in overrides if override.key in ("study", "scale")}
    study, scale = given.get("study", "paper"), given.get("scale", "full")
    name = study if scale == "full" else f"{study}-{scale}"
    shown = [override for override in overrides if override.key in ("study", "scale", *swept)]
    if shown == overrides:
        return name
    with suppress(InputError):  # a study may be one that cannot run as it stands
        if _request(shown).experiment.settings == experiment.settings:
            return name
    return f"{name}-{digest(experiment.settings)[:8]}"


def _is_folder_name(name: str) -> bool:
    is_plain = name == name.strip() and name.isprintable() and not set(name) & set("/\\{}")
    return is_plain and 0 < len(name.encode()) <= 120 and name[0] != "."


def checked_name(name: str) -> str:
    if not _is_folder_name(name):
        raise InputError(
            f"name must be one folder under {RESULTS}/, not {name!r:.60}:"
            " up to 120 characters, without / \\ { } or a leading dot."
        )
    if name.lower() == PUBLISHED.name:
        raise InputError(f"name cannot be {name!r}: that folder holds the committed results.")
    return name
