"""The keys of a config, with their types and limits. `config/config.yaml` says what they mean."""

import itertools
import re
from collections import Counter
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from mtco_core.checks import InputError, check_choice
from mtco_core.flowshop.benchmark import entry_of, taillard_table
from mtco_core.flowshop.objectives import check_objective_name

from .instances import Family, Instance


def distinct(values: list[Any]) -> list[Any]:
    for value, count in Counter(values).items():
        if count > 1:
            raise InputError(f"{value} is listed {count} times.")
    return values


def _listed(value: object) -> object:
    return value if isinstance(value, list) else list(taillard_table()) if value == "all" else [value]


def _one_of(*choices: str) -> AfterValidator:
    return AfterValidator(lambda value: check_choice("it", value, choices) or value)  # type: ignore[func-returns-value]


def _objective(name: str) -> str:
    check_objective_name(name)
    return name


def _size(text: str) -> str:
    if not re.fullmatch(r"[1-9]\d{0,3}x[1-9]\d{0,2}", text):
        raise InputError(f"a size is jobs x machines, such as 50x20, not {text!r}.")
    return text


def _file_name(name: str) -> str:
    if not re.fullmatch(r"\w[\w-]{0,59}", name):
        raise InputError("a name becomes that of a file, so it takes up to 60 letters, digits, _ and -.")
    return name


_Name = Annotated[str, AfterValidator(_file_name)]
_LIST = (Field(min_length=1), BeforeValidator(_listed), AfterValidator(distinct))
_MAY_BE_EMPTY = _LIST[1:]
_Share = Annotated[float, Field(ge=0, le=1)]
_Count = Annotated[int, Field(ge=1, le=1_000)]
_Problems = Annotated[list[Annotated[str, AfterValidator(lambda name: entry_of(name).name)]], *_LIST]


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, strict=True, allow_inf_nan=False)


# A name, a file or a glob; a `file` with answers for its reader, or an `objective` of its own; or a `_target_`
Entry = str | dict[str, Any]


class Benchmark(Section):
    """In an experiment, each entry is one problem's name."""

    problems: Annotated[list[str], BeforeValidator(_listed)]
    p_r: Annotated[list[_Share], *_MAY_BE_EMPTY]
    instances: list[list[str]] = []
    tasks: Annotated[list[Annotated[int, Field(ge=1, le=100)]], *_MAY_BE_EMPTY] = []
    relation: Annotated[list[str], *_LIST] = ["redraw"]
    amount: Annotated[list[Annotated[float, Field(ge=0)]], *_LIST] = [0.02]
    unrelated: Annotated[list[_Share], *_LIST] = [0.0]
    shuffle: Annotated[list[bool], *_LIST] = [False]
    library: Annotated[list[Annotated[int, Field(ge=0, le=1_000)] | str], *_LIST] = [0]
    training: list[str] = []

    def instances_of(self, problems: list[str]) -> list[Instance]:
        if self.instances:
            return [Instance(names, library=library) for names in self.instances for library in self.library]
        lists = self.tasks, self.relation, self.amount, self.unrelated, self.shuffle
        ways: list[tuple[Any, Any]] = [(None, Family(*each)) for each in itertools.product(*lists)]
        ways = ways or [(p_r, None) for p_r in self.p_r]
        return [
            Instance([name], *way, library) for name in problems for way in ways for library in self.library
        ]


class BenchmarkConfig(Benchmark):
    problems: Annotated[list[Entry], BeforeValidator(_listed)]  # type: ignore[assignment]
    instances: list[list[Entry]] = []  # type: ignore[assignment]
    training: Annotated[list[Entry], BeforeValidator(_listed)] = []  # type: ignore[assignment]
    best_known: str | None = None


class Budget(Section):
    evaluations: Annotated[list[Annotated[int, Field(ge=1, le=10**15)] | None], *_LIST]


class RecordSet(Section):
    problems: Annotated[list[str], BeforeValidator(_listed)]
    objective: Annotated[str, _one_of("makespan", "flowtime")]
    seconds: float = Field(ge=0, le=10**7)


class Reference(Section):
    method: Literal["auto", "solver", "iterated_greedy"]
    iterations: int | None = Field(ge=0, le=10**12)
    effort: float = Field(default=1, gt=0, le=10**6)


class Survey(Section):
    problems: _Problems
    p_r_steps: _Count
    samples: int = Field(ge=2, le=2_000_000)  # all the samples' costs are held at once
    table1_p_r: _Share
    table1_repetitions: _Count

    @property
    def chances(self) -> list[float]:
        """Each copy's p_r."""
        return [(step + 1) / self.p_r_steps for step in range(self.p_r_steps)]


class Transfer(Section):
    sizes: Annotated[list[Annotated[str, AfterValidator(_size)]], *_LIST]
    counts: Annotated[list[Annotated[int, Field(ge=2, le=1_000)]], *_LIST]
    changes: Annotated[list[_Share], *_LIST]
    families: _Count
    iterations: int = Field(ge=1, le=10**9)


class Config(Section):
    """`search`, `variants` and `sweep` are checked when they are resolved into variants."""

    name: str | None
    scale: str
    report: str = "comparison"
    seed: int
    objective: Annotated[str, AfterValidator(_objective)]
    repetitions: _Count
    due_date_span: float = Field(gt=0, le=10)
    benchmark: BenchmarkConfig
    budget: Budget
    search: dict[str, Any]
    variants: dict[str, dict[str, Any]]
    sweep: dict[str, Annotated[list[Any], Field(min_length=1)]]
    baseline: str
    contrasts: dict[str, Annotated[list[str], Field(min_length=2, max_length=2)]]
    controls: Annotated[list[str], BeforeValidator(_listed), AfterValidator(distinct)]
    reference: Reference
    survey: Survey
    transfer: Transfer
    records: dict[str, RecordSet]
    against_baseline: bool
    tables: dict[_Name, str]
    figures: dict[_Name, str]
    options: dict[str, object]
    files: Annotated[list[str], BeforeValidator(_listed)]
    redo: Annotated[list[str], BeforeValidator(_listed)]
