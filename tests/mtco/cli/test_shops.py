import json
import re
import shlex
import signal
from datetime import datetime
from pathlib import Path

import openpyxl
import pytest

from mtco import Interrupted, Schedule, load_plan, operations, save_plan

DOCS = Path(__file__).parents[3] / "docs"


def test_the_planners_week_goes_as_its_page_says(mtco):
    def rush_order(book):
        orders = book["Orders"]
        orders.delete_rows(next(row[0].row for row in orders if row[0].value == "Bollards"))
        orders.append(["Rush gates", "Black", 8, 6, 5, 12, 10, 4, None, datetime(2027, 1, 6, 12), 10])

    def welder_down(book):
        book["Machines"]["B4"] = datetime(2027, 1, 6, 12)

    page = (DOCS / "week.md").read_text(encoding="utf-8")
    days = re.findall(r"```sh\nmtco (.*)\n```\n(?:.*\n)*?```\n([^`]*)", page)
    before = []
    for edit, (command, lines) in zip((None, rush_order, welder_down), days, strict=True):
        if edit is not None:
            edit(book := openpyxl.load_workbook("week.xlsx"))
            book.save("week.xlsx")
        code, out, remarks = mtco("", *shlex.split(command))
        assert (code, "Warning" in remarks) == (0, False)
        assert set(lines.splitlines()) <= set(out.splitlines())
        (plan,) = load_plan("plan.xlsx")
        now = plan.problem.now or 0
        assert [row for row in operations(plan) if row.start < now] == [
            row for row in before if row.start < now
        ]
        before = operations(plan)
    (scored,) = json.loads(mtco("evaluate week.xlsx --plan plan.xlsx --json")[1])
    assert (scored["tardiness"], scored["late"]) == (plan.value, plan.late)


def test_the_example_in_python_runs(capsys):
    exec(re.findall(r"```python\n([^`]*)", (DOCS / "shops.md").read_text(encoding="utf-8"))[0], {})
    assert capsys.readouterr().out == "{} 2027-01-04T13:55:00\n"


def test_late_jobs_show_whatever_the_objective(mtco):
    out = mtco("solve monday.csv --objective makespan --gantt plan.svg --out plan.json")[1]
    late = load_plan("plan.json")[0].late
    assert late
    for job, time in late.items():
        assert f"{job} by {time}" in out
        assert f">+{time}</text>" in Path("plan.svg").read_text(encoding="utf-8")


def test_the_gap_is_said_to_be_to_a_bound_and_a_proof_says_what_it_ignored(mtco):
    out = mtco("solve ta051 --iterations 0")[1]
    assert "to a lower bound" in out
    assert "optimal" not in out
    Path("after.csv").write_text("job,Turn,Grind,Predecessor\nA,4,2,C\nB,1,5,\nC,3,3,\n")
    assert re.search("proven optimal only if .*Predecessor", mtco("solve after.csv --ignore Predecessor")[1])


@pytest.mark.parametrize("plan", ["plan.json", "plan.csv"])
def test_a_re_plan_takes_the_plans_clock_and_asks_for_the_time(mtco, plan):
    Path("day.csv").write_text("job,Turn,Grind\nA,10,50\nB,40,40\nC,60,20\n")
    mtco(f"solve day.csv --begin 2027-01-08T15:00 --shifts Mon-Fri,08:00-16:00 --out {plan}")
    Path("day.csv").write_text("job,Turn,Grind\nB,40,40\nC,60,20\n")
    assert "Has work begun?" in mtco(f"solve day.csv --from {plan}")[2]
    _, out, remarks = mtco(f"solve day.csv --from {plan} --now 2027-01-08T15:05 --out {plan} --json")
    (entry,) = json.loads(out)
    assert (entry["order"], entry["moves"], entry["best_within"]["any"]) == (["A", "B", "C"], 0, 130)
    assert "Ends: Mon 2027-01-11 09:10" in remarks
    assert "Warning" not in remarks
    assert load_plan(plan)[0].problem.now == 5


def test_a_re_plan_says_what_waits_and_what_changed(mtco):
    def write(ready, setup):
        jobs = "job,Turn,Grind\nA,10,50\nB,40,40\nC,60,20\n"
        Path("day.csv").write_text(f"{jobs}Ready,0,{ready}\n\nFrom,To,Time\nA,B,{setup}\nB,C,5\n")

    write(0, 5)
    Path("old.csv").write_text(Path("day.csv").read_text())
    write(90, 8)
    out = mtco("solve day.csv --from old.csv --now 12 --max-moves 0")[1]
    assert "Under way (1): A\n" in out
    assert "Stopped until the machine is ready: A on Grind\n" in out
    assert "Jobs with other changeovers (1): B\n" in out


