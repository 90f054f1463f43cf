"""A program written against commit 2aed6b7. `expected_2.json` is what it printed there."""

import json
import sys

import numpy as np

import mtco
import mtco_core as core


def backwards(knowledge):
    return knowledge.source_best[::-1]


first = core.taillard("ta011")
second = core.related(first, p_r=0.2, seed=1)
found = {"measures": [core.distance(first, second), core.srcc(first, second, samples=500)]}
for name, settings in {
    "own form": core.Settings(forms=["partial", backwards], generations=8),
    "decoy": core.Settings(source="decoy", anneal_from="incumbent", generations=8),
}.items():
    search = core.MultiTaskSearch([first, second], "flowtime", settings, seed=2)
    found[name] = [search.run(), [task.trace for task in search.tasks]]
before = core.evaluations_made()
found["anneal"] = core.anneal(first, core.neh_kk1(first), proposals=300, temperature=3, seed=1)
found["greedy"] = mtco.iterated_greedy(first, evaluations=20_000, seed=1)
found["counted"] = core.evaluations_made() - before
found["values"] = core.evaluate(first, np.array([core.cds(first), core.raer(first, seed=3)])).tolist()

shop = mtco.Problem(
    [[90, 60], [30, 120], [60, 45]],
    due_dates=["2027-01-04 13:30", "2027-01-04 11:00", "2027-01-05"],
    job_names=["Frame", "Door", "Shaft"],
    setups=[[0, 15], [40, 0]],
    families=[0, 1, 0],
    clock=mtco.Clock("2027-01-04 08:00", "Mon-Fri 08:00-12:00,13:00-17:00"),
)
(plan,) = mtco.solve(shop, objective="tardiness")
(again,) = mtco.solve(shop, objective="tardiness", start=plan, now="2027-01-04 09:00", max_moves=1)
found["shop"] = [plan.value, plan.late, again.sequence, str(mtco.timetable(again)[-1]["end_at"])]
for extension in ("json", "csv", "xlsx"):
    mtco.save_plan([again], f"plan_version_2.{extension}")
json.dump(found, sys.stdout)
