"""The keys of an experiment, with their types and limits. `config/config.yaml` says what they mean."""

import math
import re
from collections import Counter
from dataclasses import asdict
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from mtco_core import Settings
from mtco_core.checks import InputError, check_choice
from mtco_core.flowshop.benchmark import entry_of, taillard_table
from mtco_core.flowshop.objectives import check_objective_name

from ..jobs.benchmark import random_size

FORMAT = 4  # of a folder of results; `config.yaml`, `provenance.json` and each parquet file carry it
SEARCH_DEFAULTS = asdict(Settings()) | {"forms": list(Settings().forms)}
MTCO, IMPORTED = (
    "mtco.algorithms.paper.mtco",
    "workflow.jobs.search.imported",
)  # targets that a config leaves unsaid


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
_Share = Annotated[float, Field(ge=0, le=1)]
_Count = Annotated[int, Field(ge=1, le=1_000)]
_Problems = Annotated[list[Annotated[str, AfterValidator(lambda name: entry_of(name).name)]], *_LIST]


class _Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, strict=True, allow_inf_nan=False)


Entry = (
    str | dict[str, Any]
)  # a name, a file or a glob; a `file` with answers for its reader; or a `_target_`


class Benchmark(_Section):
    """In an experiment, each entry is one problem's name."""

    problems: Annotated[list[str], BeforeValidator(_listed)]
    p_r: Annotated[list[_Share], BeforeValidator(_listed), AfterValidator(distinct)]
    instances: list[list[str]] = []


class BenchmarkConfig(Benchmark):
    problems: Annotated[list[Entry], BeforeValidator(_listed)]  # type: ignore[assignment]
    instances: list[list[Entry]] = []  # type: ignore[assignment]


class File(_Section):
    """A user's problem, from a file or a `target`. Its results are stored under the hash of its `content`."""

    path: str | None = None
    answers: dict[str, Any] = {}  # to the reader's questions
    target: dict[str, Any] | None = None
    content: str
    jobs: int
    machines: int  # 0 for any other kind than the flowshop
    has_due_dates: bool | None = None
    notes: list[str] = []  # what the reader assumed or left out


_DESCRIPTIVE = {
    "has_due_dates",
    "notes",
}  # these follow from the rest, and an earlier release did not note them


class RecordSet(_Section):
    problems: Annotated[list[str], BeforeValidator(_listed)]
    objective: Annotated[str, _one_of("makespan", "flowtime")]
    seconds: float = Field(ge=0, le=10**7)


class Reference(_Section):
    method: Literal["auto", "solver", "iterated_greedy"]
    iterations: int | None = Field(ge=0, le=10**12)
    effort: float = Field(default=1, gt=0, le=10**6)


class Survey(_Section):
    problems: _Problems
    p_r_steps: _Count
    samples: int = Field(ge=2, le=2_000_000)  # all the samples' costs are held at once
    table1_p_r: _Share
    table1_repetitions: _Count

    @property
    def chances(self) -> list[float]:
        """Each copy's p_r."""
        return [(step + 1) / self.p_r_steps for step in range(self.p_r_steps)]


class Transfer(_Section):
    sizes: Annotated[list[Annotated[str, AfterValidator(_size)]], *_LIST]
    counts: Annotated[list[Annotated[int, Field(ge=2, le=1_000)]], *_LIST]
    changes: Annotated[list[_Share], *_LIST]
    families: _Count
    iterations: int = Field(ge=1, le=10**9)


class Config(_Section):
    """`search`, `variants` and `sweep` are checked when they are resolved into variants."""

    name: str | None
    scale: str
    report: str = "comparison"
    seed: int
    objective: Annotated[str, AfterValidator(_objective)]
    repetitions: _Count
    due_date_span: float = Field(gt=0, le=10)
    benchmark: BenchmarkConfig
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


class Variant(_Section):
    """One row of a comparison: the algorithm `target`, with `settings` as its keys."""

    id: str
    label: str
    target: str
    settings: dict[str, Any]
    budget_of: str | None = None
    seconds: float | None = None  # that one run takes, if it says so
    results: str | None = None  # the file of another program's orders
    files: list[str] = []  # on which its results depend
    control_of: str | None = None  # the id of the variant that it repeats with an unrelated partner

    @property
    def is_search(self) -> bool:
        """Whether it is the paper's, whose keys are those of `search`."""
        return self.target == MTCO


class Instance(NamedTuple):
    """The problems of these `names`; or with `p_r`, one problem and its altered copy."""

    names: list[str]
    p_r: float | None

    @property
    def is_altered(self) -> bool:
        return self.p_r is not None

    @property
    def label(self) -> str:
        """The column `problem` of its runs."""
        return " + ".join(self.names)

    @property
    def name(self) -> str:
        """The column `instance` of the exported benchmark."""
        return self.label if self.p_r is None else f"{self.label}_pr{self.p_r:.10g}"

    @property
    def tasks(self) -> list[tuple[str, float | None]]:
        """Each problem's name and `p_r`."""
        if self.p_r is None:
            return [(name, None) for name in self.names]
        return [(self.names[0], None), (self.names[0], self.p_r)]


class Experiment(_Section):
    """What a run stores as its `config.yaml`: nothing in it is left to resolve."""

    format: int = FORMAT
    name: str
    scale: str
    report: str
    seed: int
    objective: str
    repetitions: int
    due_date_span: float
    benchmark: Benchmark
    search: dict[str, Any]
    variants: list[Variant]
    baseline: str | None
    contrasts: list[list[str]]
    reference: Reference
    survey: Survey
    transfer: Transfer
    records: dict[str, RecordSet] = {}
    against_baseline: bool = True
    files: dict[str, File] = {}
    data_files: list[str] = []  # the key `files` of a config
    tables: dict[str, str] = {}  # a user's own, each the dotted path of a function
    figures: dict[str, str] = {}
    options: dict[str, object] = {}  # a study's own keys, which it checks itself
    lacks: list[str] = []  # what the release that ran it did not yet record

    @property
    def labels(self) -> dict[str, str]:
        return {variant.id: variant.label for variant in self.variants}

    @property
    def instances(self) -> list[Instance]:
        if self.benchmark.instances:
            return [Instance(names, None) for names in self.benchmark.instances]
        return [Instance([name], p_r) for name in self.benchmark.problems for p_r in self.benchmark.p_r]

    @property
    def has_own_problems(self) -> bool:
        return bool(
            self.benchmark.instances or self.files or set(self.benchmark.problems) - set(taillard_table())
        )

    @property
    def span_of_due_dates(self) -> float | None:
        """If the objective needs due dates."""
        return self.due_date_span if self.objective == "tardy_jobs" else None

    @property
    def settings(self) -> dict[str, object]:
        """All that makes it the experiment that it is."""
        return self.model_dump(exclude={"name": True, "lacks": True, "files": {"__all__": _DESCRIPTIVE}})

    @property
    def benchmark_settings(self) -> list[object]:
        """All that decides its instances."""
        sections = (
            self.benchmark,
            self.survey,
            self.settings["files"],
            self.records,
            self.transfer,
            self.options,
        )
        return [self.report, self.seed, self.span_of_due_dates, *sections]

    def size_of(self, name: str) -> tuple[int, int]:
        known = self.files.get(name) or taillard_table().get(name)
        return (known.jobs, known.machines) if known else random_size(name)

    def cells_of(self, name: str) -> int:
        return math.prod(max(count, 1) for count in self.size_of(name))

    def source_of(self, name: str) -> str:
        """What stands for a problem in the store."""
        return self.files[name].content if name in self.files else name
