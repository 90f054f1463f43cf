from dataclasses import replace

import numpy as np
import pytest

from mtco import solve
from mtco.greedy import iterated_greedy
from mtco_core import InputError, Problem, evaluate, evaluations_made, taillard, transform
from mtco_core.flowshop.problem import as_problem
from mtco_core.kernels.randomness import generator
from mtco_core.multitask import MultiTaskSearch
from mtco_core.replacement import related
from mtco_core.scatter_search import Transfers
from mtco_core.settings import Settings
from tests import twins
from tests.budgets import traced
from tests.strategies import random_problem

FIRST = taillard("ta021")
PAIR = [FIRST, related(FIRST, 0.7)]
SHORT = Settings(generations=25)


def outcome(settings, problems=PAIR):
    search = MultiTaskSearch(problems, "makespan", settings, seed=0)
    search.run()
    return [(task.trace, task.best.tolist(), task.other_evaluations) for task in search.tasks]


@pytest.mark.parametrize("returns", ["best", "last"])
def test_the_budget_is_spent_and_the_trace_ends_at_the_best_order(returns):
    search = MultiTaskSearch(PAIR, "makespan", replace(SHORT, anneal_returns=returns, temperature=5), seed=0)
    search.run()
    for problem, task in zip(PAIR, search.tasks, strict=True):
        proposals, costs = np.array(task.trace).T
        assert task.proposals == 25 * 20 * 19 >= proposals[-1]
        assert (np.diff(proposals) >= 0).all()
        assert (np.diff(costs) < 0).all()
        assert costs[-1] == twins.cost(problem.times.tolist(), task.best) == task.reference_set.costs[0]


def test_stss_is_mtco_that_never_transfers():
    stss = outcome(replace(SHORT, forms=()))
    assert stss == outcome(replace(SHORT, fixed_distance=1))
    assert stss[0] == outcome(replace(SHORT, forms=()), [FIRST, taillard("ta022")])[0]


@pytest.mark.parametrize("source", ["own", "random"])
def test_a_placebo_takes_nothing_from_the_partner(source):
    placebo = replace(SHORT, source=source, transform=False, fixed_distance=0.5)
    assert outcome(placebo)[0] == outcome(placebo, [FIRST, taillard("ta022")])[0]


@pytest.mark.parametrize(
    "change",
    [
        *({"population": 12}, {"reference_set": 3}, {"temperature": 9}, {"cooling": 0.5}, {"pairs": "all"}),
        *({"forms": ["partial"]}, {"forms": ["complete"]}, {"forms": ["evolution"]}, {"transform": False}),
        *({"boundary": 0.99}, {"matching": "exact"}, {"fixed_distance": 0.1}, {"source": "own"}),
        *({"anneal_returns": "last", "temperature": 9}, {"source": "decoy"}),
        *({"partial_removes": removes} for removes in ("four_least_agreed", "random", "four_random", "none")),
        *({"source": "unmatched_decoy"}, {"improvement": "iterated_greedy"}),
        *({"moves": "earlier"}, {"partial_counts": "agreeing"}, {"anneal_from": "incumbent"}),
    ],
    ids=str,
)
def test_every_setting_has_an_effect(change):
    plain = replace(SHORT, temperature=9) if "anneal_returns" in change else SHORT
    assert outcome(replace(SHORT, **change)) != outcome(plain)


def test_a_renumbered_twin_gets_its_partners_order():
    twin, copying = Problem(FIRST.times[::-1]), Settings(generations=3, forms=["complete"])
    (first, _, _), (second, _, _) = outcome(copying, [FIRST, twin])
    assert second[-1][1] <= first[-1][1]  # the twin had the last turn


@pytest.mark.parametrize("method", ["mtco", "stss"])
@pytest.mark.parametrize(
    "problems",
    [
        [[[0, 0], [0, 0]], [[3]]],
        [[[1.5], [0.25], [2]], [[1, 2, 3]]],
        [random_problem(9, 3), random_problem(5, 6, 1), random_problem(12, 3, 2)],
        [random_problem(6, 3).times * 10**9 + 1],
    ],
)
def test_odd_problems_get_a_schedule_each(method, problems):
    schedules = solve(problems, method=method, iterations=5)
    assert [schedule.problem.n_jobs for schedule in schedules] == [len(as_problem(p).times) for p in problems]
    assert [schedule.value for schedule in schedules] == [
        twins.cost(twins.exact(schedule.problem.times.tolist()), schedule.sequence) for schedule in schedules
    ]


def test_solve_runs_the_papers_search_by_default_on_its_budget():
    assert [s.sequence for s in solve(PAIR, method="mtco")] == [best for _, best, _ in outcome(Settings())]
    assert solve(PAIR, method="mtco", transfer=False, iterations=9) == solve(
        PAIR, method="stss", iterations=9
    )


def test_impossible_settings_are_refused():
    with pytest.raises(InputError, match=r"reference_set \(30\) cannot be larger than population \(20\)"):
        Settings(reference_set=30)


@pytest.mark.parametrize("objective", ["makespan", "blocking"])
def test_the_plain_iterated_greedy_takes_a_start_and_other_settings(objective):
    good = iterated_greedy(FIRST, objective, iterations=300)
    again = iterated_greedy(FIRST, objective, iterations=0, start=good)
    assert evaluate(FIRST, again, objective) <= evaluate(FIRST, good, objective)
    changes = {}, {"removed": 7}, {"temperature": 50.0}
    assert len({tuple(iterated_greedy(FIRST, objective, iterations=40, **one)) for one in changes}) == 3


