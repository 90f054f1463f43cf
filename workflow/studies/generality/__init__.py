"""How far does the paper's idea carry? Its two questions, for other objectives and another improvement."""

from ...planning import searches, stages
from ...planning.plan import Plan
from ..study import Output, Study
from .objectives import by_objective

_OUTPUTS = f"{__name__}.outputs"


def _plan(plan: Plan) -> None:
    for objective, experiment in by_objective(plan.experiment).items():
        branch = plan.branch(experiment, objective=objective)
        stages.survey(branch)
        searches.comparison(branch)


STUDY = Study(
    title="How far does the paper's idea carry?",
    plan=_plan,
    keys=(
        *("options", "benchmark", "repetitions", "reference", "survey.p_r_steps", "survey.samples"),
        *("algorithm", "variants", "controls"),
    ),
    sections={
        "Both questions, for each objective": [
            Output("figure", "generality", f"{_OUTPUTS}.figure"),
            Output("table", "generality", f"{_OUTPUTS}.table"),
        ]
    },
    main=("generality",),
    finding=f"{_OUTPUTS}.finding",
    setting=f"{_OUTPUTS}.setting",
)
