import pytest

from tests.mtco.readers.samples import (
    DUE,
    JOBS,
    MACHINES,
    NAMED,
    SUMS,
    TABLE,
    TIMES,
    answers_in,
    pairs,
    text,
    turned,
    with_cell,
    with_column,
    with_times,
    workbook,
)

IDS = [1, 2, 3, 4, 5, 6]
ORDERS = [4711, 4208, 4950, 4333, 4104, 4872]
SMALL = [2, 1, 3, 1, 2, 5]
ROW_SUMS = [sum(row) for row in TIMES]
WITH_DUE = with_column(TABLE, ["Due date", *DUE])
NUMBERED = [["job", "M1", "M2", "M3"], *NAMED]
UNKNOWN = [["", "Anna", "Bert", "Carl"], *NAMED]

FORMS = {
    "header and names": TABLE,
    "no header": NAMED,
    "no names": [MACHINES, *TIMES],
    "bare": TIMES,
    "bare with ids": with_column(TIMES, IDS, 0),
    "unknown machines": UNKNOWN,
    "header of numbers": [["job", 10, 20, 30], *NAMED],
    "header of numbers and words": with_column([["Job", 1, 2, 3], *NAMED], ["due", *DUE]),
    "header of numbers under a group": [["", "Machine", "Machine", "Machine"], ["Job", 1, 2, 3], *NAMED],
    "header of numbers, empty corner": [["", 1, 2, 3], *NAMED],
    "pandas": [["", 0, 1, 2], *with_column(TIMES, range(6), 0)],
    "pandas index and names": with_column(TABLE, ["", *range(6)], 0),
    "id and name": with_column(TABLE, ["#", *IDS], 0),
    "order numbers": with_column([MACHINES, *TIMES], ["Order no.", *ORDERS], 0),
    "ids under an unknown heading": with_column([MACHINES, *TIMES], ["Lfd", *IDS], 0),
    "total column": with_column(TABLE, ["Total time", *ROW_SUMS]),
    "total column in an unknown language": with_column(TABLE, ["Jumlah", *ROW_SUMS]),
    "total row": [*TABLE, ["Grand total", *SUMS]],
    "stale total row": [*TABLE, ["Summe:", 1, 2, 3]],
    "total row without a label": [*TABLE, ["", *SUMS]],
    "total row in an unknown language": [*TABLE, ["Jumlah", *SUMS]],
    "total row under ids": [*with_column([MACHINES, *TIMES], ["id", *IDS], 0), ["Total", *SUMS]],
    "total row on top": [TABLE[0], ["Total", *SUMS], *NAMED],
    "subtotal": [*TABLE[:3], ["Line A total", 37, 83, 48], *TABLE[3:]],
    "statistics": [*TABLE, ["Total", *SUMS], ["Average", 23, 42, 28], ["Max", 41, 72, 52]],
    "title and notes": [
        ["Plan for Monday"],
        [],
        *TABLE,
        [],
        ["Times in minutes", "says", "Anna"],
        ["Rev", 3],
    ],
    "sentence right below": [*TABLE, ["Times in minutes", "from the office", "checked by Anna"]],
    "figures about machines": [
        TABLE[0],
        ["Hourly rate", 50, 80, 40],
        *NAMED,
        [],
        ["Available", 480, 480, 480],
    ],
    "tasks of jobs": [["Job", "Task 1", "Task 2", "Task 3"], *NAMED],
    "note right below": [*TABLE, ["Note: rough", "ask Anna", "or Bert"]],
    "export details": [["Exported", "2026-03-02"], ["Week", 12, "Year", 2026], [], *TABLE],
    "export details without a gap": [["Week", 12], ["Jobs", 6], *TABLE],
    "size in the title": [["6 jobs on 3 machines"], *TABLE],
    "title without a header": [["Week 12"], [], *NAMED],
    "empty rows and sections": [*TABLE[:3], [], ["Afternoon"], *TABLE[3:]],
    "header repeated": [*TABLE[:4], TABLE[0], *TABLE[4:]],
    "offset": [[], *with_column(TABLE, [""] * 7, 0)],
    "units row": [TABLE[0], ["", "min", "min", "min"], *NAMED],
    "units row with dashes": [TABLE[0], ["", "min", "min", "-"], ["-"] * 4, *NAMED],
    "group row": [["", "Times", "Times", "Times"], *TABLE],
    "notes beside": [TABLE[0], [*NAMED[0], "", "Week", 48], *NAMED[1:]],
    "notes column": with_column(TABLE, ["Remarks", "rush", "", "", 2, "", ""]),
    "customer column": with_column(TABLE, ["Customer", *"AABBCC"], 0),
    "pairs": pairs(),
    "headed pairs": [["job", "M1", "T1", "M2", "T2", "M3", "T3"], *with_column(pairs(first=1), JOBS, 0)],
    "size line": [[6, 3], *TIMES],
    "size line and header": [[6, 3], *WITH_DUE],
    "turned": turned(TABLE),
    "turned with due dates and totals": turned(
        [*with_column(WITH_DUE, ["Total", *ROW_SUMS]), ["Total", *SUMS, "", ""]]
    ),
    "turned with a machine corner": turned([["Machine", "Anna", "Bert", "Carl"], *NAMED]),
    "turned with numbered jobs": [["", *(f"J{job}" for job in IDS)], *turned(UNKNOWN)[1:]],
    "turned with numbers only": [["machine", *IDS], *with_column(turned(TIMES), [1, 2, 3], 0)],
    "turned without job names": turned([MACHINES, *TIMES]),
    "turned without machine names": [[f"Job {job}" for job in IDS], *turned(TIMES)],
    "turned with ids and names": turned(with_column(TABLE, ["id", *IDS], 0)),
    "turned with a title": [["Monday"], [], *turned(WITH_DUE), [], ["in minutes"]],
    "h:mm": with_times(lambda time: f"{time // 60}:{time % 60:02}"),
    "hh:mm in the headings": [
        ["Job", *(f"{machine} (hh:mm)" for machine in MACHINES)],
        *with_times(lambda time: f"{time // 60:02}:{time % 60:02}")[1:],
    ],
    "with units": with_times(lambda time: f"{time} min"),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_times(problem, form):
    rows = FORMS[form]
    for content in (text(rows, ","), text(rows, ";"), text(rows, "\t"), workbook(Plan=rows)):
        assert problem(content).times.tolist() == TIMES


@pytest.mark.parametrize(
    "content",
    [
        text(TABLE, " "),
        text(NAMED, "  "),
        text(TIMES, " "),
        "My plan for week 12 of the year\n\n" + text(WITH_DUE, " ") + "All times in minutes\n",
        text([MACHINES, *with_column(TIMES, range(6), 0)], " "),
        "Machine 1  Machine 2  Machine 3\n"
        + text(with_column(TIMES, [f"Job {job}:" for job in IDS], 0), " "),
        text(with_column(turned(TIMES), ["Machine 1", "Machine 2", "Machine 3"], 0), " "),
        "# job M1 M2 M3 due\n" + text(with_column(with_column(TIMES, SMALL), IDS, 0), " "),
        text([[f"{time:.18e}" for time in row] for row in TIMES], " "),
        "|job|Saw|Mill|Paint|\n|---|--:|--:|--:|\n" + text([["", *row, ""] for row in NAMED], " | ").lstrip(),
        "sep=;\n" + text(TABLE, ";"),
        "# made by hand, on Monday, at 8\n" + text(TABLE[:3]) + "# Old,1,2,3\n" + text(TABLE[3:]),
        text([[f'"{cell}"' for cell in row] for row in TABLE], " , "),
        text(TABLE).replace("\n", "\r"),
    ],
)
def test_tables_typed_by_hand(problem, content):
    assert problem(content).times.tolist() == TIMES


@pytest.mark.parametrize("rows", [WITH_DUE, turned(WITH_DUE)])
def test_names_and_due_dates(problem, rows):
    found = problem(rows)
    assert (found.job_names, found.machine_names) == (tuple(JOBS), tuple(MACHINES))
    assert (found.due_dates.tolist(), found.name) == (DUE, "shop")


@pytest.mark.parametrize(
    "heading",
    [
        "due",
        "DueDate",
        "deadline (min)",
        "d_j",
        "Delivery date",
        "Liefertermin",
        "Fällig",
        "Échéance",
        "Fecha de entrega",
        "Срок",
        "納期",
    ],
)
def test_due_dates_in_other_words(problem, heading):
    found = problem(with_column(TABLE, [heading, *SMALL], 1))
    assert (found.times.tolist(), found.due_dates.tolist()) == (TIMES, SMALL)


@pytest.mark.parametrize(
    "heading",
    ["weight", "Priority", "w", "Cost (€)", "Mass (kg)", "ID"],
)
def test_other_figures_are_left_out_with_a_reason(sources, heading):
    (parsed,) = sources(with_column(TABLE, [heading, *SMALL]))
    assert parsed.problem.times.tolist() == TIMES
    assert parsed.left_out[0].startswith(f"column 5 ({heading!r}): ")


@pytest.mark.parametrize(
    "machines",
    ["A B C", "B C D", "Cut Weigh Finish", "p1 p2 p3", "time_1 time_2 time_3", "Cut Order_picking Pack"],
)
def test_machines_with_misleading_names(problem, machines):
    assert problem([["job", *machines.split()], *NAMED]).times.tolist() == TIMES


@pytest.mark.parametrize(
    "name", ["Total Energies", "Max", "Part", "Weight", "Drill", "#7", "=1+1", "[red]", "007", "NA"]
)
@pytest.mark.parametrize("row", [1, 3, 6])
def test_jobs_with_misleading_names(problem, name, row):
    found = problem(with_cell(TABLE, row, 0, name))
    assert (found.times.tolist(), found.job_names[row - 1]) == (TIMES, name)


@pytest.mark.parametrize(
    ("rows", "machines"),
    [
        (with_column(TIMES, ORDERS, 0), "2-4"),
        (with_column(TIMES, [10, 20, 30, 40, 50, 60], 0), [2, 3, 4]),
        (with_column(TIMES, [3, 1, 6, 2, 5, 4], 0), "2,3,4"),
        (with_column(NAMED, DUE), "2-4"),
        (with_column(TABLE, ["Tenggat", *DUE]), MACHINES),
        (with_column(NUMBERED, ["Bobot", *SMALL]), "m1, m2, m3"),
        (with_column(TABLE, ["Paint cost", *SMALL]), MACHINES),
        (with_column(TABLE, ["Bobot", *SMALL]), MACHINES),
        (with_column(TABLE, ["Latest", *DUE]), MACHINES),
        (with_column(with_column(NAMED, DUE), ROW_SUMS), "2-4"),
        (with_column(TABLE, ["Time", *SMALL]), MACHINES),
        (with_column(TABLE, ["", *SMALL]), MACHINES),
    ],
)
def test_a_doubtful_column_is_asked_about(problem, refusal, rows, machines):
    ignoring = next(answer for answer in answers_in(refusal(rows, rows="jobs")) if "ignore" in answer)
    assert problem(rows, rows="jobs", **ignoring).times.tolist() == TIMES
    assert problem(rows, rows="jobs", machines=machines).times.tolist() == TIMES


def test_machines_sets_the_order_and_is_checked(problem, refusal):
    assert problem(TABLE, machines=["Paint", "Saw"]).times[0].tolist() == [18, 12]
    assert "'Oven', but the table has column 1 ('job')" in refusal(TABLE, machines="Saw,Oven")
    assert "twice" in refusal(TABLE, machines="Saw,2")


@pytest.mark.parametrize("rows", [turned(TIMES), turned(UNKNOWN), turned(with_cell(UNKNOWN, 0, 0, "job"))])
def test_few_rows_without_telling_labels_are_asked_about(problem, refusal, rows):
    assert '--rows machines (Python: rows="machines")' in refusal(rows)
    assert problem(rows, rows="machines").times.tolist() == TIMES


def test_a_square_needs_labels_or_the_option(problem, refusal):
    assert "--rows" in refusal(TIMES[:3])
    assert problem(TIMES[:3], rows="jobs").times.tolist() == TIMES[:3]
    assert problem(turned(TABLE[:4])).times.tolist() == TIMES[:3]


def test_a_first_row_that_counts_up(problem, refusal):
    rows = [[1, 2, 3], *TIMES]
    assert "--no-header (Python: header=False)" in refusal(rows)
    assert problem(rows, header=True).times.tolist() == TIMES
    assert problem(rows, header=False).times.tolist() == rows
    assert "--header" in refusal([["Pekerjaan", 101, 102, 103], *NAMED])
    wide = [row * 2 for row in TIMES * 2]
    assert problem([IDS, *wide]).times.tolist() == wide


@pytest.mark.parametrize("cell", ["", "-", "n/a"])
@pytest.mark.parametrize("row", [1, 6])
def test_an_empty_cell_is_asked_about(problem, refusal, cell, row):
    rows = with_cell(TABLE, row, 3, cell)
    assert f"row {row + 1}, column 4, 'Paint'" in refusal(rows)
    assert "--empty 0 (Python: empty=0)" in refusal(rows)
    assert problem(rows, empty=0).times.tolist() == with_cell(TIMES, row - 1, 2, 0)


@pytest.mark.parametrize("cell", ["about 5", "NaN", "inf", "#REF!", "-4", "1_0", "2026-01-05", "1:30", "5%"])
@pytest.mark.parametrize("row", [1, 3, 6])
@pytest.mark.parametrize("header", [TABLE[0], UNKNOWN[0]])
def test_a_faulty_time_is_named_with_its_place(refusal, cell, row, header):
    message = refusal(with_cell([header, *NAMED], row, 2, cell), empty=0)
    assert f"row {row + 1}, column 3" in message
    assert repr(cell) in message


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (with_cell(turned(TABLE), 2, 4, "x"), "row 3, column 5, 'Mill': 'x'"),
        ([*TABLE, ["Lever", "tbd", "tbd", "tbd"]], "row 8, column 2"),
        ([TABLE[0], ["Lever", "tbd", "tbd", "tbd"], *NAMED], "row 2, column 2"),
        (with_column(UNKNOWN, ["Dora", *["5-6"] * 6]), "'5-6' is not a number"),
        ([*TABLE, NAMED[0]], "'Bracket' is also at row 2"),
        (with_cell(TABLE, 2, 0, ""), "row 3, column 1, 'job': the job has no name"),
        (with_cell(TABLE, 2, 0, '"Flange'), "row 3: a quotation mark"),
        (with_cell(with_cell(TABLE, 2, 0, '"Flange'), 4, 0, 'Shaft 2"'), "row 3: a quotation mark"),
        (with_cell(TABLE, 2, 1, "2,5"), "column 5"),
        ([*TABLE[:3], ["Lever", "", "", ""], *TABLE[3:]], "row 4, column 2"),
        ([["job", "M1", "M3", "M2"], *NAMED], "--machines M1,M2,M3"),
        (text(TABLE)[:-9], "row 7, column 2"),
        (text(TABLE)[:-7], "row 7, column 3"),
        (text(TABLE, " ")[:-4], "row 7 has 3 values"),
        ([["job", "Saw (min)", "Mill (h)", "Paint"], *NAMED], "one unit"),
        (with_cell(with_cell(pairs(), 1, 0, 1), 1, 2, 0), "job shop"),
        (TABLE[:1], "no processing times"),
        ([["name", "age"], ["Anna", 31], ["Bert", 45]], "may not be a machine"),
        ([["job", "start", "end"], ["A", 0, 4], ["B", 4, 9]], "no processing times"),
    ],
)
def test_faults_are_named(refusal, content, cause):
    assert cause in refusal(content)


