"""The annealing by best insertions against a slow twin, which evaluates every order whole."""

import numpy as np
import pytest

from mtco import Problem, evaluate, kind_of
from mtco.kernels.pairing import nearest_pairs
from mtco.kernels.windows import Steps, anneal_by_fronts, anneal_by_lanes
from mtco_core.flowshop.objectives import completion_times
from mtco_core.jit import kernel
from mtco_core.kernels.randomness import allowed_loss, below, generator


@kernel
def lot(stream, count):
    return below(stream, count)


def moved(order, source, target):
    rest = order[:source] + order[source + 1 :]
    return [*rest[:target], order[source], *rest[target:]]


def away(windows, job, position):
    return max(windows[2, job] - position, position - windows[3, job], 0)


def paths_through(times, order, position, source):
    """Over the machines, the longest paths between the job at this position and the next, seen from its source."""
    if position < source:
        times, order, position = times[:, ::-1], order[::-1], len(order) - 1 - position
    heads = completion_times(times[order[: position + 1]])[-1]
    behind = times[order[position + 1 :]]
    return heads.sum() + (completion_times(behind[::-1, ::-1])[-1].sum() if len(behind) else 0)


def by_fronts(problem, objective, order, stream, count, windows, steps):
    size, spent, source = len(order), 0, lot(stream, len(order))
    while spent < count:
        source = (source + 1 + lot(stream, 3)) % size
        job, cost = order[source], evaluate(problem, order)
        temperature = steps.hot + (steps.cold - steps.hot) * spent / count
        pull, tried = steps.pull * temperature, []
        allowed = pull * away(windows, job, source) + allowed_loss(stream, temperature)
        for positions in (range(source + 1, size), range(source - 1, -1, -1)):
            for position in positions[: count - spent]:
                other, spent = moved(order, source, position), spent + 1
                loss = evaluate(problem, other) - cost
                rank = (
                    loss + pull * away(windows, job, position),
                    paths_through(problem.times, other, position, source),
                )
                tried.append((*rank, len(tried), other))
                is_inside = position < windows[1, job] if position > source else position > windows[0, job]
                if loss > (steps.inside if is_inside else steps.outside):
                    break
        order = min(tried)[-1] if min(tried)[0] <= allowed else order
        yield spent, order


def by_lanes(problem, objective, order, stream, count, windows, steps):
    size, spent = len(order), 0
    while spent < count:
        source, reach = lot(stream, size), 1 + lot(stream, steps.reach)
        job, cost = order[source], evaluate(problem, order, objective)
        temperature = steps.hot + (steps.cold - steps.hot) * spent / count
        first, last = min(windows[0, job], source - reach), max(windows[1, job], source + reach)
        earlier = [position for position in range(source) if position >= first][spent - count :]
        later = [position for position in range(source + 1, size) if position <= last]
        pull, target, ties = steps.pull * temperature, source, 0
        least = pull * away(windows, job, source) + allowed_loss(stream, temperature)
        for position in (earlier + later)[: count - spent]:
            loss = evaluate(problem, moved(order, source, position), objective) - cost
            pulled, spent = loss + pull * away(windows, job, position), spent + 1
            if pulled <= least:
                ties = ties + 1 if pulled == least else 1
                if lot(stream, ties) == 0:
                    least, target = pulled, position
        order = moved(order, source, target)
        yield spent, order


@pytest.mark.parametrize(
    ("size", "machines", "longest"), [(2, 1, 9), (9, 3, 4), (40, 7, 99), (12, 32, 10**5)]
)
@pytest.mark.parametrize(
    ("twin", "objective"),
    [(by_fronts, "makespan"), (by_lanes, "makespan"), (by_lanes, "flowtime"), (by_lanes, "tardy_jobs")],
)
def test_the_kernels_make_the_moves_of_their_twins(twin, objective, size, machines, longest):
    rng = np.random.default_rng(size)
    times = rng.integers(0, longest + 1, (size, machines))
    times[0, 0] = 1  # so that a tick is 1
    problem = Problem(times, rng.integers(0, longest * (size + machines) // 2, size))
    kind, start = kind_of(problem, objective), rng.permutation(size)
    windows = np.sort(rng.integers(-2, size + 2, (4, size)), axis=0)[[0, 3, 1, 2]]
    steps = Steps(longest / 8, longest / 40, 0.05, 1.5 * longest, longest / 3, size // 2)
    orders, costs = np.array([start] * 2), np.array([kind.cost_of(start)] * 2)
    expected, best, least = [], start.tolist(), costs[0]
    for spent, order in twin(problem, objective, best, generator(1), 1_001, windows, steps):
        if (cost := evaluate(problem, order, objective)) < least:
            best, least = order, cost
            expected.append((spent, cost))
    state = orders, costs, generator(1), 1_001, windows, steps
    found = (
        anneal_by_fronts(kind.packed.times, *state)
        if twin is by_fronts
        else anneal_by_lanes(*kind.packed, *state)
    )
    assert (found, orders.tolist(), costs.tolist()) == (expected, [order, best], [cost, least])


@pytest.mark.parametrize(("ours", "theirs"), [(1, 1), (9, 9), (5, 12), (12, 5)])
def test_the_nearest_pair_is_matched_first(ours, theirs):
    rng = np.random.default_rng(ours)
    first, second = rng.integers(9, size=(3, ours)), rng.integers(9, size=(4, theirs))
    pairs = {}
    for _, a, b in sorted(
        (abs(first[:, a] - second[:3, b]).sum(), a, b) for a, b in np.ndindex(ours, theirs)
    ):
        if a not in pairs and b not in pairs.values():
            pairs[a] = b
    rest = (b for b in range(max(ours, theirs)) if b not in pairs.values())
    expected = [pairs[a] if a in pairs else next(rest) for a in range(max(ours, theirs))]
    assert nearest_pairs(first.astype(np.float32), second.astype(np.float32)).tolist() == expected
