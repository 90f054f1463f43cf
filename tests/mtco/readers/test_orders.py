"""What an order book says besides times: status, quantities, and changeovers between families."""

import pytest

from tests.mtco.readers.samples import with_column

JOBS = [["Job", "Lathe", "Oven"], ["Hub", 20, 45], ["Axle", 35, 15], ["Rim", 25, 30]]
TINTS = "Job,Tint,Lathe,Oven\nHub,grey,20,45\nAxle,teal,35,15\nRim,rust,25,30\n\n"


@pytest.mark.parametrize(
    "column",
    [
        ("Status", "released", "Shipped", ""),
        ("Order state", "new", "Cancelled by customer", "firm"),
        ("Zustand", "offen", "erledigt", "offen"),
        ("Phase", "open", "canceled", "open"),
        ("Done", "", "x", ""),
        ("Completed", "FALSE", "TRUE", "FALSE"),
        ("Cancelled", 0, 1, 0),
        ("Active", 1, 0, 1),
    ],
)
def test_a_closed_job_is_left_out_by_name(sources, column):
    for rows in (with_column(JOBS, column), [*JOBS, [], *with_column([row[:1] for row in JOBS], column)]):
        (parsed,) = sources(rows)
        assert (parsed.problem.job_names, parsed.problem.ignored) == (("Hub", "Rim"), ())
        assert parsed.left_out[0].startswith("Axle: cancelled or done")


def test_a_closed_job_needs_no_times_and_no_name_of_its_own(problem):
    rows = [*with_column(JOBS, ["Status", "", "", ""]), ["Hub", "", "", "void"]]
    assert problem(rows) == problem(JOBS)


@pytest.mark.parametrize(
    "column", [("Status", "open", "half done", "open"), ("Payment status", "", "done", "")]
)
def test_any_other_status_is_asked_about(answered, column):
    assert answered(with_column(JOBS, column), ignore=["row 3"]).job_names == ("Hub", "Rim")
    assert answered(with_column(JOBS, column), ignore=["cell D3"]).n_jobs == 3


def test_an_operation_that_is_done_is_skipped(problem):
    found = problem(
        "Job,Machine,Time,Status\nA,Saw,5,done\nA,Mill,6,\nB,Saw,3,cancelled\nB,Mill,4,\nC,Saw,1,\nC,Mill,2,"
    )
    assert (found.job_names, found.visits.tolist()) == (("A", "C"), [[False, True], [True, True]])


@pytest.mark.parametrize(
    ("headings", "cells", "times"),
    [
        ("Amount,Mix (min/pc),Bake (min/pc)", "12", [36, 60]),
        ("No. of pieces,Mix min per unit,Bake min per unit", "12 pcs", [36, 60]),
        ("Lot size,Qty ordered,Mix (min/pc),Bake (min/pc)", "5,12", [36, 60]),
        ("Qty,Amount,Mix (min/pc),Bake (min/pc)", "12,899.50", [36, 60]),
        ("Qty,Batch size,Mix (min/batch),Bake (min/batch)", "12,5", [9, 15]),
        ("Qty,Pieces per load,Mix (min/pc),Bake (min/load)", "12,4", [36, 15]),
        ("Number of batches,Mix (min per batch),Bake (min per batch)", "2", [6, 10]),
    ],
)
def test_times_for_a_piece_or_a_batch(problem, headings, cells, times):
    assert problem(f"Job,{headings}\nBun,{cells},3,5\n").times.tolist() == [times]


def test_quantities_that_leave_a_doubt(answered):
    content = "Job,Qty,Batch size,Mix,Bake\nBun,12,5,3,5\n"
    for per, factor in {"piece": 12, "batch": 3, "job": 1}.items():
        assert answered(content, per=per).times.tolist() == [[3 * factor, 5 * factor]]
    assert answered("Job,Mix (min/pc),Bake (min/pc)\nBun,3,5\n", per="job").times.tolist() == [[3, 5]]
    assert answered("Job,Qty,Mix (min/batch),Bake (min/batch)\nBun,9,3,5\n", per="job").times.tolist() == [
        [3, 5]
    ]


def test_each_operation_has_its_own_quantity(problem):
    found = problem("Job,Machine,Pieces,Time/pc\nA,Saw,10,2\nA,Mill,9,3\nB,Saw,5,4\nB,Mill,,1\n")
    assert found.times.tolist() == [[20, 27], [20, 5]]


@pytest.mark.parametrize("headings", [("Deadline", "Promised"), ("Release", "Arrival"), ("Qty", "Demand")])
def test_two_columns_that_claim_one_role(answered, problem, headings):
    one, other = (
        [heading, *cells] for heading, cells in zip(headings, ([70, 80, 90], [70, 85, 90]), strict=True)
    )
    jobs = [["Job", "Lathe/pc", "Oven/pc"], *JOBS[1:]] if "Qty" in headings else JOBS
    both = with_column(with_column(jobs, one), other)
    assert answered(both, ignore=[headings[0]]) == problem(with_column(jobs, other))
    assert problem(with_column(with_column(jobs, one), [headings[1], *one[1:]])) == problem(
        with_column(jobs, one)
    )


def test_a_due_date_that_differs_between_operations(refusal):
    assert "row 3, column 4" in refusal(
        "Job,Machine,Time,Due\nA,Saw,5,10\nA,Mill,6,20\nB,Saw,3,30\nB,Mill,4,30\n"
    )


