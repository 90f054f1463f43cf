"""Rough seconds of one core, by which work is divided into jobs. No result depends on them."""

from mtco_core.algorithm import paper_evaluations
from mtco_core.flowshop.objectives import OBJECTIVES

from ..configuration.experiment import IMPORTED, Experiment, Variant
from ..configuration.instances import Instance

SOLVER_SECONDS_A_CELL = 1.5e-8  # of one iteration of our own solver, for each job and machine

_A_PROPOSAL_AND_CELL = 8e-11
_A_MOVE = {"cities": 5e-8, "facilities": 2e-9}
_ALONE_IS_QUICKER = 5  # than the paper's search, for an evaluation of a flowshop
_A_CALL_FROM_PYTHON = 1e-5
_A_GENERATION, _A_PLUG_IN_A_GENERATION = 5e-5, 1e-3


def seconds_an_order(experiment: Experiment, name: str) -> float:
    """What a cost that is a function takes for one order. The flowshop's three with kernels get 0."""
    objective, kind = experiment.objective_of(name), experiment.kind_of(name)
    if kind and "." not in objective:
        return _A_MOVE[experiment.items_of(name)] if kind.startswith("mtco.") else _A_CALL_FROM_PYTHON
    return 0 if objective in OBJECTIVES else 2e-9 * experiment.cells_of(name)


def seconds_alone(experiment: Experiment, name: str, evaluations: int) -> float:
    return evaluations * (
        seconds_an_order(experiment, name)
        or _A_PROPOSAL_AND_CELL * experiment.cells_of(name) / _ALONE_IS_QUICKER
    )


def seconds_of_search(experiment: Experiment, variant: Variant, instance: Instance, n_plug_ins: int) -> float:
    if variant.seconds is not None or variant.target == IMPORTED:
        return variant.seconds or 0
    seconds = 0.0
    for name in instance.names:
        a_generation = max(paper_evaluations(experiment.size_of(name)[0], 1), 1)
        evaluations = experiment.budget_of(variant, name)
        seconds += seconds_alone(experiment, name, evaluations) * _slowness(variant)
        if variant.is_search:
            seconds += evaluations / a_generation * (_A_GENERATION + _A_PLUG_IN_A_GENERATION * n_plug_ins)
        elif not variant.target.startswith(("mtco.", "workflow.")):
            seconds += evaluations * _A_CALL_FROM_PYTHON
    return seconds * len(instance.related) / len(instance.names)


def _slowness(variant: Variant) -> int:
    """Beside `alone`."""
    if variant.target.endswith((".alone", ".pooled", ".solver")):
        return 1
    return _ALONE_IS_QUICKER * (20 if ".mfea" in variant.target else 1)
