"""One panel of a Gantt chart. Its axis is working time, so a break is a line and takes no room."""

import hashlib
from datetime import timedelta
from itertools import islice
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.colors import hsv_to_rgb

from ..schedule import Schedule, job_labels, machine_labels
from ..shops.clock import SECONDS_IN, Clock
from ..shops.closed_days import closures_in
from ..shops.evaluation import times_late
from ..shops.kernels.timing import timetable
from ..shops.problem import Problem, as_shop
from ..shops.ticks import ticks_of
from ..text import chart_text, some
from .phrases import day

MOST_LABELS = 250
_LONGEST_LABEL, _MOST_INNER_LABELS, _MOST_MACHINE_LABELS, _MOST_BREAKS = 24, 2_000, 80, 120
_MOST_VECTOR_BARS = 20_000
_HALF_BAR, _TOP = 0.4, -1.4  # in rows; the jobs' names stand at the top
_LATE, _NOW, _CLOSED = "#c00000", "#003c96", "#6a1b9a"
_HUES = (
    0.06,
    0.11,
    0.16,
    0.27,
    0.47,
    0.55,
    0.62,
    0.72,
    0.82,
    0.92,
)  # about evenly apart to the eye; red means late
_BLANK = {"facecolor": "white", "edgecolor": "none", "pad": 0.6}
_TICK_MINUTES = (1, 5, 15, 30, 60, 120, 240, 360, 720, 1440)
_TICK_INCHES, _DATE_INCHES = 0.5, 1.05  # what a time of day needs, and a date


