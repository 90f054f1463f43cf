"""Nothing in a file vanishes: a cell is used, is harmless, or is asked about."""

import io
import json
from dataclasses import replace

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from mtco import InputError, Schedule, read, save_plan
from mtco.readers import read_sources
from tests.mtco.readers.samples import text, with_column, workbook

SHOP = "Job,Lathe,Oven\nHub,20,45\nAxle,35,15\nRim,25,30\n"
BEGIN = "\nBegin,2027-05-03 08:00\n"
GOOD = [line.split(",") for line in SHOP.splitlines()]
CALENDAR = [[], ["Begin", "2027-05-03 08:00"], ["Unit", "min"]]

HARMLESS = ["Customer", "Remarks", "Price", "Version"]
labels = st.sampled_from([*HARMLESS, "Lathe", "Hub", "Crew", "Tool wear", "Zone", "Limit", "Due", "Holiday"])
words = st.sampled_from(["north", "Oven", "Axle", "blue steel", "cancelled"])
moments = st.sampled_from(["2027-05-04", "2027-05-04 10:00", "06:00-14:00", "Mon-Fri 06:00-14:00"])
numbers = st.integers(60, 900).map(str)
lines = st.tuples(
    labels, st.one_of(*(st.lists(each, min_size=3, max_size=3) for each in (words, moments, numbers)))
)


def opened(content):
    return io.BytesIO(content if isinstance(content, bytes) else text(content).encode())


@settings(max_examples=200, deadline=None, derandomize=True, phases=[Phase.generate])
@given(lines, st.sampled_from(["column", "below", "calendar", "beside", "sheet"]), st.integers(1, 3))
def test_what_is_added_is_noted_or_rightly_used_or_asked_about(line, where, length):
    label, cells = line
    row, (plain,) = [label, *cells[:length]], read(opened([*GOOD, *CALENDAR]))
    content = {
        "column": [*with_column(GOOD, [label, *cells]), *CALENDAR],
        "below": [*GOOD, *CALENDAR, [], row],
        "calendar": [*GOOD, *CALENDAR, row],
        "beside": [GOOD[0], [*GOOD[1], "", *row], *GOOD[2:], *CALENDAR],
        "sheet": workbook(Orders=[*GOOD, *CALENDAR], More=[row]),
    }[where]
    try:
        (parsed,) = read_sources(opened(content))
    except InputError as error:
        parsed, message = None, str(error)
    if parsed is None:
        assert "row " in message or "column " in message
        return
    found = parsed.problem
    if found == plain:
        assert parsed.left_out
        assert label in HARMLESS or not any(cell[0].isdecimal() for cell in row[1:])
    elif label == "Holiday":
        assert set(found.clock.closed) == set(row[1:])
        assert replace(found, clock=plain.clock) == plain
    elif label == "Due":
        amounts = [int(cell) if cell.isdecimal() else cell for cell in cells]
        assert found == replace(plain, due_dates=amounts)
    elif "cancelled" in cells:
        assert set(found.job_names) == {
            job for job, cell in zip(plain.job_names, cells, strict=True) if cell != "cancelled"
        }
    else:  # a machine may have any name
        assert (where, found.machine_names[2], found.times[:, 2].tolist()) == (
            "column",
            label,
            list(map(int, cells)),
        )


@pytest.mark.parametrize(
    ("more", "place"),
    [
        ("\nMachine,Hours\nLathe,Mon-Fri 06:00-14:00", "Hours"),
        ("\nMachine,Stop from,Stop to\nOven,100,160", "rows 8-9"),
        ("\nMachine,Efficiency\nOven,0.8", "Efficiency"),
        ("\nMachine,Status\nOven,broken", "cell B9"),
        ("\nJob,Tooling,Crew\nHub,3,2\nAxle,4,1\nRim,9,2", "rows 8-11"),
        ("Service,2027-05-04", "row 7"),
        ("Closed,Oven,2027-05-04", "row 7"),
        ("Note: the shop is closed on 7 May 2027", "row 7"),
        ("The Oven is down until Friday", "row 7"),
        ("Public holiday,Thu 6 May", "row 7"),
        ("Holiday,Whit Monday", "row 7"),
        ("Stocktaking,September 3rd", "row 7"),
        ("Tea break,10:00-10:15", "row 7"),
        ("Efficiency,85%", "row 7"),
        ("Anything,15", "row 7"),
        ("Rim,Hub", "row 7"),
        ("Rim,start it after Hub", "row 7"),
        ("Begin,2027-05-10 08:00", "row 7"),
    ],
)
def test_what_could_change_the_plan_is_asked_about(answered, problem, more, place):
    assert answered(f"{SHOP}{BEGIN}{more}\n", ignore=[place]) == problem(SHOP + BEGIN)


