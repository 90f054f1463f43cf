"""Nothing in a file vanishes: a cell is used, is a title or a comment, or is reported."""

import io
import re

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mtco import InputError
from mtco.readers import read_sources

SHOP = "Job,Lathe,Oven\nHub,20,45\nAxle,35,15\nRim,25,30\n"
BEGIN = "\nBegin,2027-05-03 08:00\n"
GOOD = [line.split(",") for line in SHOP.splitlines()]

words = st.sampled_from(["Lathe", "Oven", "Hub", "Crew", "Tool wear", "Zone", "north", "Limit", "until"])
moments = st.sampled_from(["2027-05-04", "2027-05-04 10:00", "06:00-14:00", "Mon-Fri 06:00-14:00"])
cells = st.one_of(words, moments, st.integers(2, 900).map(str))
blocks = st.lists(st.lists(cells, min_size=2, max_size=4), min_size=1, max_size=3)


def workbook(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"Tab{number}")
        for row in rows:
            sheet.append(row)
    book.save(file := io.BytesIO())
    return io.BytesIO(file.getvalue())


@settings(max_examples=300)
@given(blocks, st.sampled_from(["below", "beside", "sheet", "column"]), st.one_of(words, moments))
def test_what_is_added_to_a_good_file_is_mentioned_or_asked_about(block, where, cell):
    column = [["Crew"], [cell], [cell], ["other"]]
    sheets = {
        "below": [[*GOOD, [], ["Extra", "things", "to", "know"], *block]],
        "beside": [[[*row, "", *more] for row, more in zip(GOOD, [*block, [], [], []], strict=False)]],
        "sheet": [GOOD, block],
        "column": [[row + more for row, more in zip(GOOD, column, strict=True)]],
    }[where]
    try:
        first, *others = read_sources(workbook(*sheets))
    except InputError as error:
        said = [str(error)]
    else:
        assert first.problem.times.tolist() == [[20, 45], [35, 15], [25, 30]]
        said = [*first.left_out, *first.warnings, *(f"row 1 of {other.problem.name}" for other in others)]
    assert re.search(r"row \d|column \d|[A-Z]\d:", " ".join(said))


@pytest.mark.parametrize(
    ("more", "named"),
    [
        (f"\nMachine,Hours\nLathe,Mon-Fri 06:00-14:00\n{BEGIN}", "row 7"),
        ("\nMachine,Stop from,Stop to\nOven,100,160\n", "A6:C7"),
        ("\nStation,Free until\nLathe,300\nOven,500\n", "A6:B8"),
        ("\nJob,Tooling,Crew\nHub,3,2\nAxle,4,1\nRim,9,2\n", "A6:C9"),
        (f"{BEGIN}Service,2027-05-04\n", "row 7"),
        (f"{BEGIN}Closed,Oven,2027-05-04\n", "row 7"),
        (f"{BEGIN}Shifts,Mon 08:00-12:00\nShifts,Tue 08:00-12:00\n", "row 8"),
        ("\nHoliday,2027-05-04\n", "row 6"),
        (f"{BEGIN}Note: the shop is closed on 7 May 2027\n", "row 7"),
        ("\nShifts,Mon-Fri 08:00-16:00\n", "row 6"),
        (f"{BEGIN}Public holiday,Thu 6 May\n", "row 7"),
        (f"{BEGIN}Holiday,Whit Monday\n", "row 7"),
        (f"{BEGIN}Stocktaking,September 3rd\n", "row 7"),
    ],
)
def test_what_could_change_the_plan_warns_and_is_no_second_problem(sources, more, named):
    (parsed,) = sources(SHOP + more)
    assert parsed.problem.times.shape == (3, 2)
    assert named in parsed.warnings[0]
    assert named in parsed.problem.ignored[0]
    assert not (parsed.problem.clock and parsed.problem.clock.closed)


def test_a_table_about_the_machines_may_come_first(sources):
    (parsed,) = sources("Machine,Free until\nLathe,300\nOven,500\n\n" + SHOP)
    assert parsed.problem.job_names == ("Hub", "Axle", "Rim")
    assert "PyJobShop" in parsed.warnings[0]


@pytest.mark.parametrize(
    "more", ["\nPrinted,2027-05-01\n", "\nAsk the foreman first\n", "\nMade by,planning\n"]
)
def test_notes_raise_no_warning(clean, more):
    assert clean(SHOP + more).ignored == ()


def test_two_days_of_one_shop_are_two_problems(sources):
    turned = "Machine,{},{},{}\nLathe,20,35,25\nOven,45,15,30\n"
    assert len(sources(SHOP + "\n" + SHOP)) == 2
    assert len(sources(turned.format("Hub", "Axle", "Rim") + "\n" + turned.format("Cog", "Pin", "Cam"))) == 2


@pytest.mark.parametrize(
    "column", [("State", "open", "stopped", "open"), ("Info", "", "on hold", ""), ("Active", "1", "0", "1")]
)
def test_a_status_that_differs_warns(sources, column):
    rows = [[*row, cell] for row, cell in zip(GOOD, column, strict=True)]
    (parsed,) = sources(rows, machines="2-3")
    assert "differs between the jobs" in parsed.warnings[0]


