import pytest

from mtco_core import anneal, evaluations_made
from mtco_core.kernels.annealing import propose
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
