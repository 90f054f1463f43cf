"""A task of an experiment: a problem as it is, or an altered copy of it."""

from typing import Any, NamedTuple

from mtco_core import related
from mtco_core.replacement import relative

FIRST_OF_A_LIBRARY = 100  # the number of its first relative, which no set of tasks reaches


class Relative(NamedTuple):
    """As `mtco_core.relatives` makes them."""

    number: int
    relation: str
    amount: float
    is_related: bool
    shuffle: bool


class Task(NamedTuple):
    """The problem `name`; or its partner at `p_r`, or one of its relatives."""

    name: str
    p_r: float | None = None
    relative: Relative | None = None

    @property
    def suffix(self) -> str:
        """It follows the problem's name, or what stands for that in the store."""
        if self.relative:
            number, relation, amount, is_related, shuffle = self.relative
            return (
                f"_{relation}{amount:.10g}_{'' if is_related else 'other'}{number + 1}{'_shuffled' * shuffle}"
            )
        return "" if self.p_r is None else f"_pr{round(self.p_r, 10):.10g}"

    def made_from(self, problem: Any, seed: int) -> Any:
        if self.relative:
            number, relation, amount, is_related, shuffle = self.relative
            return relative(problem, number, relation, amount, seed, is_related, shuffle)
        return problem if self.p_r is None else related(problem, self.p_r, seed)


def task_of(fields: Any) -> Task:
    """From its fields, as JSON gives them back."""
    name, p_r, relative = fields
    return Task(name, p_r, relative and Relative(*relative))
