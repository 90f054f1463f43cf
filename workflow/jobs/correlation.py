"""The stage `rank_correlation`: how alike problems rank random orders (§9.2), and a best order's rank (§9.4)."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypedDict

import numpy as np

from mtco_core import Problem, evaluate, kind_of
from mtco_core.correlation import centred_ranks, rank_correlation
from mtco_core.flowshop.kernels.packing import longest_path, pack_for
from mtco_core.flowshop.objectives import OBJECTIVES
from mtco_core.jit.lanes import LANES
from mtco_core.kernels.randomness import generator, permutations

from .runner import main
from .sampling import sample_costs
from .work import Inputs, Work

# These bound the memory. Problems that are sampled together share the cost of shuffling.
_COSTS_AT_A_TIME, _JOBS_AT_A_TIME = 13_000_000, 1_000_000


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
        all_costs = (
            self._in_lanes(problems)
            if self.objective in OBJECTIVES and isinstance(problems[0], Problem)
            else map(self._one_by_one, problems)
        )
        first_ranks, rows = centred_ranks(next(all_costs)), []
        for p_r, second, costs in zip(self.copies.values(), problems[1:], all_costs, strict=True):
            carried_over = evaluate(second, reference["sequence"], self.objective)
            better = kind_of(second, self.objective).values_of(costs) < carried_over
            srcc = rank_correlation(first_ranks, centred_ranks(costs))
            rows.append(CorrelationRow(p_r=p_r, srcc=srcc, rank=1 + int(better.sum())))
        return rows

    def _in_lanes(self, problems: list[Problem]) -> Iterator[np.ndarray]:
        """Each problem's costs. The generator starts afresh for each group, so that all see the same orders."""
        bound = max(longest_path(problem.ticks.times) for problem in problems)
        packs = [pack_for(problem, self.objective, bound) for problem in problems]
        step = LANES * max(1, _COSTS_AT_A_TIME // (LANES * self.samples))
        for start in range(0, len(packs), step):
            stream = generator("samples", self.first, self.seed)
            yield from sample_costs(packs[start : start + step], self.samples, stream)

    def _one_by_one(self, problem: Problem) -> np.ndarray:
        """The costs of one problem, for an objective that is a function."""
        kind, stream = kind_of(problem, self.objective), generator("samples", self.first, self.seed)
        step = _JOBS_AT_A_TIME // kind.size + 1
        counts = [min(step, self.samples - start) for start in range(0, self.samples, step)]
        return np.concatenate([kind.costs_of(permutations(stream, count, kind.size)) for count in counts])


if __name__ == "__main__":
    main(globals())
