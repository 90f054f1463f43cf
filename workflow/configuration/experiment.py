"""An experiment: a config in which nothing is left to resolve, and what follows from it."""

import math
import re
from dataclasses import asdict
from typing import Any

from mtco_core import Settings
from mtco_core.algorithm import paper_evaluations
from mtco_core.flowshop.benchmark import taillard_table

from ..jobs.benchmark import kind_named, random_size
from ..jobs.tasks import Task
from .instances import Instance
from .schema import Benchmark, RecordSet, Reference, Section, Survey, Transfer

FORMAT = 4  # of a folder of results; `config.yaml`, `provenance.json` and each parquet file carry it
SEARCH_DEFAULTS = asdict(Settings()) | {"forms": list(Settings().forms)}
MTCO, IMPORTED = (
    "mtco.algorithms.paper.mtco",
    "workflow.jobs.search.imported",
)  # targets that a config leaves unsaid


class File(Section):
    """A user's problem, from a file or a `target`. Its results are stored under the hash of its `content`."""

    path: str | None = None
    answers: dict[str, Any] = {}  # to the reader's questions
    target: dict[str, Any] | None = None
    built_in: str | None = None  # the name of one of ours, which has been given an objective
    objective: str | None = None  # in place of the experiment's
    content: str
    jobs: int
    machines: int  # 0 for any other kind than the flowshop
    kind: str | None = None  # the dotted path of that kind's class
    items: str = "jobs"
    best_known: float | None = None
    has_due_dates: bool | None = None
    notes: list[str] = []  # what the reader assumed or left out


_DESCRIPTIVE = {"has_due_dates", "notes"}  # these follow from the rest, and not every release noted them


class Solved(Section):
    """An entry of a user's library."""

    problem: str
    order: list[int]


class Variant(Section):
    """One row of a comparison: the algorithm `target`, with `settings` as its keys."""

    id: str
    label: str
    target: str
    settings: dict[str, Any]
    evaluations: int | None = None  # each task's budget. Without it, `budget_of` or generations decide.
    budget_of: str | None = None
    generations: int | None = None  # for another algorithm than the paper's, if those of `search` are swept
    candidates: list["Variant"] = []  # of which the best on the training problems runs in its place
    seconds: float | None = None  # that one run takes, if it says so
    results: str | None = None  # the file of another program's orders
    files: list[str] = []  # on which its results depend
    control_of: str | None = None  # the id of the variant that it repeats with an unrelated partner

    @property
    def is_search(self) -> bool:
        """Whether it is the paper's, whose keys are those of `search`."""
        return self.target == MTCO

    @property
    def budget(self) -> list[str]:
        """The part of its id that names a swept budget."""
        return re.findall(r"/(?:evaluations|generations)=\w+", self.id)

    @property
    def family(self) -> str:
        """The id that it shares with itself at other budgets."""
        return "".join(re.split(r"/(?:evaluations|generations)=\w+", self.id))

    @property
    def all_settings(self) -> list[dict[str, Any]]:
        return [one.settings for one in self.candidates] or [self.settings]


class Experiment(Section):
    """What a run stores as its `config.yaml`."""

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
    libraries: dict[str, list[Solved]] = {}  # by the paths in `benchmark.library`
    best_known: dict[str, float] = {}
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
        return self.benchmark.instances_of(self.benchmark.problems)

    @property
    def searched_problems(self) -> list[str]:
        return list(dict.fromkeys(name for instance in self.instances for name in instance.names))

    @property
    def training_instances(self) -> list[Instance]:
        return self.benchmark.instances_of(self.benchmark.training) if self.benchmark.training else []

    @property
    def instances_without_library(self) -> list[Instance]:
        """If all instances have one, these show what it is worth."""
        if 0 in self.benchmark.library or any(variant.results for variant in self.variants):
            return []
        return self.benchmark.model_copy(update={"library": [0]}).instances_of(self.benchmark.problems)

    @property
    def most_tasks(self) -> int:
        return max([*self.benchmark.tasks, *map(len, self.benchmark.instances)], default=2)

    @property
    def is_of_pairs(self) -> bool:
        """Whether an instance has a Problem 1 and a Problem 2, as in the paper."""
        return not self.benchmark.tasks and {len(names) for names in self.benchmark.instances} <= {2}

    @property
    def compared(self) -> list[Variant]:
        """Those that solved every task. Beyond pairs, a plug-in's control solves only one of each instance."""
        return [one for one in self.variants if one.is_search or not one.control_of or self.most_tasks <= 2]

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
        sections = self.benchmark, self.survey, self.records, self.transfer, self.options, self.libraries
        return [self.report, self.seed, self.span_of_due_dates, self.settings["files"], *sections]

    @property
    def solves_a_library(self) -> bool:
        return any(isinstance(size, int) and size for size in self.benchmark.library)

    def baseline_of(self, variant: Variant) -> Variant:
        """The baseline, at the variant's own budget if that was swept."""
        baseline = next(one for one in self.variants if one.id == self.baseline)
        same = (one for one in self.variants if (one.family, one.budget) == (baseline.family, variant.budget))
        return next(same, baseline)

    def size_of(self, name: str) -> tuple[int, int]:
        known = self.files.get(name) or taillard_table().get(name)
        return (known.jobs, known.machines) if known else random_size(name)

    def cells_of(self, name: str) -> int:
        return math.prod(max(count, 1) for count in self.size_of(name))

    def kind_of(self, name: str) -> str | None:
        """The dotted path of its class, unless it is a flowshop."""
        return self.files[name].kind if name in self.files else kind_named(name)[0]

    def items_of(self, name: str) -> str:
        return self.files[name].items if name in self.files else kind_named(name)[1]

    def objective_of(self, name: str) -> str:
        return (name in self.files and self.files[name].objective) or self.objective

    def span_for(self, name: str) -> float | None:
        return self.due_date_span if self.objective_of(name) == "tardy_jobs" else None

    def source_of(self, name: str) -> str:
        """What stands for a problem in the store."""
        if name not in self.files:
            return name
        return "_".join(filter(None, (self.files[name].content, self.files[name].objective)))

    def key_of(self, task: Task) -> str:
        """Under which a job finds it."""
        return self.source_of(task.name) + task.suffix

    def names_in(self, instance: Instance) -> list[str]:
        """Those of its problems, and of its library's."""
        return [*instance.names, *(one.problem for one in self.libraries.get(str(instance.library), []))]

    def columns_of(self, instance: Instance) -> dict[str, Any]:
        library = instance.library
        return instance.columns(library if isinstance(library, int) else len(self.libraries[library]))

    def best_known_of(self, name: str) -> float | None:
        """As the user's table gives it, or the solution beside the problem's file."""
        beside = self.files[name].best_known if name in self.files and self.objective == "makespan" else None
        return self.best_known.get(name, beside)

    def generations_of(self, variant: Variant) -> int:
        return (
            variant.settings["generations"]
            if variant.is_search
            else variant.generations or self.search["generations"]
        )

    def budget_of(self, variant: Variant, name: str) -> int:
        """For a task of that problem, in evaluations. A borrowed budget is about as large."""
        return variant.evaluations or paper_evaluations(self.size_of(name)[0], self.generations_of(variant))

    def largest_budget(self, name: str) -> int:
        default = paper_evaluations(self.size_of(name)[0], self.search["generations"])
        return max((self.budget_of(variant, name) for variant in self.variants), default=default)
