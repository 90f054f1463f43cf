"""How strong the baseline `alone` is, on ta051-060 with five seeds each."""

from collections.abc import Iterator
from typing import Any

import numpy as np

import mtco
from mtco_core.flowshop.benchmark import taillard_table

_NAMES = [f"ta{number:03}" for number in range(51, 61)]


def run() -> Iterator[dict[str, Any]]:
    for evaluations in (200_000, 2_000_000, 10_000_000):
        runs = [
            (
                mtco.search(mtco.taillard(name), "alone", evaluations=evaluations, seed=seed)[0],
                taillard_table()[name].ub_best,
            )
            for name in _NAMES
            for seed in range(5)
        ]
        yield {
            "evaluations": evaluations,
            "% above the best known": np.mean([100 * (outcome.value / best - 1) for outcome, best in runs]),
            "seconds": np.mean([outcome.seconds for outcome, _ in runs]),
        }
