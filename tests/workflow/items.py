"""Single items of work, computed without a store."""

from mtco_core import related, taillard
from mtco_core.kernels.randomness import seed_from
from workflow.jobs.benchmark import with_due_dates
from workflow.jobs.search import Search
from workflow.jobs.tasks import Task


def problem_of(name, p_r, seed=0, due_date_span=None):
    first = with_due_dates(taillard(name), seed, due_date_span)
    return first if p_r is None else related(first, p_r, seed)


def search_of(name, p_r, repetition, objective, seed, target, settings, **more):
    own_seed = seed_from("run", name, p_r, repetition, seed) % 2**32
    return Search(
        [name, name + Task(name, p_r).suffix], objective, own_seed, repetition, target, settings, **more
    )


def untimed(runs):
    return runs.drop(columns=["seconds", "trace_seconds"])


class Given:
    """Stands for a job's input files: Taillard's problems and their copies, and these items' rows by key."""

    def __init__(self, seed=0, due_date_span=None, **rows):
        self.seed, self.due_date_span, self.rows = seed, due_date_span, rows

    def problem(self, name):
        source, _, p_r = name.partition("_pr")
        return problem_of(source, float(p_r) if p_r else None, self.seed, self.due_date_span)

    def labelled(self, names, labels):
        return [self.problem(name) for name in names]

    def stored(self, key):
        return {"rows": self.rows[key]}
