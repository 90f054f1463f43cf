"""The study as one experiment for each objective."""

from mtco_core import InputError
from mtco_core.flowshop.objectives import OBJECTIVES, check_objective_name

from ...configuration.experiment import Experiment
from ...configuration.schema import Benchmark

TOUR = "examples.tour.length"
_KINDS = {"tsp": "tour", "qap": "assignment"}  # these have their own costs and distances
# For each improvement, the search with its real partner and the same with a decoy.
PAIRS = {"annealing": ("mtco", "mtco/control"), "greedy": ("greedy", "greedy/control")}


def objectives_of(experiment: Experiment) -> list[str]:
    listed = experiment.options.get("objectives")
    if not (isinstance(listed, list) and listed and experiment.options.keys() == {"objectives"}):
        raise InputError("This study has one option, a list such as options.objectives=[no_wait,lab.cost].")
    return list(map(str, listed))


def by_objective(experiment: Experiment) -> dict[str, Experiment]:
    needed = ["stss", *(id_ for pair in PAIRS.values() for id_ in pair)]
    if not set(needed) <= experiment.labels.keys():
        raise InputError(f"This study needs the variants {', '.join(needed)}.")
    if experiment.benchmark.instances or experiment.files:
        raise InputError("This study runs on Taillard's or random problems. For files, use study=ablation.")
    for objective in set(objectives_of(experiment)) - _KINDS.keys():
        check_objective_name(objective)
    return {objective: varied(experiment, objective) for objective in objectives_of(experiment)}


def varied(experiment: Experiment, objective: str) -> Experiment:
    """The survey and the searches share their problems. Another kind has as many items as those have jobs."""
    problems, reference = experiment.benchmark.problems, experiment.reference
    if objective in (TOUR, *_KINDS):
        pattern = "random{}x2-{}" if objective == TOUR else _KINDS[objective] + "{}-{}"
        problems = [
            pattern.format(experiment.size_of(name)[0], number) for number, name in enumerate(problems, 1)
        ]
    if objective not in OBJECTIVES:
        reference = reference.model_copy(update={"method": "iterated_greedy"})
    changes = {
        "objective": "makespan" if objective in _KINDS else objective,
        "benchmark": Benchmark(problems=problems, p_r=experiment.benchmark.p_r),
        "survey": experiment.survey.model_copy(update={"problems": problems}),
        "reference": reference,
    }
    return experiment.model_copy(update=changes)
