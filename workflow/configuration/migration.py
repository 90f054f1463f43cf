"""The one step from a run folder of an earlier format to today's. Nothing else knows of those formats."""

from typing import TYPE_CHECKING, Any

from mtco_core import InputError

from .experiment import FORMAT, IMPORTED, MTCO, SEARCH_DEFAULTS, Experiment

if TYPE_CHECKING:
    import pandas as pd

_MOVED = {
    "workflow.baselines.mfea.Mfea": "mtco.algorithms.mfea.Mfea",
    "workflow.baselines.mfea2.MfeaII": "mtco.algorithms.mfea2.MfeaII",
    "workflow.jobs.baselines.iterated_greedy": "mtco.algorithms.iterated_greedy.iterated_greedy",
}
_RECORDED_SINCE = {"cpu_times": 2, "transfers": 3, "trace_evaluations": 3, "trace_seconds": 4, "sources": 4}


def upgraded_config(saved: Any) -> dict[str, Any]:
    version: Any = saved.get("format") if isinstance(saved, dict) else None
    if version not in range(1, FORMAT + 1):
        raise InputError(f"it has format {version}, and this release reads 1 to {FORMAT}.")
    if version == FORMAT:
        return saved
    try:
        return saved | {
            "format": FORMAT,
            "lacks": [name for name, since in _RECORDED_SINCE.items() if version < since],
            "search": SEARCH_DEFAULTS | saved["search"],  # each newer key's default does what the run did
            "variants": [_upgraded_variant(variant) for variant in saved["variants"]],
            "reference": {"method": "iterated_greedy"} | saved["reference"],
        }
    except (KeyError, TypeError) as error:
        raise InputError(f"it is no config of format {version}: {error!r}.") from None


def _upgraded_variant(variant: dict[str, Any]) -> dict[str, Any]:
    if variant.get("results"):
        return variant | {"target": IMPORTED}
    if variant["target"] is None:
        return variant | {"target": MTCO, "settings": SEARCH_DEFAULTS | variant["settings"]}
    return variant | {"target": moved(variant["target"])}


def moved(target: str) -> str:
    return _MOVED.get(target, target)


def upgraded_runs(runs: "pd.DataFrame", experiment: Experiment) -> "pd.DataFrame":
    if "variant" not in runs or "instance" in runs:
        return runs
    is_listed = runs.p_r.isna()
    runs = runs.assign(
        instance=runs.problem + runs.p_r.astype(float).map("_pr{:.10g}".format).where(~is_listed, ""),
        tasks=runs.groupby("problem").task.transform("max"),
        relation=is_listed.map({False: "redraw", True: None}),
        amount=runs.p_r,
        **{"unrelated": 0.0, "shuffle": False, "library": 0, "related": True},
    )
    if "budget" in runs:
        return runs
    # Format 1 kept no budgets. It counted only the algorithms with a borrowed one, which they spent.
    sizes, variants = runs.sequence.map(len), {variant.id: variant for variant in experiment.variants}
    is_lent = runs.variant.map(lambda id_: bool(variants[id_].budget_of))
    budget = runs.other_evaluations.where(is_lent, experiment.search["generations"] * sizes * (sizes - 1))
    return runs.assign(budget=budget.where(runs.variant.map(lambda id_: not variants[id_].is_search)))