@pytest.mark.parametrize(
    "column",
    [
        ["due", *(f"0{day}.03.2026" for day in IDS)],
        ["due", *(46080 + day for day in IDS)],
        ["due", *["8:00"] * 6],
        ["due (days)", *SMALL],
    ],
)
def test_due_dates_that_cannot_be_counted_are_asked_about(answered, column):
    found = answered(with_column(TABLE, column), ignore=["due"])
    assert (found.times.tolist(), found.due_dates) == (TIMES, None)


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["1,5", "2", "3,25"], [1.5, 2, 3.25]),
        (["1.200", "2", "3,5"], [1200, 2, 3.5]),
        (["1,200", "2", "3.5"], [1200, 2, 3.5]),
        (["1\xa0200", "1'300", "0,125"], [1200, 1300, 0.125]),
        (["1,250", "2,500", "3,125"], [1.25, 2.5, 3.125]),
        (["0:01:30", "26:00", "0"], [1.5, 1560, 0]),
        (["1h 30min", "1,5 h", "30 s"], [90, 90, 0.5]),
        (["１２", "1e2", "+3"], [12, 100, 3]),
    ],
)
def test_spellings_of_numbers(problem, cells, values):
    assert problem(text([MACHINES, cells], ";")).times.tolist() == [values]


