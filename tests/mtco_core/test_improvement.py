import numpy as np
import pytest

from mtco_core import MultiTaskSearch, Settings, anneal, evaluations_made
from mtco_core.kernels.proposals import propose
from mtco_core.kernels.randomness import generator
from tests import twins
from tests.strategies import random_problem


@pytest.mark.parametrize("temperature", [0, 30])
def test_annealing_equals_its_twin_in_any_unit(temperature):
    times, order = random_problem(9, 4).times, list(range(9))
    for source, target, loss in propose(generator(7), 9, 60, float(temperature), True).T:
        moved = twins.moved(order, source, target)
        if twins.cost(times.tolist(), moved) - twins.cost(times.tolist(), order) <= loss:
            order = moved
    before = evaluations_made()
    found = anneal(60 * times, range(9), 60, 60 * temperature, seed=7)
    assert found == (order, 60 * twins.cost(times.tolist(), order))
    assert evaluations_made() - before == 61


@pytest.mark.parametrize("objective", ["makespan", "flowtime", "blocking"])
@pytest.mark.parametrize("n_jobs", [1, 2, 5, 20])
def test_iterated_greedy_spends_what_annealing_does_and_its_trace_ends_at_its_best(objective, n_jobs):
    problems, before = [random_problem(n_jobs, 4, seed) for seed in (0, 1)], evaluations_made()
    search = MultiTaskSearch(problems, objective, Settings(generations=30, improvement="iterated_greedy"))
    search.run()
    assert (
        sum(task.proposals + task.other_evaluations for task in search.tasks) == evaluations_made() - before
    )
    for task in search.tasks:
        counts, values = np.array(task.trace).T
        assert 0 <= 30 * n_jobs * (n_jobs - 1) - task.proposals < 4 * n_jobs
        assert (np.diff(counts) >= 0).all()
        assert counts[-1] <= task.proposals
        assert values[-1] == task.value


def test_on_its_own_iterated_greedy_beats_annealing():
    def total(improvement):
        settings = Settings(forms=(), generations=60, improvement=improvement)
        search = MultiTaskSearch([random_problem(30, 10, seed) for seed in range(4)], settings=settings)
        search.run()
        return sum(task.value for task in search.tasks)

    assert total("iterated_greedy") < total("annealing")
