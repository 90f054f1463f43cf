"""`mtco distance`."""

import itertools
import json
from collections.abc import Sequence
from typing import Any

import numpy as np
from rich.console import Console
from rich.table import Table

from mtco_core.checks import InputError
from mtco_core.flowshop.problem import Problem
from mtco_core.transformation import transform

from ..plans.outputs import check_output
from ..solver.groups import find_groups
from ..text import some
from . import kinds
from .inputs import describe, read_all
from .terminal import consoles, literal, say, warnings_on

_MOST_PROBLEMS = 250  # every pair is matched
_RELATED = 0.2  # up to here, one problem's best order is nearly always in the other's top ten (Figure 12)


def run(files: list[str], matching: str, heatmap: str | None, as_json: bool, **options: Any) -> None:
    console, remarks = consoles(as_json)
    readings = read_all(files, options)
    problems = [reading.problem for reading in readings]
    if kinds.are_meant(readings):
        kinds.checked(readings, "matching", "heatmap", "as_json")
    if not 2 <= len(problems) <= _MOST_PROBLEMS:
        raise InputError(f"distance compares 2 to {_MOST_PROBLEMS} problems, and was given {len(problems)}.")
    if heatmap is not None:
        from ..plans import charts  # matplotlib is slow to import

        check_output(heatmap, charts.IMAGE_EXTENSIONS, files)
    describe(console, readings)
    before, after = np.zeros((2, len(problems), len(problems)))
    with remarks.status("Matching"):
        for a, b in itertools.combinations(range(len(problems)), 2):
            latent = transform(problems[a], problems[b], matching)
            before[a, b] = before[b, a] = latent.distance_before
            after[a, b] = after[b, a] = latent.distance
    names, advice = [str(problem.name) for problem in problems], _advice(problems, after)
    matrices = {"Distance as given": before, f"Distance after {matching} matching": after}
    if as_json:
        print(
            json.dumps({"names": names, "before": before.tolist(), "after": after.tolist(), "advice": advice})
        )
    else:
        for title, matrix in matrices.items():
            _show(console, title, names, matrix)
    console.print()
    say(console, advice)
    if heatmap is not None:
        with warnings_on(remarks):
            charts.heat_map(matrices, names, heatmap)
        say(console, f"Drew {heatmap}")


def _show(console: Console, title: str, names: list[str], matrix: np.ndarray) -> None:
    console.print()
    say(console, f"{title} (0 is alike, 1 unrelated)", "bold")
    table = Table("", *map(str, range(1, len(names) + 1)), box=None, pad_edge=False)
    for index, (name, row) in enumerate(zip(names, matrix, strict=True), start=1):
        cells = (literal(f"{value:.2f}", "green" if value <= _RELATED else "") for value in row)
        table.add_row(literal(f"{index:>2} {name}"), *cells)
    # Wider than the terminal, it wraps; squeezed to fit, it would lose digits.
    Console(file=console.file, width=10_000).print(table)


def _advice(problems: Sequence[Problem], matched: np.ndarray) -> str:
    """What `solve` would do with them."""
    nearest = matched[np.triu_indices(len(matched), 1)].min()
    if not isinstance(problems[0], Problem):
        return f"The nearest two are {nearest:.2f} apart. To search them together, use mtco.search in Python."
    groups = find_groups(list(problems), with_due_dates=False)
    if named := [some([str(problems[i].name) for i in group.pairings], 8) for group in groups]:
        return f"Sharing is likely to pay, so solve these together: {'; '.join(named)}."
    if nearest <= _RELATED:
        return (
            f"The nearest two are related, at {nearest:.2f}: one's plan is a head start for the other (solve --from)."
            " A shared search pays only for closer problems, or more of them."
        )
    return f"Sharing is unlikely to pay: the nearest two are {nearest:.2f} apart. Solving them together does no harm."
