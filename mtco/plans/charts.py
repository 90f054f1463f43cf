"""Gantt charts, and the heat map of distances."""

import io
import textwrap
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import matplotlib as mpl
import numpy as np
from matplotlib.figure import Figure

from mtco_core.checks import InputError

from ..fonts import fonts_for
from ..schedule import Schedule, job_labels, machine_labels
from ..shops.problem import as_shop
from ..text import chart_text
from .bars import MOST_LABELS, draw, short
from .operations import as_schedules
from .outputs import AnyPath, check_output, write_sealed
from .phrases import lateness

IMAGE_EXTENSIONS = (".png", ".svg", ".pdf")
_MOST_PANELS = 20


def gantt(schedules: Schedule | list[Schedule], path: AnyPath | None = None) -> Figure:
    """A Gantt chart with a panel for each schedule. It shows changeovers, late jobs and the clock.

    Parameters
    ----------
    schedules
        One, or a list of up to 20.
    path
        If given, the chart is saved there, as PNG, SVG or PDF by the extension. A file of that name
        that is not our own, or was changed, is kept under another name, with an `InputWarning`.

    Returns
    -------
    matplotlib.figure.Figure

    Raises
    ------
    InputError
        If there are too many schedules, or the file cannot be written.
    """
    schedules = as_schedules(schedules)
    check_gantt(len(schedules), path)
    width = max(10, 1.5 + 0.115 * min(max(schedule.problem.n_jobs for schedule in schedules), MOST_LABELS))
    if any(as_shop(schedule.problem).clock for schedule in schedules):
        width = max(width, 14)
    titles = [_title(schedule, width) for schedule in schedules]
    heights = [
        1.9 + 0.2 * title.count("\n") + min(0.32 * schedule.problem.n_machines, 12)
        for schedule, title in zip(schedules, titles, strict=True)
    ]
    names = [
        name for each in schedules for name in (*job_labels(each.problem), *machine_labels(each.problem))
    ]
    with _style(titles + names):
        figure = Figure((width, sum(heights)), layout="constrained")
        panels = figure.subfigures(len(heights), squeeze=False, height_ratios=heights).flat
        for panel, schedule, title in zip(panels, schedules, titles, strict=True):
            panel.suptitle(title, x=0.01, ha="left", size=11)
            draw(panel.subplots(), schedule, width - 1.5)
        _save(figure, path)
    return figure


def _title(schedule: Schedule, inches: float) -> str:
    objective = schedule.objective.replace("_", " ")
    lines = [f"{schedule.problem.name or 'Schedule'}: {objective} {schedule.value:,.12g}"]
    if schedule.problem.due_dates is not None:
        lines += textwrap.wrap(lateness(schedule), int(11 * inches), max_lines=3, placeholder=" …")
    return "\n".join(map(chart_text, lines))


def check_gantt(count: int, path: AnyPath | None, inputs: Iterable[AnyPath] = ()) -> None:
    if count > _MOST_PANELS:
        raise InputError(f"A Gantt chart shows up to {_MOST_PANELS} problems, not {count}.")
    if path is not None:
        check_output(path, IMAGE_EXTENSIONS, inputs)


def heat_map(matrices: dict[str, np.ndarray], names: list[str], path: AnyPath) -> None:
    """A panel for each matrix of distances between the problems of these names."""
    size = min(3.2 + 0.3 * len(names), 14)
    shown = range(0, len(names), -(-len(names) // 70))
    labels = [chart_text(short(names[index])) for index in shown]
    with _style(labels):
        figure = Figure((size * len(matrices) + 1, size + 0.3), layout="compressed")
        panels = figure.subplots(1, len(matrices), squeeze=False)[0]
        for axes, (title, matrix) in zip(panels, matrices.items(), strict=True):
            image = axes.imshow(matrix, vmin=0, vmax=1, cmap="viridis")
            axes.set_title(title)
            axes.set_xticks(shown, labels, rotation=90, size=8)
            axes.set_yticks(shown, labels, size=8)
            for (row, column), value in np.ndenumerate(matrix) if len(names) <= 20 else ():
                axes.text(
                    column,
                    row,
                    f"{value:.2f}",
                    ha="center",
                    va="center",
                    size=7,
                    color="w" if value < 0.6 else "k",
                )
        figure.colorbar(image, ax=panels, label="Inter-task distance", shrink=0.7)
        _save(figure, path)


@contextmanager
def _style(texts: list[str]) -> Iterator[None]:
    """An SVG keeps its text as text, so a viewer can show scripts that no font here has."""
    fonts = [*fonts_for(chart_text(" ".join(texts)))[0], "sans-serif"]
    with (
        mpl.rc_context({"font.family": fonts, "svg.fonttype": "none", "pdf.fonttype": 42}),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing from font")
        yield


def _save(figure: Figure, path: AnyPath | None) -> None:
    if path is not None:
        kind, (width, height) = check_output(path, IMAGE_EXTENSIONS)[1:], figure.get_size_inches()
        figure.savefig(data := io.BytesIO(), format=kind, dpi=min(150, (5e7 / (width * height)) ** 0.5))
        write_sealed(path, data.getvalue())
