"""Making sure that a job runs the code under whose fingerprint it stores its results."""

from pathlib import Path

from mtco_core import InputError

from ..store import checksum


class CodeGuard:
    """`check` before storing anything."""

    def __init__(self, files: dict[str, str]) -> None:
        """`files` holds each file's `version_of` when the run began."""
        self._stamps = {Path(file): _stamp(Path(file)) for file in files}
        for file, stamp in self._stamps.items():
            if stamp is None or version_of(file, checksum(file)) != files[str(file)]:
                raise _edited(file)

    def check(self) -> None:
        """By the files' times, so that an edit is noticed even if it has been undone since."""
        for file, stamp in self._stamps.items():
            if _stamp(file) != stamp:
                raise _edited(file)


def version_of(file: Path, content: str) -> str:
    """With its time, since a job has imported its module before it can look."""
    return f"{content} {file.stat().st_mtime_ns}"


def _stamp(file: Path) -> tuple[int, ...] | None:
    try:
        status = file.stat()
    except OSError:
        return None
    return status.st_ctime_ns, status.st_mtime_ns, status.st_size


def _edited(file: Path) -> InputError:
    return InputError(
        f"{file} was edited after this run began, so the job stopped without storing that result."
        " Run the same command again."
    )
