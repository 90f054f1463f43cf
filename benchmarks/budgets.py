"""How a benchmark's seconds are given to the solver."""

from typing import Any, NamedTuple

from mtco.solver.trial import iterations_in
from mtco_core import Problem


class Budgets(NamedTuple):
    counted: bool  # as iterations, which give the same result on a busy machine
    most_seconds: float

    def limit(self, problem: Problem, seconds: float) -> dict[str, Any]:
        """The argument of `solve`."""
        return {"iterations": iterations_in(problem, seconds)} if self.counted else {"seconds": seconds}
