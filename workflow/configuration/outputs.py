"""Which tables and figures an experiment makes. One that lacks its variants or problems is left out."""

from collections import Counter

from mtco_core.benchmark import records

from .schema import Experiment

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
APPENDIX_TABLES = tuple(f"table_a{number}" for number in range(4, 15))
_PAPER_FIGURES = (7, 8, 10, 11, 12, 13, 14)
ALL_OUTPUTS = (
    *("table1", *TABLE_VARIANTS, *APPENDIX_TABLES, *(f"figure{number}" for number in _PAPER_FIGURES)),
    *("comparison", "tests", "ranks", "convergence", "gain_by_distance", "differences"),
    *("sources", "readings", "gain_by_source", "effort_saved", "effort_by_distance"),
)


def table_names(experiment: Experiment) -> list[str]:
    if experiment.report == "transfer":
        return ["effort_saved"]
    names = ["comparison", *(["tests", "ranks"] if len(experiment.variants) > 1 else [])]
    if experiment.report == "paper":
        chances = experiment.benchmark.p_r
        lacking = {"table6": min(chances) > 0.5, "table7": max(chances) <= 0.5}
        ours = [
            name for name, ids in TABLE_VARIANTS.items() if _has(experiment, *ids) and not lacking.get(name)
        ]
        return ["table1", *ours, *APPENDIX_TABLES, *names]
    if experiment.report == "audit":
        return [*(["sources"] if has_placebos(experiment) else []), "readings", *names]
    return names


def figure_names(experiment: Experiment) -> list[str]:
    if experiment.report == "transfer":
        return ["effort_by_distance"]
    names = ["convergence", *(["gain_by_distance", "differences"] if len(experiment.variants) > 1 else [])]
    if experiment.report == "paper":
        sizes = Counter(records()[name][1:3] for name in experiment.survey.problems)
        lacking = {7: max(sizes.values()) < 2, 13: not _has(experiment, "mtco", "stss")}
        return [f"figure{number}" for number in _PAPER_FIGURES if not lacking.get(number)] + names
    if experiment.report == "audit" and has_placebos(experiment):
        return ["gain_by_source", *names]
    return names


def has_placebos(experiment: Experiment) -> bool:
    return _has(experiment, "mtco/repaired", "stss/repaired", "own", "random")


def _has(experiment: Experiment, *ids: str) -> bool:
    return set(ids) <= set(experiment.labels)
