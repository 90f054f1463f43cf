"""Gantt charts, and the heat map of distances."""

import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import matplotlib as mpl
import numpy as np
from matplotlib import font_manager
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from mtco_core.checks import InputError
from mtco_core.objectives import completion_times

from ..schedule import Schedule
from ..text import chart_text
from .operations import job_labels, listed, machine_labels
from .outputs import AnyPath, check_output, writing

IMAGE_EXTENSIONS = (".png", ".svg", ".pdf")
_MOST_PANELS, _MOST_LABELS, _LONGEST_LABEL = 20, 250, 24
_MORE_FONTS = ("Noto Sans CJK SC", "Noto Sans CJK JP", "Microsoft YaHei", "PingFang SC", "Arial Unicode MS")


def gantt(schedules: Schedule | list[Schedule], path: AnyPath | None = None) -> Figure:
    """A Gantt chart with a panel for each schedule, saved as PNG, SVG or PDF if there is a `path`."""
    schedules = listed(schedules)
    check_gantt(len(schedules), path)
    heights = [1.9 + min(0.32 * schedule.problem.n_machines, 12) for schedule in schedules]
    width = max(10, 1.5 + 0.115 * min(max(schedule.problem.n_jobs for schedule in schedules), _MOST_LABELS))
    with _style():
        figure = Figure((width, sum(heights)), layout="constrained")
        for panel, schedule in zip(
            figure.subfigures(len(heights), squeeze=False, height_ratios=heights).flat, schedules, strict=True
        ):
            value = f"{schedule.objective.replace('_', ' ')} {schedule.value:,}"
            panel.suptitle(chart_text(f"{schedule.problem.name or 'Schedule'}: {value}"), x=0.01, ha="left")
            _draw(panel.subplots(), schedule, width - 1.5)
        _save(figure, path)
    return figure


def check_gantt(count: int, path: AnyPath | None, inputs: Iterable[AnyPath] = ()) -> None:
    if count > _MOST_PANELS:
        raise InputError(f"A Gantt chart shows up to {_MOST_PANELS} problems, not {count}.")
    if path is not None:
        check_output(path, IMAGE_EXTENSIONS, inputs)


def _draw(axes: Axes, schedule: Schedule, inches: float) -> None:
    problem = schedule.problem
    durations = problem.times[schedule.sequence].astype(float)
    ends = completion_times(durations)
    starts, span = ends - durations, ends[-1, -1] or 1
    names = job_labels(problem)
    labels = [_short(names[job]) for job in schedule.sequence]
    colours = np.array(mpl.colormaps["tab20"]([*range(1, 20, 2), *range(0, 20, 2)]))[
        np.arange(len(labels)) % 20
    ]
    colours[:, :3] = 0.25 + 0.75 * colours[:, :3]  # light enough for black text
    rows = np.broadcast_to(np.arange(problem.n_machines), ends.shape)
    corners = np.stack([starts, rows - 0.4, ends, rows - 0.4, ends, rows + 0.4, starts, rows + 0.4], axis=-1)
    bars = PolyCollection(
        list(corners.reshape(-1, 4, 2)), facecolors=colours.repeat(problem.n_machines, axis=0)
    )
    bars.set(edgecolor="0.3", linewidth=min(0.4, 40 / len(labels)), rasterized=ends.size > 20_000)
    axes.add_collection(bars)
    needed = np.array([0.062 * len(label) + 0.03 for label in labels])[:, None] * span / inches
    for job, machine in np.argwhere(durations > needed)[:2_000]:
        middle = starts[job, machine] + durations[job, machine] / 2
        axes.text(middle, machine, chart_text(labels[job]), ha="center", va="center", size=7, in_layout=False)
    # Names stand evenly above the chart, each with a line to its job on the first machine.
    shown = np.arange(0, len(labels), -(-len(labels) // _MOST_LABELS))
    strip = max(ends[-1, 0] / span, min(0.11 * len(shown) / inches, 1), 0.5)  # as a share of the chart
    places = (np.arange(len(shown)) + 0.5) * strip * span / len(shown)
    lines = [
        [(place, -1.4), ((starts[job, 0] + ends[job, 0]) / 2, -0.4)]
        for place, job in zip(places, shown, strict=True)
    ]
    axes.add_collection(LineCollection(lines, colors=0.8 * colours[shown, :3], linewidths=0.7))
    upright = max(map(len, labels)) * 0.07 < strip * inches / len(shown)
    above = axes.secondary_xaxis("top")
    above.set_xticks(
        places,
        [chart_text(labels[job]) for job in shown],
        size=8 if len(shown) < 60 else 6.5,
        rotation=0 if upright else 90,
    )
    above.tick_params(length=0)
    above.spines["top"].set_visible(False)
    machines = np.arange(0, problem.n_machines, -(-problem.n_machines // 80))
    axes.set_yticks(
        machines, [chart_text(_short(machine_labels(problem)[machine])) for machine in machines], size=8
    )
    axes.set(
        xlim=(0, span * 1.005),
        ylim=(problem.n_machines - 0.4, -1.4),
        xlabel="Time, in the unit of the problem",
    )
    axes.spines[["top", "right"]].set_visible(False)


def heat_map(matrices: dict[str, np.ndarray], names: list[str], path: AnyPath) -> None:
    """A panel for each matrix of distances between the problems of these names."""
    size = min(3.2 + 0.3 * len(names), 14)
    shown = range(0, len(names), -(-len(names) // 70))
    labels = [chart_text(_short(names[index])) for index in shown]
    with _style():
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
def _style() -> Iterator[None]:
    """An SVG keeps its text as text, so a viewer can show scripts that no font here has."""
    installed = {font.name for font in font_manager.fontManager.ttflist}
    fonts = ["DejaVu Sans", *(name for name in _MORE_FONTS if name in installed), "sans-serif"]
    with (
        mpl.rc_context({"font.family": fonts, "svg.fonttype": "none", "pdf.fonttype": 42}),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing from font")
        yield


def _save(figure: Figure, path: AnyPath | None) -> None:
    if path is not None:
        kind, (width, height) = check_output(path, IMAGE_EXTENSIONS)[1:], figure.get_size_inches()
        with writing(path) as temporary:
            figure.savefig(temporary, format=kind, dpi=min(150, (5e7 / (width * height)) ** 0.5))


def _short(label: str) -> str:
    return label if len(label) <= _LONGEST_LABEL else f"{label[: _LONGEST_LABEL - 9]}…{label[-8:]}"
