"""How a job says what went wrong: on its standard error, and in a log for when that is on a cluster."""

import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from mtco.text import printable
from mtco_core import InputError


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
        sys.stderr.write(text)
        with suppress(OSError):  # the disk may be what failed
            log.write_text(text, encoding="utf-8")
        raise SystemExit(1) from None
