"""One small problem, and ways to write it down."""

import ast
import io
import re
import zipfile

import openpyxl

JOBS = ["Bracket", "Flange", "Gear housing", "Shaft", "Plate", "Cap"]
MACHINES = ["Saw", "Mill", "Paint"]
TIMES = [[12, 35, 18], [25, 48, 30], [41, 72, 44], [18, 56, 11], [33, 24, 52], [9, 19, 14]]
DUE = [240, 420, 600, 300, 480, 180]

NAMED = [[job, *times] for job, times in zip(JOBS, TIMES, strict=True)]
TABLE = [["job", *MACHINES], *NAMED]
LONG = [[job, machine, time] for job, *times in NAMED for machine, time in zip(MACHINES, times, strict=True)]
SUMS = [sum(column) for column in zip(*TIMES, strict=True)]


def text(rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def answers_in(message):
    calls = (ast.parse(f"f({each})").body[0].value for each in re.findall(r"\(Python: (.*?)\)[,.]", message))
    return [{each.arg: ast.literal_eval(each.value) for each in call.keywords} for call in calls]


def turned(rows):
    return [list(column) for column in zip(*rows, strict=True)]


def with_column(rows, column, at=99):
    return [[*row[:at], cell, *row[at:]] for row, cell in zip(rows, column, strict=True)]


def with_cell(rows, row, column, value):
    changed = [list(cells) for cells in rows]
    changed[row][column] = value
    return changed


def with_times(spell):
    return [TABLE[0], *([job, *map(spell, times)] for job, *times in NAMED)]


def pairs(times=TIMES, first=0):
    return [[cell for pair in enumerate(row, first) for cell in pair] for row in times]


def workbook(edit=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    if edit:
        edit(book.worksheets[0])
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def rewritten(data, change, part="xl/worksheets/sheet1.xml"):
    """The workbook with the XML of one part changed."""
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()) if name == part else old.read(name))
    return saved.getvalue()
