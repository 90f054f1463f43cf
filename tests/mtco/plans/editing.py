"""A small dated shop, and its plan's table as a planner would edit it."""

import csv
from datetime import datetime

import openpyxl

from mtco import Clock, Problem, Schedule, timetable

CLOCK = Clock("2027-06-07 07:00", "Mon-Fri 07:00-15:00")
SHOP = Problem(
    [[120, 90, 60], [180, 150, 45], [240, 60, 120], [150, 200, 90], [90, 120, 30]],
    ["2027-06-07", "2027-06-08", "2027-06-09", "2027-06-10", "2027-06-11"],
    ["Hub", "Axle", "Cog", "Drum", "Fork"],
    ["Lathe", "Oven", "Test"],
    "june",
    setups=[[0, 20], [10, 0]],
    families=[0, 1, 1, 0, 1],
    family_names=["Steel", "Brass"],
    job_details={"Customer": ["Ames", "Bell", "Ames", "", "Cole"]},
    clock=CLOCK,
)
PLAN = Schedule(SHOP, range(5), "tardiness")
NOW = "2027-06-08 08:00"  # Hub is done, Axle is in its test, and Cog is on the lathe


def spans(schedule):
    return {(row["job"], row["machine"]): (row["start"], row["end"]) for row in timetable(schedule)}


def edit(path, change, sheet="Plan"):
    """`change` gets the rows as dictionaries, and may return others."""
    if path.suffix == ".csv":
        with path.open(encoding="utf-8-sig", newline="") as file:
            rows = list(csv.DictReader(file))
    else:
        book = openpyxl.load_workbook(path)
        header, *cells = book[sheet].values
        rows = [dict(zip(header, row, strict=True)) for row in cells]
    rows = change(rows) or rows
    header = list(dict.fromkeys(key for row in rows for key in row))
    cells = [header, *([row.get(key) for key in header] for row in rows)]
    if path.suffix == ".csv":
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(cells)
    else:
        book[sheet].delete_rows(1, book[sheet].max_row)
        for row in cells:
            book[sheet].append(row)
        for cell in (cell for row in book[sheet] for cell in row if cell.data_type == "f"):
            cell.data_type = "s"
        book.save(path)


def typed(job, machine=None, **cells):
    """Into one row of the job, or all."""

    def change(rows):
        for row in [row for row in rows if row["job"] == job and machine in (None, row.get("machine"))]:
            row.update({key.removeprefix("new_"): value for key, value in cells.items()})

    return change


def deleted(*jobs):
    return lambda rows: [row for row in rows if row["job"] not in jobs]


def at(text):
    return datetime.fromisoformat(f"2027-06-{text}")
