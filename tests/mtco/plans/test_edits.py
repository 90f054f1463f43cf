"""Whatever a planner does to a plan is used, kept or asked about."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.comments import Comment

from mtco import InputError, Problem, Schedule, load_plan, read, save_plan, solve, timetable
from tests.mtco.plans.editing import CLOCK, NOW, PLAN, SHOP, at, deleted, edit, spans, typed
from tests.mtco.shops.twins import FEATURES, only, shops

pytestmark = pytest.mark.filterwarnings("ignore:.*old file is kept")
RELEASED = Path(__file__).parents[2] / "released"


@pytest.fixture(params=["csv", "xlsx"])
def path(request, tmp_path):
    save_plan(PLAN, path := tmp_path / f"plan.{request.param}")
    return path


def replanned(path, today=SHOP, now=NOW):
    return solve(today, start=load_plan(path), now=now, max_moves=0)[0]


def as_version_3(rows):
    families = {"Steel": 1, "Brass": 2}
    new = ("labels", "planned", "roster", "checksum", "Customer")
    return [
        {key: cell for key, cell in row.items() if key not in new}
        | {"version": 3, "family": families[row["family"]]}
        for row in rows
    ]


def test_a_filtered_plan_opens_whole(tmp_path):
    save_plan(PLAN, path := tmp_path / "plan.xlsx")
    book = openpyxl.load_workbook(path)
    book["Plan"].auto_filter.add_filter_column(3, ["Oven"])
    for row in book["Plan"].iter_rows(min_row=2):
        book["Plan"].row_dimensions[row[0].row].hidden = row[3].value != "Oven"
    book["Plan"].column_dimensions["G"].hidden = True
    book.save(path)
    assert timetable(load_plan(path)[0]) == timetable(PLAN)


@pytest.mark.parametrize("is_old", [False, True])
def test_deleting_a_finished_job_moves_nothing(path, is_old):
    edit(path, lambda rows: deleted("Hub")(as_version_3(rows) if is_old else rows))
    rest = {key: span for key, span in spans(PLAN).items() if key[0] != "Hub"}
    assert spans(load_plan(path)[0]) == spans(replanned(path, only(SHOP, [1, 2, 3, 4]))) == rest
    with pytest.raises(InputError, match="today's file still has them: Hub"):
        replanned(path)
    again = replanned(path, replace(SHOP, release_dates=[NOW, 0, 0, 0, 0]))
    assert spans(again)["Hub", "Lathe"][0] >= again.problem.now


@pytest.mark.parametrize("is_old", [False, True])
def test_a_rush_order_is_not_taken_for_a_deleted_job(path, is_old):
    edit(path, lambda rows: deleted("Hub")(as_version_3(rows) if is_old else rows))
    times = [[30, 30, 30], *SHOP.times[1:]]
    today = replace(SHOP, times=times, job_names=["Rush", *SHOP.job_names[1:]])
    assert spans(replanned(path, today))["Rush", "Lathe"][0] >= spans(PLAN)["Cog", "Lathe"][1]


@settings(max_examples=40, deadline=None, derandomize=True)
@given(shops(2, 6, FEATURES[:-1]), st.booleans(), st.lists(st.floats(0, 0.99), min_size=3, max_size=3))
def test_a_week_of_re_plans_keeps_its_past_and_asks_nothing(tmp_path_factory, shop, is_dated, shares):
    """Each day, the finished jobs are deleted from both files."""
    visits = (
        None if shop.visits is None else shop.visits | (np.arange(shop.n_machines) == shop.n_machines - 1)
    )
    shop = replace(shop, visits=visits, clock=CLOCK if is_dated else None)
    plan, path = Schedule(shop, range(shop.n_jobs), "tardiness"), tmp_path_factory.mktemp("week") / "plan.csv"
    for day, now in enumerate(sorted(round(share * plan.makespan, 1) for share in shares)):
        before = spans(plan)
        left = {job for (job, _), (start, end) in before.items() if end > now or start >= now}
        if not left:
            break
        save_plan(plan, path)
        edit(path, lambda rows, left=left: [row for row in rows if row["job"] in left])
        today = only(shop, [job for job, name in enumerate(shop.job_names) if name in left])
        opened, plan = load_plan(path)[0], replanned(path, today, now)
        assert spans(opened) == {key: span for key, span in before.items() if key[0] in left}
        begun = {key: span for key, span in before.items() if span[0] < now and key[0] in left}
        assert {key: span for key, span in spans(plan).items() if span[0] < now} == begun
        if visits is None and (shop.setups is None or day == 0):
            assert spans(plan) == {key: span for key, span in before.items() if key[0] in left}


# Cog was planned on the lathe from 320 (Mon 12:20) to 560 (Tue 08:20), and Drum there from 570.
LATE_COG = {
    "end as a date": ({"end_at": at("08 09:00")}, (320, 600)),
    "end as text": ({"end_at": "8.6.2027 09:00"}, (320, 600)),
    "start as a date": ({"start_at": at("07 13:00")}, (360, 600)),
    "both as dates": ({"start_at": at("07 13:00"), "end_at": at("08 09:00")}, (360, 600)),
    "end": ({"end": 600}, (320, 600)),
    "start": ({"start": 360}, (360, 600)),
    "both": ({"start": 360, "end": 600}, (360, 600)),
    "duration": ({"duration": 280}, (320, 600)),
    "a column of its own": ({"Actual start": at("07 13:00")}, (360, 600)),
    "a column in other words": ({"Started at": at("07 13:00")}, (360, 600)),
}


@pytest.mark.parametrize("is_old", [False, True])
@pytest.mark.parametrize(("cells", "span"), LATE_COG.values(), ids=LATE_COG)
def test_a_typed_time_is_what_happened_and_later_plans_remember_it(path, is_old, cells, span):
    edit(path, as_version_3 if is_old else list)
    edit(path, typed("Cog", "Lathe", **cells))
    assert spans(load_plan(path)[0])["Cog", "Lathe"] == span
    for now in (NOW, "2027-06-08 08:30", "2027-06-08 14:00"):
        save_plan(plan := replanned(path, now=now), path)
        assert (spans(plan)["Cog", "Lathe"], spans(plan)["Drum", "Lathe"]) == (span, (610, 760))


def test_a_cancelled_job_frees_its_place(path):
    edit(path, deleted("Cog"))
    (plan,) = load_plan(path)
    assert (plan.problem.now, spans(plan)["Drum", "Lathe"]) == (None, (330, 480))


def test_a_late_end_holds_up_what_followed_and_an_early_one_frees_the_machine(path):
    edit(path, typed("Hub", "Lathe", end_at=at("07 09:30")))
    edit(path, typed("Cog", "Lathe", end_at=at("08 07:30")))
    found = spans(replanned(path))
    assert [found[job, "Lathe"] for job in ("Hub", "Axle", "Cog", "Drum")] == [
        (0, 150),
        (170, 350),
        (350, 510),
        (550, 700),
    ]


def test_times_typed_into_json_count_too(tmp_path):
    save_plan(PLAN, path := tmp_path / "plan.json")
    plan = json.loads(path.read_text())
    plan["schedules"][0]["operations"][6] |= {"end_at": "2027-06-08T09:00:00", "why": "blunt tool"}
    path.write_text(json.dumps(plan))
    save_plan(replanned(path), path)
    save_plan(replanned(path), path)
    row = json.loads(path.read_text())["schedules"][0]["operations"][6]
    assert (row["job"], row["end"], row["why"]) == ("Cog", 600, "blunt tool")


QUESTIONS = [
    (
        typed("Axle", "Oven", new_job="Axle (ring first)"),
        "row 6, column 3.* 'Axle \\(ring first\\)' differs from 'Axle'",
    ),
    (typed("Axle", "Lathe", new_job="Axel"), "row 5, column 3.* 'Axel' differs"),
    (typed("Axle", "Oven", new_job="Cog"), "row 6, column 2.* differs"),
    (typed("Fork", "Test", position=2), "row 16, column 2.* '2' differs from '5'"),
    (typed("Fork", position=4), "row 14, column 2.* that of 'Drum'"),
    (typed("Fork", position=0), "position of Fork is before that of Hub"),
    (typed("Axle", "Oven", new_machine="Oven 2"), "row 6, column 4.* none of the plan's machines"),
    (typed("Axle", "Oven", problem="june (old)"), "row 6, column 1"),
    (typed("Axle", "Oven", due=5), "row 6, column 8.* differs"),
    (typed("Axle", "Oven", family="Steel"), "row 6.* 'Steel' differs"),
    (typed("Axle", due_at=at("11 12:00")), "row 5.* is not what the column due says"),
    (typed("Axle", "Oven", duration="long"), "row 6, column 7.* no number"),
    (typed("Axle", "Oven", end_at="done"), "row 6.* needs both a date and a time"),
    (typed("Axle", "Oven", end_at="14:30"), "row 6.* needs both a date and a time"),
    (typed("Axle", "Oven", end_at="7/6/2027 14:30"), "row 6.* day or the month first"),
    (typed("Axle", "Oven", end_at=at("07 14:55"), end=480), "row 6.* contradicts"),
    (typed("Axle", "Oven", start_at=at("07 11:00")), "row 6.* before Axle leaves Lathe at 2027-06-07 12:20"),
    (typed("Fork", "Lathe", start_at=at("09 07:30")), "row 14.* is after now"),
    (typed("Fork", "Lathe", end_at=at("09 07:30")), "row 14.* would start only at"),
    (typed("Fork", "Lathe", duration=100), "row 14.* has not begun"),
    (typed("Axle", new_job="Axle (ring first)"), "deleted or renamed, .*: Axle"),
    (lambda rows: rows[1:], "row 2, .* no row for machine 'Lathe'"),
    (lambda rows: rows[:4] + rows[5:], "row 5, .* no row for machine 'Oven'"),
    (lambda rows: [*rows, rows[4]], "row 17, column 4.* in row 6 too"),
]


@pytest.mark.parametrize(("change", "question"), QUESTIONS)
def test_a_cell_that_leaves_a_doubt_is_asked_about(path, change, question):
    edit(path, change)
    with pytest.raises(InputError, match=question):
        replanned(path)


@pytest.mark.parametrize("now", [None, "not-started"])
def test_a_typed_time_needs_the_present_time(path, now):
    edit(path, typed("Hub", "Lathe", end=130))
    with pytest.raises(InputError, match=r"row 2, column 6.* says what has happened"):
        replanned(path, now=now)


def test_jobs_that_have_not_begun_may_be_reordered_or_added(path):
    rush = [
        {"position": 9, "job": "Rush", "machine": name, "duration": 5, "family": "Steel"}
        for name in SHOP.machine_names
    ]
    edit(path, typed("Fork", position=3.5))
    edit(path, lambda rows: [*rows, *rush, {"job": "Checked by Kim"}])
    assert load_plan(path)[0].problem.job_names == ("Hub", "Axle", "Cog", "Fork", "Drum", "Rush")
    assert replanned(path).sequence == [0, 1, 2, 4, 3]


def test_notes_follow_their_jobs_through_re_plans(path):
    edit(path, typed("Drum", "Oven", Remark="=ask Kim", late="maybe"))
    edit(path, typed("Hub", "Test", Remark="passed"))
    for now in (NOW, "2027-06-08 09:00"):
        save_plan(replanned(path, only(SHOP, [4, 3, 2, 1]), now), path)
    notes = {}
    edit(
        path,
        lambda rows: notes.update(
            {(row["job"], row["machine"]): (row["Remark"], row["note"]) for row in rows if row["Remark"]}
        ),
    )
    assert {key: (remark.lstrip("'"), note or None) for key, (remark, note) in notes.items()} == {
        ("Drum", "Oven"): ("=ask Kim", "maybe"),
        ("Hub", "Test"): ("passed", None),
    }


def test_the_sheet_of_orders_has_finish_due_date_slack_and_its_own_notes(tmp_path):
    save_plan(PLAN, path := tmp_path / "plan.xlsx")
    book = openpyxl.load_workbook(path)
    header, _, axle, *_ = book["Orders"].values
    assert header == ("job", "Customer", "family", "finish", "due", "slack")
    assert axle == ("Axle", "Bell", "Brass", at("08 07:35"), at("08 15:00"), 445)
    book["Orders"]["G1"], book["Orders"]["G5"] = "Call", "before noon"
    book["Plan"]["C14"].comment = Comment("fragile", "Kim")
    book.save(path)
    for _ in range(2):
        save_plan(replanned(path), path)
    book = openpyxl.load_workbook(path)
    assert [row[-1] for row in book["Orders"].values] == ["Call", None, None, None, "before noon", None]
    assert [row[2] for row in book["Plan"].values if "fragile" in row] == ["Fork"]
    edit(path, typed("Axle", finish=at("08 07:50")), sheet="Orders")
    with pytest.raises(InputError, match="sheet 'Orders', row 3, column 4"):
        load_plan(path)


def test_a_detail_that_todays_file_has_dropped_leaves_the_plan(path):
    save_plan(replanned(path, replace(SHOP, job_details=None)), path)
    assert "Customer" not in timetable(load_plan(path)[0])[0]
    edit(path, lambda rows: None if "Customer" not in rows[0] else pytest.fail("It is kept as a note."))


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_a_released_plan_takes_typed_times(tmp_path, extension):
    shutil.copy(RELEASED / f"plan_version_3.{extension}", path := tmp_path / f"plan.{extension}")
    (plan,) = load_plan(path)
    edit(path, typed("Hinge", "Press", end_at="2027-03-25 09:30"))
    assert spans(replanned(path, plan.problem, "2027-03-25 09:40"))["Hinge", "Coat"] == (300, 345)


def test_a_sheet_of_other_figures_is_no_obstacle_to_a_plan_but_may_be_the_problem(tmp_path):
    save_plan(PLAN, path := tmp_path / "plan.xlsx")
    book = openpyxl.load_workbook(path)
    book.create_sheet("Next week").append(["Hub", 120, 90, 60])
    book.save(path)
    assert timetable(load_plan(path)[0]) == timetable(PLAN)
    with pytest.raises(InputError, match="sheet 'Next week' other figures"):
        read(path)
    assert read(path, sheet="Plan") == [SHOP]


def test_stray_spaces_moved_columns_and_a_total_change_nothing(path):
    edit(
        path,
        typed(
            "Axle", "Oven", new_job="Axle ", new_machine=" Oven", problem="june ", end_at="7 Jun 2027 14:50"
        ),
    )
    edit(path, lambda rows: [dict(reversed(row.items())) for row in rows])
    edit(path, lambda rows: [*rows, {"position": "Total", "duration": 1745}])
    assert timetable(load_plan(path)[0]) == timetable(PLAN)


@pytest.mark.parametrize(
    ("fields", "answer"),
    [
        ({"release_dates": [0, 0, "2027-06-07 14:00", 0, 0]}, typed("Cog", "Lathe", start_at=at("07 14:00"))),
        ({"release_dates": [0, 0, "2027-06-08 12:00", 0, 0]}, deleted("Cog")),
        ({"machine_ready": ["2027-06-07 14:00", 0, 0]}, typed("Cog", "Lathe", start_at=at("07 14:00"))),
        ({"times": [[120, 90, 80], *SHOP.times[1:]]}, typed("Hub", "Test", end_at=at("07 11:50"))),
    ],
)
def test_the_answer_that_a_question_names_settles_it(path, fields, answer):
    today = replace(SHOP, **fields)
    with pytest.raises(InputError, match="into the plan"):
        replanned(path, today)
    edit(path, answer)
    save_plan(plan := replanned(path, today), path)
    assert spans(plan) != spans(PLAN)
    assert spans(replanned(path, today, "2027-06-08 09:00")) == spans(plan)


def test_a_changeover_from_a_deleted_job_lasts_through_several_re_plans(tmp_path):
    def shop(*jobs):
        times, families = [[60], [30], [45]], [0, 1, 1]
        rows = {"job_names": ["Hub", "Axle", "Cog"], "times": times, "families": families}
        kept = {key: [each[job] for job in jobs] for key, each in rows.items()}
        return Problem(**kept, setups=[[0, 90], [10, 0]])

    save_plan(Schedule(shop(0, 1, 2), range(3)), path := tmp_path / "plan.csv")
    edit(path, deleted("Hub"))
    for now in (70, 100, 140, 160):
        save_plan(plan := solve(shop(1, 2), start=load_plan(path), now=now)[0], path)
        assert spans(plan) == {("Axle", "M1"): (150, 180), ("Cog", "M1"): (180, 225)}
