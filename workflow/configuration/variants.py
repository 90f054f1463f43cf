"""From `search`, `variants` and `sweep` to the rows of a comparison."""

import itertools
import json
from collections.abc import Mapping
from functools import cache
from typing import Any

from mtco_core.checks import InputError, check_choice, check_count, check_number, suggestion
from mtco_core.settings import Settings

from ..jobs.search import algorithm_of
from ..jobs.targets import built, load_target, targets_in
from .compose import composed, groups
from .experiment import IMPORTED, MTCO, SEARCH_DEFAULTS, Experiment, Variant
from .migration import moved
from .overrides import Override
from .schema import Config

_SEARCH_KEYS = list(SEARCH_DEFAULTS)
_OTHER_KEYS = ("_target_", "_seconds_", "_files_", "results")
READING_KEYS = ("moves", "partial_counts", "anneal_from", "anneal_returns", "ties")
_TRANSFER_KEYS = (
    *("partner", "distance", "fixed_distance", "vote", "transform", "boundary", "matching"),
    *("source", "partial_removes", "partial_counts", "evolution"),
)


def resolve(config: Config) -> list[Variant]:
    _check_keys("sweep", config.sweep, [*_SEARCH_KEYS, "reading", "evaluations"])
    variants = [row for name, entry in config.variants.items() for row in _expand(name, dict(entry), config)]
    if config.benchmark.training and not any(variant.candidates for variant in variants):
        raise InputError("benchmark.training needs a sweep to choose from, such as search.cooling=0.8,0.9.")
    for name in config.controls:
        check_choice("Each of controls", name, [*config.variants, *(variant.id for variant in variants)])
    variants += [
        _control(one) for one in variants if {one.id, one.id.partition("/")[0]} & set(config.controls)
    ]
    labels = [variant.label for variant in variants]
    searches = [variant.id for variant in variants if variant.is_search]
    for variant in variants:
        if labels.count(variant.label) > 1:
            raise InputError(f"Two variants are labelled {variant.label!r}.")
        if (
            variant.budget_of
            and variant.budget_of not in searches
            and variant.budget_of.partition("/")[0] != "mtco"
        ):
            raise InputError(
                f"variants.{variant.id}.budget_of must name a variant of the paper's search"
                f" ({', '.join(searches)}), not {variant.budget_of!r}."
            )
    return variants


def check(variant: Variant) -> None:
    """One that was saved with a run."""
    if variant.is_search:
        checked_settings(f"variants.{variant.id}", variant.settings)
    elif not variant.results:
        _arguments(f"variants.{variant.id}", variant.target, variant.settings)


def plug_ins_of(variant: Variant) -> list[str]:
    """The dotted paths of the user's code that it runs."""
    if variant.is_search:
        return paths_among([value for settings in variant.all_settings for value in settings.values()])
    is_ours = variant.target == IMPORTED or variant.target.startswith("mtco.")
    return [*([] if is_ours else [variant.target]), *targets_in(variant.all_settings)]


def paths_among(values: list[object]) -> list[str]:
    """The dotted paths among values of the keys of `search`."""
    flat = [one for value in values for one in (value if isinstance(value, list) else [value])]
    return [*(one for one in flat if isinstance(one, str) and "." in one), *targets_in(flat)]


def own_distances(experiment: Experiment) -> dict[str, object]:
    """Each distance but the paper's, by its name in a table."""
    searches = [variant.settings for variant in experiment.variants if variant.is_search]
    measures = [settings["distance"] for settings in [experiment.search, *searches]]
    return {_word(measure): measure for measure in measures if measure != "paper"}


def own_keys(entry: dict[str, Any], config: Config) -> set[str]:
    """The keys that a variant does not take from `search`."""
    keys = {*entry, *entry.get("sweep", {})}
    return keys | set(READING_KEYS) if "reading" in keys or "reading" in config.sweep else keys


def reading_of(settings: dict[str, Any]) -> str | None:
    """The name of the reading whose switches these are."""
    for name in sorted(
        groups()["reading"], key="repaired".__ne__
    ):  # the usual one first, since each is composed
        if all(settings[key] == value for key, value in switches_of(name).items()):
            return name
    return None


@cache
def switches_of(reading: str) -> dict[str, Any]:
    search = composed([Override("", "reading", repr(reading))])[0]["search"]
    return {
        key: value for key, value in search.items() if key in READING_KEYS or value != SEARCH_DEFAULTS[key]
    }


def _control(variant: Variant) -> Variant:
    """The same variant with an unrelated partner. The paper's search also keeps its votes: that is its decoy."""
    settings = variant.settings
    if variant.results:
        raise InputError(f"controls: the orders of {variant.id} are in a file, so we cannot run it again.")
    if variant.is_search:
        if not settings["forms"] or settings["source"] not in ("partner", "solved"):
            raise InputError(
                f"controls: {variant.id} borrows nothing from its partner, so it needs no control."
            )
        settings = settings | {"source": "decoy"}
    names = {"id": f"{variant.id}/control", "label": f"{variant.label}, control", "control_of": variant.id}
    candidates = list(map(_control, variant.candidates))
    return variant.model_copy(update={"settings": settings, "candidates": candidates, **names})


