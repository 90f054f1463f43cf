"""Each vector kernel against its scalar baseline, on the same work, in turns, on one core."""

import time
from collections.abc import Callable

import numpy as np
import pandas as pd

from mtco.kernels.scan import scan_all
from mtco_core import evaluate, kind_of, taillard
from mtco_core.flowshop.kernels.annealing import anneal
from mtco_core.flowshop.kernels.packing import pack
from mtco_core.kernels.proposals import propose
from mtco_core.kernels.randomness import generator, permutation, permutations
from mtco_core.replacement import related
from mtco_core.scatter_search import ScatterSearch
from mtco_core.settings import Settings
from workflow.jobs.sampling import sample_costs

from . import scalar

_ROUNDS = 5

Race = tuple[int, Callable[[], object], Callable[[], object]]  # the count of work, ours, and the baseline


def run() -> pd.DataFrame:
    scalar.compile_all()
    rows = []
    for name, unit, race in (
        ("Annealing, 50x20", "proposals", _annealing()),
        ("Insertion scan, 100x20", "positions", _scan()),
        ("Sampling, 100x20", "makespans", _sampling()),
        ("evaluate, a call each, 50x20", "orders", _evaluation(one_by_one=True)),
        ("evaluate, one array, 50x20", "orders", _evaluation(one_by_one=False)),
    ):
        count, *both = race
        if not np.array_equal(*(runner() for runner in both)):  # type: ignore[arg-type]
            raise AssertionError(f"{name}: the kernel and its baseline disagree.")
        ours, theirs = np.median([[_seconds(runner) for runner in both] for _ in range(_ROUNDS)], axis=0)
        speeds = {"lanes": count / ours / 1e6, "scalar": count / theirs / 1e6}
        rows.append({"kernel": name, "millions a second of": unit, **speeds, "ratio": theirs / ours})
    return pd.DataFrame(rows)


def _seconds(runner: Callable[[], object]) -> float:
    start = time.thread_time()
    runner()
    return time.thread_time() - start


def _annealing() -> Race:
    """A whole run as the scatter search makes it: 200 generations, each from a newly combined order."""
    problem, settings = taillard("ta051"), Settings()
    packed, times, starts = pack(problem), problem.times.copy(), []
    search = ScatterSearch(kind_of(problem), "makespan", settings, generator("benchmark"))
    search.diversify([])
    for _ in range(settings.generations):
        trial = search.combine()
        starts.append((search.temperature, *trial))
        search.improve(trial)

    def whole_run(kernel: Callable[..., object], *data: object) -> list[int]:
        rng, bests = generator("proposals"), []
        for temperature, cost, order in starts:
            costs = np.array((cost, cost))
            kernel(*data, np.array((order, order)), costs, propose(rng, 50, 50 * 49, temperature, True))
            bests.append(costs[1])
        return bests

    return search.proposals, lambda: whole_run(anneal, *packed), lambda: whole_run(scalar.anneal, times)


def _scan() -> Race:
    problem, rng = taillard("ta081"), generator("benchmark")
    orders, packed, times = (
        np.array([permutation(rng, 100) for _ in range(500)]),
        pack(problem),
        problem.times.copy(),
    )
    return orders.size * 99, lambda: scan_all(packed.times, orders, 100), lambda: scalar.scan(times, orders)


def _sampling() -> Race:
    """As the pipeline does it: a problem and its 100 copies. Only our side pays for drawing the orders."""
    family = [related(taillard("ta081"), step / 100) for step in range(101)]
    packs, matrices = [pack(problem) for problem in family], [problem.times.copy() for problem in family]
    rng, orders = generator("benchmark"), [np.arange(100)]
    for _ in range(2_000):
        orders.append(orders[-1][permutation(rng, 100)])
    drawn = np.array(orders[1:])
    return (
        len(family) * len(drawn),
        lambda: sample_costs(packs, len(drawn), generator("benchmark")),
        lambda: [scalar.sample(times, drawn) for times in matrices],
    )


def _evaluation(one_by_one: bool) -> Race:
    """From Python, with all its checks. The baseline has none, and is called once."""
    problem, orders = taillard("ta051"), permutations(generator("benchmark"), 10_000, 50)
    times, lists = problem.times.copy(), orders.tolist()

    def ours() -> object:
        return [evaluate(problem, order) for order in lists] if one_by_one else evaluate(problem, orders)

    return len(orders), ours, lambda: scalar.sample(times, orders)
