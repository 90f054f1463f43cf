"""The plans that earlier releases wrote open whole."""

import json
from pathlib import Path

import pytest

import mtco

HERE = Path(__file__).parent
pytestmark = [
    pytest.mark.filterwarnings("error"),
    pytest.mark.parametrize("extension", ["json", "csv", "xlsx"]),
]


def test_a_plan_of_version_2_opens_whole(extension):
    (plan,) = mtco.load_plan(HERE / f"plan_version_2.{extension}")
    value, late, sequence, end = json.loads((HERE / "expected_2.json").read_bytes())["shop"]
    assert (plan.objective, plan.value, plan.late, plan.problem.now) == ("tardiness", value, late, 60)
    names = [plan.problem.job_names[job] for job in plan.sequence]
    assert names == [["Frame", "Door", "Shaft"][job] for job in sequence]
    assert str(mtco.timetable(plan)[-1]["end_at"]) == end


def test_a_plan_of_version_3_opens_whole(extension):
    """Commit cb4480d wrote it, for a shop with every field, as re-planned on its second day."""
    (stored,) = json.loads((HERE / "plan_version_3.json").read_bytes())["schedules"]
    (plan,) = mtco.load_plan(HERE / f"plan_version_3.{extension}")
    assert (plan.objective, plan.value) == (stored["objective"], stored["value"])
    assert mtco.timetable(plan) == stored["operations"]
    shop, fields, order = plan.problem, stored["problem"], stored["sequence"]
    assert shop.clock == mtco.Clock(**fields["clock"])
    assert (shop.name, shop.now, list(shop.ignored)) == (fields["name"], fields["now"], fields["ignored"])
    for name in ("release_dates", "weights", "families", "visits", "times"):
        assert getattr(shop, name)[plan.sequence].tolist() == [fields[name][job] for job in order]
    for name in ("setups", "machine_ready"):
        assert getattr(shop, name).tolist() == fields[name]
    assert len(shop.locked) == len(fields["locked"])
