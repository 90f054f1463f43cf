"""The paper's Tables 1-7 and A.4-A.14."""

from dataclasses import replace
from functools import partial
from types import SimpleNamespace

import pandas as pd

from ...analysis import metrics
from ...analysis.printed_tables import printed, table1_weights
from ...analysis.verdicts import TOLERANCE
from ...configuration.paper import PAPER_VARIANTS, TABLE_VARIANTS, other_objective, shows_paper
from ...results import Results
from ...table import Table

_PAPERS_MIX = "average, in the paper's mix"
_TRANSFORMATION = "With and without (noPT) the transformation, which first pairs up similar jobs"
_UNITS = (
    "BRE, ARE and WRE are the best, average and worst error of the repetitions, in percent above C*: for Problem 1"
    " (P1) and Problem 2 (P2), and then for both. As in the paper, C* is P1's best-known value, and for P2 the best"
    " that any of the paper's variants reached in this run. So P2's errors are lower than in our table"
    " “comparison”, which measures them against a reference schedule. RPS is the standardised score of Eq. 29, where"
    " lower is better."
)


def table1(results: Results) -> Table:
    reuse = results.reuse.drop(columns="problem")
    by_size = reuse.groupby(results.reuse.problem.map(metrics.size_of).rename("size"), sort=False)
    frame = by_size.mean().assign(problems=by_size.size())
    theirs = printed("table1").set_index("size").problems.drop("average")
    has_all_sizes = set(theirs.index) <= set(frame.index)
    frame.loc["average"] = reuse.assign(problems=len(reuse)).mean()
    if has_all_sizes:
        weighted = reuse.mul(table1_weights(results.reuse.problem), axis="index").sum() / theirs.sum()
        frame.loc[_PAPERS_MIX] = dict(weighted) | {"problems": theirs.sum()}
    frame = frame.reset_index().astype({"problems": int})[list(printed("table1"))]
    caption = (
        "Table 1. Reusing Problem 1's reference schedule on its partner (TranHQ) at p_r ="
        f" {results.experiment.survey.table1_p_r:g}, against the heuristic NEH and a random local search (RandLS):"
        " mean value, and seconds of one compiled, warm call."
    )
    if has_all_sizes:
        caption += " The paper averages over fewer problems, so the last row weights our sizes by its counts."
    keys = frame.assign(size=frame["size"].replace({"average": "", _PAPERS_MIX: "average"}))
    return (
        Table(caption, frame)
        if other_objective(results.experiment)
        else Table(caption, frame, _beside("table1", caption, keys, ["size"]).printed)
    )


def table2(results: Results) -> Table:
    return _quality_table(results, "table2", "Table 2. MTCO against single-task scatter search.")


def table3(results: Results) -> Table:
    effort = metrics.effort_to_match(results.runs, TABLE_VARIANTS["table3"]).groupby("p_r").mean()
    frame = effort[["stss", "mtco"]].assign(speed_up=effort.stss / effort.mtco).rename(index=str)
    frame.loc["average"] = frame.mean()
    caption = (
        "Table 3. The mean number of annealing proposals until each search first reached the worse of their two final"
        " values. The speed-up is STSS's number over MTCO's, and the last row is the mean of each column."
    )
    return _if_comparable(
        results, _beside("table3", caption, frame.rename_axis(columns=None).reset_index(), ["p_r"])
    )


def table4(results: Results) -> Table:
    return _quality_table(
        results,
        "table4",
        "Table 4. Each form of transfer alone: partial (p), complete (c) and evolution (e).",
    )


def table5(results: Results) -> Table:
    runs = metrics.errors(results, as_in_paper=True)
    parts = [*((str(p_r), part) for p_r, part in runs.groupby("p_r")), ("average", runs)]
    frames = {p_r: metrics.quality(part, TABLE_VARIANTS["table5"]) for p_r, part in parts}
    frame = pd.concat(frames, names=["p_r"]).reset_index("p_r").reset_index(drop=True)
    caption = (
        f"Table 5. Voting on whether to borrow, by the measured distance or a fixed 0.7 (D0.7). {_UNITS}"
    )
    return _if_comparable(results, _beside("table5", caption, frame, ["p_r", "algorithm"]))


def table6(results: Results) -> Table:
    return _quality_table(results, "table6", f"Table 6. {_TRANSFORMATION}, for p_r ≤ 0.5.", "p_r <= 0.5")


def table7(results: Results) -> Table:
    return _quality_table(results, "table7", f"Table 7. {_TRANSFORMATION}, for p_r > 0.5.", "p_r > 0.5")


