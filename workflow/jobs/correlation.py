"""How alike a problem and its copies rank random orders (§9.2), and how its best order ranks on each (§9.4)."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypedDict

import numpy as np

from mtco_core import Problem
from mtco_core.correlation import centred_ranks, rank_correlation
from mtco_core.kernels.packing import longest_path, pack_for
from mtco_core.kernels.randomness import generator
from mtco_core.objectives import evaluate, to_value

from .sampling import sample_costs
from .work import Inputs, Work

_AT_A_TIME = 32  # one vector of problems, which bounds the memory


class CorrelationRow(TypedDict):
    p_r: float
    srcc: float
    rank: int


@dataclass(frozen=True)
class RankCorrelation(Work):
    first: str
    copies: dict[str, float]  # each one's name and p_r
    samples: int
    reference: str  # the key of the reference schedule of `first`
    objective: str
    seed: int

    def compute(self, inputs: Inputs) -> list[CorrelationRow]:
        problems = [inputs.problem(name) for name in (self.first, *self.copies)]
        (reference,) = inputs.stored(self.reference)["rows"]
        all_costs = self._costs(problems)
        first_ranks, rows = centred_ranks(next(all_costs)), []
        for p_r, second, costs in zip(self.copies.values(), problems[1:], all_costs, strict=True):
            carried_over = evaluate(second, reference["sequence"], self.objective)
            better = costs * to_value(second, self.objective, 1) < carried_over
            srcc = rank_correlation(first_ranks, centred_ranks(costs))
            rows.append(CorrelationRow(p_r=p_r, srcc=srcc, rank=1 + int(better.sum())))
        return rows

    def _costs(self, problems: list[Problem]) -> Iterator[np.ndarray]:
        """Each problem's. The generator starts afresh for each vector, so that all see the same orders."""
        bound = max(longest_path(problem.ticks.times) for problem in problems)
        packs = [pack_for(problem, self.objective, bound) for problem in problems]
        for start in range(0, len(packs), _AT_A_TIME):
            stream = generator("samples", self.first, self.seed)
            yield from sample_costs(packs[start : start + _AT_A_TIME], self.samples, stream)
