"""One experiment, planned: its jobs, the key of its folder, and the specs that tell each job what to do."""

import subprocess
from functools import cache, cached_property
from pathlib import Path

from .. import store
from ..experiments import Request
from ..paths import ROOT, users_path
from ..planning.code import code_of, planned_stamp, plug_in_sources, reporting_code
from ..planning.plan import Item, Job, Plan
from ..planning.searches import search_topic
from ..studies import study_of


class Run:
    """One folder of results."""

    def __init__(self, request: Request, words: list[str], is_repeated: bool) -> None:
        self.request, self.experiment, self._words = request, request.experiment, words
        self.command = None if is_repeated else sorted(words)
        self.plan = Plan(self.experiment)
        study_of(self.experiment).plan(self.plan)

    @cached_property
    def key(self) -> str:
        """A hash of all that decides the files of its folder."""
        outputs = [job.output for job in self.plan.jobs]
        own = [*self.experiment.tables.values(), *self.experiment.figures.values()]
        code = reporting_code(), [code_of(plug_in_sources(path), with_docstrings=True) for path in own]
        return store.digest([self.experiment.model_dump(), self.plan.parts, outputs, code])

    def spec(self) -> store.RunSpec:
        return store.RunSpec(
            key=self.key,
            code=reporting_code(),
            experiment=self.experiment.model_dump(),
            parts=self.plan.parts,
            jobs={job.output: sorted(job.topics) for job in self.plan.jobs},
            doing={item.key: item.doing for job in self.plan.jobs for item in job.items},
            benchmark=self.plan.benchmark,
            watched=[job.output for job in self.plan.jobs if job.is_watched],
            overrides=self._words,
            command=self.command,
            path=users_path(),
            commit=_commit(),
        )

    def items_to_redo(self) -> list[Item]:
        topics = set(map(search_topic, self.request.redo))
        return [item for job in self.plan.jobs for item in job.items if item.topic in topics]


def spec_of(job: Job) -> store.JobSpec:
    items = [
        store.ItemSpec(
            key=item.key,
            work=type(item.work).__name__,
            arguments=vars(item.work),
            where=f"{item.doing} on {item.problem}{item.detail}",
        )
        for item in job.items
    ]
    files: set[Path] = set().union(*{item.sources for item in job.items}, *{item.files for item in job.items})
    return store.JobSpec(
        items=items,
        inputs=job.inputs,
        path=users_path(),
        files={str(file): planned_stamp(file) for file in files},
        is_watched=job.is_watched,
        minutes=job.minutes,
        commit=_commit(),
    )


@cache
def _commit() -> str | None:
    """With "-dirty" if tracked files differ from it. An installed package has none."""
    if not (ROOT / ".git").exists():
        return None
    command = ["git", "describe", "--always", "--dirty", "--abbrev=40", "--exclude=*"]
    try:
        return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout.strip()
    except (OSError, subprocess.CalledProcessError):
        return None