@pytest.mark.parametrize("unit", ["pcs/h", "units per hour", "s/100", "min/m", "h/t"])
def test_a_rate_is_never_read_as_a_time(refusal, unit):
    content = f"Job,Qty,Lathe ({unit}),Oven ({unit})\nHub,50,20,45\nAxle,80,35,15\n"
    assert "no unit that mtco knows" in refusal(content, machines="3-4", per="piece")


def test_an_unknown_unit_is_not_taken_for_minutes(refusal):
    assert "'(TMU)' is no unit" in refusal("Job,Lathe (TMU),Oven (TMU)\nHub,20,45\nAxle,35,15\n" + BEGIN)


def test_one_word_among_due_dates_is_asked_about_and_a_far_date_is_none(refusal, clean):
    content = "Job,Lathe,Oven,Due\nHub,20,45,2027-05-03 09:00\nAxle,35,15,{}\n" + BEGIN
    assert "row 3, column 4" in refusal(content.format("urgent"))
    for never in ("9999-12-31", "31.12.9999"):
        assert clean(content.format(never)) == clean(content.format(""))


def test_a_spare_row_does_not_cost_the_changeovers(sources):
    jobs = "Job,Family,Lathe\nHub,a,20\nAxle,b,35\n\nChangeovers,a,b\nIdle,1,2\na,0,7\nb,9,0\n"
    (parsed,) = sources(jobs)
    assert parsed.problem.setups.reshape(-1, 2, 2)[0].tolist() == [[0, 7], [9, 0]]
    assert "Idle" in parsed.problem.ignored[0]


def test_a_column_that_the_changeovers_go_by_is_not_called_left_out(sources):
    (parsed,) = sources("Job,Tint,Lathe\nHub,a,20\nAxle,b,35\n\nChangeovers,a,b\na,0,7\nb,9,0\n")
    assert parsed.problem.families.tolist() == [0, 1]
    assert list(parsed.left_out) == []


def test_records_of_machines_are_machines(clean):
    content = '[{"station": 1, "times": [4, 5, 6, 9]}, {"station": 2, "times": [7, 8, 3, 2]}]'
    assert clean(content).times.T.tolist() == [[4, 5, 6, 9], [7, 8, 3, 2]]


def test_rough_times_do_not_become_names_in_silence(warning):
    assert "may be meant as times" in warning("Lathe,Oven,Paint\n8-12,4,7\n20-30,5,9\n5-6,2,8\n")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (SHOP + "\nMachine,Capacity\nLathe,3\nOven,1\n", "shows parallel machines"),
        ("Job,Step,Machine,Time\nA,1,L1,4\nA,2,O,5\nB,1,L2,3\nB,2,O,6\n", "may be parallel machines"),
        ("3 2\n0 5 1 2\n1 7 0 4\n1 3 0 9\n", "a job shop"),
        ("name,n,m,lb,ub\na,20,5,100,120\nb,20,5,130,135\nc,50,5,300,310\n", "gives the size of a problem"),
    ],
)
def test_other_kinds_of_file_are_refused_by_name(refusal, content, message):
    assert message in refusal(content)


def test_a_row_below_the_calendar_is_no_title():
    calendar = [["Begin", "2027-05-03 08:00"], ["Longer", "Wed until 18:00"]]
    (parsed,) = read_sources(workbook(GOOD, calendar))
    assert "row 2" in parsed.problem.ignored[0]
    assert parsed.left_out == ()


@pytest.mark.parametrize(
    "more", ["Holiday,none", "Holiday,Reason\n2027-05-06,Ascension", "Marked 2 times,by Mary 2"]
)
def test_words_that_only_resemble_a_closed_day_do_not_warn(clean, more):
    assert clean(f"{SHOP}{BEGIN}{more}\n").ignored == ()


@pytest.mark.parametrize("remark", ["the customer has cancelled it", "ON HOLD until we hear", "hold"])
def test_a_remark_that_withdraws_a_job_is_quoted(warning, remark):
    assert remark in warning(f"Job,Lathe,Oven,Remarks\nHub,20,45,{remark}\nAxle,35,15,\nRim,25,30,blue\n")


def test_an_ordinary_remark_does_not_warn(clean):
    assert (
        clean("Job,Lathe,Oven,Remarks\nHub,20,45,complete with bolts\nAxle,35,15,\nRim,25,30,blue\n").ignored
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
def test_the_numbers_of_the_machines_are_no_job_wherever_they_stand(clean, content):
    problem = clean(content)
    assert (problem.times.tolist(), problem.machine_names) == ([[5, 9], [6, 8], [7, 4]], ("1", "2"))


def test_a_misspelt_family_is_named(refusal):
    jobs = "Job,Steel,Lathe,Oven\nHub,soft,20,45\nAxle,hrad,35,15\nRim,hard,25,30\n"
    assert "no changeovers for 'hrad'" in refusal(f"{jobs}\nChangeovers,soft,hard\nsoft,0,5\nhard,9,0\n")
