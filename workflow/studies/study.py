"""What a study says of itself: the stages that it needs, and the tables and figures that it makes."""

import inspect
import pkgutil
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from ..configuration.experiment import Experiment
from ..planning.plan import Plan

Kind = Literal["table", "figure", "file"]
# A function of a run's `Results`. By its dotted path it is imported only when called, which keeps planning quick.
Maker = Callable[..., Any] | str

_PATHS = {
    "table": ("tables/{}.csv", "tables/{}.md", "tables/{}.tex"),
    "figure": ("figures/{}.png", "figures/{}.pdf"),
    "file": ("{}",),
}


@dataclass(frozen=True)
class Output:
    """A table, a figure or another file. `needs` gives the topics of the jobs that it reads, or None for all."""

    kind: Kind
    name: str
    make: Maker
    needs: Callable[[Experiment], Collection[str] | None] = lambda experiment: None
    why_not: Callable[[Experiment], str | None] = lambda experiment: None
    is_optional: bool = False  # then nobody is told where it does not apply

    @property
    def paths(self) -> list[str]:
        """Within a run's folder."""
        return [path.format(self.name) for path in _PATHS[self.kind]]


@dataclass(frozen=True)
class Study:
    """A module of this package defines one as `STUDY`, and `report: <module>` in a study's YAML file chooses it."""

    title: str
    plan: Callable[[Plan], None]
    keys: Collection[str]  # the sections and keys of the config that it reads
    sections: Mapping[str, Sequence[Output]]  # of the report, by their headings
    main: Sequence[str]  # the first table and the first figure of these that a run has open its report
    finding: Maker  # returns sentences
    files: Sequence[Output] = ()
    setting: Maker | None = None  # returns sentences on what was run
    claims: Maker | None = None  # returns a table of verdicts
    omissions: Callable[[Experiment], Iterable[tuple[str, str | None]]] = field(default=lambda experiment: ())

    @property
    def compares(self) -> bool:
        return "variants" in self.keys


def function_of(maker: Maker) -> Callable[..., Any]:
    return pkgutil.resolve_name(maker) if isinstance(maker, str) else maker


def description_of(output: Output) -> str:
    """Its caption: the first paragraph of its function's docstring, or else its name."""
    described = inspect.getdoc(function_of(output.make)) or output.name
    return " ".join(described.partition("\n\n")[0].split())


def outputs_in(package: str, kind: Kind) -> Callable[..., Output]:
    """For a study that is a package: each table is the function of its name in `tables.py`, and so on."""
    return lambda name, **more: Output(kind, name, f"{package}.{kind}s.{name}", **more)