@pytest.mark.parametrize(
    "column",
    [
        ("Needs", "", "Hub", "Hub; Axle"),
        ("Route", "Lathe > Oven", "Oven > Lathe", "Oven"),
        ("Wanted on site", "2027-05-04", "", "soon"),
        ("Ovens setup", "5", "6", "7"),
        ("Scrap", "3", "0", "5"),
        ("Operators", "1", "2", "1"),
        ("Line", "North", "South", "North"),
        ("Material available", "yes", "no", "yes"),
    ],
)
def test_a_column_that_could_change_the_plan_is_asked_about(answered, problem, column):
    assert answered(with_column(GOOD, column), ignore=[column[0]]) == problem(GOOD)


def test_a_table_about_the_machines_may_come_first(answered):
    found = answered("Machine,Free until\nLathe,300\nOven,500\n\n" + SHOP, ignore=["rows 1-3"])
    assert found.job_names == ("Hub", "Axle", "Rim")


def test_a_plan_gets_what_identifies_a_job_but_no_remark(problem, tmp_path):
    rows = with_column(with_column(GOOD, ["Client", "Ames", "Bell", "Ames"]), ["Notes", "secret one", "", ""])
    rows = [
        *with_column(rows, ["Product", "secret two", "b", "c"]),
        [],
        ["Rim", "secret three"],
        ["Hub", "secret", 4],
    ]
    found = problem(rows, ignore=["Product", "row 7"])
    assert found.job_details == {"Client": ("Ames", "Bell", "Ames")}
    assert found.ignored == ("column 6 ('Product')", "row 7")
    save_plan(Schedule(found, range(3)), tmp_path / "plan.json")
    assert "secret" not in json.dumps(json.loads((tmp_path / "plan.json").read_text()))


@pytest.mark.parametrize(
    ("ignore", "times"),
    [
        ("axle", [[20, 45], [25, 30]]),
        ("Hub,Rim", [[35, 15]]),
        (["rows 2-3"], [[25, 30]]),
        ([3], [[20, 45], [25, 30]]),
        ("Lathe", [[45], [15], [30]]),
        ("column C", [[20], [35], [25]]),
        ("B1:B4", [[45], [15], [30]]),
    ],
)
def test_the_ways_to_name_what_is_ignored(problem, ignore, times):
    for content in (SHOP, workbook(Orders=GOOD)):
        assert problem(content, ignore=ignore).times.tolist() == times


def test_what_is_ignored_must_be_there(refusal):
    assert "'Hubb', which is not in the file" in refusal(SHOP, ignore="Hubb")
    assert "Orders!row 7" in refusal(workbook(Orders=GOOD, More=GOOD), ignore="row 2")


@pytest.mark.parametrize(
    "more",
    [
        "\nPrinted,2027-05-01\n",
        "\nAsk the foreman first\n",
        "\nMade by,planning\n",
        "\nHub,ring about the invoice\n",
        "\nSupplier,Zip,Rating\nAmes,9000,3\nBell,8000,2\n",
    ],
)
def test_notes_are_harmless(problem, more):
    assert problem(SHOP + more).ignored == ()


def test_two_days_of_one_shop_are_two_problems(sources):
    turned = "Machine,{},{},{}\nLathe,20,35,25\nOven,45,15,30\n"
    assert len(sources(SHOP + "\n" + SHOP)) == 2
    assert len(sources(turned.format("Hub", "Axle", "Rim") + "\n" + turned.format("Cog", "Pin", "Cam"))) == 2


@pytest.mark.parametrize("unit", ["pcs/h", "units per hour", "s/100", "min/m", "h/t"])
def test_a_rate_is_never_read_as_a_time(refusal, unit):
    content = f"Job,Qty,Lathe ({unit}),Oven ({unit})\nHub,50,20,45\nAxle,80,35,15\n"
    assert "holds rates" in refusal(content, machines="3-4", per="piece")


def test_an_unknown_unit_is_not_taken_for_minutes(refusal):
    assert "'(TMU)' is no unit" in refusal("Job,Lathe (TMU),Oven (TMU)\nHub,20,45\nAxle,35,15\n" + BEGIN)


def test_one_word_among_due_dates_is_asked_about_and_a_far_date_is_none(refusal, problem):
    content = "Job,Lathe,Oven,Due\nHub,20,45,2027-05-03 09:00\nAxle,35,15,{}\n" + BEGIN
    assert "row 3, column 4" in refusal(content.format("urgent"))
    for never in ("9999-12-31", "31.12.9999"):
        assert problem(content.format(never)) == problem(content.format(""))


