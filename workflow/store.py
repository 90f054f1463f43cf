"""Results kept under a hash of all that decides them, so that every run shares them.

An item is the smallest piece of work, such as one search. A job works through a list of items. It stores each
as it goes, and at the end writes all of them into its output file. The store is a cache: whatever in it is
missing or damaged is made again.
"""

import hashlib
import json
import zipfile
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypedDict

from mtco.atomic import atomic
from mtco_core import InputError

from .paths import SPECS, STORE

__all__ = ["write_text"]

READS = ".reads"  # in an archive of problems

Row = Mapping[str, Any]  # each kind of work has a TypedDict of its own


class Machine(TypedDict):
    """What computed an item."""

    processor: str
    system: str
    versions: dict[str, str]
    commit: str | None


class Stored(TypedDict):
    key: str
    rows: Sequence[Row]
    cpu_seconds: float
    machine: Machine
    reads: dict[str, str | None]  # see `reads.py`


class ItemSpec(TypedDict):
    key: str
    work: str  # the name of a subclass of Work in the stage's module
    arguments: Row
    where: str  # for an error


class JobSpec(TypedDict):
    items: list[ItemSpec]
    inputs: list[str]
    path: list[str]  # the PYTHONPATH of the command, which a cluster may not pass on
    files: dict[str, Sequence[int]]  # the time and the size of each file that the key goes by
    is_watched: bool  # whether it runs a user's code, or rests on a job that does
    minutes: int
    commit: str | None


class RunSpec(TypedDict):
    key: str
    code: str  # of our own tables, figures and report
    experiment: Row
    parts: Sequence[tuple[str, Row, list[str]]]  # see `planning.plan.Part`
    jobs: dict[str, list[str]]  # the topics of each output
    doing: dict[str, str]  # for each item's key
    benchmark: Mapping[str, Sequence[Any]]  # the fields of the instances of each set
    watched: list[str]  # the outputs of the jobs that are
    overrides: list[str]
    command: list[str] | None  # the same, unless it repeats a saved config
    path: list[str]
    commit: str | None


def digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:24]


def checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def item_path(key: str) -> Path:
    return STORE / "items" / key[:2] / f"{key}.json"


def changed_among(place: Path, checksums: Mapping[str, str]) -> list[str]:
    """The files that are missing, or not as they were."""
    return [
        file
        for file, was in checksums.items()
        if not (place / file).is_file() or checksum(place / file) != was
    ]


def outputs_in(spec: RunSpec, topics: Collection[str] | None = None) -> list[str]:
    """Those with items, of the jobs with these `topics` or of all."""
    wanted = (file for file, own in spec["jobs"].items() if topics is None or set(topics) & set(own))
    return [file for file in wanted if file.endswith(".json")]


def reads_in(output: Path) -> dict[str, str | None]:
    """What a user's code read for a job's output. If two items saw two versions, neither counts."""
    if output.suffix == ".zip":
        with zipfile.ZipFile(output) as archive:
            return json.loads(archive.read(READS))
    reads: dict[str, str | None] = {}
    for file, version in (pair for item in read(output).values() for pair in item["reads"].items()):
        reads[file] = version if reads.get(file, version) == version else "mixed"
    return reads


def hash_in(output: Path) -> str:
    """A job's output is named as in `ta051-3fa0c1d2e5b7.json`, and its spec by that hash."""
    return output.stem.rpartition("-")[2]


def spec_of(key: str) -> Any:
    """The `JobSpec` or `RunSpec` that the Snakefile wrote."""
    found = find(SPECS / f"{key}.json")
    if found is None:
        raise InputError(
            f"{SPECS} does not say what to do. Run the command from the folder where Snakemake ran."
        )
    return found


def find(path: Path) -> Any:
    """The object in a JSON file, or None if it is missing or damaged."""
    try:
        found = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return None
    return found if isinstance(found, dict) else None


def find_item(key: str) -> Stored | None:
    found = find(item_path(key))
    return found if found and found.get("key") == key else None


def read(path: Path) -> Any:
    """The object in a JSON file that seemed whole when the run began."""
    found = find(path)
    if found is None:
        raise damaged(path)
    return found


def damaged(path: Path) -> InputError:
    """Removes the file, so that the next command makes it again."""
    path.unlink(missing_ok=True)
    return InputError(f"{path} was damaged or removed. Run the same command again.")


def is_cut_short(output: Path) -> bool:
    """A quick look at a job's output, if it is there. Our JSON has its only line break at its end."""
    if not output.exists():
        return False
    if output.suffix == ".zip":
        return not zipfile.is_zipfile(output)
    with output.open("rb") as file:
        file.seek(max(output.stat().st_size - 1, 0))
        return file.read() != b"\n"


def write(path: Path, data: object) -> None:
    write_text(path, json.dumps(data, separators=(",", ":")) + "\n", durable=False)


def write_text(path: Path, text: str, durable: bool = True) -> None:
    with writing(path, durable) as temporary:
        temporary.write_text(text, encoding="utf-8", newline="")


@contextmanager
def writing(path: Path, durable: bool = True) -> Iterator[Path]:
    """A temporary file that takes the place of `path` once it is whole."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with atomic(path, durable) as temporary:
            yield temporary
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror or error}.") from None
