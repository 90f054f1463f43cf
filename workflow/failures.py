"""Telling the user what happened. A job writes its error to its log, which Snakemake then shows."""

import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from mtco.text import printable
from mtco_core import InputError


class Failure(SystemExit):
    """It has been reported."""


def say(line: str) -> None:
    with suppress(OSError):  # its reader may have gone, as after `| head`
        print(printable(line), file=sys.stderr, flush=True)


@contextmanager
def reported(doing: str, log: Path | None = None) -> Iterator[None]:
    """End the process if the block fails. Our own errors and the disk's are one line; any other has its traceback."""
    try:
        yield
    except KeyboardInterrupt:
        raise SystemExit(130) from None
    except (Exception, SystemExit) as error:
        if isinstance(error, InputError):
            text = f"Error in {printable(doing)}: {error}\n"
        elif isinstance(error, OSError) and error.filename:
            text = f"Error in {printable(doing)}: {printable(str(error.filename))}: {error.strerror}.\n"
        else:
            text = f"Error in {printable(doing)}:\n{traceback.format_exc()}"
        sys.stderr.write(f"It failed, and {log} says why.\n" if log and _is_written(log, text) else text)
        raise Failure(1) from None


def _is_written(log: Path, text: str) -> bool:
    try:
        log.parent.mkdir(parents=True, exist_ok=True)
        log.write_text(text, encoding="utf-8")
    except OSError:  # the disk may be what failed
        return False
    return True