def test_a_spare_row_does_not_cost_the_changeovers(answered):
    jobs = "Job,Family,Lathe\nHub,a,20\nAxle,b,35\n\nChangeovers,a,b\nIdle,1,2\na,0,7\nb,9,0\n"
    assert answered(jobs, ignore=["row 6"]).setups.tolist() == [[0, 7], [9, 0]]


def test_a_column_that_the_changeovers_go_by_is_not_called_left_out(sources):
    (parsed,) = sources("Job,Tint,Lathe\nHub,a,20\nAxle,b,35\n\nChangeovers,a,b\na,0,7\nb,9,0\n")
    assert parsed.problem.families.tolist() == [0, 1]
    assert list(parsed.left_out) == []


def test_records_of_machines_are_machines(problem):
    content = '[{"station": 1, "times": [4, 5, 6, 9]}, {"station": 2, "times": [7, 8, 3, 2]}]'
    assert problem(content).times.T.tolist() == [[4, 5, 6, 9], [7, 8, 3, 2]]


def test_rough_times_do_not_become_names_in_silence(refusal):
    assert "may hold rough times" in refusal("Lathe,Oven,Paint\n8-12,4,7\n20-30,5,9\n5-6,2,8\n")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (SHOP + "\nMachine,Capacity\nLathe,3\nOven,1\n", "shows parallel machines"),
        ("Job,Step,Machine,Time\nA,1,L1,4\nA,2,O,5\nB,1,L2,3\nB,2,O,6\n", "parallel machines for one step"),
        ("part,machine,throughput\nA,Saw,60\nA,Mill,50\nB,Saw,30\nB,Mill,20\n", "holds rates"),
        ("Output per hour\nJob,Cut,Sew\nA,60,120\nB,30,90\n", "holds rates"),
        ("Case,Post,In,Out\n" + "51,1,2027-03-05 08:00,2027-03-05 08:04\n" * 6, "log of starts and ends"),
        (
            "Job,Machine,Start,End\n" + "Hub,Saw,2027-03-05 08:00,2027-03-05 08:04\n" * 2,
            "no processing times",
        ),
        ("Order,PostNo,Von,Bis\n51,1,08:00,08:04\n51,2,08:04,08:10\n52,1,08:04,08:11\n", "log of starts"),
        ("3 2\n0 5 1 2\n1 7 0 4\n1 3 0 9\n", "a job shop"),
        ("name,n,m,lb,ub\na,20,5,100,120\nb,20,5,130,135\nc,50,5,300,310\n", "gives the size of a problem"),
    ],
)
def test_other_kinds_of_file_are_refused_by_name(refusal, content, message):
    assert message in refusal(content)
    assert "Give" not in refusal(content) or "step" in message


@pytest.mark.parametrize(
    "more", ["Holiday,none", "Holiday,Reason\n2027-05-06,Ascension", "Marked 2 times,by Mary 2"]
)
def test_words_that_only_resemble_a_closed_day_are_harmless(problem, more):
    assert problem(f"{SHOP}{BEGIN}{more}\n").ignored == ()


@pytest.mark.parametrize(
    "remark", ["the customer has cancelled it", "ON HOLD until we hear", "hold", "wait until steel arrives"]
)
def test_a_remark_that_withdraws_a_job_is_asked_about(answered, remark):
    content = f"Job,Lathe,Oven,Remarks\nHub,20,45,{remark}\nAxle,35,15,\nRim,25,30,blue\n"
    assert answered(content, ignore=["row 2"]).job_names == ("Axle", "Rim")
    assert answered(content, ignore=["cell D2"]).ignored == ("cell D2",)


def test_an_ordinary_remark_is_harmless(problem):
    assert (
        problem(
            "Job,Lathe,Oven,Remarks\nHub,20,45,complete with bolts\nAxle,35,15,\nRim,25,30,blue\n"
        ).ignored
        == ()
    )


@pytest.mark.parametrize(
    "content",
    [
        '[{"times": [5, 6, 7], "machine": 1}, {"times": [9, 8, 4], "machine": 2}]',
        "Job 1,Job 2,Job 3,Machine\n5,6,7,1\n9,8,4,2\n",
        "Job 1,Machine no,Job 2,Job 3\n5,1,6,7\n9,2,8,4\n",
    ],
)
def test_the_numbers_of_the_machines_are_no_job_wherever_they_stand(problem, content):
    found = problem(content)
    assert (found.times.tolist(), found.machine_names) == ([[5, 9], [6, 8], [7, 4]], ("1", "2"))


def test_a_misspelt_family_is_named(refusal):
    jobs = "Job,Steel,Lathe,Oven\nHub,soft,20,45\nAxle,hrad,35,15\nRim,hard,25,30\n"
    assert "no changeovers for 'hrad'" in refusal(f"{jobs}\nChangeovers,soft,hard\nsoft,0,5\nhard,9,0\n")
