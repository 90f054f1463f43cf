"""Which tables and figures an experiment makes, and why it leaves out the others of its kind."""

from collections import Counter

from mtco_core.benchmark import records

from .schema import Experiment

COMPARING = ("paper", "audit", "comparison")  # the reports that run variants on the benchmark
SURVEYING = ("paper", "distance")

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

# The audit's variants: from STSS to MTCO, and from the literal reading to the reconstructed one.
CHAIN = ("stss", "start_rule", "decoy", "mtco")
SWITCHES = {
    "mtco_literal": "As printed (literal)",
    "both_ways": "+ annealing moves a job either way",
    "mtco/repaired": "+ PT counts the disagreeing jobs (repaired)",
    "mtco_inferred": "+ annealing starts from the incumbent (inferred)",
    "last_state": "+ annealing hands on its last state",
    "mtco/reconstructed": "+ a tie replaces the incumbent (reconstructed)",
}

_COMPARISON_TABLES = ["comparison", "tests", "ranks", "costs"]
_TABLES = {
    "paper": ["table1", *TABLE_VARIANTS, "agreement", *APPENDIX_TABLES, "distance_fits", *_COMPARISON_TABLES],
    "audit": ["parts", "controls", "switches", "sources", "readings", *_COMPARISON_TABLES],
    "comparison": _COMPARISON_TABLES,
    "distance": ["distance_fits"],
    "records": ["records_by_class"],
    "transfer": ["effort_saved"],
}
_COMPARISON_FIGURES = ["convergence", "gain_by_distance", "differences"]
_FIGURES = {
    "paper": [*(f"figure{number}" for number in (7, 8, 10, 11, 12, 13, 14)), *_COMPARISON_FIGURES],
    "audit": ["gain_by_part", "switch_by_switch", "gain_by_source", *_COMPARISON_FIGURES],
    "comparison": _COMPARISON_FIGURES,
    "distance": ["figure11"],
    "records": ["records_by_size"],
    "transfer": ["effort_by_distance"],
}
ALL_OUTPUTS = {name for names in [*_TABLES.values(), *_FIGURES.values()] for name in names}
# Nobody misses these where they don't apply.
_EXTRAS = ("agreement", "distance_fits", "sources", "gain_by_source")
_OF_THE_CHAIN = ("parts", "controls", "gain_by_part")
_MOST_LINES = 12


def table_names(experiment: Experiment) -> list[str]:
    return [name for name in _TABLES[experiment.report] if not _why_not(experiment, name)]


def figure_names(experiment: Experiment) -> list[str]:
    return [name for name in _FIGURES[experiment.report] if not _why_not(experiment, name)]


def left_out(experiment: Experiment) -> list[str]:
    """A sentence for each reason why tables or figures are missing."""
    by_reason: dict[str, list[str]] = {}
    for name in _TABLES[experiment.report] + _FIGURES[experiment.report]:
        if name not in _EXTRAS and (reason := _why_not(experiment, name)):
            by_reason.setdefault(reason, []).append(name)
    if experiment.report == "paper" and has_own_benchmark(experiment):
        reason = "the paper's numbers are of Taillard's problems and their altered copies"
        by_reason[reason] = ["the claims about Tables 2-7, and the paper's numbers beside them"]
    return [f"Left out: {', '.join(names)}, since {reason}." for reason, names in by_reason.items()]


def has_own_benchmark(experiment: Experiment) -> bool:
    return bool(experiment.benchmark.instances or experiment.files)


def has_placebos(experiment: Experiment) -> bool:
    return {"mtco/repaired", "stss/repaired", "own", "random"} <= experiment.labels.keys()


def chains(experiment: Experiment) -> list[str]:
    """The endings, such as "/repaired", with which all of CHAIN was run."""
    endings = [id_.removeprefix("mtco") for id_ in experiment.labels if id_.partition("/")[0] == "mtco"]
    return [ending for ending in endings if all(id_in(experiment, name, ending) for name in CHAIN)]


