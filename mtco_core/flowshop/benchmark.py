"""Taillard's 120 benchmark problems, generated from their seeds.

E. Taillard, "Benchmarks for basic scheduling problems", EJOR 64 (1993). `taillard.csv`
holds his seeds and the best-known values; its header gives their sources.
"""

import csv
import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..checks import InputError
from .problem import LONGEST_GENERATED, Problem

__all__ = ["entry_of", "taillard", "taillard_table"]

_MODULUS = 2**31 - 1


class Entry(NamedTuple):
    """What is known of one problem."""

    name: str
    jobs: int
    machines: int
    seed: int
    ub_classic: int
    ub_best: int
    optimal: int
    flowtime_best: int


@cache
def taillard_table() -> dict[str, Entry]:
    lines = Path(__file__).with_name("taillard.csv").read_text(encoding="utf-8").splitlines()
    _, *rows = csv.reader(line for line in lines if not line.startswith("#"))
    return {name: Entry(name, *map(int, numbers)) for name, *numbers in rows}


def entry_of(name: str) -> Entry:
    match = re.fullmatch(r"tai?-?([0-9]{1,3})", str(name).strip().lower())
    entry = taillard_table().get(f"ta{int(match[1]):03}") if match else None
    if entry is None:
        raise InputError(f"Taillard's problems are named ta001 to ta120, not {name!r}.")
    return entry


def taillard(name: str) -> Problem:
    """One of Taillard's problems, on which §9.1 builds its benchmark.

    Its `name` is from "ta001" to "ta120". Spellings such as "Ta51" and "tai51" work too.

    Examples
    --------
    >>> taillard("ta051")
    Problem('ta051', 50 jobs x 20 machines)
    """
    entry = entry_of(name)
    seed, times = entry.seed, []
    for _ in range(entry.jobs * entry.machines):
        seed = 16807 * seed % _MODULUS
        times.append(1 + LONGEST_GENERATED * seed // _MODULUS)
    return Problem(np.reshape(times, (entry.machines, entry.jobs)).T, name=entry.name)