def test_one_weight_in_words_costs_no_other(answered):
    rows = with_column(with_column(JOBS, ["Due", 70, 80, 90]), ["Weight", 4, "urgent", 2])
    assert answered(rows, ignore=["cell E3"]).weights.tolist() == [4, 1, 2]


def changeovers(problem):
    return problem.setups[..., problem.families, :][..., problem.families].tolist()


@pytest.mark.parametrize(
    "table",
    [
        "From,To,Time\ngrey,teal,5\nteal,grey,7\nany,rust,9\nrust,any,9",
        "Previous,Next,Minutes,Cost\ngrey,teal,5,1\nteal,grey,7,1\n*,*,9,4",
        "Machine,From tint,To tint,Setup\nall,grey,teal,5\nall,teal,grey,7\n,All others,All others,9",
        "Changeovers,grey,teal,Other\ngrey,0,5,9\nteal,7,x,9\nOther,9,9,9",
        "Changeovers,grey,teal,rust\ngrey,0,5,9\nteal,7,0,9\nany,9,9,9",
        "Cleaning times (min)\nTo \\ From,grey,teal,rust\ngrey,0,7,9\nteal,5,0,9\nrust,9,9,0",
    ],
)
def test_changeovers_in_other_forms(problem, table):
    assert changeovers(problem(TINTS + table)) == [[0, 5, 9], [7, 0, 9], [9, 9, 0]]


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (
            "From,To,Time\nany,rust,9\ngrey,any,4\nteal,grey,1",
            "both hold for the changeover from 'grey' to 'rust'",
        ),
        ("From,To,Time\ngrey,teal,5\negal,rust,9", "only with 'egal'"),
        ("From,To,Time\ngrey,teal,5\ngrey,rust,1\ngrey,teal,6", "a second time"),
        ("From,To,Time\ngrey,teel,5\nany,rust,1", "Is it 'teel'?"),
        ("Machine,From,To,Time\nOvens,grey,teal,5\nOvens,teal,rust,5", "If it means 'Oven', write that"),
        ("Setup Lath,grey,teal,rust\ngrey,0,5,9\nteal,7,0,9\nrust,9,9,0", "If it means 'Lathe', write that"),
        ("Setup Booth,grey,teal,rust\ngrey,0,5,9\nteal,7,0,9\nrust,9,9,0", "names no machine"),
    ],
)
def test_doubtful_changeovers(refusal, table, cause):
    assert cause in refusal(TINTS + table)


@pytest.mark.parametrize("column", ["Permitted,yes,no", "Resource,Fitter,Fitter", "Crew,1,2"])
def test_a_further_column_costs_no_changeovers(answered, column):
    table = "From,To,Time,{}\ngrey,teal,5,{}\nteal,rust,7,{}\n".format(*column.split(","))
    assert changeovers(answered(TINTS + table, ignore=[column.split(",")[0]])) == [
        [0, 5, 0],
        [0, 0, 7],
        [0, 0, 0],
    ]


def test_a_caption_is_not_joined_to_the_number_below_it(problem):
    found = problem("Times:\n5 9\n7 3\n4 8\n6 2\n\nSetup time:\n" + "2 1 1 1\n" * 4)
    assert found.setups.tolist() == [[2, 1, 1, 1]] * 4


def test_orders_take_their_times_from_their_products(problem):
    found = problem(
        "Part,Cut/pc,Sew/pc\nCap,2,3\nBag,4,1\nHat,9,9\n\nOrder,Part,Qty\nS1,Bag,10\nS2,Cap,5\nS3,Bag,1\n"
    )
    assert (found.job_names, found.times.tolist()) == (("S1", "S2", "S3"), [[40, 10], [10, 15], [4, 1]])
    assert found.job_details == {"Part": ("Bag", "Cap", "Bag")}


def test_a_list_with_a_column_for_each_machine(problem):
    found = problem(TINTS.replace("Tint", "Family") + "From,To,Oven,Lathe\nany,any,8,1\nsame,same,2,0\n")
    assert changeovers(found) == [[[0, 1, 1], [1, 0, 1], [1, 1, 0]], [[2, 8, 8], [8, 2, 8], [8, 8, 2]]]


def test_a_status_is_no_closed_day(problem):
    content = "Job,Lathe,Release,Status,Due\nHub,200,,Closed,2027-05-04\nRim,300,,Open,2027-05-04\n"
    found = problem(content, begin="2027-05-03 08:00")
    assert (found.job_names, found.clock.closed) == (("Rim",), ())


def test_a_column_may_give_the_unit_or_the_hour(problem, refusal):
    content = "Job,Lathe,Unit,Due date,Due time\nHub,2,h,2027-05-03,12:00\nRim,3,{},2027-05-04,\n"
    found = problem(content.format("h"), begin="2027-05-03 08:00")
    assert (found.clock.unit, found.due_dates.tolist()) == ("h", [4, 40])
    assert "in several ways" in refusal(content.format("min"), begin="2027-05-03 08:00")


def test_changeovers_in_hours_need_the_unit_of_the_times(answered):
    found = answered(TINTS + "From,To,Hours\ngrey,teal,1\nteal,rust,2\n", unit="min")
    assert changeovers(found) == [[0, 60, 0], [0, 0, 120], [0, 0, 0]]


def test_an_amount_beside_a_lot_size_may_be_money(answered):
    assert answered("Job,Lot size,Amount,Mix/pc\nBun,5,80,3\n", ignore=["Amount"]).times.tolist() == [[15]]
