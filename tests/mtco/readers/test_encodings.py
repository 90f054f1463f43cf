import pytest

from mtco.readers.text.decoding import decode
from mtco_core import InputError
from tests.mtco.readers.samples import TABLE, TIMES, text, with_cell


def decoded(data):
    return decode(data, None)[0]


def table_with(name, corner="job"):
    return text(with_cell(with_cell(TABLE, 1, 0, name), 0, 0, corner))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode(problem, encoding):
    found = problem(table_with("Gehäuse 車").encode(encoding))
    assert (found.times.tolist(), found.job_names[0]) == (TIMES, "Gehäuse 車")


@pytest.mark.parametrize(
    ("encoding", "name", "corner"),
    [
        ("cp1252", "Gehäuse Ø 12 – groß", "job"),
        ("cp1252", "Pièce à côté", "Tâche"),
        ("cp1250", "Wałek długi", "job"),
        ("cp1251", "Втулка", "Заказ"),
        ("cp1251", "Шайба малая", "job"),
        ("gb18030", "齿轮", "工件"),
        ("cp932", "ブラケット", "ジョブ"),
        ("cp949", "기어", "작업"),
    ],
)
def test_a_code_page_is_told_by_its_words(sources, encoding, name, corner):
    (parsed,) = sources(table_with(name, corner).encode(encoding))
    assert (parsed.encoding, parsed.problem.job_names[0]) == (encoding, name)


def test_names_are_tidied(problem):
    assert problem(table_with('" Cafe\u0301\n\x1b[31mbar\0"')).job_names[0] == "Café bar"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_bytes_are_decoded_for_other_programs_too(encoding):
    assert decoded("task,order\r\nGehäuse,1 2\r\n".encode(encoding)) == "task,order\r\nGehäuse,1 2\r\n"


def test_a_code_page_may_be_given(problem, refusal):
    data = table_with("Čep").encode("cp1250")
    assert problem(data, encoding="cp1250").job_names[0] == "Čep"
    assert "row 2 is not utf-8" in refusal(data, encoding="utf-8")


def test_a_late_first_accent_counts():
    text = "task,order\n" + "a,1 2\n" * 50_000 + "Gehäuse für Öl,2 1\n"
    assert decoded(text.encode("cp1252")) == text


def test_bytes_that_are_no_text_are_refused():
    with pytest.raises(InputError, match="neither text nor"):
        decoded(b"%PDF-1.4\n")
