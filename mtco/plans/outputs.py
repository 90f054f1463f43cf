"""Checks on a path before any work is done for it, and writing that loses nothing."""

import filecmp
import os
import shutil
import tempfile
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from mtco_core.checks import InputError

from ..atomic import atomic
from ..input_warning import InputWarning
from .seals import is_sealed, sealed

AnyPath = str | os.PathLike[str]


def check_output(path: AnyPath, extensions: tuple[str, ...], inputs: Iterable[AnyPath] = ()) -> str:
    """The path's extension, if a file of that kind can be written there and is none of the `inputs`."""
    target = Path(path)
    if target.suffix.lower() not in extensions:
        choices = filter(None, (", ".join(extensions[:-1]), extensions[-1]))
        raise InputError(f"{path} must end in {' or '.join(choices)}.")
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
    """As `atomic`, but a file that is there is first copied to a free name, unless it is just as we sealed it.

    A full disk or a locked file is an `InputError` that names the path.
    """
    target, copy = Path(path), None
    try:
        with atomic(path) as temporary:
            yield temporary
            has_content = target.exists() and target.stat().st_size > 0
            if has_content and not (is_untouched(target) or filecmp.cmp(target, temporary, shallow=False)):
                names = (target.with_stem(f"{target.stem}.kept-{number}") for number in count(1))
                copy = next(name for name in names if not os.path.lexists(name))
                with atomic(copy) as partial:
                    shutil.copy2(target, partial)
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror or error}.") from None
    if copy is not None:
        text = f"{path} was not as this mtco writes it, so it may hold your changes. The old file is kept as {copy}."
        warnings.warn(text, InputWarning, stacklevel=5)


def write_sealed(path: AnyPath, data: bytes) -> None:
    with writing(path) as temporary:
        temporary.write_bytes(sealed(data, Path(path).suffix.lower()))


def is_untouched(path: Path) -> bool:
    return is_sealed(path.read_bytes(), path.suffix.lower())
