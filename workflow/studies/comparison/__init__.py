"""Any variants on any benchmark, with the statistics. The paper's study and the audit build on it."""

from typing import Any

from ...configuration.experiment import Experiment
from ...planning.searches import comparison
from ..study import Output, Study, outputs_in

_table, _figure = outputs_in(__name__, "table"), outputs_in(__name__, "figure")

_MOST_LINES = 12


def without_p_r(experiment: Experiment) -> str | None:
    return None if experiment.benchmark.p_r else "only pairs of a problem and its partner have a p_r"


def _alone(experiment: Experiment) -> str | None:
    return "there is only one variant" if len({one.family for one in experiment.compared}) < 2 else None


def _untested(experiment: Experiment) -> str | None:
    lacking = _alone(experiment) if experiment.against_baseline else "no contrast's variants were both run"
    return None if experiment.contrasts else lacking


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


def _untraced(experiment: Experiment) -> str | None:
    return "this run did not keep the times of its traces" if "trace_seconds" in experiment.lacks else None


def _no_sources(experiment: Experiment) -> str | None:
    may_borrow = any(
        one.settings["forms"] if one.is_search else not one.results for one in experiment.compared
    )
    return None if may_borrow and "sources" not in experiment.lacks else "no sources were noted"


def _one_source(experiment: Experiment) -> str | None:
    has_choice = experiment.most_tasks > 2 or any(experiment.benchmark.library)
    return _no_sources(experiment) if has_choice else "a task has only one source, so the table says it all"


def _no_library(experiment: Experiment) -> str | None:
    has_both = any(experiment.benchmark.library) and (
        0 in experiment.benchmark.library or experiment.instances_without_library
    )
    return None if has_both else "there is no library"


def _breakdown(name: str, **more: Any) -> Output:
    return Output("table", name, f"{__name__}.breakdowns.{name}", **more)


KEYS = (
    *("objective", "benchmark", "budget", "repetitions", "reference"),
    *("algorithm", "variants", "sweep", "baseline", "contrasts", "controls", "against_baseline"),
)
BASIC_SECTIONS = {
    "All variants": [
        _table("comparison"),
        _figure("convergence", why_not=_crowded),
        _figure(
            "gain_by_distance",
            why_not=lambda one: without_p_r(one) or _alone(one) or _crowded(one),
            is_optional=True,
        ),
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
SECTIONS = {
    **BASIC_SECTIONS,
    "Tests": [*BASIC_SECTIONS["Tests"], _figure("critical_difference", why_not=_alone)],
    "What the partner gives": [
        *BASIC_SECTIONS["What the partner gives"],
        _breakdown("library", why_not=_no_library, is_optional=True),
        Output("table", "sources", f"{__name__}.sources.table", why_not=_no_sources, is_optional=True),
        Output("figure", "sources", f"{__name__}.sources.figure", why_not=_one_source, is_optional=True),
    ],
    "By budget and by time": [
        _breakdown("by_budget", why_not=_untraced),
        _figure("ecdf", why_not=lambda one: _untraced(one) or _crowded(one)),
    ],
    "By instance": [
        _breakdown("by_factor"),
        _breakdown(
            "tuned",
            why_not=lambda one: None if one.benchmark.training else "nothing was tuned",
            is_optional=True,
        ),
        _breakdown("by_instance"),
    ],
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
