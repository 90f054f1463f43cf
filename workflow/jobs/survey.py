"""One Taillard problem and all its altered copies: distances (§9.1.5, §9.8.1), SRCC (§9.2) and ranks (§9.4)."""

from typing import Any

from mtco_core.correlation import centred_ranks, rank_correlation
from mtco_core.kernels.packing import longest_path, pack_for
from mtco_core.kernels.randomness import generator
from mtco_core.objectives import evaluate, to_value
from mtco_core.transformation import transform
from workflow.jobs.sampling import sample_costs

from .instances import problem_of

_AT_A_TIME = 32  # one vector of problems, which bounds the memory


def survey(
    problem: str,
    steps: int,
    samples: int,
    reference: dict[str, Any],
    objective: str,
    seed: int,
    due_date_span: float | None = None,
) -> list[dict[str, Any]]:
    chances = [None, *((step + 1) / steps for step in range(steps))]
    family = [problem_of(problem, p_r, seed, due_date_span) for p_r in chances]
    bound = max(longest_path(member.ticks.times) for member in family)
    packs = [pack_for(member, objective, bound) for member in family]
    # The generator starts afresh for each vector, so that all problems see the same orders.
    all_costs = (
        costs
        for start in range(0, len(packs), _AT_A_TIME)
        for costs in sample_costs(
            packs[start : start + _AT_A_TIME], samples, generator("samples", problem, seed)
        )
    )
    first_ranks = centred_ranks(next(all_costs))
    rows = []
    for p_r, second, costs in zip(chances[1:], family[1:], all_costs, strict=True):
        latent = transform(family[0], second, objective=objective)
        carried_over = evaluate(second, reference["sequence"], objective)
        rows.append(
            {
                "problem": problem,
                "p_r": p_r,
                "distance": latent.distance_before,
                "transformed_distance": latent.distance,
                "srcc": rank_correlation(first_ranks, centred_ranks(costs)),
                "rank": 1 + int((costs * to_value(second, objective, 1) < carried_over).sum()),
            }
        )
    return rows
