"""Checks on a path before any work is done for it."""

import os
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from mtco_core.checks import InputError

from ..atomic import atomic

AnyPath = str | os.PathLike[str]


def check_output(path: AnyPath, extensions: tuple[str, ...], inputs: Iterable[AnyPath] = ()) -> str:
    """The path's extension, if a file of that kind can be written there and is none of the `inputs`."""
    target = Path(path)
    if target.suffix.lower() not in extensions:
        raise InputError(f"{path} must end in {', '.join(extensions[:-1])} or {extensions[-1]}.")
    try:
        if target.exists():
            if any(Path(source).exists() and target.samefile(source) for source in inputs):
                raise InputError(f"{path} is an input, and is never written over. Choose another name.")
            if not (target.is_file() and os.access(target, os.W_OK)):
                raise InputError(f"{path} cannot be written: it is read-only, or no ordinary file.")
        tempfile.TemporaryFile(dir=Path(os.path.realpath(target)).parent).close()
    except OSError as error:
        cause = "its folder does not exist" if isinstance(error, FileNotFoundError) else error.strerror
        raise InputError(f"{path} cannot be written: {cause}.") from None
    return target.suffix.lower()


@contextmanager
def writing(path: AnyPath) -> Iterator[Path]:
    """As `atomic`, but a full disk or a locked file is an `InputError` that names the path."""
    try:
        with atomic(path) as temporary:
            yield temporary
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror or error}.") from None
