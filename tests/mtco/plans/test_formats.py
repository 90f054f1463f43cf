"""Plans come back whole from every form and version, and an edit never leaves a false claim."""

import csv
import json
from dataclasses import replace
from datetime import datetime
from itertools import permutations
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from mtco import Clock, InputError, Problem, Schedule, evaluate, load_plan, operations, read, save_plan
from mtco.plans.entries import _checksum
from mtco.plans.operations import timetable

pytestmark = pytest.mark.filterwarnings("error::mtco.InputWarning")

TIMES = [[3, 1.5, 2], [1, 3, 0], [2.25, 2, 4], [5, 1, 1]]
DAY = Problem(TIMES, [9, 4, 12, 20], ["Cap", "=Axle", "Bolt", "Disc"], ["Saw", "Mill", "Paint"], "day")
PLAN = Schedule(DAY, [1, 2, 0, 3], "flowtime", lower_bound=37)
RELEASED = Path(__file__).with_name("released.json")  # PLAN, as version 1 wrote it


def edited_json(source, path, edit):
    plan = json.loads(source.read_text())
    edit(plan["schedules"][0])
    path.write_text(json.dumps(plan))
    return load_plan(path)[0]


def edited_csv(source, path, edit):
    with source.open(encoding="utf-8-sig") as file:
        header, *rows = csv.reader(file)
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([header, *edit(rows)])
    return load_plan(path)[0]


@pytest.mark.parametrize("extension", [".json", ".csv", ".xlsx"])
def test_plans_of_version_1_open(extension):
    (schedule,) = load_plan(RELEASED.with_suffix(extension))
    assert timetable(schedule) == timetable(PLAN)
    assert schedule.problem.name == "day"
    assert extension != ".json" or schedule == PLAN


@pytest.mark.parametrize("extension", [".json", ".csv", ".xlsx"])
def test_a_plan_keeps_what_was_ignored_and_who_has_no_due_date(tmp_path, extension):
    ignored = ("time lags in column 4 ('Wait; 2')", "precedence between jobs in column 5")
    problem = replace(DAY, due_dates=[None, 4, 1, 2.5], ignored=ignored, clock=Clock("2027-01-08 08:00"))
    save_plan(plan := Schedule(problem, [1, 2, 3, 0], "tardiness"), path := tmp_path / f"plan{extension}")
    (loaded,) = load_plan(path)
    assert loaded.problem.ignored == ignored
    assert timetable(loaded) == timetable(plan)
    assert [timetable(loaded)[-1][key] for key in ("due", "due_at", "late")] == [None, None, 0]


