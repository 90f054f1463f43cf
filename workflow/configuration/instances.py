"""An instance: the tasks that are searched together, and the library that they may borrow from."""

from typing import Any, NamedTuple

from mtco_core.replacement import count_of_related

from ..jobs.tasks import FIRST_OF_A_LIBRARY, Relative, Task

FACTORS = ("tasks", "relation", "amount", "unrelated", "shuffle", "library")


class Family(NamedTuple):
    """A set of relatives of one base."""

    tasks: int
    relation: str
    amount: float
    unrelated: float
    shuffle: bool


class Instance(NamedTuple):
    """The problems of these `names`; or one problem and its partner at `p_r`; or a `family` of its relatives.

    Its `library` is a number of further relatives, or the path of the user's own.
    """

    names: list[str]
    p_r: float | None = None
    family: Family | None = None
    library: int | str = 0

    @property
    def is_altered(self) -> bool:
        return self.p_r is not None or self.family is not None

    @property
    def label(self) -> str:
        """The column `problem` of its runs."""
        return " + ".join(self.names)

    @property
    def name(self) -> str:
        """The column `instance`."""
        parts = [self.label, "" if self.p_r is None else f"pr{self.p_r:.10g}"]
        if self.family:
            tasks, relation, amount, unrelated, shuffle = self.family
            parts += [f"x{tasks}", f"{relation}{amount:.10g}", f"unrelated{unrelated:g}" * bool(unrelated)]
            parts += ["shuffled" * shuffle]
        parts += [f"library{self.library}" if isinstance(self.library, int) else self.library] * bool(
            self.library
        )
        return "_".join(filter(None, parts))

    @property
    def tasks(self) -> list[Task]:
        if self.family:
            return [self._relative(number, is_related) for number, is_related in enumerate(self.related)]
        firsts = [Task(name) for name in self.names]
        return firsts if self.p_r is None else [*firsts, Task(self.names[0], self.p_r)]

    @property
    def related(self) -> list[bool]:
        """For each task, whether it has the instance's base. Listed problems count as related."""
        if not self.family:
            return [True] * len(self.tasks)
        count = count_of_related(self.family.tasks, self.family.unrelated)
        return [task < count for task in range(self.family.tasks)]

    @property
    def further_relatives(self) -> list[Task]:
        count = self.library if isinstance(self.library, int) else 0
        return [self._relative(FIRST_OF_A_LIBRARY + number, True) for number in range(count)]

    def columns(self, library: int) -> dict[str, Any]:
        """Those that describe it in `runs.parquet`, with a `library` of so many entries. `related` is by task."""
        relation = None if self.p_r is None else "redraw"
        family = self.family or Family(len(self.tasks), relation, self.p_r, 0.0, False)  # type: ignore[arg-type]
        named = {"instance": self.name, "problem": self.label, "p_r": self.p_r}
        return named | family._asdict() | {"library": library, "related": self.related}

    def _relative(self, number: int, is_related: bool) -> Task:
        assert self.family
        _, relation, amount, _, shuffle = self.family
        return Task(self.names[0], None, Relative(number, relation, amount, is_related, shuffle))


def instance_of(fields: Any) -> Instance:
    """From its fields, as JSON gives them back."""
    names, p_r, family, library = fields
    return Instance(names, p_r, family and Family(*family), library)
