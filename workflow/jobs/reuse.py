"""Table 1: Problem 1's reference schedule reused on Problem 2 (TranHQ), against NEH and RandLS."""

import time
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from mtco_core.heuristics import neh, rand_ls
from mtco_core.kernels.costs import cost_of
from mtco_core.kernels.packing import Packed, pack
from mtco_core.kernels.randomness import generator
from mtco_core.objectives import evaluate
from mtco_core.transformation import distance

from .instances import problem_of

_TIMINGS = 5
_SHORTEST_TIMING = 1e-3  # seconds; a quicker call is repeated until it fills this


def reuse(
    problem: str,
    p_r: float,
    repetitions: int,
    reference: dict[str, Any],
    objective: str,
    seed: int,
    due_date_span: float | None = None,
) -> dict[str, Any]:
    first = problem_of(problem, None, seed, due_date_span)
    second = problem_of(problem, p_r, seed, due_date_span)
    packed, carried_over = pack(second, objective), np.array(reference["sequence"])
    methods: dict[str, Callable[[np.ndarray], np.ndarray]] = {
        "tranhq": lambda rng: carried_over,
        "neh": lambda rng: np.array(neh(second, objective)),
        "randls": lambda rng: np.array(rand_ls(second, objective, rng)),
    }
    row = {"problem": problem, "distance": distance(first, second, objective=objective)}
    for name, method in methods.items():
        rngs = [generator(name, second.name, repetition, seed) for repetition in range(repetitions)]
        drawn = rngs if name == "randls" else rngs[:1]  # the others give the same order each time
        row[name] = float(np.mean([evaluate(second, method(rng), objective) for rng in drawn]))
        solved = partial(_solved, packed, method, rngs[0])
        row[f"{name}_seconds"] = float(
            np.median([_seconds(solved) for _ in range(min(repetitions, _TIMINGS))])
        )
    return row


def _solved(packed: Packed, method: Callable[[np.ndarray], np.ndarray], rng: np.ndarray) -> int:
    """Each method is timed to an order and its value."""
    return cost_of(*packed, method(rng))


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
