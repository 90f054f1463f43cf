"""What does the other task contribute to MTCO's gain over STSS?"""

from ...configuration.schema import Experiment
from ...planning import searches
from .. import comparison
from ..study import Study, outputs_in
from .chain import CHAIN, SWITCHES, chains

_table, _figure = outputs_in(__name__, "table"), outputs_in(__name__, "figure")


def _no_chain(experiment: Experiment) -> str | None:
    lacking = None if chains(experiment) else f"they need the variants {', '.join(CHAIN)}"
    return comparison.without_p_r(experiment) or lacking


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
            _figure("gain_by_part", why_not=_no_chain),
            _table("parts", why_not=_no_chain),
            _table("controls", why_not=_no_chain),
            _figure("gain_by_source", why_not=_no_placebos, is_optional=True),
            _table("sources", why_not=_no_placebos, is_optional=True),
        ],
        "The readings": [
            _figure("switch_by_switch", why_not=_no_switches),
            _table("switches", why_not=_no_switches),
            _table("readings"),
        ],
        **comparison.SECTIONS,
    },
    main=("parts", "gain_by_part", "gain_by_source", *comparison.MAIN),
    finding=f"{__name__}.gains.answer",
)