def test_an_unclear_decimal_mark_is_asked_about(problem, refusal):
    rows = with_cell(TABLE, 1, 1, "1.234")
    assert "row 2, column 2, 'Saw': the mark in '1.234'" in refusal(rows)
    assert problem(rows, decimal="point").times[0, 0] == 1.234
    assert problem(rows, decimal="comma").times[0, 0] == 1234


@pytest.mark.parametrize("separator", [" ", ";", "\t"])
def test_decimal_commas_without_a_header(problem, separator):
    rows = [[f"{time},5" for time in row] for row in TIMES]
    assert (problem(text(rows, separator)).times - 0.5).tolist() == TIMES


@pytest.mark.parametrize(
    "rows",
    [
        [["Monday"], *TABLE, [], ["Tuesday"], *TABLE[:5]],
        [["Problem 1"], *TIMES, ["Problem 2"], *TIMES[:4]],
        with_column([*TABLE, *NAMED[:4]], ["instance", *"aaaaaabbbb"], 0),
    ],
)
def test_several_tables_in_a_file(sources, rows):
    assert [each.problem.times.tolist() for each in sources(rows, rows="jobs")] == [TIMES, TIMES[:4]]


def test_one_job_and_one_machine(problem):
    assert problem(TABLE[:2]).times.tolist() == TIMES[:1]
    assert problem([["job", "time"], ["A", 4], ["B", 2]]).times.tolist() == [[4], [2]]
