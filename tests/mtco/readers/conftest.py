import pytest

from mtco.readers import read_sources
from mtco_core import InputError
from tests.mtco.readers.samples import text


@pytest.fixture
def readings(tmp_path):
    """Reads bytes, text or rows from a file whose name says nothing of its kind."""

    def read(content, **options):
        content = text(content) if isinstance(content, list) else content
        path = tmp_path / "shop.dat"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_sources(path, **options)

    return read


@pytest.fixture
def problem(readings):
    def read(content, **options):
        (reading,) = readings(content, **options)
        return reading.problem

    return read


@pytest.fixture
def refusal(readings):
    def message(content, **options):
        with pytest.raises(InputError, match=r"shop\.dat: ") as caught:
            readings(content, **options)
        return str(caught.value)

    return message
