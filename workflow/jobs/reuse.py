"""The stage `reuse_schedules`, Table 1: a reference schedule on Problem 2 (TranHQ), against NEH and RandLS."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from statistics import fmean, median
from typing import TypedDict, cast

import numpy as np

from mtco_core import Kind, distance, evaluate, kind_of, neh, rand_ls
from mtco_core.kernels.randomness import generator

from .runner import main
from .work import Inputs, Work

_TIMINGS = 5
_SHORTEST_TIMING = 1e-3  # seconds; a quicker call is repeated until it fills this

Method = Callable[[np.ndarray], np.ndarray]  # from a stream of random numbers to an order


class ReuseRow(TypedDict):
    distance: float
    tranhq: float
    tranhq_seconds: float
    neh: float
    neh_seconds: float
    randls: float
    randls_seconds: float


@dataclass(frozen=True)
class Reuse(Work):
    first: str
    second: str
    repetitions: int
    reference: str  # the key of the reference schedule of `first`
    objective: str
    seed: int

    def compute(self, inputs: Inputs) -> list[ReuseRow]:
        first, second, objective = inputs.problem(self.first), inputs.problem(self.second), self.objective
        carried_over = np.array(inputs.stored(self.reference)["rows"][0]["sequence"])
        methods: dict[str, Method] = {
            "tranhq": lambda rng: carried_over,
            "neh": lambda rng: np.array(neh(second, objective)),
            "randls": lambda rng: np.array(rand_ls(second, objective, rng)),
        }
        row = {"distance": distance(first, second, objective=objective)}
        for name, method in methods.items():
            rngs = [
                generator(name, second.name, repetition, self.seed) for repetition in range(self.repetitions)
            ]
            drawn = rngs if name == "randls" else rngs[:1]  # the others give the same order each time
            row[name] = fmean(evaluate(second, method(rng), objective) for rng in drawn)
            solved = partial(_solved, kind_of(second, objective), method, rngs[0])
            row[f"{name}_seconds"] = median(_seconds(solved) for _ in range(min(self.repetitions, _TIMINGS)))
        return [cast(ReuseRow, row)]


def _solved(kind: Kind, method: Method, rng: np.ndarray) -> float:
    """Each method is timed to an order and its value."""
    return kind.cost_of(method(rng))


def _seconds(call: Callable[[], object]) -> float:
    """On the thread's clock, which waits for no other job."""
    repeats = 1
    while True:
        start = time.thread_time()
        for _ in range(repeats):
            call()
        if (elapsed := time.thread_time() - start) >= _SHORTEST_TIMING:
            return elapsed / repeats
        repeats *= 4


if __name__ == "__main__":
    main(globals())
