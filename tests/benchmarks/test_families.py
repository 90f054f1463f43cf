"""The generator, the tables that use it, and the fitting."""

import inspect
import json

import numpy as np
import pytest
from click.testing import CliRunner

from benchmarks import families, fit, long_budgets, new_best_orders
from benchmarks.budgets import Budgets
from benchmarks.generator import FAMILIES, generate
from mtco import solve
from mtco.solver import fitted
from mtco.solver.fitted import FITTED
from mtco_core import InputError, taillard
from mtco_core.flowshop.benchmark import taillard_table
from workflow import confirmation


@pytest.mark.parametrize("family", FAMILIES)
def test_a_family_repeats_with_its_seed_and_has_times_near_fifty(family):
    times = generate(family, 200, 9, "a").times
    assert times.shape == (200, 9)
    assert 40 < times.mean() < 60
    assert times.tolist() == generate(family, 200, 9, "a").times.tolist()
    assert times.tolist() != generate(family, 200, 9, "b").times.tolist()


def test_the_table_of_families_shows_which_part_suits_each(monkeypatch):
    monkeypatch.setattr(families, "FAMILIES", ["sparse", "products"])
    monkeypatch.setattr(families, "_PROBLEMS", {0.05: 1, 10: 1})
    sparse, products, *flowtimes = families.run(Budgets(counted=True, most_seconds=1))
    assert len(flowtimes) == 2
    assert max(sparse["mtco"], sparse["beam"]) < sparse["iterated greedy"]
    assert max(products["mtco"], products["iterated greedy"]) < products["beam"]
    assert products["behind"] == products["mtco"] - products["iterated greedy"]


def test_the_table_of_proofs_counts_them_and_refuses_a_false_one(monkeypatch):
    known = {name: taillard_table()[name] for name in ("ta001", "ta023", "ta051")}
    monkeypatch.setattr(long_budgets, "taillard_table", lambda: known)
    budgets = Budgets(counted=True, most_seconds=0.05)
    assert [(row["problems"], row["proved"]) for row in long_budgets.proofs(budgets)] == [
        ("20x5", 1),
        ("20x20", 0),
    ]
    (row,) = long_budgets.run(budgets, None)
    assert (row["of"], row["beaten"]) == (1, 0)
    known["ta001"] = known["ta001"]._replace(ub_best=1277)
    with pytest.raises(AssertionError, match="ta001"):
        list(long_budgets.proofs(budgets))


def test_only_the_best_order_below_the_best_known_is_kept(monkeypatch, tmp_path):
    monkeypatch.setattr(new_best_orders, "OUT", tmp_path)
    poor, good = (solve([taillard("ta051")], iterations=count)[0] for count in (1, 500))
    new_best_orders.keep_if_better(good, "a", good.value)
    assert not list(tmp_path.iterdir())
    for schedule in (poor, good, poor):
        new_best_orders.keep_if_better(schedule, "a", poor.value + 1)
    assert json.loads((tmp_path / "records/a-makespan.json").read_text())["sequence"] == list(good.sequence)


def test_an_order_that_the_twin_does_not_confirm_is_not_kept(monkeypatch, tmp_path):
    monkeypatch.setattr(new_best_orders, "OUT", tmp_path)
    (schedule,) = solve([taillard("ta051")], iterations=1)
    monkeypatch.setattr(confirmation, "slow_value", lambda *_: schedule.value + 1)
    with pytest.raises(AssertionError, match=f"gives {schedule.value + 1}, not {schedule.value}"):
        new_best_orders.keep_if_better(schedule, "a", schedule.value + 1)
    assert not list(tmp_path.iterdir())


def test_a_missing_vfr_file_is_named(tmp_path):
    with pytest.raises(InputError, match="VFR100_40_1_Gap"):
        long_budgets.vfr_file(tmp_path, "VFR100_40_1")


def test_the_fitting_moves_to_better_constants_and_writes_only_those(monkeypatch, tmp_path):
    def errors(group, candidates, problems, name):
        return np.array([[abs(one.idle - FITTED.flowtime.idle - 2) for one in candidates]])

    copy = tmp_path / "fitted.py"
    copy.write_text(inspect.getsource(fitted), encoding="utf-8")
    monkeypatch.setattr(fit, "_errors", errors)
    monkeypatch.setattr(fit, "_FILE", copy)
    assert CliRunner().invoke(fit.main, ["flowtime", "--generations", "30", "--write"]).exit_code == 0
    exec(copy.read_text(encoding="utf-8"), written := {"__package__": "mtco.solver"})
    assert written["FITTED"].flowtime.idle == pytest.approx(FITTED.flowtime.idle + 2, abs=0.2)
    assert written["FITTED"][:2] == FITTED[:2]


@pytest.mark.parametrize("group", FITTED._fields)
def test_the_fitting_can_tell_bad_constants_from_ours(monkeypatch, group):
    monkeypatch.setattr(fit, "_JOBS", [50])
    good = getattr(FITTED, group)
    ours, again, theirs = fit._errors(group, [good, good, good._replace(idle=-20.0)], 3, "test").mean(axis=0)
    assert ours == again < theirs