def agreement(results: Results) -> Table:
    makers = (table2, table4, table5, table6, table7, table3)
    cells = pd.concat(_cells(make.__name__, make(results)) for make in makers)
    cells = cells.drop_duplicates(["kind", "row", "column"])  # STSS is in Tables 2 and 4
    caption = (
        "How near the printed cells of Tables 2-7 ours are: how many are within 10% of the printed value, and"
        " the absolute differences. The reconstructed reading was chosen by looking at the ARE of STSS, MTCO and"
        " MTCO-c on Problem 1, so that row confirms nothing. Cells that merely repeat those are left out: all of"
        " MTCO-e's, which in that reading nearly always ends as MTCO-c does, and MTCO's ARE on Problem 1 in"
        " Tables 5-7."
    )
    cells = cells[~cells.repeats].replace("P1 ARE of MTCO-p and MTCO-e", "P1 ARE of MTCO-p")
    cells["size"] = (cells.ours - cells.theirs).abs()
    cells["is_near"] = cells["size"] <= TOLERANCE * cells.theirs.abs()
    frame = cells.groupby("kind", sort=False).agg(
        cells=("size", "size"),
        within_a_tenth=("is_near", "sum"),
        mean_difference=("size", "mean"),
        largest_difference=("size", "max"),
    )
    return Table(caption, frame.rename_axis("cells_of").reset_index())


def _cells(name: str, built: Table) -> pd.DataFrame:
    """A row for each number of a table that the paper prints too. Means of other cells are left out."""
    frame, theirs, found = built.frame, pd.DataFrame(built.printed), []
    for column in frame.filter(regex="^p[12]_|^rps$|^stss$|^mtco$|^speed_up$"):
        for index in frame.index[theirs[column].notna() & (frame.get("p_r") != "average")]:
            row = TABLE_VARIANTS[name][index] if name in ("table2", "table4") else f"{name} {index}"
            scale = 1000 if column in ("stss", "mtco") else 1
            values = frame[column][index] / scale, theirs[column][index] / scale
            is_part_of_mtco = (
                name >= "table5" and column == "p1_are" and index % 2 == 0
            )  # its rows come first
            key = row + name if column == "rps" else row
            found.append((_kind(name, row, column), key, column, *values, is_part_of_mtco or row == "mtco_e"))
    return pd.DataFrame(found, columns=["kind", "row", "column", "ours", "theirs", "repeats"])


def _kind(table: str, row: str, column: str) -> str:
    if table == "table3":
        return (
            "Table 3: speed-ups"
            if column == "speed_up"
            else f"Table 3: thousands of proposals, {column.upper()}"
        )
    if column == "rps":
        return "RPS, in all tables"
    if table not in ("table2", "table4"):
        return "Table 5: errors" if table == "table5" else "Tables 6 and 7: errors"
    if column == "p1_are":
        is_seen = row in ("stss", "mtco", "mtco_c")
        return f"P1 ARE of {'STSS, MTCO and MTCO-c' if is_seen else 'MTCO-p and MTCO-e'}"
    return f"Tables 2 and 4: {'P1 BRE and WRE' if column.startswith('p1') else 'P2 errors'}"


def distance_fits(results: Results) -> Table:
    rows = [(name, *metrics.line_through(points)) for name, points in metrics.distance_fits(results).items()]
    caption = (
        "How well each distance predicts SRCC, by a straight line as in Figure 11. A higher R² is better."
    )
    return Table(caption, pd.DataFrame(rows, columns=["measure", "intercept", "slope", "r_squared"]))


def _appendix_table(number: int, results: Results) -> Table:
    """Table A.`number`. They skip the 50x20 problems, which are in Figure 8."""
    first = 10 * (number - 4 + (number > 8)) + 1
    distances = metrics.taillard_distances(first)
    theirs = printed("distances").pivot(index="a", columns="b", values="distance").reindex_like(distances)
    caption = (
        f"Table A.{number}. Distances between Taillard's {metrics.size_of(distances.index[0])} problems,"
        " where 0 is the same and 1 is unrelated."
    )
    both_halves = theirs.fillna(theirs.T).reset_index(drop=True)
    return Table(caption, distances.rename_axis("problem").reset_index(), both_halves)


APPENDIX = SimpleNamespace(**{f"a{number}": partial(_appendix_table, number) for number in range(4, 15)})


def _quality_table(results: Results, name: str, caption: str, rows: str = "task > 0") -> Table:
    frame = metrics.quality(metrics.errors(results, as_in_paper=True).query(rows), TABLE_VARIANTS[name])
    keys = frame.assign(algorithm=[PAPER_VARIANTS[variant] for variant in TABLE_VARIANTS[name]])
    theirs = _beside(name, caption, keys, ["algorithm"]).printed
    return _if_comparable(results, Table(f"{caption} {_UNITS}", frame, theirs))


def _if_comparable(results: Results, table: Table) -> Table:
    return table if shows_paper(results.experiment) else replace(table, printed=None)


def _beside(name: str, caption: str, frame: pd.DataFrame, keys: list[str]) -> Table:
    return Table(caption, frame, frame[keys].merge(printed(name), how="left").drop(columns=keys))
