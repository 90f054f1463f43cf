"""The tables, the figure and the finding of the study of many tasks."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from mtco.text import chart_text

from ...analysis.statistics import jackknife
from ...results import Results
from ...style import COLOURS, DOTS, canvas, legend_below, line_with_band
from ...table import Table
from .cases import ALONE, SOLVER, options_of
from .cells import Cell, cells_of

_FACTOR = "The factor says how many times more budget alone needs to match pooled."
_INTERVALS = "The 95% intervals are over the bases, and are not corrected for their number."


def map_table(results: Results) -> Table:
    cases = options_of(results.experiment).cases
    rows = [
        (
            *(
                cell.case,
                cell.tasks,
                cell.relation.rpartition(".")[2],
                cell.amount,
                cell.distance,
                len(cell.are),
            ),
            *(
                cases[cell.case].evaluations,
                cell.are[ALONE].mean(),
                *cell.gain(),
                *cell.factor(),
                *cell.factor("seconds"),
            ),
        )
        for cell in cells_of(results)
    ]
    columns = ["case", "tasks", "relation", "amount", "distance", "bases", "evaluations", "are_of_alone"]
    columns += [
        f"{name}{end}" for name in ("gain", "factor", "factor_in_time") for end in ("", "_low", "_high")
    ]
    caption = (
        f"Pooled's gain in points of ARE. {_FACTOR} It counts evaluations, and then CPU time. {_INTERVALS}"
    )
    return Table(caption, pd.DataFrame(rows, columns=columns))


def map_figure(results: Results) -> Figure:
    """How many times more evaluations alone needs to match pooled, against the distance between the tasks, with 95%
    bands. Transfer pays above the line at 1. Each kind has a distance of its own."""
    cells, cases = map_table(results).frame, options_of(results.experiment).cases
    by_panel = cells.groupby(cells.case.map(lambda case: cases[case].panel), sort=False)
    figure, panels = canvas(
        len(by_panel), width=0.8 + 2.2 * len(by_panel), height=3.1, sharex=True, sharey=True, squeeze=False
    )
    sizes = sorted({size for _, panel in by_panel for size in panel.tasks})
    for axes, (title, panel) in zip(panels[0], by_panel, strict=True):
        for size, colour in zip(sizes, COLOURS, strict=False):
            line = panel[panel.tasks == size].sort_values("distance")
            factors = line.factor, line.factor_low, line.factor_high
            line_with_band(axes, line.distance, factors, {"color": colour, **DOTS}, 0.15)
        axes.axhline(1, color="0.2", linewidth=0.8)
        axes.set(title=chart_text(str(title)), xlabel="Distance between the tasks")
    panels[0, 0].set_yscale("log", base=2)
    panels[0, 0].yaxis.set_major_formatter("{x:g}")
    panels[0, 0].set(ylabel="Factor in evaluations", xlim=(0, None))
    legend_below(figure, panels[0, 0], [f"{size} tasks" for size in sizes])
    return figure


def targets(results: Results) -> Table:
    options, rows = options_of(results.experiment), []
    for title, goals in options.targets.items():
        for goal in goals:
            cells = [one for one in cells_of(results) if one.case == goal.case]
            for cell in (one for one in cells if goal.tasks in (None, one.tasks)):
                measure, found = "gain in points", cell.gain()
                if goal.of != "gain":
                    measure, found = f"factor in {goal.of}", cell.factor(goal.of)
                least = goal.least
                verdict = (
                    "met"
                    if found.low >= least
                    else "met, within the noise"
                    if found.value >= least
                    else "missed"
                )
                rows.append((title, measure, options.cases[goal.case].evaluations, least, *found, verdict))
    frame = pd.DataFrame(
        rows, columns=["tasks", "measure", "evaluations", "target", "measured", "low", "high", "verdict"]
    )
    caption = f"Our targets, set before pooled was built. {_FACTOR} Evaluations are one task's. {_INTERVALS}"
    return Table(caption, frame)


def prediction(results: Results) -> Table:
    cases = options_of(results.experiment).cases
    groups: dict[tuple[str, int], list[Cell]] = {}
    for cell in (one for one in cells_of(results) if cases[one.case].panel):
        items = cell.results.experiment.items_of(cell.runs.problem.iloc[0])
        groups.setdefault((items, cell.tasks), []).append(cell)
    rows = [(*group, *_r_squared(cells)) for group, cells in groups.items() if len(cells) > 2]
    caption = (
        "How well the distance predicts what pooled gains on one instance: the R² of a straight line, over the"
        f" instances in the figure with these items and this number of tasks. {_INTERVALS}"
    )
    return Table(
        caption,
        pd.DataFrame(rows, columns=["items", "tasks", "r_squared", "r_squared_low", "r_squared_high"]),
    )


def _r_squared(cells: list[Cell]) -> list[float]:
    gains = pd.concat([cell.are[ALONE] - cell.are["pooled"] for cell in cells]).reset_index(name="gain")
    bases, names = pd.factorize(gains.problem)

    def of(kept: np.ndarray) -> float:
        return gains.distance[np.isin(bases, kept)].corr(gains.gain) ** 2

    return np.clip(jackknife(of, len(names)), 0, 1).tolist()


def rivals(results: Results) -> Table:
    cases, rows = options_of(results.experiment).cases, []
    for cell in (one for one in cells_of(results) if cases[one.case].rivals):
        seconds = cell.runs.groupby("variant").seconds.mean()
        variants = [one for one in cell.results.experiment.variants if not one.budget]
        # Of the solver's budgets, only the largest that takes no longer than pooled.
        in_time = [
            one for one in variants if one.id.startswith(SOLVER) and seconds[one.id] <= seconds["pooled"]
        ]
        solver = max(in_time, key=lambda one: seconds[one.id], default=None)
        for variant in (one for one in variants if one == solver or not one.id.startswith(SOLVER)):
            gain = [np.nan] * 3 if variant.id == ALONE else cell.gain(variant.id)
            label = variant.label.partition(" (")[0] if variant == solver else variant.label
            rows.append(
                (
                    cell.case,
                    cell.tasks,
                    cell.amount,
                    label,
                    cell.are[variant.id].mean(),
                    *gain,
                    seconds[variant.id],
                )
            )
    columns = ["case", "tasks", "amount", "algorithm", "are", "gain", "low", "high", "cpu_seconds"]
    caption = (
        "Each algorithm's ARE, its gain over alone on as many evaluations, and a task's CPU time. Pooled's control has"
        " unrelated partners, and is measured on one task of each run. The solver counts no evaluations, so it has the"
        f" largest of its budgets that took no longer than pooled, and no row if none did. {_INTERVALS}"
    )
    return Table(caption, pd.DataFrame(rows, columns=columns))


def finding(results: Results) -> list[str]:
    cells, verdicts = map_table(results).frame, targets(results).frame.verdict
    return [
        f"In {(cells.gain_low > 0).sum()} of {len(cells)} cells, pooled has a lower error than alone on as many"
        f" evaluations, and in {(cells.gain_high < 0).sum()} a higher one. In the others the interval includes 0.",
        f"In CPU time, the factor of {(cells.factor_in_time_low > 1).sum()} cells is clearly above 1, and that of"
        f" {(cells.factor_in_time_high < 1).sum()} clearly below. Of {len(verdicts)} targets,"
        f" {(verdicts == 'missed').sum()} were missed.",
    ]


def setting(results: Results) -> list[str]:
    return [
        "Alone runs on each task with the budget, and again with twice, four times and more. The factor is read off"
        " those runs, in a line against the logarithm of the budget. Where pooled beats them all, the factor is the"
        " longest one's budget over what pooled had spent when it drew level, which is rougher. A factor"
        " below 1 is read off the first run's trace, which can understate a loss. ARE is the"
        " percentage above the best order of a longer search. A library's own work is not charged."
    ]
