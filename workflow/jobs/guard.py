"""Making sure that a job runs the code under whose fingerprint it stores its results."""

from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path

from mtco_core import InputError

from ..store import checksum


class CodeGuard:
    """Make it before importing the code, and `check` before storing anything."""

    def __init__(self, files: dict[str, str]) -> None:
        """`files` holds each file's checksum when the run began."""
        self._stamps = {Path(file): _stamp(Path(file)) for file in files}
        for file, stamp in self._stamps.items():
            if stamp is None or checksum(file) != files[str(file)]:
                raise _edited(file)
            _drop_older_bytecode(file)

    def check(self) -> None:
        """By the files' times, so that an edit is noticed even if it has been undone since."""
        for file, stamp in self._stamps.items():
            if _stamp(file) != stamp:
                raise _edited(file)


def _stamp(file: Path) -> tuple[int, ...] | None:
    try:
        status = file.stat()
    except OSError:
        return None
    return status.st_ctime_ns, status.st_mtime_ns, status.st_size


def _drop_older_bytecode(file: Path) -> None:
    """Python would miss an edit that kept the size, within the second of the version before."""
    bytecode = Path(cache_from_source(str(file)))
    with suppress(OSError):
        if bytecode.stat().st_mtime_ns < file.stat().st_ctime_ns:
            bytecode.unlink()


def _edited(file: Path) -> InputError:
    return InputError(
        f"{file} was edited after this run began, so the job stopped without storing that result."
        " Run the same command again."
    )
