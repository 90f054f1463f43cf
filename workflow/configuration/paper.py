"""What the paper's own experiment is, and whether a given experiment is that one."""

from mtco_core.flowshop.benchmark import taillard_table

from .experiment import SEARCH_DEFAULTS, Experiment
from .schema import Benchmark, Survey
from .variants import READING_KEYS

PAPER_VARIANTS = {  # their ids, and their names in the paper
    "mtco": "MTCO",
    "stss": "STSS",
    "mtco_p": "MTCO-p",
    "mtco_c": "MTCO-c",
    "mtco_e": "MTCO-e",
    "mtco_d07": "MTCO-D0.7",
    "mtco_nopt": "MTCO-noPT",
}
TABLE_VARIANTS = {
    "table2": ("mtco", "stss"),
    "table3": ("mtco", "stss"),
    "table4": ("mtco_p", "mtco_c", "mtco_e", "stss"),
    "table5": ("mtco", "mtco_d07"),
    "table6": ("mtco", "mtco_nopt"),
    "table7": ("mtco", "mtco_nopt"),
}
# The reconstructed reading was chosen by the ARE of the first three. In it, MTCO-e nearly always repeats MTCO-c.
FITTED = ("stss", "mtco", "mtco_c", "mtco_e")
BENCHMARK = Benchmark(
    problems=[f"ta{number:03}" for number in range(51, 61)], p_r=[tenths / 10 for tenths in range(1, 11)]
)

_SURVEY = Survey(
    problems=list(taillard_table()), p_r_steps=100, samples=100_000, table1_p_r=0.05, table1_repetitions=50
)
_REPETITIONS = 10
_SETTINGS: dict[str, dict[str, object]] = {  # where each variant differs from MTCO
    "stss": {"forms": []},
    "mtco_p": {"forms": ["partial"]},
    "mtco_c": {"forms": ["complete"]},
    "mtco_e": {"forms": ["evolution"]},
    "mtco_d07": {"fixed_distance": 0.7},
    "mtco_nopt": {"transform": False},
}


def other_objective(experiment: Experiment) -> str | None:
    """This and the next two say how an experiment differs from the paper's, if it does."""
    return None if experiment.objective == "makespan" else "the paper's numbers are of the makespan"


def other_survey(experiment: Experiment) -> str | None:
    is_same = experiment.survey.model_copy(update={"problems": sorted(experiment.survey.problems)}) == _SURVEY
    return other_objective(experiment) or (None if is_same else "the survey is not the paper's")


def other_searches(experiment: Experiment) -> str | None:
    """Any seed and any reading of the text may stand for the paper's."""
    if reason := _other_instances(experiment):
        return reason
    if experiment.repetitions < _REPETITIONS:
        return f"the paper repeats each search {_REPETITIONS} times"
    for variant in experiment.variants:
        theirs = SEARCH_DEFAULTS | _SETTINGS.get(variant.id, {})
        differs = any(variant.settings.get(key) != theirs[key] for key in theirs.keys() - set(READING_KEYS))
        if variant.id in PAPER_VARIANTS and differs:
            return f"{variant.label} does not have the paper's settings"
    return None


def shows_paper(experiment: Experiment) -> bool:
    """Whether the paper's numbers stand beside Tables 2-7. The smoke run is less strict."""
    if experiment.scale == "smoke" and not other_objective(experiment):
        return not experiment.has_own_problems
    return not _other_instances(experiment)


def _other_instances(experiment: Experiment) -> str | None:
    ours = experiment.benchmark
    is_same = (sorted(ours.problems), sorted(ours.p_r)) == (BENCHMARK.problems, BENCHMARK.p_r)
    return other_objective(experiment) or (None if is_same else "the instances are not the paper's")
