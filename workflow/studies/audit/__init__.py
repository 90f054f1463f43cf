"""What does the other task contribute to MTCO's gain over STSS?"""

from collections.abc import Callable

from ...configuration.experiment import Experiment
from ...planning import searches
from .. import comparison
from ..study import Study, outputs_in
from .contrasts import (
    BEST_CASE,
    CONTROLS,
    CROSS_CHECKS,
    OTHER_READINGS,
    PARTS,
    STEPS,
    SWITCHES,
    Contrasts,
    endings_with,
)

_table, _figure = outputs_in(__name__, "table"), outputs_in(__name__, "figure")


def _without(contrasts: Contrasts) -> Callable[[Experiment], str | None]:
    names = ", ".join(dict.fromkeys(name for pair in contrasts.values() for name in pair))

    def why_not(experiment: Experiment) -> str | None:
        lacking = None if endings_with(experiment, contrasts) else f"that needs the variants {names}"
        return comparison.without_p_r(experiment) or lacking

    return why_not


def _no_switches(experiment: Experiment) -> str | None:
    has_all = SWITCHES.keys() <= experiment.labels.keys()
    return None if has_all else "they need MTCO in every reading from literal to reconstructed"


def _no_placebos(experiment: Experiment) -> str | None:
    has_all = {"mtco/repaired", "stss/repaired", "own", "random"} <= experiment.labels.keys()
    return None if has_all else "they need the placebos"


STUDY = Study(
    title="What does transfer contribute?",
    plan=searches.comparison,
    keys=comparison.KEYS,
    sections={
        "Where the gain comes from": [
            _figure("gain_by_step", why_not=_without(STEPS)),
            _table("chain", why_not=_without(STEPS)),
        ],
        "Transfer at its best": [
            _figure("gain_over_four_jobs", why_not=_without({**STEPS, **BEST_CASE})),
            _table("best_case", why_not=_without(BEST_CASE)),
        ],
        "Cross-checks": [
            _table("cross_checks", why_not=_without(CROSS_CHECKS)),
            _figure("gain_by_part", why_not=_without(PARTS)),
            _table("parts", why_not=_without(PARTS)),
            _table("controls", why_not=_without(CONTROLS)),
            _figure("gain_by_source", why_not=_no_placebos, is_optional=True),
            _table("sources", why_not=_no_placebos, is_optional=True),
        ],
        "The readings": [
            _figure("switch_by_switch", why_not=_no_switches),
            _table("switches", why_not=_no_switches),
            _table("readings"),
            _table("other_readings", why_not=_without(OTHER_READINGS)),
        ],
        **comparison.BASIC_SECTIONS,
    },
    main=("chain", "gain_by_step", "parts", "gain_by_part", "gain_by_source", *comparison.MAIN),
    finding=f"{__name__}.gains.answer",
    setting=comparison.SETTING,
)
