"""`python -m benchmarks.fit`: fit the beam's constants to the mix of families, by CMA-ES (Hansen's `cma`).

Each generation has new problems from generator.py, so nothing is fitted to any one of them, or to a published
one. A group takes about 8 minutes of one core, and needs the `dev` extra.

To add a term, name its constant in mtco/kernels/constants.py, give it 0 in mtco/solver/fitted.py, use it in
guides.py and in the tests' plain version of the score, and fit again. New constants change the solver's orders,
and so the reference schedules. All published studies must then be run again.
"""

import re
import statistics
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click
import cma
import numpy as np

from mtco.solver.fitted import FITTED
from mtco.solver.trial import Trial
from workflow.store import write_text

from .generator import FAMILIES, Draws, generate

_FILE = Path(__file__).parents[1] / "mtco" / "solver" / "fitted.py"
_JOBS = (40, 50, 70, 100, 100, 150, 250)
_MACHINES = (10, 15, 20, 20, 30, 40, 60)
_UNIFORM_SHARE = 0.4  # of the problems; the others are of any family
_CANDIDATES = 24  # in a generation
_FIRST_STEP = 0.2  # as a share of each constant's scale
_LEAST_SCALE = {"awkward": 1.0, "idle": 0.5, "price": 0.1}  # by the start of a name; else `_USUAL_SCALE`
_USUAL_SCALE = 0.4
_POSITIVE = re.compile("softness|fade|slack|shape")  # these divide, or scale all the others
_HOPELESS = 6  # percent: the solver gives such a problem to iterated greedy, whatever the constants
_NOISE = 0.1  # percent: differences between candidates below this count for less


def fit(group: str, generations: int, problems: int, seed: int = 0) -> Iterator[Any]:
    """The group's constants after each generation, from today's on."""
    start = getattr(FITTED, group)
    options = {"popsize": _CANDIDATES, "seed": seed + 1, "CMA_diagonal": True, "verbose": -9}
    strategy = cma.CMAEvolutionStrategy(np.zeros(len(start)), _FIRST_STEP, options)
    for generation in range(generations):
        steps = strategy.ask()
        candidates = [_moved(start, step) for step in steps]
        errors = _errors(group, candidates, problems, f"fit {seed} {generation}")
        # Every problem has about the same say, so a family that suits no beam cannot drown the others.
        losses = (errors / (errors.std(axis=1, keepdims=True) + _NOISE)).mean(axis=0)
        strategy.tell(steps, losses.tolist())
        yield _moved(start, strategy.mean)


def _moved(start: Any, step: np.ndarray) -> Any:
    values = []
    for name, value, change in zip(start._fields, start, step, strict=True):
        if _POSITIVE.search(name):
            values.append(value * np.exp(change))
        else:
            values.append(
                value + change * max(abs(value), _LEAST_SCALE.get(name.split("_")[0], _USUAL_SCALE))
            )
    return start._make(map(float, values))


def _errors(group: str, candidates: list[Any], problems: int, name: str) -> np.ndarray:
    """As [problem, candidate]: the percentage by which narrow passes end above a short solve."""
    draw = Draws(name)
    rows: list[list[float]] = []
    while len(rows) < problems:
        family = "uniform" if draw.fractions() < _UNIFORM_SHARE else _one_of(draw, list(FAMILIES))
        problem = generate(family, _one_of(draw, _JOBS), _one_of(draw, _MACHINES), f"{name} {len(rows)}")
        trial = Trial(problem, group)
        if not trial.is_easy and trial.error(FITTED) < _HOPELESS:
            rows.append([trial.error(FITTED._replace(**{group: one})) for one in candidates])
    return np.array(rows)


def _one_of(draw: Draws, choices: Any) -> Any:
    return choices[int(draw.whole(0, len(choices) - 1))]


def rewritten(source: str, group: str, fitted: Any) -> str:
    """The source of fitted.py, with these values in their group."""
    before, heading, rest = source.partition(f"\n    {group}=")
    for name, value in fitted._asdict().items():
        rest = re.sub(rf"(?m)^( +{name}=)\S+,", rf"\g<1>{value},", rest, count=1)
    return before + heading + rest


@click.command()
@click.argument("group", type=click.Choice(FITTED._fields))
@click.option("--generations", type=click.IntRange(1), default=120, show_default=True)
@click.option("--problems", type=click.IntRange(1), default=24, show_default=True, help="In a generation.")
@click.option("--seed", type=click.IntRange(0), default=0, show_default=True)
@click.option("--write", is_flag=True, help="Put the result in mtco/solver/fitted.py, if it is better.")
def main(group: str, generations: int, problems: int, seed: int, write: bool) -> None:
    """Fit the constants of one GROUP, and compare them with today's on new problems."""
    with click.progressbar(fit(group, generations, problems, seed), generations, "Fitting") as progress:
        history = list(progress)
    settled = history[2 * len(history) // 3 :]  # their mean is steadier than the last
    fitted = history[0]._make(
        float(f"{statistics.fmean(values):.3g}") for values in zip(*settled, strict=True)
    )
    today = getattr(FITTED, group)
    for name, old, new in zip(today._fields, today, fitted, strict=True):
        click.echo(f"{name:24}{old:10}{new:10}")
    before, after = _errors(group, [today, fitted], 10 * problems, f"check {seed}").mean(axis=0)
    click.echo(
        f"Mean % above a short solve, on {10 * problems} new problems: {before:.3f} before, {after:.3f} after."
    )
    if write and after < before:
        write_text(_FILE, rewritten(_FILE.read_text(encoding="utf-8"), group, fitted))
        click.echo(f"Wrote {_FILE}.")


if __name__ == "__main__":
    main()
