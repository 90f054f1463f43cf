"""Telling the user what happened. A job writes its error to its log, which Snakemake then shows."""

import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from mtco.text import printable
from mtco_core import InputError


def say(line: str) -> None:
    with suppress(OSError):  # its reader may have gone, as after `| head`
        print(printable(line), file=sys.stderr, flush=True)


@contextmanager
def reported(doing: str, log: Path) -> Iterator[None]:
    """End the process if the block fails. Our own errors are one line; any other has its traceback."""
    try:
        yield
    except KeyboardInterrupt:
        raise SystemExit(130) from None
    except (Exception, SystemExit) as error:
        if isinstance(error, InputError):
            text = f"Error in {printable(doing)}: {error}\n"
        else:
            text = f"Error in {printable(doing)}:\n{traceback.format_exc()}"
        try:
            log.parent.mkdir(parents=True, exist_ok=True)
            log.write_text(text, encoding="utf-8")
            say(f"It failed, and {log} says why.")
        except OSError:  # the disk may be what failed
            sys.stderr.write(text)
        raise SystemExit(1) from None
