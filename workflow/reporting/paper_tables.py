"""The paper's Tables 1-7 and A.4-A.14."""

import pandas as pd

from ..analysis import metrics
from ..analysis.printed import printed
from ..configuration.outputs import PAPER_VARIANTS, TABLE_VARIANTS
from ..results import Results
from .table import Table

_UNITS = "Errors are in percent above C*; P1 and P2 are the two problems, and the last columns the instance."


def table1(results: Results) -> Table:
    reuse = results.reuse.drop(columns="problem")
    by_size = reuse.groupby(results.reuse.problem.map(metrics.size_of).rename("size"), sort=False)
    frame = by_size.mean().assign(problems=by_size.size())
    frame.loc["average"] = reuse.assign(problems=len(reuse)).mean()
    frame = frame.reset_index().astype({"problems": int})[list(printed("table1"))]
    caption = (
        f"Table 1. Reusing Problem 1's reference schedule (TranHQ) at p_r = {results.experiment.survey.table1_p_r:g},"
        " against NEH and RandLS: mean value, and seconds of one compiled, warm call."
    )
    return _beside("table1", caption, frame, ["size"])


def table2(results: Results) -> Table:
    return _quality_table(results, "table2", "Table 2. MTCO against single-task scatter search.")


def table3(results: Results) -> Table:
    effort = metrics.effort_to_match(results.runs, TABLE_VARIANTS["table3"]).groupby("p_r").mean()
    frame = effort[["stss", "mtco"]].assign(speed_up=effort.stss / effort.mtco).rename(index=str)
    frame.loc["average"] = frame.mean()
    caption = "Table 3. Annealing proposals until the worse of the two final values was first reached."
    return _beside("table3", caption, frame.rename_axis(columns=None).reset_index(), ["p_r"])


def table4(results: Results) -> Table:
    return _quality_table(
        results, "table4", "Table 4. Each form of transfer alone: partial, complete, evolution."
    )


def table5(results: Results) -> Table:
    runs = metrics.errors(results, as_in_paper=True)
    parts = [*((str(p_r), part) for p_r, part in runs.groupby("p_r")), ("average", runs)]
    frames = {p_r: metrics.quality(part, TABLE_VARIANTS["table5"]) for p_r, part in parts}
    frame = pd.concat(frames, names=["p_r"]).reset_index("p_r").reset_index(drop=True)
    caption = f"Table 5. Voting by the measured distance against a fixed distance of 0.7. {_UNITS}"
    return _beside("table5", caption, frame, ["p_r", "algorithm"])


def table6(results: Results) -> Table:
    return _quality_table(
        results, "table6", "Table 6. With and without the transformation, p_r ≤ 0.5.", "p_r <= 0.5"
    )


def table7(results: Results) -> Table:
    return _quality_table(
        results, "table7", "Table 7. With and without the transformation, p_r > 0.5.", "p_r > 0.5"
    )


def appendix_table(number: int) -> Table:
    """Table A.`number`. They skip the 50x20 problems, which are in Figure 8."""
    first = 10 * (number - 4 + (number > 8)) + 1
    distances = metrics.taillard_distances(first)
    theirs = printed("distances").pivot(index="a", columns="b", values="distance").reindex_like(distances)
    caption = (
        f"Table A.{number}. Distances between Taillard's {metrics.size_of(distances.index[0])} problems."
    )
    both_halves = theirs.fillna(theirs.T).reset_index(drop=True)
    return Table(caption, distances.rename_axis("problem").reset_index(), both_halves)


def _quality_table(results: Results, name: str, caption: str, rows: str = "p_r >= 0") -> Table:
    frame = metrics.quality(metrics.errors(results, as_in_paper=True).query(rows), TABLE_VARIANTS[name])
    keys = frame.assign(algorithm=[PAPER_VARIANTS[variant] for variant in TABLE_VARIANTS[name]])
    return Table(f"{caption} {_UNITS}", frame, _beside(name, caption, keys, ["algorithm"]).printed)


def _beside(name: str, caption: str, frame: pd.DataFrame, keys: list[str]) -> Table:
    return Table(caption, frame, frame[keys].merge(printed(name), how="left").drop(columns=keys))
