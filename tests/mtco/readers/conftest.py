import pytest

from mtco.readers import read_sources
from mtco_core import InputError
from tests.mtco.readers.samples import answers_in, text


@pytest.fixture
def sources(tmp_path):
    """Reads bytes, text or rows from a file whose name says nothing of its kind."""

    def read(content, **options):
        content = text(content) if isinstance(content, list) else content
        path = tmp_path / "shop.dat"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_sources(path, **options)

    return read


@pytest.fixture
def problem(sources):
    def read(content, **options):
        (parsed,) = sources(content, **options)
        return parsed.problem

    return read


@pytest.fixture
def refusal(sources):
    def message(content, **options):
        with pytest.raises(InputError, match=r"shop\.dat: ") as caught:
            sources(content, **options)
        return str(caught.value)

    return message


@pytest.fixture
def answered(refusal, problem):
    """The problem under an answer that the file's question names, as it is printed."""

    def read(content, **answer):
        assert answer in answers_in(refusal(content))
        return problem(content, **answer)

    return read
