"""Whatever is done to a file, reading it gives problems or an InputError."""

import json
import random
import re

import pytest

from mtco_core import InputError
from tests.mtco.readers import test_benchmarks, test_json, test_long_tables, test_shops, test_tables
from tests.mtco.readers.samples import rewritten, text, workbook

PIECES = [
    *'\n\t ,;:"#-.=[]{}|\0',
    *("", "0", "1", "2", "-1", "1e99", "9" * 30, "1.234", "1,5", "1:30", "²", "nan", "null", "\n\n", "é"),
    *("job", "machine", "time", "due", "Total", "start", "end", "problem", "jobs", "M1", "3 2\n"),
]
OPTIONS = [
    {},
    {},
    {},
    {"rows": "jobs"},
    {"rows": "machines"},
    {"empty": 0},
    {"machines": "2-3"},
    {"range": "B2:D5"},
    {"empty": "skip", "per": "piece"},
    {"header": True},
    {"header": False},
]
TABLES = [*test_tables.FORMS.values(), *test_long_tables.FORMS.values()]
TEXTS = {
    "benchmarks": list(test_benchmarks.FORMS.values()),
    "tables": [text(rows, separator) for rows in TABLES for separator in ",; "],
    "shops": [
        text([*test_shops.COLOURS, [], *test_shops.BY_COLOUR, [], ["Machine", "Ready"], ["Mill", 30]]),
        "Begin,2027-01-04 08:00\n\njob,qty,Saw setup,Saw/pc,due,release\nA,2,1,3,5.1.2027,9:00\nB,3,1,4,6.1.2027,\n",
        f"6\n3\n{text(test_shops.TIMES, ' ')}{text(test_shops.SETUPS.reshape(18, 6), ' ')}",
    ],
    "json": [json.dumps(each) for each in (test_json.FIELDS, test_json.plan(1), [[[1], [2]]])],
}


def mutated(content, generator):
    parts = re.findall(r"\w+|\W", content)
    for _ in range(generator.choice([1, 1, 2, 5])):
        at = generator.randrange(len(parts) + 1)
        span = generator.choice([0, 1, 1, 1, 8, 40, len(parts)])
        parts[at : at + span] = generator.choice([[generator.choice(PIECES)], [], parts[at : at + span] * 2])
    return "".join(parts)


def is_read(sources, content, generator):
    try:
        names = [parsed.problem.name for parsed in sources(content, **generator.choice(OPTIONS))]
    except InputError:
        return False
    assert len(set(names)) == len(names) > 0
    return True


@pytest.mark.parametrize("kind", TEXTS)
def test_damaged_text(sources, kind):
    generator = random.Random(0)
    contents = (mutated(generator.choice(TEXTS[kind]), generator) for _ in range(350))
    assert {is_read(sources, content, generator) for content in contents} == {True, False}


@pytest.mark.parametrize("part", ["xl/worksheets/sheet1.xml", "xl/workbook.xml", "xl/styles.xml"])
def test_damaged_xml(sources, part):
    generator, data = random.Random(0), workbook(Plan=test_tables.WITH_DUE)
    contents = (rewritten(data, lambda xml: mutated(xml, generator), part) for _ in range(150))
    assert {is_read(sources, content, generator) for content in contents} == {True, False}


@pytest.mark.parametrize(
    "data", [workbook(Plan=test_tables.WITH_DUE), text(test_tables.WITH_DUE).encode()], ids=["xlsx", "csv"]
)
def test_damaged_bytes(sources, data):
    generator = random.Random(0)
    places = (generator.randrange(len(data)) for _ in range(300))
    contents = (data[:at] + generator.randbytes(2) + data[at + 2 :] for at in places)
    assert {is_read(sources, content, generator) for content in contents} == {True, False}
