"""What the store leaves out of a user's flowshop, and a job puts back if its work may go by that."""

from collections.abc import Sequence
from functools import cache

from ..configuration.experiment import Experiment
from ..configuration.instances import Instance
from ..configuration.problems import problem_named
from ..jobs.tasks import Task
from ..jobs.work import Labels


class Labeller:
    def __init__(self, experiment: Experiment) -> None:
        self._files = experiment.files
        self._problem = cache(lambda name: problem_named(name, experiment.files))

    def of(self, instance: Instance, tasks: Sequence[Task], with_names: bool = False) -> list[Labels]:
        """Only a user's code can go by a problem's own name, so ours need not run again for a renamed file."""
        # An altered copy is in line with its base as it stands, so only other problems are aligned by names.
        with_jobs = with_names or not instance.is_altered or isinstance(instance.library, str)
        labels = [self._labels(task, with_names, with_jobs) for task in tasks]
        return labels if any(labels) else []

    def _labels(self, task: Task, with_names: bool, with_jobs: bool) -> Labels:
        file = self._files.get(task.name)
        if file is None or not file.machines:
            return {}
        problem, labels = self._problem(task.name), {"objective": file.objective}
        keeps_jobs = not task.relative or (
            task.relative.relation in ("redraw", "noise") and not task.relative.shuffle
        )
        if with_jobs and keeps_jobs:
            labels["job_names"] = problem.job_names
        if with_names:
            labels |= {"name": task.name + task.suffix, "machine_names": problem.machine_names}
        return {key: value for key, value in labels.items() if value is not None}