def test_the_plain_iterated_greedy_keeps_to_its_evaluations_and_finds_an_optimum():
    before = evaluations_made()
    order = iterated_greedy(FIRST, evaluations=5_000_000, seed=generator())
    used = evaluations_made() - before
    assert 5_000_000 - 20 * 20 < used <= 5_000_000
    assert evaluate(FIRST, order) == 2297


def test_a_decoy_takes_only_the_votes_from_the_partner():
    decoy, other = replace(SHORT, source="decoy"), replace(taillard("ta022"), name=PAIR[1].name)
    votes = transform(*PAIR, boundary=0.5).distance
    assert outcome(decoy)[0] == outcome(replace(decoy, fixed_distance=votes), [FIRST, other])[0]


def test_removing_no_job_is_the_start_rule_without_any_transfer():
    incumbent = replace(SHORT, anneal_from="incumbent")
    none = replace(incumbent, forms=["partial"], partial_removes="none", fixed_distance=1)
    assert outcome(none) == outcome(replace(incumbent, forms=[]))
    never_borrows = replace(none, fixed_distance=0.5, anneal_from="trial", transform=False)
    assert outcome(never_borrows)[0] == outcome(never_borrows, [FIRST, taillard("ta022")])[0]


def test_a_second_run_goes_on_where_the_first_ended():
    search = MultiTaskSearch(PAIR, settings=SHORT)
    search.run(10)
    assert search.run(15) == [best for _, best, _ in outcome(SHORT)]


def test_with_newer_ties_the_incumbent_walks_on_where_annealing_ended():
    walking = replace(SHORT, forms=(), anneal_from="incumbent", anneal_returns="last", temperature=0)
    for ties, moves in (("older", False), ("newer", True)):
        search = MultiTaskSearch([taillard("ta001")], settings=replace(walking, ties=ties))
        at_the_optimum = search.run(100)
        assert search.tasks[0].value == 1278
        assert (search.run(1) != at_the_optimum) == moves


def seen_by_a_form(problems, solved=None, **settings):
    """Each task's view of its source, generation by generation."""
    seen = [[] for _ in problems]

    def form(knowledge):
        if knowledge.problem in problems:
            seen[problems.index(knowledge.problem)].append(knowledge.source_best.tolist())
        return knowledge.best

    MultiTaskSearch(problems, settings=Settings(generations=9, forms=[form], **settings)).run(solved=solved)
    return seen


def test_a_solved_partner_gives_its_order_from_the_first_generation_and_no_task_sees_its_own():
    solved = [list(range(20)), list(range(20))[::-1]]
    seen = seen_by_a_form(PAIR, solved, source="solved", fixed_distance=0)
    matched = transform(*PAIR, boundary=0.5)
    assert seen == [[matched.b_to_a(solved[1])] * 9, [matched.a_to_b(solved[0])] * 9]


@pytest.mark.parametrize(
    ("source", "solved", "cause"),
    [
        ("solved", None, "an order for each of the 2 problems"),
        ("solved", [range(20)], "an order for each of the 2 problems"),
        ("solved", [range(20), range(1, 21)], r"solved\[1\].*out of range"),
        ("partner", [range(20)] * 2, 'need the setting source="solved"'),
    ],
)
def test_solved_orders_are_checked(source, solved, cause):
    with pytest.raises(InputError, match=cause):
        seen_by_a_form(PAIR, solved, source=source)


def test_an_unmatched_decoy_has_the_votes_of_the_matched_partner_and_keeps_its_own_numbers():
    votes = transform(*PAIR, boundary=0.5).distance
    unmatched = seen_by_a_form(PAIR, source="unmatched_decoy")
    assert unmatched == seen_by_a_form(PAIR, source="decoy", transform=False, fixed_distance=votes)
    assert unmatched != seen_by_a_form(PAIR, source="decoy")


def test_each_forms_transfers_are_counted():
    optimum = iterated_greedy(FIRST, iterations=2000)
    worst = max(
        np.random.default_rng(0).permuted([range(20)] * 500, axis=1), key=lambda o: evaluate(FIRST, o)
    )
    forms = [lambda knowledge: worst, lambda knowledge: optimum]
    search = MultiTaskSearch(
        [FIRST, FIRST], settings=Settings(generations=8, forms=forms, fixed_distance=0.5)
    )
    search.run()
    assert search.tasks[0].transfers == {"<lambda>": Transfers(4, 0, 0), "<lambda>'": Transfers(4, 4, 1)}


@pytest.mark.parametrize("improvement", ["annealing", "iterated_greedy"])
def test_the_trace_counts_all_evaluations_as_an_onlooker_does(improvement):
    problems = [taillard("ta021"), taillard("ta022")]
    settings = Settings(generations=20, fixed_distance=0.3, improvement=improvement)
    search = MultiTaskSearch(problems, settings=settings)
    with traced(problems, "makespan") as traces:
        search.run()
    for task, seen in zip(search.tasks, traces, strict=True):
        assert len(task.trace) == len(task.trace_evaluations) > 2
        for (proposals, value), spent in zip(task.trace, task.trace_evaluations, strict=True):
            first_seen = {value: count for count, value in seen}[value]
            assert proposals < first_seen <= spent <= task.proposals + task.other_evaluations
            assert spent - first_seen <= 20 * 21 // 2  # a transfer is recorded after the other forms' work
