"""Every table and computed figure of the paper, and a verdict on each of its claims."""

from collections import Counter
from collections.abc import Iterator

from mtco_core.flowshop.benchmark import taillard_table

from ...configuration import paper
from ...configuration.experiment import Experiment
from ...configuration.paper import PAPER_VARIANTS, TABLE_VARIANTS
from ...configuration.variants import own_distances
from ...planning import searches, stages
from ...planning.plan import Plan
from .. import comparison
from ..study import Output, Study, outputs_in

_table, _figure = outputs_in(__name__, "table"), outputs_in(__name__, "figure")


def _plan(plan: Plan) -> None:
    stages.survey(plan, with_table1=True)
    searches.comparison(plan)


def _all_seven(experiment: Experiment) -> set[str]:
    """Problem 2's C* is the best that any of the paper's variants reached, so its errors need them all."""
    references = [] if experiment.objective in ("makespan", "flowtime") else [searches.REFERENCES]
    return searches.searches_of(*PAPER_VARIANTS).union(references)


def _why_not(experiment: Experiment, name: str) -> str | None:
    chances = experiment.benchmark.p_r
    if not experiment.is_of_pairs:
        return "the paper's tables are for pairs of problems"
    if name not in ("table2", "table4") and not chances:
        return comparison.without_p_r(experiment)
    missing = [id_ for id_ in TABLE_VARIANTS[name] if id_ not in experiment.labels]
    if any(id_.partition("/")[0] in missing for id_ in experiment.labels):
        return "the sweep made several rows of the paper's variants; run each value on its own for these"
    if missing:
        return f"{', '.join(missing)} did not run"
    if (name == "table6" and min(chances) > 0.5) or (name == "table7" and max(chances) <= 0.5):
        return "no p_r is on its side of 0.5"
    return None


def _of_searches(name: str) -> Output:
    needs = (lambda _: searches.searches_of("mtco", "stss")) if name == "table3" else _all_seven
    return _table(name, needs=needs, why_not=lambda experiment: _why_not(experiment, name))


def _of_survey(name: str, *topics: str) -> Output:
    return _figure(name, needs=lambda _: {stages.SURVEY_DISTANCES, *topics})


def _no_agreement(experiment: Experiment) -> str | None:
    has_all = paper.shows_paper(experiment) and not any(_why_not(experiment, name) for name in TABLE_VARIANTS)
    return None if has_all else "it needs all of Tables 2-7, beside the paper's"


def _no_pairs(experiment: Experiment) -> str | None:
    sizes = Counter(
        (taillard_table()[name].jobs, taillard_table()[name].machines) for name in experiment.survey.problems
    )
    return "no two problems of the survey have one size" if max(sizes.values()) < 2 else None


def _omissions(experiment: Experiment) -> Iterator[tuple[str, str | None]]:
    yield "the verdicts on the survey (§9.1-9.4, §9.8.1)", paper.other_survey(experiment)
    yield "the verdicts on the searches (Tables 2-7)", paper.other_searches(experiment)


FIGURE11 = _of_survey("figure11", stages.CORRELATION)
_SECTIONS = {
    "How near the printed tables are": [
        _table("agreement", needs=_all_seven, why_not=_no_agreement, is_optional=True)
    ],
    "The benchmark (§9.1)": [
        _figure("figure7", needs=lambda _: [stages.SURVEY_REFERENCES], why_not=_no_pairs),
        _figure("figure8", needs=lambda _: []),
        _of_survey("figure10"),
    ],
    "Does the distance measure similarity? (§9.2, §9.4)": [
        FIGURE11,
        _table(
            "distance_fits",
            needs=FIGURE11.needs,
            why_not=lambda experiment: (
                None if own_distances(experiment) else "there is only the paper's distance"
            ),
            is_optional=True,
        ),
        _of_survey("figure12", stages.CORRELATION),
        _table("table1", needs=lambda _: [stages.REUSE]),
    ],
    "MTCO against STSS (§9.5)": [
        _figure("figure13", needs=_all_seven, why_not=lambda experiment: _why_not(experiment, "table2")),
        *map(_of_searches, ("table2", "table3")),
    ],
    "The forms of transfer and the vote (§9.6, §9.7)": [*map(_of_searches, ("table4", "table5"))],
    "The transformation (§9.8)": [_of_survey("figure14"), *map(_of_searches, ("table6", "table7"))],
    **comparison.SECTIONS,
    "Appendix J": [
        Output("table", f"table_a{number}", f"{__name__}.tables.APPENDIX.a{number}", needs=lambda _: [])
        for number in range(4, 15)
    ],
}

STUDY = Study(
    title="The experiments of Multi-task Combinatorial Optimization",
    plan=_plan,
    keys=(*comparison.KEYS, "survey"),
    sections=_SECTIONS,
    main=("table2", "figure13", *comparison.MAIN),
    finding=f"{__name__}.findings.main_result",
    files=[Output("file", "claims.csv", f"{__name__}.findings.claims_csv")],
    setting=comparison.SETTING,
    claims="workflow.analysis.claims.claims",
    omissions=_omissions,
)
