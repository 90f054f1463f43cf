import pytest

from tests.mtco.readers.samples import (
    DUE,
    JOBS,
    LONG,
    MACHINES,
    TIMES,
    text,
    with_cell,
    with_column,
    workbook,
)

HEADER = ["job", "machine", "time"]
NUMBERS = [[job + 1, machine + 1, TIMES[job][machine]] for job in range(6) for machine in range(3)]
STARTS = [100 * row for row in range(18)]
ENDS = [start + time for start, (*_, time) in zip(STARTS, LONG, strict=True)]
SPANS = [[job, machine, start, end] for (job, machine, _), start, end in zip(LONG, STARTS, ENDS, strict=True)]

FORMS = {
    "header": [HEADER, *LONG],
    "no header": LONG,
    "numbers": [HEADER, *NUMBERS],
    "numbers without a header": NUMBERS,
    "German": [["Auftrag", "Maschine", "Dauer (min)"], *NUMBERS],
    "an unknown language": [["pekerjaan", "mesin", "waktu"], *NUMBERS],
    "an unknown heading for the time": [["job_id", "machine_id", "p"], *NUMBERS],
    "columns in another order": [row[::-1] for row in [HEADER, *LONG]],
    "machine first without a header": [[machine, job, time] for job, machine, time in LONG],
    "machine by machine": [HEADER, *LONG[0::3], *LONG[1::3], *LONG[2::3]],
    "operations": [["Order", "Operation", "Processing time"], *LONG],
    "steps give the order": with_column(
        [HEADER, *LONG[2::3], *LONG[1::3], *LONG[0::3]], ["step", *[30] * 6, *[20] * 6, *[10] * 6]
    ),
    "each job named once": [
        HEADER,
        *([job * (machine == "Saw"), machine, time] for job, machine, time in LONG),
    ],
    "a machine in capitals": with_cell([HEADER, *LONG], 4, 1, "SAW"),
    "total": [HEADER, *LONG, ["Total", "", 561]],
    "start and end": [["job", "machine", "start", "finish"], *SPANS],
    "start, end and duration": with_column(
        [["job", "machine", "start", "end"], *SPANS], ["duration", *(row[2] for row in LONG)]
    ),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("save", [text, lambda rows: workbook(Plan=rows)], ids=["csv", "xlsx"])
def test_every_form_gives_the_same_times(problem, form, save):
    assert problem(save(FORMS[form])).times.tolist() == TIMES


@pytest.mark.parametrize("save", [text, lambda rows: workbook(Plan=rows)], ids=["csv", "xlsx"])
def test_a_saved_plan_gives_its_problems(sources, save):
    rows = [["problem", "position", "job", "machine", "start", "end", "duration", "due"]]
    for name, count in (("monday", 18), ("tuesday", 3)):
        rows += [[name, at // 3 + 1, *SPANS[at], LONG[at][2], DUE[at // 3]] for at in range(count)]
    monday, tuesday = (parsed.problem for parsed in sources(save(rows)))
    assert (monday.name, monday.times.tolist(), monday.due_dates.tolist()) == ("monday", TIMES, DUE)
    assert (monday.job_names, monday.machine_names) == (tuple(JOBS), tuple(MACHINES))
    assert (tuesday.name, tuesday.times.tolist()) == ("tuesday", TIMES[:1])


def test_a_name_guarded_against_being_a_formula(problem):
    assert problem([HEADER, ["'=1+1", "Saw", 3], ["'=1+1", "Mill", 4]]).job_names == ("=1+1",)


def test_a_missing_operation_is_asked_about(problem, refusal):
    rows = [HEADER, LONG[0], *LONG[2:]]
    assert "job 'Bracket' has no row for machine 'Mill'" in refusal(rows)
    assert problem(rows, empty=0).times.tolist() == with_cell(TIMES, 0, 1, 0)


def test_a_job_shop_is_refused_unless_the_machines_are_listed(problem, refusal):
    rows = [HEADER, *LONG[:3], *LONG[5:2:-1], *LONG[6:]]
    assert "job shop" in refusal(rows)
    assert "job 'Flange' in the order Paint, Mill, Saw" in refusal(rows)
    assert problem(rows, machines=MACHINES).times.tolist() == TIMES


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([HEADER, *LONG, LONG[0]], "row 20, column 2, 'machine': job 'Bracket' visits 'Saw' again"),
        (with_cell([HEADER, *LONG], 1, 2, "soon"), "row 2, column 3, 'time': 'soon'"),
        ([["job", "machine", "start"], *LONG], "no column holds"),
        ([["job", "machine", "end"], *NUMBERS], "no column holds"),
        ([["job", "machine", "end", "start"], *SPANS], "ends before it starts"),
        ([HEADER, ["A", "Saw", 1], ["B", "Mill", 2]], "no job shows whether"),
        (with_cell([HEADER, *LONG], 2, 2, ""), "row 3, column 3, 'time': the cell is empty"),
        ([HEADER, *NUMBERS[::-1]], "against their numbers"),
        (NUMBERS[:9], "--rows"),
    ],
)
def test_faults_are_named(refusal, rows, cause):
    assert cause in refusal(rows)
