"""A program written against commit cb4480d. `expected_3.json` is what it printed there."""

import json
import sys

import mtco
import mtco_core as core


def jumps(times, order):
    total = 0.0
    for position in range(1, len(order)):
        total += abs(times[order[position], 0] - times[order[position - 1], 0])
    return total


def descend(problem, order, objective, evaluations, rng):
    return core.anneal(problem, order, evaluations, 0, objective, int(rng.integers(99)))[0]


first = core.taillard("ta011")
problems = [first, core.related(first, 0.7), core.taillard("ta001")]
solved = [core.neh(problem) for problem in problems]
found = {}
for name, objective, keys in [
    ("function", jumps, {}),
    ("walk", "blocking", {"improvement": "iterated_greedy"}),
    ("own improvement", "no_wait", {"improvement": descend}),
    ("unmatched decoy", "makespan", {"source": "unmatched_decoy", "evolution": "matrix"}),
    ("random", "makespan", {"source": "random", "partial_removes": "four_random"}),
    ("own", "flowtime", {"source": "own", "matching": "exact", "pairs": "all"}),
    ("solved", "makespan", {"source": "solved", "anneal_returns": "last", "ties": "newer"}),
]:
    before = core.evaluations_made()
    search = core.MultiTaskSearch(problems, objective, core.Settings(generations=8, **keys), seed=4)
    orders = search.run(solved=solved if name == "solved" else None)
    tasks = [
        [task.value, task.trace, task.trace_evaluations, task.proposals, task.other_evaluations]
        + [counts.voted for counts in task.transfers.values()]
        for task in search.tasks
    ]
    found[name] = [orders, tasks, core.evaluations_made() - before]
matched = core.transform(problems[0], problems[2], "pearson")
found["transform"] = [matched.distance, matched.a_to_b(solved[0]), matched.first.problem.times.tolist()[0]]
found["padded"] = round(core.paper_distance(*core.pad(problems[0], problems[2])), 12)
found["greedy"] = mtco.iterated_greedy(first, jumps, iterations=5, seed=1)
found["insert"] = core.insert(first, solved[0][3:], solved[0][:3], "no_idle")
json.dump(found, sys.stdout)