def draw(axes: Axes, schedule: Schedule, inches: float) -> None:
    shop, order, ticks = as_shop(schedule.problem), np.array(schedule.sequence), ticks_of(schedule.problem)
    table, visits, unit = timetable(ticks.timed, order), ticks.timed.visits[order], float(ticks.unit)
    starts = table.starts * unit
    ends, span = starts + ticks.timed.times[order] * unit, float(table.completions.max()) * unit or 1
    names, late = job_labels(shop), np.array(times_late(ticks, schedule.sequence), float)[order]
    labels = [short(names[job]) for job in order]
    colours = _colours([names[job] for job in order])

    edges: dict[str, Any] = {"edgecolor": "0.3", "linewidth": min(0.4, 40 / len(order))}
    _bars(axes, starts, ends, visits, facecolors=colours[np.nonzero(visits)[0]], **edges)
    changeover: dict[str, Any] = {"facecolor": "0.55", "linewidth": 0, "label": "Changeover"}
    _bars(axes, starts - table.setups * unit, starts, table.setups > 0, 0.5, **changeover)
    if late.any():
        due = (table.completions * unit - late)[:, None]
        overdue = visits & (ends > due) & (late > 0)[:, None]
        _bars(
            axes,
            np.maximum(starts, due),
            ends,
            overdue,
            0.25,
            _HALF_BAR,
            facecolor=_LATE,
            label="Past its due date",
        )
    _draw_limits(axes, shop, span)
    needed = np.array([0.062 * len(label) + 0.03 for label in labels])[:, None] * span / inches
    for job, machine in np.argwhere(ends - starts > needed)[:_MOST_INNER_LABELS]:
        middle = (starts[job, machine] + ends[job, machine]) / 2
        axes.text(middle, machine, chart_text(labels[job]), ha="center", va="center", size=7, in_layout=False)

    first = visits.argmax(axis=1)[:, None]
    middles = np.take_along_axis((starts + ends) / 2, first, axis=1)[:, 0]
    _name_jobs(axes, labels, colours, np.column_stack((middles, first - _HALF_BAR)), late, span, inches)
    machines, machine_names = (
        range(0, shop.n_machines, -(-shop.n_machines // _MOST_MACHINE_LABELS)),
        machine_labels(shop),
    )
    axes.set_yticks(machines, [chart_text(short(machine_names[machine])) for machine in machines], size=8)
    if shop.clock is None:
        axes.set_xlabel("Time, in the unit of the problem")
    else:
        _draw_clock(axes, shop.clock, span, inches)
    axes.set(xlim=(0, span * 1.005), ylim=(shop.n_machines - _HALF_BAR, _TOP))
    axes.spines[["top", "right"]].set_visible(False)
    if axes.get_legend_handles_labels()[0]:
        axes.figure.legend(loc="outside lower right", ncols=5, fontsize=8, frameon=False)


def short(label: str) -> str:
    return label if len(label) <= _LONGEST_LABEL else f"{label[: _LONGEST_LABEL - 9]}…{label[-8:]}"


def _colours(names: list[str]) -> np.ndarray:
    """By its name alone, so that a job keeps its colour from plan to plan. All are light enough for black text."""
    draws = (
        np.array([list(hashlib.sha256(name.encode(errors="replace")).digest()[:3]) for name in names]) / 255
    )
    hues = np.interp(draws[:, 0], np.linspace(0, 1, len(_HUES)), _HUES)
    return hsv_to_rgb(np.column_stack((hues, 0.15 + 0.5 * draws[:, 1], 0.8 + 0.2 * draws[:, 2])))


def _bars(
    axes: Axes,
    starts: np.ndarray,
    ends: np.ndarray,
    shown: np.ndarray,
    height: float = 1,
    lower: float = 0,
    **style: Any,
) -> None:
    """Those that are `shown` of [job, machine], with a share of the full `height`, and `lower` than the middle."""
    if not shown.any():
        return
    left, right, middle = starts[shown], ends[shown], np.nonzero(shown)[1] + lower * (1 - height)
    top, bottom = middle - height * _HALF_BAR, middle + height * _HALF_BAR
    corners = np.stack([left, top, right, top, right, bottom, left, bottom], axis=-1).reshape(-1, 4, 2)
    axes.add_collection(PolyCollection(list(corners), rasterized=len(corners) > _MOST_VECTOR_BARS, **style))


def _draw_limits(axes: Axes, shop: Problem, span: float) -> None:
    if shop.machine_ready is not None:
        ready = shop.machine_ready[None].astype(float)
        since = np.full(ready.shape, shop.now or 0)
        style: dict[str, Any] = {
            "facecolor": "none",
            "edgecolor": "0.5",
            "hatch": "////",
            "linewidth": 0,
            "zorder": 0,
        }
        _bars(axes, since, ready, ready > since, **style, label="Machine not ready")
    if shop.now is not None and shop.now <= span:
        axes.axvline(shop.now, color=_NOW, linewidth=1.4, label="Now")


def _name_jobs(
    axes: Axes,
    labels: list[str],
    colours: np.ndarray,
    bars: np.ndarray,
    late: np.ndarray,
    span: float,
    inches: float,
) -> None:
    """Names stand evenly above the chart, each with a line to its job's first bar, and how late it is."""
    shown = np.arange(0, len(labels), -(-len(labels) // MOST_LABELS))
    strip = max(bars[:, 0].max() / span, min(0.11 * len(shown) / inches, 1), 0.5)  # as a share of the chart
    places = (np.arange(len(shown)) + 0.5) * strip * span / len(shown)
    lines = [[(place, _TOP), bars[job]] for place, job in zip(places, shown, strict=True)]
    axes.add_collection(LineCollection(lines, colors=0.8 * colours[shown], linewidths=0.7, zorder=0))
    upright = max(map(len, labels)) * 0.07 < strip * inches / len(shown)
    above = axes.secondary_xaxis("top")
    texts = [chart_text(labels[job]) for job in shown]
    above.set_xticks(places, texts, size=8 if len(shown) < 60 else 6.5, rotation=0 if upright else 90)
    for text, place, job in zip(above.get_xticklabels(), places, shown, strict=True):
        if late[job]:
            text.set_color(_LATE)
            style: dict[str, Any] = {"ha": "center", "va": "top", "rotation": 0 if len(shown) < 30 else 90}
            axes.text(
                place, _TOP, f"+{late[job]:.6g}", color=_LATE, size=7, in_layout=False, bbox=_BLANK, **style
            )
    above.tick_params(length=0)
    above.spines["top"].set_visible(False)


def _draw_clock(axes: Axes, clock: Clock, span: float, inches: float) -> None:
    breaks = list(islice(clock.breaks(span), _MOST_BREAKS + 1))
    if 0 < len(breaks) <= _MOST_BREAKS:
        style = {"colors": "0.25", "linewidths": 0.7, "linestyles": "dotted", "label": "The shop stops"}
        axes.vlines(breaks, -0.5, axes.get_yticks().max() + 0.6, **style)  # type: ignore[arg-type]
    _draw_closures(axes, clock, span, inches)
    labels = _clock_labels(clock, span, span / inches)
    axes.set_xticks(list(labels), list(labels.values()), size=8)


def _draw_closures(axes: Axes, clock: Clock, span: float, inches: float) -> None:
    """A line wherever the work is interrupted by closed days, which are named as far as there is room."""
    names: dict[float, list[str]] = {}
    for closure in closures_in(clock.closed):
        if closure.end > clock.begin and (time := max(clock.working_time(closure.start), 0)) < span:
            names.setdefault(time, []).append(str(closure))
    free_from = 0.0
    for at, (time, texts) in enumerate(names.items()):
        axes.axvline(time, color=_CLOSED, linewidth=2.5, label=None if at else "Closed", clip_on=False)
        if time >= free_from:
            text = f"Closed {some(texts, 2)}"
            width = 0.06 * len(text) * span / inches
            style: dict[str, Any] = {"ha": "left" if time + width < span else "right", "va": "center"}
            axes.text(
                time,
                -0.62,
                f" {text} ",
                color=_CLOSED,
                size=7,
                in_layout=False,
                bbox=_BLANK,
                zorder=1,
                **style,
            )
            free_from = time + width * (1 if time + 2 * width < span else 2)


def _clock_labels(clock: Clock, span: float, per_inch: float) -> dict[float, str]:
    """The start of each day's work with its date, and round times between, as far as there is room."""
    first, last = clock.start_at(0), clock.end_at(span)
    midnight, n_days = first.replace(hour=0, minute=0, second=0), (last.date() - first.date()).days + 1
    labels: dict[float, str] = {}

    def add(time: float, text: str, inches: float) -> None:
        if 0 <= time <= span and all(abs(time - other) >= inches * per_inch for other in labels):
            labels[time] = text

    for days in range(0, n_days, max(1, int(n_days * _DATE_INCHES * per_inch / span))):
        time = max(clock.working_time(midnight + timedelta(days=days)), 0)
        add(time, f"{clock.start_at(time):%H:%M}\n{day(clock.start_at(time))}", _DATE_INCHES)
    minutes_needed = _TICK_INCHES * per_inch * SECONDS_IN[clock.unit] / 60
    step = next((minutes for minutes in _TICK_MINUTES if minutes >= minutes_needed), None)
    if step is not None:
        for minutes in range(0, n_days * 1440, step):
            moment = midnight + timedelta(minutes=minutes)
            if clock.start_at(time := clock.working_time(moment)) == moment:
                add(time, f"{moment:%H:%M}", 0.9 * _TICK_INCHES)
    return dict(sorted(labels.items()))
