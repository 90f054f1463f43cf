"""The rules that turn a measured value into a verdict on a claim. None knows which claim it judges."""

import math
from typing import NamedTuple

from .statistics import Estimate

YES, PARTLY, NO, UNMEASURED = "reproduced", "partly reproduced", "not reproduced", "not measured"

_FACTOR = 1.5  # an effect within this factor of the printed one counts as the same size


class Finding(NamedTuple):
    paper: str
    ours: str
    verdict: str
    rule: str


def _finding(paper: str, ours: str, rule: str, value: float, yes: bool, partly: bool = False) -> Finding:
    if math.isnan(value):
        return Finding(paper, "", UNMEASURED, rule)
    return Finding(paper, ours, YES if yes else PARTLY if partly else NO, rule)


def near(paper: float, ours: float, tolerance: float, spec: str = ".2f") -> Finding:
    rule = f"Reproduced if within {tolerance:.2g} of the paper."
    return _finding(f"{paper:{spec}}", f"{ours:{spec}}", rule, ours, abs(ours - paper) <= tolerance)


def at_least(paper: str, ours: float, least: float, spec: str = ".2f") -> Finding:
    return _finding(paper, f"{ours:{spec}}", f"Reproduced if at least {least:g}.", ours, ours >= least)


def at_most(paper: str, ours: float, most: float, spec: str = ".2f") -> Finding:
    return _finding(paper, f"{ours:{spec}}", f"Reproduced if at most {most:g}.", ours, ours <= most)


def majority(paper: float, ours: float) -> Finding:
    """For a share that the paper offers as evidence that something is usual."""
    rule = "Reproduced if within 5 points of the paper; partly if still a majority."
    return _finding(f"{paper:.0%}", f"{ours:.0%}", rule, ours, abs(ours - paper) <= 0.05, ours > 0.5)


def speed_up(paper: float, ours: float) -> Finding:
    rule = f"Reproduced if within a factor of {_FACTOR} of the paper; partly if above 1."
    return _finding(
        f"{paper:g}x",
        f"{ours:.3g}x" if ours < 100 else f"{ours:.0f}x",
        rule,
        ours,
        _same_size(paper, ours),
        ours > 1,
    )


def better(paper: float, gain: Estimate) -> Finding:
    """For a gain in points of ARE."""
    rule = (
        f"Reproduced if the gain's interval is above 0 and it is within a factor of {_FACTOR} of the paper's;"
        " partly if only the interval is above 0."
    )
    found = gain.low > 0
    return _finding(
        f"{paper:.2f}", f"{gain:.2f}", rule, gain.low, found and _same_size(paper, gain.value), found
    )


def no_difference(paper: str, difference: Estimate) -> Finding:
    rule = "Reproduced if the interval includes 0."
    return _finding(paper, f"{difference:.2f}", rule, difference.low, difference.low <= 0 <= difference.high)


def not_significant(paper: float, p_value: float) -> Finding:
    return _finding(
        f"p = {paper:g}", f"p = {p_value:.2g}", "Reproduced if p > 0.05.", p_value, p_value > 0.05
    )


def _same_size(paper: float, ours: float) -> bool:
    return paper / _FACTOR <= ours <= paper * _FACTOR
