"""`mtco generate`."""

import json
import re
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

from mtco_core.checks import InputError
from mtco_core.flowshop.problem import Problem
from mtco_core.replacement import related

from ..plans.entries import problem_as_json
from ..plans.files import write_csv
from ..plans.outputs import check_output, writing
from ..schedule import job_labels, machine_labels
from ..shops.problem import as_shop, due_dates_of
from . import kinds
from .inputs import read_all
from .terminal import consoles, say, warnings_on


def run(
    files: list[str], p_r: float | None, count: int | None, seed: int, out: str | None, **options: Any
) -> None:
    if p_r is None and count is not None:
        raise InputError("--count needs --p-r, the probability with which a copy's times are redrawn.")
    problems, found = [], read_all(files, options)
    for parsed in found:
        copies = [] if p_r is None else [related(parsed.problem, p_r, seed + k) for k in range(count or 1)]
        if len(copies) > 1:
            copies = [replace(copy, name=f"{copy.name}_{k}") for k, copy in enumerate(copies, start=1)]
        problems += [parsed.problem, *copies]
    if kinds.are_meant(found):
        kinds.checked(found, "p_r", "count", "seed", "out")
    targets = (
        {} if out is None else {Path(out): problems} if _is_file(out) else _file_each(Path(out), problems)
    )
    if kinds.are_meant(found):
        return kinds.generate(targets, problems, files)
    if out is None:
        return write_csv(_rows(problems), sys.stdout)
    for path in targets:
        check_output(path, (".csv", ".json"), files)
    console, remarks = consoles(as_json=False)
    for path, held in targets.items():
        with (
            warnings_on(remarks),
            writing(path) as temporary,
            temporary.open("w", encoding="utf-8", newline="") as file,
        ):
            if path.suffix.lower() == ".json":
                json.dump([problem_as_json(problem) for problem in held], file)
            else:
                write_csv(_rows(held), file)
        say(console, f"Wrote {path}")


def _is_file(out: str) -> bool:
    return bool(Path(out).suffix) and not out.endswith(("/", "\\")) and not Path(out).is_dir()


def _file_each(folder: Path, problems: list[Problem]) -> dict[Path, list[Problem]]:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"The folder {folder} cannot be made: {error.strerror}.") from None
    targets: dict[Path, list[Problem]] = {}
    for problem in problems:
        stem = re.sub(r"[^\w.-]+", "_", str(problem.name)).lstrip(".")[:100]  # a name from a file is no path
        extension = getattr(problem, "extension", ".csv")
        targets.setdefault(folder / f"{stem or 'problem'}{extension}", []).append(problem)
    return targets


def _rows(problems: list[Problem]) -> list[list[Any]]:
    """A labelled table for each problem, so that a square one reads back the right way round."""
    rows: list[list[Any]] = []
    for shop in map(as_shop, problems):
        if lost := set(shop.extras) - {"release_dates", "visits"}:
            raise InputError(
                f"A table would lose the {min(lost)} of {shop.name}. Give --out with a .json file."
            )
        times = shop.times.astype(object)
        if shop.visits is not None:
            times[~shop.visits] = "skip"
        columns: list[tuple[str, list[Any]]] = (
            [("problem", [shop.name] * shop.n_jobs)] if problems[1:] else []
        )
        columns += [("job", job_labels(shop)), *zip(machine_labels(shop), times.T.tolist(), strict=True)]
        if due := due_dates_of(shop):
            columns.append(("due", due))
        facts = {"release": shop.release_dates, "weight": shop.weights}
        columns += [(heading, values.tolist()) for heading, values in facts.items() if values is not None]
        if rows:
            rows.append([])
        rows += map(list, zip(*([heading, *cells] for heading, cells in columns), strict=True))
    return rows
