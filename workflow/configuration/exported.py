"""Problems as other programs get them, under names that tie their results to those very problems."""

import hashlib
import re
from collections.abc import Iterable
from typing import Any

from mtco_core import InputError, Problem, kind_of

from ..store import digest
from .experiment import Experiment
from .instances import Instance


def text_of(problem: Any) -> tuple[str, str]:
    """The contents of its file, and that file's extension."""
    if not isinstance(problem, Problem):
        if not hasattr(problem, "text"):
            raise InputError(f"{kind_of(problem)} cannot be exported, since it has no method text().")
        return problem.text(), getattr(problem, "extension", ".txt")
    lines = [f"{problem.n_jobs} {problem.n_machines}", *map(_line_of, problem.times.tolist())]
    if problem.due_dates is not None:
        lines += ["due dates", _line_of(problem.due_dates.tolist())]
    return "\n".join(lines) + "\n", ".jobs.txt"


def sha256_of(problem: Any) -> str:
    return hashlib.sha256(text_of(problem)[0].encode()).hexdigest()


def exported_name(experiment: Experiment, instance: Instance, checksums: Iterable[str]) -> str:
    """It ends in a hash of its files, unless the name alone decides them, as in the paper's published list."""
    is_drawn_otherwise = any(map(experiment.span_for, instance.names)) or (
        experiment.seed and instance.is_altered
    )
    if is_drawn_otherwise or experiment.files.keys() & set(instance.names):
        return f"{instance.name}~{digest(list(checksums))[:8]}"
    return instance.name


def _line_of(numbers: Iterable[float]) -> str:
    return " ".join([repr(number).removesuffix(".0") for number in numbers])


def order_in(text: str, problem: Any) -> list[int]:
    """From a cell, in which items count from 1."""
    kind, words = kind_of(problem), re.findall(r"[^\s,;\[\]]+", text)
    (item, items), size = kind.words, kind.size
    fault = f"the order is no permutation of the {items} 1 to {size}"
    for word in (word for word in words if not re.fullmatch(r"[0-9]{1,9}(\.0?)?", word)):
        raise InputError(f"{fault}: {word!r:.40} is no whole number.")
    numbers = [int(word.partition(".")[0]) for word in words]
    if len(numbers) != size:
        raise InputError(f"{fault}: it has {len(numbers)} {items}.")
    for number in sorted(set(range(1, size + 1)) - set(numbers)):
        hint = f" {items.capitalize()} count from 1." if 0 in numbers else ""
        raise InputError(f"{fault}: {item} {number} is missing.{hint}")
    return [number - 1 for number in numbers]
