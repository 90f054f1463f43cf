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
    return "this run did not keep its CPU times" if "cpu_times" in experiment.lacks else None


def _uncontrolled(experiment: Experiment) -> str | None:
    return None if any(variant.control_of for variant in experiment.variants) else "no variant has a control"


def _no_transfers(experiment: Experiment) -> str | None:
    has_forms = any(variant.is_search and variant.settings["forms"] for variant in experiment.variants)
    return None if has_forms and "transfers" not in experiment.lacks else "no transfers were counted"


KEYS = (
    *("objective", "benchmark", "repetitions", "reference"),
    *("algorithm", "variants", "sweep", "baseline", "contrasts", "controls", "against_baseline"),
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
    "What the partner gives": [
        _table("partner", why_not=_uncontrolled, is_optional=True),
        _table("transfers", why_not=_no_transfers, is_optional=True),
    ],
    "What each variant spent": [_table("costs", why_not=_untimed)],
}
MAIN = ("partner", "comparison", "differences", "convergence")

SETTING = f"{__name__}.findings.setting"

STUDY = Study(
    title="A comparison of variants",
    plan=comparison,
    keys=KEYS,
    sections=SECTIONS,
    main=MAIN,
    finding=f"{__name__}.findings.ranking",
    setting=SETTING,
)
