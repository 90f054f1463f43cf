"""The audit's tables."""

import pandas as pd

from ...analysis import metrics
from ...analysis.printed_tables import printed_quality
from ...analysis.statistics import estimate
from ...configuration.paper import BENCHMARK, PAPER_VARIANTS
from ...results import Results
from ...table import Table
from . import contrasts
from .gains import all_and_pairs, gains, papers_and_others

_PRINTED_IN = {"mtco_p": ["table4"], "mtco_c": ["table4"], "mtco_e": ["table4"], "mtco_d07": ["table5"]}
_PRINTED_IN["mtco_nopt"] = ["table6", "table7"]


def chain(results: Results) -> Table:
    caption = (
        "From STSS to MTCO in five steps, each of which adds one thing to the one before. All steps after STSS have"
        " MTCO's votes, so the distance decides how often each acts."
    )
    return _by_contrast(results, {**contrasts.STEPS, **contrasts.WHOLE}, caption)


def cross_checks(results: Results) -> Table:
    caption = (
        "MTCO against searches that see none of the partner's orders. Reinserting every other generation does not"
        " use the distance either. A decoy is the search of an unrelated problem. Matching its jobs to the task's"
        " makes it somewhat related, so it is also run unmatched."
    )
    return _by_contrast(results, contrasts.CROSS_CHECKS, caption)


def best_case(results: Results) -> Table:
    caption = (
        "Transfer at its best. A solved partner offers its reference schedule from the first generation, and the"
        " work of finding that schedule is not counted."
    )
    return _by_contrast(results, contrasts.BEST_CASE, caption)


def other_readings(results: Results) -> Table:
    caption = (
        "Three readings of solution evolution (§6.1), and combining all pairs of the reference set (§8.4)."
    )
    return _by_contrast(results, contrasts.OTHER_READINGS, caption)


def parts(results: Results) -> Table:
    caption = (
        "Points of ARE that MTCO gains over STSS (total), split at the start rule and at the decoy. The last part"
        " (partner) counts any harm that the decoy does as the partner's help, and the row `all` mixes in instances"
        " that the paper did not run. The 95% intervals are not corrected for multiple tests."
    )
    return Table(caption, _side_by_side(results, contrasts.PARTS))


def controls(results: Results) -> Table:
    caption = (
        "Points of ARE that MTCO gains over reinserting random jobs, with 95% intervals: as many as the paper's rule"
        " counts, or always four. The rule counts more jobs there than in MTCO, since the two searches drift apart."
    )
    return Table(caption, _side_by_side(results, contrasts.CONTROLS))


def switches(results: Results) -> Table:
    are, rows, before = _as_in_the_paper(results), [], None
    for variant, step in contrasts.SWITCHES.items():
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


def _by_contrast(results: Results, chosen: contrasts.Contrasts, caption: str) -> Table:
    units = (
        "ARE is the error of the variant that is named first, and its gain is in points of ARE. The 95% intervals"
        " are over problems, and are not corrected for multiple tests."
    )
    return Table(f"{caption} {units}", gains(results, chosen, papers_and_others(results.experiment)))


def _side_by_side(results: Results, chosen: contrasts.Contrasts) -> pd.DataFrame:
    rows: dict[tuple[str, str], dict[str, object]] = {}
    for one in gains(results, chosen, all_and_pairs(results.experiment)).itertuples():
        labels = {"reading": one.reading, "p_r": one.p_r, "distance": one.distance}
        row = rows.setdefault((one.reading, one.p_r), labels)
        row |= {one.contrast: one.gain, f"{one.contrast}_low": one.low, f"{one.contrast}_high": one.high}
    return pd.DataFrame(rows.values())


def _as_in_the_paper(results: Results) -> pd.DataFrame:
    """Problem 1's ARE by instance, at the paper's values of p_r if the run has any."""
    runs = metrics.errors(results).query("task == 1")
    is_theirs = runs.p_r.isin(BENCHMARK.p_r)
    return metrics.by_instance(runs[is_theirs] if is_theirs.any() else runs)


def _columns(name: str, values: pd.Series) -> dict[str, float]:
    return dict(zip((name, f"{name}_low", f"{name}_high"), estimate(values), strict=True))
