"""One look for every figure: sized for a printed page, with colours that colour-blind readers tell apart."""

import itertools
import math
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import matplotlib as mpl
import seaborn as sns
from matplotlib import rcsetup
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from mtco.fonts import fonts_for
from mtco.text import chart_text

__all__ = ["canvas", "styled"]

Style = dict[str, Any]  # matplotlib's keywords for a line

DOTS = {"marker": "o", "markersize": 3}
# From Okabe and Ito's palette and Paul Tol's, with only one of each hue
COLOURS = sns.color_palette(["#0072B2", "#E69F00", "#009E73", "#CC3311", "#AA4499", "#66CCEE", "#000000"])
_SETTINGS = {
    **sns.axes_style("whitegrid"),
    **sns.plotting_context("paper"),
    "grid.color": "0.92",
    "axes.prop_cycle": rcsetup.cycler(color=COLOURS),
    "legend.frameon": False,
    "pdf.fonttype": 42,
    "savefig.dpi": 200,
}


@contextmanager
def styled(text: str = "") -> Iterator[None]:
    """With fonts for all that is in `text`, as far as they are installed."""
    with mpl.rc_context(_SETTINGS | {"font.family": fonts_for(text)[0]}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from font")  # one for each character
        yield


def canvas(columns: int = 1, width: float = 6.4, height: float = 3.4, **sharing: Any) -> tuple[Figure, Any]:
    figure = Figure((width, height), layout="constrained")
    return figure, figure.subplots(1, columns, **sharing)


def line_styles() -> Iterator[Style]:
    """Seven colours, then the same seven with other dashes."""
    styles = itertools.product(["-", "--", ":", "-."], COLOURS)
    return ({"linestyle": dashes, "color": colour} for dashes, colour in itertools.cycle(styles))


def legend_below(figure: Figure, axes: Axes, labels: list[str]) -> None:
    """For the first lines of `axes`. The figure grows to make room, however many there are."""
    columns = max(1, min(len(labels), 5, 84 // (max(map(len, labels)) + 7)))
    figure.set_figheight(figure.get_figheight() + 0.19 * math.ceil(len(labels) / columns))
    handles = axes.get_lines()[: len(labels)]
    figure.legend(handles, [chart_text(label) for label in labels], loc="outside lower center", ncols=columns)


def line_with_band(axes: Axes, x: ArrayLike, y: Sequence[ArrayLike], style: Style, alpha: float) -> None:
    """`y` holds the values, and the low and high ends of their intervals."""
    axes.plot(x, y[0], **style)
    axes.fill_between(x, y[1], y[2], color=style["color"], alpha=alpha, linewidth=0)