def test_a_sheet_can_be_filtered_and_its_headings_read(tmp_path):
    save_plan(PLAN, tmp_path / "plan.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "plan.xlsx").active
    assert sheet.auto_filter.ref == sheet.dimensions
    for heading, below in zip(sheet[1], sheet[2], strict=True):
        assert heading.font.name == below.font.name
        assert heading.alignment.horizontal == ("left" if below.data_type == "s" else "right")
        assert sheet.column_dimensions[heading.column_letter].width > len(heading.value)


@st.composite
def shops(draw):
    generator = np.random.default_rng(draw(st.integers(0, 10**6)))
    n, m = draw(st.integers(1, 4)), draw(st.integers(1, 3))
    scale = draw(st.sampled_from([1, 1, 0.125]))

    def numbers(*shape):
        return generator.integers(0, 12, shape) * scale

    visits = generator.random((n, m)) < 0.7
    visits[0] = visits[:, -1] = True
    k = draw(st.sampled_from([n, 2]))
    setups = {"setups": numbers(k, k) if draw(st.booleans()) else numbers(m, k, k)}
    features = [
        {"due_dates": 2 * numbers(n), "weights": numbers(n)},
        {"release_dates": numbers(n)},
        {"machine_ready": numbers(m)},
        {"visits": visits},
        setups if k == n else setups | {"families": generator.integers(0, k, n)},
        {"clock": Clock("2027-01-08 15:30", "Mon-Fri 08:00-12:00,13:00-16:00")},
        {"locked": [0], "now": 3, "started": [[1] + [9] * (m - 1)]},
    ]
    fields = {key: value for feature in features if draw(st.booleans()) for key, value in feature.items()}
    order = [0, *draw(st.permutations(range(1, n)))]
    objective = "tardiness" if "due_dates" in fields else "flowtime"
    return Schedule(Problem(numbers(n, m), name="shop", **fields), order, objective)


@settings(max_examples=60, deadline=None, derandomize=True)
@given(schedule=shops(), extension=st.sampled_from(["csv", "xlsx"]))
def test_every_form_holds_the_whole_shop(tmp_path_factory, schedule, extension):
    folder = tmp_path_factory.mktemp("plans")
    save_plan(schedule, folder / "plan.json")
    assert load_plan(folder / "plan.json") == [schedule]
    save_plan(schedule, folder / f"plan.{extension}")
    (loaded,) = load_plan(folder / f"plan.{extension}")
    assert (loaded.objective, timetable(loaded)) == (schedule.objective, timetable(schedule))
    for rest in permutations(range(1, schedule.problem.n_jobs)):
        order = [schedule.sequence[place] for place in (0, *rest)]
        value = evaluate(schedule.problem, order, schedule.objective)
        assert evaluate(loaded.problem, [0, *rest], loaded.objective) == value


def test_plans_of_unlike_shops_share_a_table(tmp_path):
    shop = replace(DAY, name="shop", weights=[1, 2, 3, 4], setups=np.ones((4, 4)), clock=Clock("2027-01-04"))
    plans = [Schedule([[1, 2], [3, 4]], [1, 0]), Schedule(shop, [3, 2, 1, 0], "tardiness")]
    save_plan(plans, tmp_path / "plan.csv")
    for plan, loaded in zip(plans, load_plan(tmp_path / "plan.csv"), strict=True):
        assert (loaded.objective, timetable(loaded)) == (plan.objective, timetable(plan))


@pytest.mark.parametrize("column", [2, 3], ids=["by job", "by machine"])
@pytest.mark.parametrize("version", [1, 2])
def test_sorting_the_rows_changes_nothing(tmp_path, column, version):
    save_plan(PLAN, path := tmp_path / "plan.csv")
    source = RELEASED.with_suffix(".csv") if version == 1 else path
    loaded = edited_csv(source, path, lambda rows: sorted(rows, key=lambda row: row[column]))
    assert operations(loaded) == operations(PLAN)


def test_a_job_may_be_struck_out(tmp_path):
    shop = replace(DAY, setups=np.arange(16).reshape(4, 4))
    save_plan(Schedule(shop, [1, 2, 0, 3]), path := tmp_path / "plan.csv")
    loaded = edited_csv(path, path, lambda rows: rows[3:])
    assert [row["setup"] for row in timetable(loaded)[::3]] == [0, 8, 3]


@pytest.mark.parametrize("begin", ["1/14/2027 8:00", "14.01.2027 08:00", "46401.3333333333"])
def test_a_spreadsheet_may_rewrite_the_beginning(tmp_path, begin):
    clock = Clock("2027-01-14 08:00")
    save_plan(Schedule(replace(DAY, clock=clock), range(4)), path := tmp_path / "plan.csv")
    path.write_bytes(path.read_bytes().replace(b"2027-01-14T08:00:00", begin.encode()))
    assert load_plan(path)[0].problem.clock == clock


def test_no_option_is_advised_where_none_can_be_given(tmp_path):
    save_plan(Schedule([[1, 2], [3, 4]], [0, 1]), path := tmp_path / "plan.csv")
    with pytest.raises(InputError, match="has no row for machine") as caught:
        edited_csv(path, path, lambda rows: rows[1:])
    assert "--empty" not in str(caught.value)


def test_a_newer_table_is_refused(tmp_path):
    save_plan(PLAN, path := tmp_path / "plan.csv")
    path.write_text(path.read_text(encoding="utf-8-sig").replace("flowtime,4", "flowtime,5"))
    with pytest.raises(InputError, match="version 5, newer"):
        load_plan(path)


@pytest.mark.parametrize("version", [1, 2])
def test_a_bound_does_not_outlive_an_edit_that_keeps_the_value(tmp_path, version):
    def edit(entry):
        entry["problem"]["times"][3] = [4, 2, 1]

    save_plan(PLAN, path := tmp_path / "plan.json")
    loaded = edited_json(RELEASED if version == 1 else path, path, edit)
    assert loaded.value == PLAN.value
    assert loaded.lower_bound == Schedule(loaded.problem, loaded.sequence, "flowtime").lower_bound != 37


def test_a_bound_holds_only_for_its_own_objective_and_number(tmp_path):
    save_plan(PLAN, path := tmp_path / "plan.json")
    other = tmp_path / "edited.json"
    assert edited_json(path, other, lambda entry: entry["problem"].update(name="night")).lower_bound == 37
    assert not edited_json(path, other, lambda entry: entry.update(lower_bound=PLAN.value)).optimal
    assert edited_json(path, other, lambda entry: entry.update(objective="makespan")).lower_bound < 20


def test_a_workbook_has_real_dates(tmp_path):
    save_plan(Schedule(replace(DAY, clock=Clock("2027-01-04 08:00")), range(4)), tmp_path / "plan.xlsx")
    header, first, *_ = openpyxl.load_workbook(tmp_path / "plan.xlsx").active.values
    assert dict(zip(header, first, strict=True))["end_at"].isoformat() == "2027-01-04T08:03:00"


def test_what_a_table_cannot_hold_is_refused(tmp_path):
    schedule = Schedule(Problem([[1], [2]], visits=[[True], [False]]), [0, 1])
    with pytest.raises(InputError, match="visits no machine"):
        save_plan(schedule, tmp_path / "plan.csv")


ODD_NAMES = [
    "A_x0041_B",
    "_x000D_",
    "'=2",
    "=2",
    "_x005F_x0041_",
    "_x0041_x0042_",
    "<r>x</r>",
    " a  b ",
    "1.0",
    "a\r\nb",
    "\x07",
]
odd_names = st.sampled_from(ODD_NAMES) | st.text(
    "_x0A5F'=-+ \t\n\r\",;é<>&\x01", min_size=1, max_size=9
).filter(str.strip)


@settings(max_examples=60, deadline=None, derandomize=True)
@given(
    names=st.lists(odd_names, min_size=6, max_size=6, unique=True),
    extension=st.sampled_from(["json", "csv", "xlsx"]),
)
@example(names=ODD_NAMES[:6], extension="xlsx")
@example(names=ODD_NAMES[:6], extension="csv")
@example(names=ODD_NAMES[5:], extension="xlsx")
@example(names=ODD_NAMES[5:], extension="csv")
def test_any_name_survives(tmp_path_factory, names, extension):
    labels = {
        "job_details": {names[0]: names, "Start": names[::-1]},
        "family_names": names[::-1],
        "setups": np.ones((6, 6)),
    }
    shop = Problem(np.ones((6, 2)), None, names, names[:2], names[2], **labels)
    save_plan(Schedule(shop, range(6)), path := tmp_path_factory.mktemp("names") / f"plan.{extension}")
    for found in (load_plan(path)[0].problem, read(path)[0]):
        for field in ("job_names", "machine_names", "name", "job_details", "family_names"):
            assert getattr(found, field) == getattr(shop, field)


@pytest.mark.parametrize("order", ["%d/%m/%Y %H:%M", "%m/%d/%y %I:%M %p", "%d.%m.%Y %H:%M:%S"])
def test_a_spreadsheet_of_any_country_may_save_the_table_again(tmp_path, order):
    plan = Schedule(replace(DAY, times=DAY.times * 300.5, clock=Clock("2027-02-03 08:00")), range(4))
    save_plan(plan, path := tmp_path / "plan.csv")
    with path.open(encoding="utf-8-sig") as file:
        rows = list(csv.reader(file))

    def shown(cell):
        is_date, is_number = cell.startswith("2027"), cell.replace(".", "").isdecimal()
        return (
            datetime.fromisoformat(cell).strftime(order)
            if is_date
            else cell.replace(".", ",")
            if is_number
            else cell
        )

    with path.open("w", encoding="utf-16", newline="") as file:
        csv.writer(file, delimiter=";").writerows(
            [["This week"], [], *([shown(cell) for cell in row] for row in rows)]
        )
    assert timetable(load_plan(path)[0]) == timetable(plan)


def test_json_of_version_3_keeps_the_changeover_after_work_that_was_held_up(tmp_path):
    shop = Problem([[30], [10]], setups=[[0, 5], [5, 0]], locked=[0, 1], now=40, started=[[0], [35]])
    save_plan(Schedule(shop, [0, 1], lower_bound=0), path := tmp_path / "plan.json")

    def as_then(entry):  # the second job had been planned for 25
        entry["problem"]["started"] = [[0], [25]]
        entry["checksum"] = _checksum(replace(shop, started=[[0], [25]]), "makespan", entry["lower_bound"])
        del entry["closed_by_option"]

    assert operations(edited_json(path, path, as_then))[1].start == 35
