"""`make benchmark`. `docs/performance.md` gives the method and the latest figures."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import click
import pandas as pd
from matplotlib.ticker import NullLocator
from rich.progress import track

from mtco.atomic import atomic
from mtco_core import InputError
from workflow.store import write_text
from workflow.style import canvas, styled

from . import (
    alone,
    assignments,
    families,
    features,
    functions,
    kernels,
    long_budgets,
    pipeline,
    plans,
    sharing,
    shops,
    solver,
    startup,
    tours,
)
from .budgets import Budgets
from .new_best_orders import OUT

_PARTS = (
    "shops",
    "kernels",
    "solver",
    "families",
    "long",
    "proofs",
    "sharing",
    "assignments",
    "threads",
    "plans",
    "features",
    "tours",
    "alone",
    "startup",
    "loop",
    "paper",
)


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(_PARTS))
@click.option(
    "--vfr", type=click.Path(exists=True, path_type=Path), help="The folder of the large VFR problems."
)
@click.option(
    "--qaplib",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="For assignments: a folder of .dat and .sln files, in place of random problems.",
)
@click.option(
    "--shops",
    "shops_folder",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="The folder with the public problems in setups/ and tardiness/.",
)
@click.option(
    "--tsplib",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="For tours: a folder of .tsp and .atsp files, in place of random problems.",
)
@click.option(
    "--optima",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="For those: a CSV file with the columns file and best.",
)
@click.option(
    "--counted",
    is_flag=True,
    help="For families, long and proofs: iterations in place of seconds, for a busy machine.",
)
@click.option(
    "--most-seconds", type=click.FloatRange(0.05), default=60, help="Caps the budgets of those three."
)
@click.option(
    "--outside", nargs=2, multiple=True, metavar="NAME COMMAND", help="Time this solver too: see outside.py."
)
@click.option(
    "--against",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="For startup, loop and paper: another checkout, to time in turn with this one.",
)
def main(
    parts: tuple[str, ...],
    vfr: Path | None,
    qaplib: Path | None,
    shops_folder: Path | None,
    tsplib: Path | None,
    optima: Path | None,
    counted: bool,
    most_seconds: float,
    outside: tuple[tuple[str, str], ...],
    against: Path | None,
) -> None:
    """Run PARTS, by default all (over an hour), into results/benchmark. Keep the machine otherwise idle."""
    parts = parts or _PARTS
    if "shops" in parts:  # first, since it reports the peak of memory
        _report_shops(shops_folder)
    if "kernels" in parts:
        _report("kernels", "Kernels against scalar baselines", kernels.run())
        _report("functions", "A search of a function against as many bare calls of it", functions.run())
    if "solver" in parts:
        runs = _gather(solver.run(vfr, dict(outside)), "Solving")
        write_text(OUT / "runs.csv", runs.to_csv(index=False))
        _report("solver", "Mean % above the best known, on one core", solver.table(solver.with_peers(runs)))
        _plot(solver.errors_on(solver.with_peers(runs), solver.CURVE_ROW))
    budgets = Budgets(counted, most_seconds)
    if "families" in parts:
        _report("families", "Mean % above the best of the three", _gather(families.run(budgets), "Families"))
    if "long" in parts:
        _report(
            "long",
            "Long budgets: mean % above the best known",
            _gather(long_budgets.run(budgets, vfr), "Long"),
        )
    if "proofs" in parts:
        _report(
            "proofs",
            "Proofs, and the gap in % where there is none",
            _gather(long_budgets.proofs(budgets), "Proofs"),
        )
    if "sharing" in parts:
        _report(
            "sharing",
            "Transfer and re-planning (the last four: % above the plain side in its full time)",
            _gather(sharing.run(), "Sharing"),
        )
    if "assignments" in parts:
        _report("assignments_kernel", "Microseconds for an iteration of tabu search", assignments.kernel())
        runs = _gather(assignments.runs(qaplib), "Assignments")
        _report("assignments_runs", "Assignments in 1 s: % above the best known", runs)
        _report("assignments", "Assignments in 1 s: mean % above the best known", assignments.by_size(runs))
    if "threads" in parts:
        _report("threads", "Seconds for the same schedules", pd.DataFrame([sharing.threads()]))
    if "plans" in parts:
        _report("plans", "Seconds of CPU time, and their ratio to the first of each call", plans.run())
    if "features" in parts:
        _report(
            "features", "CPU time, usually and at ten times the size", _gather(features.run(), "Features")
        )
    if "tours" in parts:
        runs = _gather(tours.runs(tsplib, optima), "Tours")
        _report("tours_runs", "Tours in 1 s: % above the best known", runs)
        _report("tours", "Tours in 1 s: mean % above the best known", tours.by_class(runs))
    if "alone" in parts:
        _report("alone", "alone on ta051-060", _gather(alone.run(), "Alone"))
    if "startup" in parts:
        _report("startup", "Seconds of CPU time", pipeline.in_turn(startup.timings, against, 3))
    if "loop" in parts:
        _report("loop", "Seconds on two cores, once compiled", pipeline.in_turn(pipeline.loop, against, 3))
    if "paper" in parts:
        _report("paper", "Seconds from an empty store", pipeline.in_turn(pipeline.paper, against, 1))


def _report_shops(folder: Path | None) -> None:
    title = "Shops of 300x20 with every field: ours in 2 s, a scalar iterated greedy in 20 s"
    _report("shops", title, _gather(shops.against_scalar(), "Shops"))
    if folder is not None:
        runs = _gather(shops.against_best_known(folder), "Public shops")
        _report("shops_runs", "Public shops of 50 jobs, in 5 s", runs)
        by_set = runs.groupby("set")["% above"].agg(["count", "mean", "max"]).reset_index()
        _report("shops_public", "Public shops: % above the best known", by_set)


def _gather(rows: Iterable[dict[str, Any]], title: str) -> pd.DataFrame:
    return pd.DataFrame(track(rows, title, refresh_per_second=1, transient=True))


def _report(name: str, title: str, table: pd.DataFrame) -> None:
    write_text(OUT / f"{name}.csv", table.to_csv(index=False, float_format="%.3f"))
    click.echo(f"\n{title}\n{table.to_string(index=False, float_format='%.2f', na_rep='-')}")


def _plot(errors: pd.Series) -> None:
    with styled():
        figure, axes = canvas(height=3.3)
        for name, curve in errors.groupby("solver", sort=False):
            if len(curve) > 1:
                axes.plot(
                    curve.droplevel("solver").sort_index(),
                    marker="o",
                    label=name,
                    linewidth=2.2 if name == solver.OURS else 1.2,
                )
        axes.set(
            xscale="log", xlabel="Seconds on one core", ylabel="Mean % above the best-known makespan", ylim=0
        )
        axes.set_title("Taillard's ten problems of 100 jobs and 20 machines")
        axes.set_xticks(ticks := [*solver.CURVE_SECONDS, 10, 20], [f"{tick:g}" for tick in ticks])
        axes.xaxis.set_minor_locator(NullLocator())
        axes.legend()
        with atomic(OUT / "quality_against_time.png") as temporary:
            figure.savefig(temporary, metadata={"Software": None})


if __name__ == "__main__":
    try:
        main()
    except InputError as error:
        sys.exit(f"Error: {error}")
