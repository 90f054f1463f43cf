import pytest

from mtco.readers import read_sources
from mtco_core import InputError
from tests.mtco.readers.samples import text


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
def clean(sources):
    """The one problem, which must be read without a doubt."""

    def read(content, **options):
        (parsed,) = sources(content, **options)
        assert parsed.warnings == []
        return parsed.problem

    return read


@pytest.fixture
def warning(sources):
    def message(content, **options):
        (text,) = sources(content, **options)[0].warnings
        return text

    return message
