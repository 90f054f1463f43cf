"""Any variants on any benchmark, with the statistics. The paper's study and the audit build on it."""

from ...configuration.schema import Experiment
from ...planning.searches import comparison
from ..study import Study, outputs_in

_table, _figure = outputs_in(__name__, "table"), outputs_in(__name__, "figure")

_MOST_LINES = 12


def without_p_r(experiment: Experiment) -> str | None:
    return None if experiment.benchmark.p_r else "listed instances have no p_r"


def _alone(experiment: Experiment) -> str | None:
    return "there is only one variant" if len(experiment.variants) < 2 else None


def _untested(experiment: Experiment) -> str | None:
    has_tests = experiment.against_baseline or experiment.contrasts
    return _alone(experiment) or (None if has_tests else "no contrast's variants were both run")


def _crowded(experiment: Experiment) -> str | None:
    is_crowded = not experiment.against_baseline and len(experiment.variants) > _MOST_LINES
    return f"more than {_MOST_LINES} lines cannot be told apart" if is_crowded else None


def _untimed(experiment: Experiment) -> str | None:
    return "this run did not keep its CPU times" if experiment.format < 2 else None


KEYS = (
    *("objective", "benchmark", "repetitions", "reference"),
    *("algorithm", "variants", "sweep", "baseline", "contrasts", "against_baseline"),
)
SECTIONS = {
    "All variants": [
        _table("comparison"),
        _figure("convergence", why_not=_crowded),
        _figure("gain_by_distance", why_not=lambda one: without_p_r(one) or _alone(one) or _crowded(one)),
    ],
    "Tests": [
        _figure("differences", why_not=_untested),
        _table("tests", why_not=_untested),
        _table("ranks", why_not=_alone),
    ],
    "What each variant spent": [_table("costs", why_not=_untimed)],
}
MAIN = ("comparison", "differences", "convergence")

STUDY = Study("A comparison of variants", comparison, KEYS, SECTIONS, MAIN, f"{__name__}.findings.ranking")
