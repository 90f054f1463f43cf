"""The study as one experiment for each of its cases. `config/study/many_tasks.yaml` says what the keys mean."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from mtco_core import InputError

from ...configuration.experiment import Experiment, Variant
from ...configuration.schema import Benchmark

ALONE, POOLED, SOLVER = "alone", "pooled", "solver"
_SMOKE_SHARE = 200


class Case(BaseModel):
    model_config = ConfigDict(extra="forbid")
    bases: int = Field(ge=2)
    problems: str
    first: int
    sets: dict[str, Any]
    evaluations: int = Field(ge=1)
    doublings: int = Field(ge=0, le=10)
    panel: str | None = None
    rivals: list[str] = []


class Target(BaseModel):
    model_config = ConfigDict(extra="forbid")
    case: str
    tasks: int | None = None
    of: Literal["evaluations", "seconds", "gain"]
    least: float


class Options(BaseModel):
    model_config = ConfigDict(extra="forbid")
    cases: dict[str, Case]
    targets: dict[str, list[Target]]


def options_of(experiment: Experiment) -> Options:
    try:
        return Options.model_validate(experiment.options)
    except ValidationError as failure:
        error = failure.errors()[0]
        raise InputError(f"options.{'.'.join(map(str, error['loc']))}: {error['msg']}.") from None


def experiments_of(experiment: Experiment) -> dict[str, Experiment]:
    if not {ALONE, POOLED} <= experiment.labels.keys():
        raise InputError(f"This study needs the variants {ALONE} and {POOLED}.")
    return {name: _varied(experiment, name, case) for name, case in options_of(experiment).cases.items()}


def _varied(experiment: Experiment, name: str, case: Case) -> Experiment:
    is_smoke = experiment.scale == "smoke"
    evaluations = max(case.evaluations // _SMOKE_SHARE, 1000) if is_smoke else case.evaluations
    problems = [case.problems.format(case.first + number) for number in range(2 if is_smoke else case.bases)]
    try:
        benchmark = Benchmark(problems=problems, **{"p_r": []} | case.sets)
    except ValidationError as failure:
        raise InputError(f"options.cases.{name}.sets: {failure.errors()[0]['msg']}.") from None
    alone = next(one for one in experiment.variants if one.id == ALONE)
    chosen = [
        one
        for one in experiment.variants
        if one.id in (ALONE, POOLED, *case.rivals)
        or (one.id.startswith(f"{SOLVER}/") and SOLVER in case.rivals)
    ]
    variants = [_with(variant, evaluations) for variant in chosen]
    for times in (2**doubling for doubling in range(1, 1 + min(case.doublings, 1 if is_smoke else 10))):
        names = {
            "id": f"{ALONE}/evaluations={times * evaluations}",
            "label": f"{alone.label}, {times} times as long",
        }
        variants.append(_with(alone, times * evaluations).model_copy(update=names))
    return experiment.model_copy(update={"benchmark": benchmark, "variants": variants, "baseline": ALONE})


def _with(variant: Variant, evaluations: int) -> Variant:
    return variant.model_copy(update={"evaluations": evaluations, "budget_of": None})
