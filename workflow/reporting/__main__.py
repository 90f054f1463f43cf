"""`python -m workflow.reporting STEP KEY...` runs one step for the runs whose specs have these keys."""

import gc
import importlib
import multiprocessing
import sys
import tempfile
from contextlib import nullcontext, suppress
from pathlib import Path

from .. import store
from ..configuration.experiment import Experiment
from ..failures import Failure, reported
from ..paths import DRAFTS, LOGS, RESULTS, find_own_modules
from ..reads import Watch
from ..studies import outputs_of
from ..versions import check_unchanged
from .delivery import deliver
from .drafts import STEPS, Seal, mark_path, seal_path
from .folder import Folder


def run(step: str, key: str) -> None:
    with reported(f"the step {step}", LOGS / f"{step}.log"):
        spec: store.RunSpec = store.spec_of(key)
    experiment = Experiment.model_validate(spec["experiment"])
    name, logs = experiment.name, LOGS if step.startswith("export") else LOGS / experiment.name
    with reported(f"the step {step}", logs / f"{step}.log"):
        find_own_modules(spec["path"])
        if "-" in step and Folder(RESULTS / name).is_finished:  # the whole run has made this table or figure
            return
        DRAFTS.mkdir(parents=True, exist_ok=True)
        is_drafted = step in (*STEPS, "export_traces")
        with nullcontext(DRAFTS / name) if is_drafted else tempfile.TemporaryDirectory(dir=DRAFTS) as place:
            seal = _write(step, experiment, spec, Path(place))
            for earlier in {"report": STEPS[:-1], "collect": ()}.get(step, STEPS[:1] if is_drafted else ()):
                part = store.read(seal_path(name, earlier))
                for field in ("jobs", "reads", *(["files"] if step == "report" else [])):
                    seal[field] |= part[field]  # type: ignore[literal-required]
            check_unchanged(seal["reads"])
            deliver(step, experiment, spec, Path(place), seal)
        if step in STEPS:
            store.write(seal_path(name, step), seal)


def run_due_steps(key: str) -> None:
    """After `collect`. A step that fails is left to its own rule, which will say why."""
    due = store.find(mark_path(key, "collect")) or {}
    mark_path(key, "collect").unlink(missing_ok=True)

    def attempt(step: str) -> None:
        with suppress(Failure):
            if step in due:
                run(step, key)
                mark_path(key, step).touch()

    if "figures" in due:
        with reported("the step figures"):
            importlib.import_module(f"{__package__}.figures")  # once, for both
    tables = multiprocessing.get_context("fork").Process(target=attempt, args=["tables"])
    tables.start()
    attempt("figures")
    with reported("the step tables"):
        tables.join()
    if all(mark_path(key, step).exists() for step in ("tables", "figures")):
        attempt("report")


def _write(step: str, experiment: Experiment, spec: store.RunSpec, place: Path) -> Seal:
    """Each step is a module, imported only when it runs. It returns the files that it wrote into `place`."""
    kind, _, name = step.partition("-")  # as in `table-table2`
    topics = outputs_of(experiment, kind)[name].needs(experiment) if name else None  # type: ignore[arg-type]
    outputs = store.outputs_in(spec, topics) if name or step == "collect" else []
    jobs = {output: store.checksum(Path(output)) for output in outputs}
    module, watch = importlib.import_module(f"{__package__}.{'alone' if name else step}"), Watch()
    with watch.listening() if experiment.tables or experiment.figures else nullcontext():
        files = module.write(experiment, spec, place, *([kind, name] if name else []))
    reads = watch.reads
    for output in set(outputs) & set(spec["watched"]):
        reads |= (more := store.reads_in(Path(output)))
        check_unchanged(more)
    return Seal(
        run=spec["key"], files={file: store.checksum(place / file) for file in files}, jobs=jobs, reads=reads
    )


if __name__ == "__main__":
    gc.set_threshold(100_000)  # importing and drawing make many objects, and little garbage
    for key in sys.argv[2:]:
        run(sys.argv[1], key)
        if sys.argv[1] == "collect":
            run_due_steps(key)
    gc.freeze()  # or Python looks through all objects once more before it ends
