import io
import random
import tracemalloc

import numpy as np
import pytest

import mtco
from mtco import InputError, Tour
from mtco.kinds.named import generated
from mtco.kinds.tours import tsplib
from tests.mtco.kinds.tours import twins

POINTS = """NAME : kite
COMMENT : 4 cities: EOF is optional
TYPE : TSP (a remark)
DIMENSION : 4
EDGE_WEIGHT_TYPE : EUC_2D
EDGE_WEIGHT_FORMAT : FUNCTION
NODE_COORD_SECTION
001 0 0
003 3.0e+01 -40
002 30 0
004 0.4 -40
EOF
"""
KITE = Tour([[0, 0], [30, 0], [30, -40], [0.4, -40]], name="kite")
MATRIX = [[0, 1, 2, 3], [1, 0, 4, 5], [2, 4, 0, 6], [3, 5, 6, 0]]
LAYOUTS = {
    "FULL_MATRIX": "100000000 1 2 3 1 9999\n4 5 2 4 0 6 3 5 6 0",
    "UPPER_ROW": "1 2 3\n4 5\n6",
    "LOWER_ROW": "1\n2 4\n3 5 6",
    "UPPER_COL": "1 2 4 3 5 6",
    "LOWER_COL": "1 2 3 4 5 6",
    "UPPER_DIAG_ROW": "0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW": "0 1 0 2 4 0 3 5 6 0",
    "UPPER_DIAG_COL": "0 1 0 2 4 0 3 5 6 0",
    "LOWER_DIAG_COL": "0 1 2 3 0 4 5 0 6 0",
}
pytestmark = pytest.mark.filterwarnings("error")


def explicit(layout):
    header = f"TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout} \n"
    return (
        f"{header}EDGE_WEIGHT_SECTION\n{LAYOUTS[layout]}\nDISPLAY_DATA_SECTION\n1 0 0\n2 0 1\n3 1 1\n4 1 0\n"
    )


def read(text):
    (problem,) = mtco.read(io.BytesIO(text.encode()))
    return problem


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout(layout):
    assert read(explicit(layout)).matrix.tolist() == MATRIX


@pytest.mark.parametrize(
    ("old", "new"),
    [
        *(("\n", end) for end in ("\n", "\r\n", "\r", " \t\n\n  ")),
        *((" : ", colon) for colon in (":", ": ", "\t:\t", " ")),
        *((" ", blank) for blank in ("   ", "\t", "\xa0")),
        *(("EOF\n", end) for end in ("", "EOF", "EOF\n\x1a")),
        ("SECTION", "SECTION :"),
        ("NAME : kite", "\ufeffNAME : kite.tsp"),
        (POINTS, POINTS.lower()),
    ],
)
def test_any_line_ends_and_spacing(old, new):
    assert read(POINTS.replace(old, new)) == KITE


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("004 0.4 -40\nEOF\n", "004 0.4", "11 numbers.*take 12. The file is cut short"),
        (POINTS[POINTS.index("NODE") :], "", "no NODE_COORD_SECTION. Is it cut short"),
        ("DIMENSION : 4", "DIMENSION : 3", "DIMENSION is wrong"),
        ("DIMENSION : 4", "DIMENSION : four", "must be the number of cities"),
        ("DIMENSION : 4", "DIMENSION : 20001", "from 1 to 20,000 cities"),
        ("DIMENSION : 4", "DIMENSION : 4\nDIMENSION : 5", "Line 5: DIMENSION is there twice"),
        ("NODE_COORD", "NODE_CORD", "Line 7: .*Did you mean 'NODE_COORD_SECTION'"),
        ("EOF\n", "FIXED_EDGES_SECTION\n1 2\n-1", "another problem"),
        ("EOF\n", "EDGE_WEIGHT_SECTION\n1", "must be EXPLICIT"),
        ("EOF\n", "EOF\n" + POINTS, "goes on after the EOF in line 12"),
        ("TSP (", "CVRP (", "TYPE is 'CVRP'"),
        ("EUC_2D", "XRAY1", "'XRAY1', where it must be"),
        ("0.4", "0,4", "Line 11: '0,4' is not a number"),
        ("0.4", "1e99", "must lie within"),
        ("0.4", "nan", "must lie within"),
        ("003", "002", "lacks 3"),
        (POINTS, explicit("UPPER_ROW").replace("4 5", "4.5 5"), "must be whole, not 4.5"),
    ],
)
def test_errors_name_the_cause(old, new, cause):
    with pytest.raises(InputError, match=cause):
        read(POINTS.replace(old, new))


@pytest.mark.parametrize("sort", twins.SORTS)
def test_what_is_written_reads_back(sort):
    tour = twins.problem(sort, 9).altered("noise", 0.1, np.random.default_rng(0), "two words")
    assert read(tour.text()) == tour
    assert tour.extension == (".atsp" if sort in ("asymmetric", "ties") else ".tsp")
    assert tsplib.read_order(tour.order_text(range(8, -1, -1)), tour).tolist() == list(range(8, -1, -1))


def test_the_best_known_value_is_recomputed_from_the_tour_beside(tmp_path):
    (path := tmp_path / "kite.txt").write_text(POINTS)
    assert mtco.read(path)[0].best_known is None
    (beside := tmp_path / "kite.opt.tour").write_text(
        "COMMENT : 99\nTYPE : TOUR\nTOUR_SECTION\n1 2\n3 4 -1\n-1\n"
    )
    (tour,) = mtco.read(path)
    assert (tour.best_known, mtco.related(tour, 0.5).best_known) == (140, None)
    beside.write_text("TOUR_SECTION\n1 2 3 -1")
    with pytest.raises(InputError, match=r"kite\.opt\.tour.*has 3 cities, and the problem has 4"):
        mtco.read(path)


def test_coordinates_cost_memory_in_proportion():
    text = generated("tour10000-1").text()
    mtco.search([generated("tour9-1"), generated("tour8-1")], "mtco", evaluations=500)  # it compiles
    mtco.search(generated("tour9-1"), "alone", evaluations=500)
    tracemalloc.start()
    tour = read(text)
    mtco.search(tour, "alone", evaluations=200_000)
    assert mtco.distance(tour, mtco.related(tour, 0.01)) < 0.2
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 50e6


def test_fuzz():
    rng, readable = random.Random(0), 0
    pieces = ["", "-", "\n", " ", ":", "9" * 30, "1e400", "inf", "EOF", "x", "\0", "é", ".", "0", "_SECTION"]
    for _ in range(1500):
        text = rng.choice([POINTS, explicit("FULL_MATRIX"), explicit("UPPER_ROW"), KITE.order_text(range(4))])
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text) + 1)
            text = text[:at] + rng.choice(pieces) + text[at + rng.choice([0, 1, 1, 5, 999]) :]
        try:
            tour = tsplib.with_best_known(KITE, text) if "TOUR_" in text else tsplib.read_problem(text)
        except InputError:
            continue
        readable += 1
        assert tour.cost(range(tour.size)) == twins.length(tour, range(tour.size))
    assert 50 < readable < 1000
