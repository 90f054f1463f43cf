import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtco.shops.evaluation import to_value
from mtco.shops.kernels.moves import moved_jobs, moves_of
from mtco.shops.kernels.packed import NEW
from mtco.shops.kernels.scan import NO_JOB, blocks_of, link, scan
from mtco.shops.task import Task
from mtco_core.jit.decorators import kernel
from tests.mtco.shops import twins
from tests.mtco.shops.twins import objectives, random_shop, shops


@kernel
def scanned(shop, blocks, order, block, trust):
    link(shop, blocks, order, np.zeros(len(shop.ready), np.int64))
    scan(shop, blocks, order, block, block % 2 == 1, trust)


def check_scan(shop, objective, lanes, trust=-1.0, every=1):
    """Each job's best place is as good as the best that the twin finds by trying them all."""
    task = Task(shop, objective)
    own = task.best().order
    front, jobs = own[: task.n_locked].tolist(), own[task.n_locked :]
    packed = task.pack(own, task.n_locked, shop.n_jobs, lanes)
    blocks, order = blocks_of(packed), np.random.default_rng(0).permutation(task.n_free)
    if not packed.is_sum:
        alone = 0
    else:
        due, weights, penalties = task.prices
        ends = [twins.simulate(shop, front)[1][job] / task.ticks.unit for job in front]
        alone = sum(
            penalties[j] + weights[j] * (end - due[j])
            for j, end in zip(front, ends, strict=True)
            if end > due[j]
        )
    for block, members in enumerate(blocks.jobs):
        blocks.bars[:] = np.inf
        scanned(packed, blocks, order, block, trust)
        for lane in np.flatnonzero(members != NO_JOB)[::every]:
            job, scores = members[lane], []
            for slot in range(len(order) + 1):
                before, after = order[:slot], order[slot:]
                moved = [*before[before != job], job, *after[after != job]]
                scores.append(twins.score(shop, front + jobs[moved].tolist(), objective))
            cost = to_value(task.ticks, objective, round(alone + float(blocks.costs[lane])))
            assert scores[blocks.slots[lane]] == min(scores) == (cost, task.ticks.to_time(blocks.spans[lane]))


@settings(max_examples=150)
@given(shops(3, 9, scales=(1, 0.1)), objectives, st.sampled_from([np.uint16, np.int32]))
def test_the_scan_equals_its_twin(shop, objective, lanes):
    check_scan(shop, objective, lanes)


@pytest.mark.parametrize("objective", ["makespan", "tardiness"])
@pytest.mark.parametrize(("n_jobs", "n_machines"), [(32, 2), (33, 3), (67, 2), (5, 35)])
@pytest.mark.parametrize("features", [(), ("setups",), twins.FEATURES])
def test_the_scan_equals_its_twin_across_vectors(n_jobs, n_machines, features, objective):
    check_scan(random_shop(n_jobs, n_machines, features=features), objective, np.uint16, every=15)


@given(shops(6, 12, ("release_dates", "visits", "weights"), scales=(1,)), objectives)
def test_without_setups_or_trust_giving_up_early_loses_nothing(shop, objective):
    check_scan(shop, objective, np.uint16, trust=0.0, every=3)


@given(st.permutations(range(9)), st.permutations(range(9)), st.integers(0, 9))
def test_moves_equal_their_twin(old, new, shared):
    ranks = np.full(9, NEW)
    ranks[old[:shared]] = range(shared)
    moved = moved_jobs(ranks, np.array(new)).tolist()
    assert moves_of(ranks, np.array(new))[0] == len(moved) == twins.moves(old[:shared], new)
    assert twins.moves(old[:shared], [job for job in new if job not in moved]) == 0
