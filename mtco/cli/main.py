"""The commands and their options. Nothing heavy is imported here, so that `--help` answers at once."""

import gc
import sys
from importlib import import_module
from typing import Any

import click

from mtco_core.checks import InputError

from .. import __version__
from ..text import printable
from .file_options import reads_files


class _Objective(click.Choice[str]):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str:
        if value not in self.choices:  # this says what does take such objectives as no_wait
            import_module("..shops.evaluation", __package__).check_solvable(value)
        return super().convert(value, param, ctx)


_OBJECTIVES = _Objective(["makespan", "flowtime", "tardy_jobs", "tardiness"])
_JSON = click.option(
    "--json", "as_json", is_flag=True, help="Print JSON, and nothing else, on standard output."
)


def _examples(*lines: str) -> str:
    return "\b\nExamples:\n" + "\n".join(f"  mtco {line}" for line in lines)


def _run(command: str, arguments: dict[str, Any]) -> None:
    import_module(f".{command}", __package__).run(**arguments)


@click.group(
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    epilog=_examples("solve examples/week.xlsx --out plan.xlsx --gantt plan.png", "solve ta051 --seconds 1"),
)
@click.version_option(__version__)
def mtco() -> None:
    """Schedule permutation flowshops: one, or many related ones together.

    A FILE is a table (CSV, TSV, xlsx, xls, ods), a benchmark file, JSON, or a name from ta001 to ta120.
    It may also be a tour of TSPLIB or an assignment of QAPLIB, or a random one such as tour200-1 or assignment40-1.
    """


@mtco.command(
    epilog=_examples(
        "solve examples/monday.csv --out monday.json --gantt monday.png",
        "solve examples/tuesday.csv --from monday.json",
        "solve examples/monday.csv --begin '2027-01-04 08:00' --shifts 'Mon-Fri 08:00-16:00'",
        "solve examples/week.xlsx --out plan.json",
        "solve examples/week.xlsx --from plan.json --now '2027-01-05 10:30' --max-moves 3 --out plan.json",
        "solve examples/*day.csv --seconds 10 --threads 4 --objective flowtime",
        "solve tour200-1 --out best.tour",
    )
)
@click.argument("files", nargs=-1, required=True)
@click.option(
    "--seconds", type=float, metavar="S", help="Time for all problems. By default, short and by size."
)
@click.option(
    "--iterations", type=int, metavar="N", help="A budget that gives the same result on any machine."
)
@click.option(
    "--objective",
    type=_OBJECTIVES,
    help="By default, that of --from, or else the tardiness if there are due dates, or the makespan.",
)
@click.option("--from", "earlier", metavar="PLAN", help="Start from this earlier plan, and say what changed.")
@click.option(
    "--now",
    metavar="TIME",
    help="With --from: the present date and time, or not-started. What has begun stays where it is.",
)
@click.option("--max-moves", type=int, metavar="K", help="With --from: move no more than K jobs.")
@click.option("--out", metavar="PLAN", help="Write the plan as .json, .csv or .xlsx; or a .tour or .sln.")
@click.option("--gantt", metavar="IMAGE", help="Draw it as .png, .svg or .pdf.")
@_JSON
@click.option(
    "--method", type=click.Choice(["auto", "mtco", "stss"]), default="auto", help="Ours, or the paper's."
)
@click.option("--threads", type=int, default=1, show_default=True, help="Cores to use.")
@click.option("--seed", type=int, default=0, show_default=True, help="Of the random choices.")
@click.option("--transfer/--no-transfer", default=True, help="Whether close problems share work.")
@reads_files
def solve(**arguments: Any) -> None:
    """Find a good order for every problem in the FILES.

    Ctrl-C stops the search and gives the best so far.
    """
    _run("solve", arguments)


@mtco.command(
    epilog=_examples(
        "evaluate examples/monday.csv",
        "evaluate ta001 --order 3,17,15,8,9,6,5,14,16,7,11,13,18,19,1,4,2,10,20,12",
    )
)
@click.argument("file")
@click.option("--order", metavar="JOBS", help="Job names, or numbers from 1, between commas.")
@click.option("--plan", metavar="PLAN", help="Score this plan's order on the FILE's times.")
@click.option("--objective", type=_OBJECTIVES, help="The one to report; by default, all.")
@_JSON
@reads_files
def evaluate(**arguments: Any) -> None:
    """Score the FILE's own order, a given order, or a saved plan."""
    _run("evaluate", arguments)


@mtco.command(
    epilog=_examples(
        "distance examples/monday.csv examples/tuesday.csv", "distance ta051 ta052 ta053 --heatmap d.png"
    )
)
@click.argument("files", nargs=-1, required=True)
@click.option(
    "--matching",
    type=click.Choice(["greedy", "pearson", "exact"]),
    default="exact",
    show_default=True,
    help="How jobs are paired.",
)
@click.option("--heatmap", metavar="IMAGE", help="Draw the distances as .png, .svg or .pdf.")
@_JSON
@reads_files
def distance(**arguments: Any) -> None:
    """Say how alike the problems in the FILES are, and whether sharing will pay."""
    _run("distance", arguments)


@mtco.command(
    epilog=_examples("generate ta051 > ta051.csv", "generate ta051 --p-r 0.05 --count 4 --out scenarios/")
)
@click.argument("files", nargs=-1, required=True)
@click.option(
    "--p-r",
    type=float,
    metavar="P",
    help="Add copies with each time redrawn with this probability.",
)
@click.option(
    "--count", type=click.IntRange(1, 1_000), metavar="N", help="How many copies of each; 1 by default."
)
@click.option("--seed", type=int, default=0, show_default=True, help="Of the redrawn times.")
@click.option("--out", metavar="PATH", help="A .csv or .json file for all, or a folder for a file each.")
@reads_files
def generate(**arguments: Any) -> None:
    """Write Taillard's problems (or those in FILES), and related ones."""
    _run("generate", arguments)


@mtco.command(
    context_settings={"ignore_unknown_options": True},
    epilog=_examples(
        "reproduce --cores 32",
        "reproduce --cores 2 scale=smoke name=try1 --dry-run",
        "reproduce study=audit --profile slurm --default-resources slurm_partition=short",
    ),
)
@click.argument("words", nargs=-1, type=click.UNPROCESSED, metavar="[OVERRIDES]... [SNAKEMAKE OPTIONS]...")
@click.option("-c", "--cores", default="all", metavar="N", show_default=True, help="Jobs to run at a time.")
@click.option("--profile", metavar="NAME", help="slurm, or the folder of a Snakemake profile.")
@click.option("--prune", is_flag=True, help="Only remove from the store what no run's folder uses.")
def reproduce(**arguments: Any) -> None:
    """Run the paper's experiments, or your own, into ./results.

    OVERRIDES are config keys, such as study=audit or search.cooling=0.8. Any other option, such as --dry-run,
    --forceall or --configfile, goes to Snakemake.
    """
    _run("reproduce", arguments)


def main() -> None:
    gc.set_threshold(100_000)  # importing makes many objects, and hardly any garbage
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")  # a job's name may not fit the terminal's code page
    try:
        sys.exit(mtco.main(prog_name="mtco", standalone_mode=False))
    except InputError as error:
        questions = map(printable, str(error).split("\n- "))
        click.echo("Error: " + "\n- ".join(questions), err=True)
        sys.exit(2)
    except click.ClickException as error:
        error.show()
        sys.exit(error.exit_code)
    except click.Abort:
        sys.exit(130)
    finally:
        gc.freeze()  # or Python looks through all objects once more before it ends
