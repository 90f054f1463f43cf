"""Where does transfer pay? `pooled` against `alone`, on sets of related tasks."""

from ...planning import searches
from ...planning.plan import Plan
from ..study import Output, Study
from .cases import experiments_of

_OUTPUTS = f"{__name__}.outputs"


def _plan(plan: Plan) -> None:
    for name, experiment in experiments_of(plan.experiment).items():
        searches.comparison(plan.branch(experiment, case=name))


STUDY = Study(
    title="Where does transfer pay?",
    plan=_plan,
    keys=("options", "repetitions", "reference", "algorithm", "variants", "controls"),
    sections={
        "The map": [
            Output("figure", "map", f"{_OUTPUTS}.map_figure"),
            Output("table", "targets", f"{_OUTPUTS}.targets"),
            Output("table", "map", f"{_OUTPUTS}.map_table"),
            Output("table", "prediction", f"{_OUTPUTS}.prediction"),
        ],
        "Controls and rivals": [Output("table", "rivals", f"{_OUTPUTS}.rivals")],
    },
    main=("targets", "map"),
    finding=f"{_OUTPUTS}.finding",
    setting=f"{_OUTPUTS}.setting",
)