def id_in(experiment: Experiment, name: str, ending: str) -> str | None:
    """A variant that a sweep leaves as it is has no ending."""
    return next((id_ for id_ in (name + ending, name) if id_ in experiment.labels), None)


def own_distances(experiment: Experiment) -> list[str]:
    searches = [variant.settings for variant in experiment.variants if variant.target is None]
    measures = [settings["distance"] for settings in [experiment.search, *searches]]
    return [measure for measure in dict.fromkeys(measures) if measure != "paper"]


def why_unused(experiment: Experiment, key: str) -> str | None:
    """If an override of `key` has no effect on this kind of experiment."""
    section, report = key.partition(".")[0], experiment.report
    if key == "search.distance" and report == "distance":
        return None
    if section in ("search", "reading") and report in COMPARING:
        has_search = any(variant.target is None or variant.budget_of for variant in experiment.variants)
        return None if has_search or key == "search.generations" else "no variant is the paper's search"
    if section == "due_date_span" and experiment.objective != "tardy_jobs":
        return "the objective is not tardy_jobs"
    used_by = {
        **dict.fromkeys(
            ("search", "reading", "algorithm", "variants", "benchmark", "repetitions"), COMPARING
        ),
        "survey": SURVEYING,
        "reference": (*COMPARING, *SURVEYING),
        "objective": (*COMPARING, *SURVEYING, "transfer"),
        "transfer": ("transfer",),
        "records": ("records",),
    }
    return None if report in used_by.get(section, [report]) else "this study does not use it"


def _why_not(experiment: Experiment, name: str) -> str | None:
    chances, n_variants = experiment.benchmark.p_r, len(experiment.variants)
    if name in ("table3", "table5", "table6", "table7", "gain_by_distance", *_OF_THE_CHAIN) and not chances:
        return "listed instances have no p_r"
    if name in TABLE_VARIANTS or name == "figure13":
        if reason := _lacking(experiment, TABLE_VARIANTS.get(name, ("mtco", "stss"))):
            return reason
        if (name == "table6" and min(chances) > 0.5) or (name == "table7" and max(chances) <= 0.5):
            return "no p_r is on its side of 0.5"
    if name in ("tests", "ranks", "gain_by_distance", "differences") and n_variants < 2:
        return "there is only one variant"
    if name in ("tests", "differences") and not (experiment.against_baseline or experiment.contrasts):
        return "no contrast's variants were both run"
    is_crowded = experiment.report == "audit" and not experiment.against_baseline and n_variants > _MOST_LINES
    if name in ("convergence", "gain_by_distance") and is_crowded:
        return f"more than {_MOST_LINES} lines cannot be told apart"
    if name == "agreement" and (
        has_own_benchmark(experiment) or any(_why_not(experiment, one) for one in TABLE_VARIANTS)
    ):
        return "it needs all of Tables 2-7, beside the paper's"
    if name == "costs" and experiment.format < 2:
        return "this run did not keep its CPU times"
    if (
        name == "figure7"
        and max(Counter(records()[one][1:3] for one in experiment.survey.problems).values()) < 2
    ):
        return "no two problems of the survey have one size"
    if name == "distance_fits" and experiment.report == "paper" and not own_distances(experiment):
        return "there is no other distance than the paper's"
    if name in _OF_THE_CHAIN and not chains(experiment):
        return f"they need the variants {', '.join(CHAIN)}"
    if name in ("switches", "switch_by_switch") and not SWITCHES.keys() <= experiment.labels.keys():
        return "they need MTCO in every reading from literal to reconstructed"
    if name in ("sources", "gain_by_source") and not has_placebos(experiment):
        return "they need the placebos"
    return None


def _lacking(experiment: Experiment, ids: tuple[str, ...]) -> str | None:
    missing = [id_ for id_ in ids if id_ not in experiment.labels]
    if any(id_.partition("/")[0] in missing for id_ in experiment.labels):
        return "the sweep made several rows of the paper's variants; run each value on its own for these"
    return f"{', '.join(missing)} did not run" if missing else None