def _expand(name: str, entry: dict[str, Any], config: Config) -> list[Variant]:
    """A variant for each combination of swept values, or just one if none of them changes anything."""
    where, label = f"variants.{name}", str(entry.pop("label", name))
    if not (label.strip() and label.isprintable()):
        raise InputError(f"{where} needs a label that can be printed, not {label!r}.")
    target, seconds = moved(str(entry.pop("_target_", ""))), entry.pop("_seconds_", None)
    own_sweep, files = entry.pop("sweep", {}), entry.pop("_files_", [])
    results = None if target else entry.pop("results", None)
    is_search = not target and results is None
    if seconds is not None:
        check_number(f"{where}._seconds_", seconds, 0)
    budget_of = None if is_search else entry.pop("budget_of", None)
    if not isinstance(own_sweep, dict) or not all(v and isinstance(v, list) for v in own_sweep.values()):
        raise InputError(f"{where}.sweep must give a list of values for each key.")
    shared = {"evaluations": config.budget.evaluations} | config.sweep
    takes = shared if is_search else () if results else ("evaluations", "generations")
    sweep = {key: shared[key] for key in takes if key in shared and key not in entry} | own_sweep
    rows: list[tuple[dict[str, Any], Variant]] = []
    for values in itertools.product(*sweep.values()):
        swept = dict(zip(sweep, values, strict=True))
        given = entry | swept
        evaluations = given.pop("evaluations", None)
        generations = (
            None if is_search or "generations" in {*entry, *own_sweep} else given.pop("generations", None)
        )
        if evaluations is not None:
            check_count(f"The evaluations of {where}", evaluations, 1)
            if "generations" in swept and (is_search or generations):
                raise InputError(
                    "With budget.evaluations the generations have no effect, so they cannot be swept."
                )
        if results is not None:
            _check_keys(f"{where}, whose orders are in a file,", given, [])
        settings = _settings(where, config.search, given) if is_search else given
        if target:
            _arguments(where, target, given)
        lender = None if budget_of is None or evaluations else str(budget_of)
        variant = Variant(
            id=name,
            label=label,
            target=target or (MTCO if is_search else IMPORTED),
            settings=settings,
            evaluations=evaluations,
            budget_of=f"{lender}/generations={generations}" if lender and generations else lender,
            generations=generations,
            seconds=seconds,
            results=None if results is None else str(results),
            files=list(map(str, files if isinstance(files, list) else [files])),
        )
        rows.append(
            ({key: swept[key] for key in swept if key != "evaluations" or len(sweep[key]) > 1}, variant)
        )
    return _tuned(rows) if config.benchmark.training else _named(rows)


def _named(rows: list[tuple[dict[str, Any], Variant]]) -> list[Variant]:
    """Each with its swept values in its id and its label. Values that change nothing make no rows."""
    budgets = [(variant.evaluations, variant.generations) for _, variant in rows]
    if all(variant.settings == rows[0][1].settings for _, variant in rows):
        first_rows = [rows[budgets.index(budget)] for budget in dict.fromkeys(budgets)]
        rows = [
            (_of_the_budget(swept) if len(first_rows) > 1 else {}, variant) for swept, variant in first_rows
        ]
    return [_with_words(variant, swept) for swept, variant in rows]


def _tuned(rows: list[tuple[dict[str, Any], Variant]]) -> list[Variant]:
    """For each budget, one variant whose candidates are the swept settings."""
    by_budget: dict[str, list[tuple[dict[str, Any], Variant]]] = {}
    for swept, variant in rows:
        by_budget.setdefault(str(_of_the_budget(swept)), []).append((swept, variant))
    variants = []
    for group in by_budget.values():
        (swept, first), candidates = group[0], _named(group)
        tuned = _with_words(first, _of_the_budget(swept))
        variants.append(tuned.model_copy(update={"candidates": candidates}) if len(candidates) > 1 else tuned)
    return variants


def _of_the_budget(swept: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in swept.items() if key in ("evaluations", "generations")}


def _with_words(variant: Variant, swept: dict[str, Any]) -> Variant:
    words = [_word(value) if key == "reading" else f"{key}={_word(value)}" for key, value in swept.items()]
    label = f"{variant.label} ({', '.join(words)})" if words else variant.label
    return variant.model_copy(update={"id": "/".join([variant.id, *words]), "label": label})


def _word(value: object) -> str:
    return value if isinstance(value, str) else json.dumps(value, separators=(",", ":")).replace('"', "")


def _settings(where: str, search: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    _check_keys(where, given, [*_SEARCH_KEYS, "reading", "label", "sweep", "evaluations", *_OTHER_KEYS])
    reading = switches_of(str(given.pop("reading"))) if "reading" in given else {}
    settings = checked_settings(where, search | reading | given)
    if not settings["forms"]:  # so that STSS is run once, whatever the keys that only transfer reads
        settings |= {key: SEARCH_DEFAULTS[key] for key in _TRANSFER_KEYS}
    return settings


def checked_settings(where: str, given: dict[str, Any]) -> dict[str, Any]:
    _check_keys(where, given, _SEARCH_KEYS)
    try:
        settings = dict(vars(Settings(**built(given))))
    except InputError as error:
        raise InputError(f"{where}: {error}") from None
    settings |= {key: value for key, value in given.items() if any(targets_in(value))}  # as Hydra takes them
    numbers = ("temperature", "cooling", "boundary", "fixed_distance")  # 1 and 1.0 are one setting
    floats = {key: float(settings[key]) for key in numbers if settings[key] is not None}
    return settings | floats | {"forms": list(settings["forms"]), "transform": bool(settings["transform"])}


def _arguments(where: str, target: str, settings: Mapping[str, object]) -> None:
    try:
        for inner in targets_in(settings):
            load_target(inner)
        algorithm_of(target, settings)
    except InputError as error:
        raise InputError(f"{where}: {error}") from None


def _check_keys(where: str, given: Mapping[str, object], known: list[str]) -> None:
    for key in given.keys() - set(known):
        raise InputError(f"{where} has no key {key!r}.{suggestion(key, known)}")
