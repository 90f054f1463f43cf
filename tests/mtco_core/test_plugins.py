"""A user's own form, distance, matching, vote and improvement."""

from dataclasses import replace

import numpy as np
import pytest

import mtco_core
from mtco_core import InputError, MultiTaskSearch, Problem, Settings, evaluate, related, taillard
from tests.strategies import random_problem

FIRST = taillard("ta021")
FAR = [FIRST, related(FIRST, 0.8)]
UNEQUAL = [random_problem(9, 3), random_problem(6, 5, 1), random_problem(12, 4, 2)]


def outcome(problems=FAR, objective="makespan", **settings):
    search = MultiTaskSearch(problems, objective, Settings(generations=25, **settings))
    return search.run(), [(task.trace, task.other_evaluations) for task in search.tasks]


def never(a, b):
    return 1


@pytest.mark.parametrize("problems", [FAR, UNEQUAL])
def test_the_papers_own_keep_the_same_contracts(problems):
    class Vote(mtco_core.Vote):
        pass

    forms = [mtco_core.partial_solution, mtco_core.complete_solution, mtco_core.solution_evolution]
    assert outcome(problems) == outcome(
        problems,
        forms=[lambda knowledge, form=form: form(knowledge) for form in forms],
        distance=lambda a, b: mtco_core.distance(a, b),
        matching=lambda a, b: mtco_core.greedy_matching(a, b).tolist(),
        vote=Vote,
    )


def test_a_distance_is_found_by_its_path_and_decides_the_vote():
    assert outcome(distance=f"{__name__}.never") == outcome(forms=[]) != outcome()
    assert outcome(distance=lambda a, b: np.float32(0.25)) == outcome(fixed_distance=0.25)


def test_a_form_gets_orders_of_the_target_and_may_spoil_them():
    def form(knowledge):
        jobs = list(range(knowledge.problem.n_jobs))
        orders = [knowledge.best, knowledge.initial, knowledge.source_best, knowledge.source_initial]
        assert [sorted(order) for order in orders] == [jobs] * 4
        returned = knowledge.source_best.copy()
        for order in orders:
            order[:] = 0
        return returned

    assert outcome(UNEQUAL, forms=[form]) == outcome(UNEQUAL, forms=["complete"])


def test_a_forms_draws_repeat_and_its_evaluations_count():
    def best_of_ten(knowledge):
        orders = knowledge.rng.permuted([knowledge.best] * 10, axis=1)
        return orders[evaluate(knowledge.problem, orders).argmin()]

    ours, plain = outcome(forms=[best_of_ten], fixed_distance=0), outcome(forms=[])
    assert ours == outcome(forms=[best_of_ten], fixed_distance=0)
    assert ours[1][0][1] - plain[1][0][1] == 25 * (10 + 1)


def test_distances_and_matchings_get_one_size_and_only_the_due_dates_that_count():
    seen = []

    def note(a, b):
        seen.append((a.times.shape, b.times.shape, a.due_dates is None))

    pair = [replace(problem, due_dates=range(problem.n_jobs)) for problem in UNEQUAL[:2]]
    for objective in ("makespan", "tardy_jobs"):
        seen.clear()
        own = {"distance": lambda a, b: note(a, b) or 1, "matching": lambda a, b: note(a, b) or range(9)}
        outcome(pair, objective, boundary=0, **own)
        assert seen == [((9, 5), (9, 5), objective == "makespan")] * 4


def test_a_vote_hears_of_each_transfer_whether_it_led_to_a_new_best():
    heard = []

    class EveryOther:
        def __init__(self, distance):
            self.turn = False

        def cast(self):
            self.turn = not self.turn
            return self.turn

        def learn(self, improved):
            heard.append(improved)

    search = MultiTaskSearch(FAR, settings=Settings(forms=["partial"], vote=EveryOther))
    search.run(0)
    gains = []
    for generation in range(20):
        before = [task.value for task in search.tasks]
        search.run(1)
        if generation % 2 == 0:
            gains += [task.value < value for task, value in zip(search.tasks, before, strict=True)]
    assert len(heard) == 20
    assert any(heard)
    assert all(gained for gained, said in zip(gains, heard, strict=True) if said)


def test_an_improvement_takes_the_place_of_annealing_and_its_evaluations_count():
    values = []

    def descend(problem, order, objective, evaluations, rng):
        found, value = mtco_core.anneal(problem, order, evaluations // 2, 0, objective, int(rng.integers(99)))
        order[:] = 0
        values.append(value)
        return found

    search = MultiTaskSearch(FIRST, "flowtime", Settings(generations=60, improvement=descend))
    orders, (task,) = search.run(), search.tasks
    assert task.proposals == 60 * (1 + 190)
    assert task.trace[-1] == (191 * (1 + np.argmin(values)), min(values))
    assert orders == MultiTaskSearch(FIRST, "flowtime", task.settings).run()


class Mute:
    def __init__(self, distance):
        pass

    def cast(self):
        pass


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"forms": [lambda knowledge: [0] * 20]}, "form <lambda> returned no order.*job 0 is repeated"),
        ({"forms": [lambda knowledge: None]}, "form <lambda> returned no order"),
        ({"forms": [lambda knowledge: knowledge.best + 0.0]}, "not an integer"),
        ({"forms": [lambda knowledge: [knowledge.best] * 2]}, "flat list"),
        ({"distance": lambda a, b: 1.5}, "distance <lambda> returns must be .* from 0 to 1, not 1.5"),
        ({"distance": lambda a, b: float("nan")}, "from 0 to 1, not nan"),
        ({"matching": lambda a, b: range(19)}, "matching <lambda> failed.*length is 19"),
        (
            {"improvement": lambda *given: given[1][1:]},
            "improvement <lambda> returned no order.*length is 19",
        ),
        (
            {"improvement": lambda order: order},
            r"improvement is called as <lambda>\(problem, order, objective",
        ),
        ({"improvement": "anealing"}, "Did you mean 'annealing'"),
        ({"vote": Mute}, "vote Mute needs a method cast"),
        ({"vote": "nowhere.Vote"}, "No module named 'nowhere'"),
        ({"vote": lambda a, b: 0}, r"vote is called as <lambda>\(distance\).*missing.*'b'"),
        ({"forms": [lambda: 0]}, r"a form is called as <lambda>\(knowledge\)"),
        ({"forms": ["examples.stretch.borowed_stretch"]}, "Did you mean 'borrowed_stretch'"),
        ({"distance": "papr"}, "Did you mean 'paper'"),
        ({"forms": ["math.pi"]}, "function or class of your own"),
    ],
)
def test_what_a_plug_in_returns_is_checked(settings, cause):
    with pytest.raises(InputError, match=cause):
        outcome(**settings)


def test_the_paper_s_methods_refuse_what_they_do_not_model():
    class WithLunch(Problem):
        extras = ("lunch",)

    with pytest.raises(InputError, match="has lunch"):
        MultiTaskSearch([WithLunch([[1, 2]])])
