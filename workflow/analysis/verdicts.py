"""The rules that turn a measured value into a verdict. None knows which claim it judges, or our results."""

import math
from typing import NamedTuple

from .statistics import Estimate

YES, PARTLY, NO = "reproduced", "partly reproduced", "not reproduced"
UNDECIDED, UNMEASURED = "undecided", "not measured"

TOLERANCE = 0.1
_MOST, _SOME = 2 / 3, 1 / 3

PRINCIPLES = [
    "What follows from Taillard's data alone must agree to the printed rounding.",
    "A level that depends on random draws must be within a tenth of the printed one.",
    "An effect must be there beyond doubt, and at least two thirds as large as printed. A third is “partly”."
    " Nothing counts against the paper for being stronger than it says.",
    "“No difference” needs the whole interval to be nearer to the printed difference than the smallest gain"
    " that the paper itself calls real. An interval that is too wide to tell is “undecided”.",
    "“All” and “never” allow no exception. Up to a tenth is “partly”, and is what “nearly all” allows.",
    "Where the text can be taken in two ways, both are given, and the kinder decides.",
]


class Finding(NamedTuple):
    paper: str
    ours: str
    verdict: str
    rule: str


def _finding(paper: str, ours: str, rule: str, value: float, yes: bool, partly: bool = False) -> Finding:
    if math.isnan(value):
        return Finding(paper, "", UNMEASURED, rule)
    return Finding(paper, ours, YES if yes else PARTLY if partly else NO, rule)


def rounds_to(paper: float, ours: float, digits: int) -> Finding:
    is_same = abs(ours - paper) <= 10**-digits / 2
    return _finding(
        f"{paper:.{digits}f}", f"{ours:.{digits + 2}f}", "It must round to the paper's.", ours, is_same
    )


def level(paper: float, ours: float, spec: str = ".2f") -> Finding:
    is_near = abs(ours - paper) <= TOLERANCE * abs(paper)
    return _finding(
        f"{paper:{spec}}", f"{ours:{spec}}", "It must be within a tenth of the paper's.", ours, is_near
    )


def share(paper: float, ours: float) -> Finding:
    """For a share that the paper offers as evidence that something is usual."""
    rule = "It must be at most a tenth below the paper's; partly if it is still a majority."
    return _finding(f"{paper:.0%}", f"{ours:.0%}", rule, ours, ours >= (1 - TOLERANCE) * paper, ours > 0.5)


def always(exceptions: int, cases: int) -> Finding:
    rule = "There must be no exception; partly if they are at most a tenth."
    rate = exceptions / cases if cases else math.nan
    ours = f"{exceptions:,} of {cases:,} ({rate:.1%})"
    return _finding("none", ours, rule, rate, exceptions == 0, rate <= TOLERANCE)


def nearly_always(holds: int, cases: int) -> Finding:
    rule = "At most a tenth may be exceptions; partly if it holds for a majority."
    rate = holds / cases
    return _finding("nearly all", f"{holds} of {cases}", rule, rate, rate >= 1 - TOLERANCE, rate > 0.5)


def changes(before: float, after: float, falls: bool) -> Finding:
    """For a level of which the paper says that it `falls`, or else that it stays as it is."""
    rule = f"It must {'fall by more than' if falls else 'change by at most'} a tenth."
    holds = after < (1 - TOLERANCE) * before if falls else abs(after - before) <= TOLERANCE * before
    return _finding("a fall" if falls else "no change", f"{before:.3f} to {after:.3f}", rule, after, holds)


def speed_up(paper: float, ours: float) -> Finding:
    rule = "It must be two thirds of the paper's or more; partly if a third, and above 1."
    shown = f"{ours:.3g}x" if ours < 100 else f"{ours:.0f}x"
    return _finding(
        f"{paper:g}x", shown, rule, ours, ours >= _MOST * paper, ours > 1 and ours >= _SOME * paper
    )


def better(paper: float, gain: Estimate) -> Finding:
    rule = (
        "Its interval must be above 0, and it must be two thirds of the paper's or more; partly if a third."
    )
    is_there = gain.low > 0
    yes, partly = is_there and gain.value >= _MOST * paper, is_there and gain.value >= _SOME * paper
    found = _finding(f"{paper:.2f}", f"{gain:.2f}", rule, gain.low, yes, partly)
    could_be = not is_there and gain.high >= _MOST * paper
    return found._replace(verdict=UNDECIDED) if could_be else found


def no_difference(paper: float, difference: Estimate, margin: float) -> Finding:
    rule = f"Its whole interval must be within {margin:.2f} of the paper's difference."
    low, high = difference.low - paper, difference.high - paper
    found = _finding(f"{paper:.2f}", f"{difference:.2f}", rule, low, -margin <= low and high <= margin)
    could_be = found.verdict == NO and low <= margin and -margin <= high
    return found._replace(verdict=UNDECIDED) if could_be else found


def kinder(ways: dict[str, Finding]) -> Finding:
    """For a claim that can be taken in these ways."""
    best = min(ways.values(), key=lambda found: [YES, PARTLY, UNDECIDED, NO, UNMEASURED].index(found.verdict))
    ours = "; ".join(f"{found.ours} {way}" for way, found in ways.items() if found.ours)
    return best._replace(ours=ours, rule=f"{best.rule} The kinder of the two decides.")
