import io
import os
import time
import zipfile

import numpy as np
import pytest

from mtco import read
from mtco_core import InputError
from tests.mtco.readers.samples import TABLE, TIMES, pairs, rewritten, text, workbook


def zip_bomb():
    saved = io.BytesIO()
    with (
        zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("a", "w") as part,
    ):
        for _ in range(101):
            part.write(bytes(1_000_000))
    return saved.getvalue()


def sheet_with(rows):
    return rewritten(workbook(Plan=TABLE), lambda xml: xml.replace("</sheetData>", rows + "</sheetData>"))


TOO_MUCH = {
    "too many jobs: 1,000,000,000": lambda: "1000000000 5\n1 2 3 4 5\n",
    "too many machines: 5,000": lambda: [[f"M{at}" for at in range(5000)], [5] * 5000],
    "too many columns": lambda: "5 7 " * 200_000,
    "too many machines": lambda: "2 2000\n1 2 3\n",
    "too many problems": lambda: "1 3\n4 5 6\n" * 2001,
    "too many rows": lambda: "1 2\n" * 300_000,
    "too many cells": lambda: ("1," * 999 + "1\n") * 6000,
    "too many characters": lambda: "1 " * 1_500_000,
    "too many unpacked bytes": zip_bomb,
    "It is A1:XFD90000": lambda: sheet_with('<row r="90000"><c r="XFD90000"><v>1</v></c></row>'),
    "too many JSON lists": lambda: "[" * 2_000_000,
    "nested too deeply": lambda: "[" * 100_000,
}


@pytest.mark.parametrize("cause", TOO_MUCH)
def test_too_much_is_refused_quickly(refusal, cause):
    content = TOO_MUCH[cause]()
    started = time.process_time()
    assert cause in refusal(content)
    assert time.process_time() - started < 2


def test_a_workbook_that_is_too_large_is_better_a_csv(refusal):
    assert "CSV" in refusal(zip_bomb())


def test_a_huge_file_is_not_opened(tmp_path):
    path = tmp_path / "huge"
    path.touch()
    os.truncate(path, 10**9)
    with pytest.raises(InputError, match="too many bytes"):
        read(path)


def test_a_huge_declared_dimension_costs_nothing(problem):
    far = '<row r="1048576"><c r="XFD1048576" s="0"/></row>'
    data = rewritten(sheet_with(far), lambda xml: xml.replace('ref="A1:D7"', 'ref="A1:XFD1048576"'))
    assert problem(data).times.tolist() == TIMES


def test_large_files_read_quickly(sources, problem):
    generator = np.random.default_rng(0)
    tall, wide = (generator.integers(1, 100, shape).tolist() for shape in ((5000, 20), (800, 60)))
    started = time.process_time()
    assert problem(tall).times.tolist() == tall
    assert problem("800 60\n" + text(pairs(wide), " ")).times.tolist() == wide
    assert len(sources(("50 20\n" + text(tall[:50], " ")) * 300)) == 300
    assert time.process_time() - started < 4
