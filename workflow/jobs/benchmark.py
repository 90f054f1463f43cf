"""The stage `generate_benchmark` (§9.1): each Problem 1, and the altered copies that are its partners."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from mtco.kinds.named import generated
from mtco_core import InputError, Problem, kind_of, taillard
from mtco_core.kernels.randomness import uniform

from ..store import digest
from .runner import main
from .targets import built
from .tasks import task_of

_OTHER_KINDS = {
    "tour": ("tours.problem.Tour", "cities"),
    "assignment": ("assignments.problem.Assignment", "facilities"),
}


@dataclass(frozen=True)
class Generate:
    """One problem and its copies. `source` is a name for `built_in`, or stands for a user's `own`."""

    source: str
    copies: Sequence[Any]  # the fields of each `Task`
    seed: int
    due_date_span: float | None = None
    own: Mapping[str, Any] | None = None  # the fields of a `File`

    def problems(self) -> dict[str, Any]:
        first = built_in(self.source) if self.own is None else own_problem(self.own)
        if isinstance(first, Problem):
            if (
                self.own and not self.own["built_in"]
            ):  # a name decides what is drawn, and a file may be renamed
                first = Problem(first.times, first.due_dates, name=self.own["content"])
            first = with_due_dates(first, self.seed, self.due_date_span)
        copies = {
            self.source + task.suffix: task.made_from(first, self.seed) for task in map(task_of, self.copies)
        }
        return {self.source: first} | copies


def own_problem(own: Mapping[str, Any]) -> Any:
    """From the fields of a `File`. If it is in a file, that must still hold it."""
    if own["target"]:
        try:
            return kind_of(built(own["target"])).problem
        except InputError as error:
            raise InputError(f"{own['target']['_target_']}: {error}") from None
    if own["built_in"]:
        return built_in(own["built_in"])
    for parsed in read_problems(own["path"], own["answers"]):
        if content_of(parsed.problem) == own["content"]:
            return parsed.problem
    raise InputError(f"{own['path']} has changed since that run: it no longer holds the same problem.")


def read_problems(path: str, answers: Mapping[str, Any]) -> Sequence[Any]:
    """Each with an account of how it was read."""
    from mtco.readers import read_sources  # slow to import, and most experiments have no files

    try:
        found = read_sources(path, **answers)
    except (InputError, TypeError) as error:
        advice = f" In an experiment, give such an answer beside the file, as in {{file:{path},rows:jobs}}."
        raise InputError(f"{error}{advice if ' --' in str(error) else ''}") from None
    for parsed in found:
        if extras := getattr(parsed.problem, "extras", ()):
            raise InputError(f"{path} has {', '.join(extras)}, which the paper's methods do not know.")
    return found


def content_of(problem: Any) -> str:
    """A hash of all of a problem that a result depends on."""
    if not isinstance(problem, Problem):
        return digest(problem.text())
    due_dates = None if problem.due_dates is None else problem.due_dates.tolist()
    return digest({"times": problem.times.tolist(), "due_dates": due_dates})


def built_in(name: str) -> Any:
    """One of Taillard's problems; or a random one, which its name alone decides."""
    if kind_named(name)[0]:
        return generated(name)
    if not name.startswith(("random", *_OTHER_KINDS)):
        return taillard(name)
    return Problem(1 + (99 * uniform(random_size(name), "random problem", name)).astype(int), name=name)


def kind_named(name: str) -> tuple[str | None, str]:
    """The dotted path of a built-in problem's class, unless it is a flowshop, and the word for its items."""
    if match := re.fullmatch(r"(tour|assignment)\d{1,6}-\d{1,6}", name):
        path, items = _OTHER_KINDS[match[1]]
        return f"mtco.kinds.{path}", items
    return None, "jobs"


def random_size(name: str) -> tuple[int, int]:
    size = re.fullmatch(r"(?:random([1-9]\d{0,3})x([1-9]\d{0,2})|(?:tour|assignment)(\d{1,6}))-\d{1,6}", name)
    if size is None:
        raise InputError(
            f"a random problem is named as in random50x20-1, tour200-1 or assignment40-1, and not {name!r}."
        )
    return int(size[1] or size[3]), int(size[2] or 0)


def with_due_dates(problem: Problem, seed: int, span: float | None) -> Problem:
    """Unless it has its own: each job is due between its length and `span` times the makespan's bound."""
    if span is None or problem.due_dates is not None:
        return problem
    lengths = problem.times.sum(axis=1)
    latest = span * problem.ticks.to_time(_taillards_bound(problem.ticks.times))
    shares = uniform(lengths.shape, "due dates", problem.name, seed)
    due_dates = lengths + shares * (latest - lengths).clip(0)
    return replace(problem, due_dates=np.floor(due_dates) if problem.ticks.whole else due_dates)


def _taillards_bound(times: np.ndarray) -> int:
    """It is part of these instances' definition, so it must not follow the solver's bounds as they improve."""
    through = times.cumsum(axis=1)
    ends = (through - times).min(axis=0) + (through[:, -1:] - through).min(axis=0)
    outer = times[:, [0, -1]].min(axis=1)
    return int(max((times.sum(axis=0) + ends).max(), (through[:, -1] - outer).max() + outer.sum()))


if __name__ == "__main__":
    main(globals())
