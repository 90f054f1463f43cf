import io
import re
import zipfile
from datetime import date, time, timedelta
from pathlib import Path

import pytest
from openpyxl.styles import Font

from tests.mtco.readers.samples import (
    DUE,
    JOBS,
    NAMED,
    TABLE,
    TIMES,
    rewritten,
    with_cell,
    with_column,
    with_times,
    workbook,
)

NOTES = [["Read me"], ["Version", 3], ["Ask Anna about the times"]]
WITH_FORMULA = workbook(Plan=with_cell(TABLE, 1, 1, "=6*2"))


def with_stored(value):
    return rewritten(WITH_FORMULA, lambda xml: re.sub(r"</f><v ?/>|</f><v></v>", f"</f><v>{value}</v>", xml))


def test_each_sheet_with_a_table_is_a_problem(sources):
    first, second = sources(workbook(Notes=NOTES, Monday=TABLE, Empty=[], Tuesday=TABLE[:5]))
    assert (first.problem.name, first.sheet, first.problem.times.tolist()) == ("Monday", "Monday", TIMES)
    assert (second.problem.name, second.problem.times.tolist()) == ("Tuesday", TIMES[:4])
    assert first.left_out[0].startswith("sheet 'Notes': rows 1-3")


def test_a_lone_table_is_named_after_the_file(problem):
    summary = [["problem", "objective", "value", "lower bound"], ["a", "makespan", 310, 290]]
    assert problem(workbook(Sheet1=TABLE, Summary=summary)).name == "shop"


def test_a_faulty_sheet_is_not_passed_over(problem, refusal):
    data = workbook(Monday=TABLE, Tuesday=with_cell(TABLE, 2, 2, "x"))
    assert "sheet 'Tuesday': row 3, column 3 (C3), 'Mill': 'x'" in refusal(data)
    assert problem(data, ignore="Tuesday").ignored == ("sheet 'Tuesday'",)
    assert problem(data, sheet="monday").times.tolist() == TIMES
    assert "only 'Monday', 'Tuesday'" in refusal(data, sheet="Friday")


def test_a_hidden_sheet_is_read_only_by_name(sources, problem):
    data = workbook(lambda sheet: setattr(sheet, "sheet_state", "hidden"), Old=TABLE[:5], New=TABLE)
    (parsed,) = sources(data)
    assert (parsed.sheet, parsed.left_out) == ("New", ("sheet 'Old': hidden",))
    assert problem(data, sheet="Old").n_jobs == 4


def test_hidden_rows_and_columns_are_asked_about(problem, refusal):
    data = workbook(lambda sheet: sheet.row_dimensions.group(7, hidden=True), Plan=TABLE)
    assert "row 7 is hidden" in refusal(data)
    assert problem(data, hidden="read").times.tolist() == TIMES
    assert problem(data, hidden="skip").times.tolist() == TIMES[:5]
    data = workbook(lambda sheet: sheet.column_dimensions.group("C", hidden=True), Plan=TABLE)
    assert "column 3 is hidden" in refusal(data)
    assert problem(data, hidden="skip").machine_names == ("Saw", "Paint")


def test_what_is_hidden_may_not_matter(problem):
    rows = with_column(TABLE, ["cost", 1, 1, 2, 2, 3, 3])
    assert (
        problem(workbook(lambda sheet: sheet.column_dimensions.group("E", hidden=True), Plan=rows)).n_machines
        == 3
    )


def test_formulas_need_stored_values(problem, refusal):
    assert problem(with_stored(12)).times.tolist() == TIMES
    for data in (WITH_FORMULA, with_stored(0), workbook(Plan=with_column(TABLE, ["Anna", *["=B2"] * 6]))):
        assert "no stored value" in refusal(data, empty=0)


def test_totals_need_no_stored_values(problem):
    rows = [*with_column(TABLE, ["Total", *["=SUM(B2:D2)"] * 6]), ["Total", *["=SUM(B2:B7)"] * 4]]
    assert problem(workbook(Plan=rows)).times.tolist() == TIMES


