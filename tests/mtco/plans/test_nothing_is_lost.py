from xml.etree import ElementTree

import openpyxl
import pandas as pd
import pytest
from openpyxl.styles import Font
from PIL import Image

import mtco
from mtco import InputWarning, Problem, Schedule

PLAN = Schedule(Problem([[4, 1], [2, 3]], job_names=["A", "B"]), [1, 0])
OTHER = Schedule(PLAN.problem, [0, 1])


@pytest.mark.parametrize(
    "change",
    [
        lambda book: book.create_sheet("Notes").append(["mine"]),
        lambda book: book.active.cell(1, 20, "mine"),
        lambda book: book.active.cell(9, 1, "mine"),
        lambda book: book.active.cell(2, 5, 1),
        lambda book: setattr(book.active["C2"], "font", Font(color="00AA00")),
    ],
    ids=["sheet", "column", "row", "figure", "colour"],
)
def test_a_workbook_that_was_changed_is_kept(tmp_path, change):
    mtco.save_plan(PLAN, path := tmp_path / "plan.xlsx")
    change(book := openpyxl.load_workbook(path))
    book.save(path)
    before = path.read_bytes()
    with pytest.warns(InputWarning, match="plan.kept-1.xlsx"):
        mtco.save_plan(OTHER, path)
    assert (tmp_path / "plan.kept-1.xlsx").read_bytes() == before
    assert mtco.load_plan(path)[0].sequence == [0, 1]


@pytest.mark.parametrize("name", ["own.json", "own.csv", "own.xlsx", "own.png"])
def test_a_file_that_never_was_ours_is_kept_each_time(tmp_path, name):
    for number in (1, 2):
        (path := tmp_path / name).write_text(f"version {number}")
        with pytest.warns(InputWarning, match="old file is kept as"):
            (mtco.gantt if name.endswith("png") else mtco.save_plan)(PLAN, path)
    assert sorted(path.read_text() for path in tmp_path.glob("*.kept-*")) == ["version 1", "version 2"]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", ["plan.json", "plan.csv", "plan.xlsx", "plan.png", "plan.pdf", "plan.svg"])
def test_our_own_file_is_simply_replaced(tmp_path, name):
    for plan in (PLAN, OTHER):
        (mtco.gantt if name[-3:] in ("png", "pdf", "svg") else mtco.save_plan)(plan, tmp_path / name)
    assert [path.name for path in tmp_path.iterdir()] == [name]


@pytest.mark.parametrize("name", ["plan.json", "plan.csv", "plan.xlsx", "plan.png", "plan.pdf", "plan.svg"])
def test_one_changed_byte_is_enough_for_a_backup(tmp_path, name):
    write = mtco.gantt if name[-3:] in ("png", "pdf", "svg") else mtco.save_plan
    write(PLAN, path := tmp_path / name)
    data = bytearray(path.read_bytes())
    data[len(data) // 2] ^= 1
    path.write_bytes(data)
    with pytest.warns(InputWarning, match="old file is kept"):
        write(PLAN, path)
    assert path.with_stem("plan.kept-1").read_bytes() == data


def test_a_sealed_file_is_still_one_of_its_kind(tmp_path):
    figure = mtco.gantt(PLAN, tmp_path / "plan.png")
    with Image.open(tmp_path / "plan.png") as image:
        assert image.size == tuple(150 * figure.get_size_inches())
        image.verify()
    mtco.gantt(PLAN, tmp_path / "plan.svg")
    assert ElementTree.parse(tmp_path / "plan.svg").getroot().tag.endswith("svg")


@pytest.mark.parametrize("name", ["plan.csv", "plan.xlsx"])
def test_a_note_in_an_empty_cell_of_a_full_plan_is_kept(tmp_path, name):
    fields = {"due_dates": [5, None], "release_dates": [0, 1], "weights": [1, 2], "setups": [[0, 1], [2, 0]]}
    clock = mtco.Clock("2027-05-03 08:00", "Mon-Fri 08:00-16:00", closed=["2027-05-04"])
    shop = Problem([[4, 1], [2, 3]], clock=clock, **fields)
    for order in ([0, 1], [1, 0]):
        mtco.save_plan(Schedule(shop, order), path := tmp_path / name)
    assert list(tmp_path.iterdir()) == [path]
    read, write = (pd.read_csv, "to_csv") if name.endswith("csv") else (pd.read_excel, "to_excel")
    rows = read(path, dtype=str)
    getattr(rows.fillna({"due_at": "ask the customer"}), write)(path, index=False)
    with pytest.warns(InputWarning, match="old file is kept"):
        mtco.save_plan(Schedule(shop, [0, 1]), path)
