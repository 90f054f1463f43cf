"""Any figure of a run by its name, and the step that writes them all."""

import json
import multiprocessing
import os
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from pathlib import Path

import matplotlib
import matplotlib.pyplot as plt
from matplotlib.figure import Figure

from mtco.fonts import fonts_for
from mtco_core.checks import InputError, check_choice

from .. import store
from ..configuration.experiment import Experiment
from ..failures import say
from ..paths import find_own_modules
from ..results import Results
from ..store import RunSpec, write_text, writing
from ..studies import outputs_of
from ..studies.study import Output, description_of, function_of
from ..style import styled
from .drafts import CAPTIONS, DRAWN, files_of, seal_path

__all__ = ["figure"]


def figure(results: Results, name: str) -> Figure:
    """The figure whose files are called `name`, such as "figure11" or "convergence"."""
    outputs = outputs_of(results.experiment, "figure")
    check_choice("The figure", name, list(outputs))
    find_own_modules()
    with styled(_text_in(results.experiment)):
        made = function_of(outputs[name].make)(_drawable(results))
    drawn = getattr(made, "figure", made)  # seaborn and pandas return axes or a grid
    if not isinstance(drawn, Figure):
        raise InputError(f"figures.{name} must return a matplotlib figure, not {type(made).__name__}.")
    return drawn


def save(results: Results, name: str) -> None:
    drawn = figure(results, name)
    for extension, metadata in (("png", {"Software": None}), ("pdf", {"CreationDate": None})):
        with (
            styled(_text_in(results.experiment)),
            writing(results.folder / "figures" / f"{name}.{extension}", durable=False) as temporary,
        ):
            drawn.savefig(temporary, metadata=metadata)
        drawn.set_layout_engine(None)  # the layout is done, and takes as long as the drawing
    plt.close("all")  # or a user's next figure would be drawn over this one


def write(experiment: Experiment, spec: RunSpec, place: Path) -> list[str]:
    results = Results(place, experiment)
    if missing := fonts_for(_text_in(experiment))[1]:
        say(
            f"No installed font has {min(missing)}, so figures show such a variant's id. Install Noto Sans for it."
        )
    outputs = outputs_of(experiment, "figure")
    write_text(
        place / CAPTIONS,
        json.dumps({name: description_of(one) for name, one in outputs.items()}),
        durable=False,
    )
    origins = _origins(outputs, experiment, spec)
    earlier = store.find(place / DRAWN) or {}
    ours = [
        name
        for name in outputs
        if name not in experiment.figures
        and (origins[name] not in earlier or store.changed_among(place, earlier[origins[name]]))
    ]
    # A fork has the libraries loaded. A user's figure stays in this process, which watches what it reads.
    processes = min(int(os.environ.get("MTCO_DRAWERS", "1")), len(ours))
    if processes > 1:
        with ProcessPoolExecutor(processes, multiprocessing.get_context("fork")) as pool:
            list(pool.map(partial(save, results), ours))
    for name in [*(ours if processes < 2 else []), *experiment.figures]:
        save(results, name)
    drawn = {
        origins[name]: {file: store.checksum(place / file) for file in one.paths}
        for name, one in outputs.items()
    }
    store.write(place / DRAWN, drawn)
    return files_of("figures", experiment)


def _origins(outputs: dict[str, Output], experiment: Experiment, spec: RunSpec) -> dict[str, str]:
    """For each of our figures a hash of all that decides it, so that an edit redraws only those that it can change."""
    checksums = store.read(seal_path(experiment.name, "collect"))["jobs"]
    settings = experiment.model_dump(exclude={"tables", "figures"})
    look = [matplotlib.__version__, fonts_for(_text_in(experiment))[0]]
    origins = {}
    for name, output in outputs.items():
        jobs = [checksums[file] for file in store.outputs_in(spec, output.needs(experiment))]
        origins[name] = store.digest([name, spec["code"], settings, jobs, look])
    return origins


def _text_in(experiment: Experiment) -> str:
    return "".join([*experiment.labels.values(), *experiment.files])


def _drawable(results: Results) -> Results:
    """A variant whose label would be drawn as boxes goes by its id."""
    experiment, missing = results.experiment, fonts_for(_text_in(results.experiment))[1]
    if not missing:
        return results
    variants = [
        variant.model_copy(update={"label": variant.id}) if missing & set(variant.label) else variant
        for variant in experiment.variants
    ]
    return replace(results, experiment=experiment.model_copy(update={"variants": variants}))