@pytest.mark.parametrize("spell", [lambda m: time(m // 60, m % 60), lambda m: timedelta(minutes=m), str])
def test_time_cells_count_in_minutes(problem, spell):
    assert problem(workbook(Plan=with_times(spell))).times.tolist() == TIMES


def test_dates_are_never_numbers(refusal):
    assert "holds dates" in refusal(workbook(Plan=with_column(TABLE, ["due", *[date(2026, 3, 2)] * 6])))
    assert "'2026-05-01' is a date" in refusal(workbook(Plan=with_cell(TABLE, 2, 2, date(2026, 5, 1))))


def test_stored_numbers_need_no_decimal_mark(problem):
    assert problem(workbook(Plan=with_cell(TABLE, 1, 1, 1.234))).times[0, 0] == 1.234


def test_merged_headings(problem):
    def merge(sheet):
        for cells in ("A1:A2", "B1:D1", "E1:E2"):
            sheet.merge_cells(cells)

    rows = [["Job", "Times", "", "", "Due"], ["", "Saw", "Mill", "Paint"], *with_column(NAMED, [9] * 6)]
    found = problem(workbook(merge, Plan=rows))
    assert (found.times.tolist(), found.job_names, found.due_dates.tolist()) == (TIMES, tuple(JOBS), [9] * 6)


def test_merged_times_are_not_repeated(refusal):
    assert "(C2), 'Mill': the cell is empty" in refusal(
        workbook(lambda sheet: sheet.merge_cells("B2:C2"), Plan=TABLE)
    )


def test_xml_as_other_programs_write_it(problem):
    def reword(xml):
        xml = re.sub(r' r="\w+"', "", xml).replace(' xmlns="', ' xmlns:x="')
        rich = "<is><r><t>Brac</t></r><r><t>ket</t></r><rPh><t>guide</t></rPh></is>"
        xml = re.sub(r'<c t="\w+">(<v>4</v>|<is><t>Bracket</t></is>)', f'<c t="inlineStr">{rich}', xml)
        return re.sub(r"<(/?)(?=\w)", r"<\1x:", xml)

    found = problem(rewritten(workbook(Plan=TABLE), reword))
    assert (found.times.tolist(), found.job_names) == (TIMES, tuple(JOBS))


def test_damage_is_named(refusal):
    data = workbook(Plan=TABLE)
    assert "damaged, cut short" in refusal(data[:-100])
    assert "damaged, cut short" in refusal(rewritten(data, lambda xml: xml[:-200]))
    assert "no workbook" in refusal(b"PK\5\6" + bytes(18))


def test_a_hidden_date_or_a_struck_row_is_asked_about(answered):
    data = workbook(
        lambda sheet: sheet.column_dimensions.group("E", hidden=True), Plan=with_column(TABLE, ["due", *DUE])
    )
    assert answered(data, hidden="read").due_dates.tolist() == DUE
    data = workbook(lambda sheet: setattr(sheet["A3"], "font", Font(strike=True)), Plan=TABLE)
    assert answered(data, hidden="skip").job_names == (JOBS[0], *JOBS[2:])


def test_a_stray_cell_and_merged_columns_cost_little(problem):
    data = workbook(lambda sheet: sheet.cell(90_000, 12, "stray"), Plan=TABLE)
    merged = '</sheetData><mergeCells><mergeCell ref="F1:H1048576"/></mergeCells>'
    assert problem(rewritten(data, lambda xml: xml.replace("</sheetData>", merged))).times.tolist() == TIMES


def test_an_ods_workbook(answered):
    def cell(value):
        kind = "string" if isinstance(value, str) else f'float" office:value="{value}'
        return f'<table:table-cell office:value-type="{kind}"><text:p>{value}</text:p></table:table-cell>'

    hidden = {6: ' table:visibility="collapse"'}
    rows = (
        f"<table:table-row{hidden.get(at, '')}>{''.join(map(cell, row))}</table:table-row>"
        for at, row in enumerate(TABLE)
    )
    spaces = (
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {' '.join(spaces)}><office:body><office:spreadsheet>"
            '<table:table table:name="Plan">'
            f"{''.join(rows)}</table:table></office:spreadsheet></office:body></office:document-content>",
        )
    assert answered(saved.getvalue(), hidden="read").times.tolist() == TIMES


def test_an_xls_workbook(answered):
    """`orders.xls` is TABLE as LibreOffice saves it, with its last row hidden."""
    data = Path(__file__).with_name("orders.xls").read_bytes()
    assert answered(data, hidden="read").times.tolist() == TIMES
    assert answered(data, hidden="skip").times.tolist() == TIMES[:5]
