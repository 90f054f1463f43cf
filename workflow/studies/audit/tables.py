"""The audit's tables."""

import pandas as pd

from ...analysis import metrics
from ...analysis.printed_tables import printed, printed_quality
from ...analysis.statistics import estimate
from ...configuration.paper import PAPER_VARIANTS
from ...reporting.table import Table
from ...results import Results
from . import gains as audit
from .chain import SWITCHES

_PRINTED_IN = {"mtco_p": ["table4"], "mtco_c": ["table4"], "mtco_e": ["table4"], "mtco_d07": ["table5"]}
_PRINTED_IN["mtco_nopt"] = ["table6", "table7"]


def parts(results: Results) -> Table:
    caption = (
        "Points of ARE that MTCO gains over STSS (total), and its three parts. The start rule: no transfer, but"
        " annealing starts where MTCO's would. The reinsertion step: from that to MTCO with a decoy, whose partner"
        " searches an unrelated problem. The partner's information: from the decoy to the real partner. All have"
        " the same votes. The 95% intervals are not corrected for their number."
    )
    return Table(caption, audit.parts(results))


def controls(results: Results) -> Table:
    caption = (
        "Points of ARE that MTCO gains over a partial transfer alone, of jobs that are chosen at random: as many as"
        " the partner's order says, or always four. With 95% intervals."
    )
    return Table(caption, audit.parts(results, audit.CONTROLS))


def switches(results: Results) -> Table:
    are, rows, before = _as_in_the_paper(results), [], None
    for variant, step in SWITCHES.items():
        row = {"step": step, **_columns("p1_are", are[variant])}
        rows.append(row if before is None else row | _columns("gain", are[before] - are[variant]))
        before = variant
    caption = (
        "MTCO's ARE on Problem 1 in percent, as the switches are turned one after another, and each one's gain"
        " in points, with 95% intervals. What a switch gains depends on those before it."
    )
    return Table(caption, pd.DataFrame(rows))


def readings(results: Results) -> Table:
    are, rows = _as_in_the_paper(results), []
    for variant, name in PAPER_VARIANTS.items():
        theirs = [printed_quality(table, variant).p1_are for table in _PRINTED_IN.get(variant, ["table2"])]
        ours: dict[str, float] = {}
        for reading in ("literal", "repaired", "inferred", "reconstructed"):
            for id_ in {f"{variant}/{reading}", f"{variant}_{reading}"} & set(are):
                ours |= _columns(reading, are[id_])
        if ours:
            rows.append({"algorithm": name, "paper": sum(theirs) / len(theirs), **ours})
    caption = "Problem 1's ARE in percent under each reading, with 95% intervals, beside the paper's."
    return Table(caption, pd.DataFrame(rows, columns=None if rows else ["algorithm", "paper"]))


def sources(results: Results) -> Table:
    are, frames = metrics.by_instance(metrics.errors(results)), []
    for variant, name in (("stss/repaired", "stss"), ("random", "random"), ("own", "own")):
        gains = metrics.gains_by_distance(are, "mtco/repaired", variant).set_index(["p_r", "distance"])
        frames.append(gains.set_axis([f"over_{name}", f"{name}_low", f"{name}_high"], axis=1))
    caption = "Points of ARE that MTCO gains over STSS and over the two placebo sources, with 95% intervals."
    return Table(caption, pd.concat(frames, axis=1).reset_index())


def _as_in_the_paper(results: Results) -> pd.DataFrame:
    """Problem 1's ARE by instance, at the paper's values of p_r if the run has any."""
    runs = metrics.errors(results).query("task == 1")
    is_theirs = runs.p_r.isin(pd.to_numeric(printed("table3").p_r, errors="coerce").dropna())
    return metrics.by_instance(runs[is_theirs] if is_theirs.any() else runs)


def _columns(name: str, values: pd.Series) -> dict[str, float]:
    return dict(zip((name, f"{name}_low", f"{name}_high"), estimate(values), strict=True))