def test_a_job_that_started_before_its_turn_is_named(mtco):
    Path("day.csv").write_text("job,Turn,Grind,Pack\nA,30,skip,5\nB,30,skip,5\nC,skip,50,5\n")
    out = mtco("solve day.csv --from day.csv --now 10")[1]
    assert "Order: A, C, B" in out
    assert "Jobs that go ahead, being started or locked (1): C" in out


def test_further_presses_of_ctrl_c_do_not_lose_the_plan(mtco, monkeypatch):
    def solve(problems, **options):
        try:
            signal.raise_signal(signal.SIGINT)
        except KeyboardInterrupt:
            signal.raise_signal(signal.SIGINT)
            raise Interrupted([Schedule(problems[0], range(20))]) from None

    def save(schedules, path):
        signal.raise_signal(signal.SIGINT)
        save_plan(schedules, path)

    monkeypatch.setattr("mtco.cli.solve.solve", solve)
    monkeypatch.setattr("mtco.cli.solve.save_plan", save)
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        code = mtco("solve ta001 --out plan.json")[0]
    finally:
        left = signal.signal(signal.SIGINT, inherited)
    assert (code, load_plan("plan.json")[0].value, left) == (130, 1448, signal.default_int_handler)


def test_a_saved_plan_is_optimal_only_with_what_was_ignored(mtco):
    Path("lags.csv").write_text("job,Saw,Mill,Predecessor\nA,3,1,\nB,1,3,A\n")
    mtco("solve lags.csv --ignore Predecessor --out plan.json")
    assert "optimal only if this is ignored: column 4" in mtco("solve plan.json")[1]


def test_a_job_without_a_due_date_stays_so_on_another_day(mtco):
    Path("stock.csv").write_text("job,Saw,Mill,due\nA,3000,10,\nB,10,30,2027-01-05\n")
    mtco("solve stock.csv --begin 2027-01-04 --objective tardiness --out plan.csv")
    mtco(
        "solve stock.csv --begin 2027-01-05 --shifts 08:00-16:00 --from plan.csv --now 2027-01-05T08:05 --out next.json"
    )
    assert json.loads(Path("next.json").read_text())["schedules"][0]["problem"]["due_dates"][0] is None


def test_a_holiday_opens_again_when_whatever_closed_it_says_so(mtco):
    def closed(holiday, options):
        Path("day.csv").write_text(f"job,Saw,Mill\nA,900,900\nB,600,900\n\nBegin,2027-01-04 08:00\n{holiday}")
        assert mtco(f"solve day.csv --out plan.csv {options}")[0] == 0
        return load_plan("plan.csv")[0].problem.clock.closed

    again = "--from plan.csv --now 2027-01-04T09:00"
    assert closed("Holiday,2027-01-05", "--closed 2027-01-07") == ("2027-01-05", "2027-01-07")
    assert closed("", again) == closed("", again) == ("2027-01-07",)
    assert closed("", f"{again} --closed none") == ()
    assert "needs a date and a time" in mtco("solve day.csv --from plan.csv --now 10.30")[2]


def test_due_dates_decide_the_objective_unless_a_plan_has_one(mtco):
    assert "tuesday: tardiness" in mtco("solve tuesday.csv --from monday.csv --out plan.csv")[1]
    assert (
        "tuesday: makespan"
        in mtco("solve tuesday.csv --from plan.csv --objective makespan --out plan.csv")[1]
    )
    assert "tuesday: makespan" in mtco("solve tuesday.csv --from plan.csv")[1]


def test_a_plan_shows_who_an_order_is_for_but_no_remark_and_nothing_ignored(mtco):
    Path("book.csv").write_text(
        "job,Customer,Product,Saw,Mill,Remark\nA,Ames,Hub,3,1,pays late\nB,Bell,Cog,1,3,\n"
    )
    mtco("solve book.csv --out plan.csv")
    assert ("Ames,Hub" in (text := Path("plan.csv").read_text("utf-8")), "pays" in text) == (True, False)
    assert mtco("solve book.csv --ignore Customer --from plan.csv --out plan.csv")[0] == 0
    assert ("Hub" in (text := Path("plan.csv").read_text("utf-8")), "Ames" in text) == (True, False)
