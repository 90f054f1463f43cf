"""The rules that turn a measured value into a verdict. None knows which claim it judges, or our results."""

import math
from typing import NamedTuple

from .statistics import Estimate

YES, PARTLY, NO = "reproduced", "partly reproduced", "not reproduced"
OTHER_SIZE, UNDECIDED = "same direction, different size", "undecided"
FITTED, INCOMPARABLE, UNMEASURED = "fitted", "not comparable", "not measured"

TOLERANCE = 0.1
_FACTOR = 1.5  # by which the size of an effect may differ from the paper's

PRINCIPLES = [
    "What follows from Taillard's data alone must agree to the printed rounding.",
    "A level that depends on random draws must be within 10% of the printed one.",
    "An effect must be there beyond doubt, and within a factor of 1.5 of the printed one. If it is there but"
    " larger or smaller than that, it is “same direction, different size”.",
    "“No difference” needs the whole interval to be nearer to the printed difference than the smallest gain"
    " that the paper itself calls real. An interval that is too wide to tell is “undecided”.",
    "“All” and “never” allow no exception. Up to 10% is “partly”, and is what “nearly all” allows.",
    "Where the text can be taken in two ways, both are given, and the one that favours the paper decides.",
    "Measured times are “not comparable”, since they would set our compiled code against the authors' program.",
    "A claim about numbers by which a reading was chosen is “fitted” in that reading, and confirms nothing.",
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
        f"{paper:{spec}}", f"{ours:{spec}}", "It must be within 10% of the paper's.", ours, is_near
    )


def share(paper: float, ours: float) -> Finding:
    """For a share that the paper offers as evidence that something is usual."""
    rule = "It must be at most 10% below the paper's; partly if it is still a majority."
    return _finding(f"{paper:.0%}", f"{ours:.0%}", rule, ours, ours >= (1 - TOLERANCE) * paper, ours > 0.5)


def always(exceptions: int, cases: int) -> Finding:
    rule = "There must be no exception; partly if they are at most 10%."
    rate = exceptions / cases if cases else math.nan
    ours = f"{exceptions:,} of {cases:,} ({rate:.1%})"
    return _finding("none", ours, rule, rate, exceptions == 0, rate <= TOLERANCE)


def nearly_always(holds: int, cases: int) -> Finding:
    rule = "At most 10% may be exceptions; partly if it holds for a majority."
    rate = holds / cases
    return _finding("nearly all", f"{holds} of {cases}", rule, rate, rate >= 1 - TOLERANCE, rate > 0.5)


def changes(before: float, after: float, falls: bool) -> Finding:
    """For a level of which the paper says that it `falls`, or else that it stays as it is."""
    rule = f"It must {'fall by more than' if falls else 'change by at most'} 10%."
    holds = after < (1 - TOLERANCE) * before if falls else abs(after - before) <= TOLERANCE * before
    return _finding("a fall" if falls else "no change", f"{before:.3f} to {after:.3f}", rule, after, holds)


def speed_up(paper: float, ours: float) -> Finding:
    rule = "It must be above 1, and within a factor of 1.5 of the paper's."
    return _effect(Finding(f"{paper:g}x", f"{ours:.3g}x", NO, rule), paper, ours, is_there=ours > 1)


def better(paper: float, gain: Estimate) -> Finding:
    rule = "Its interval must be above 0, and it must be within a factor of 1.5 of the paper's."
    could_be = gain.high >= paper / _FACTOR
    found = Finding(f"{paper:.2f}", f"{gain:.2f}", UNDECIDED if could_be else NO, rule)
    if math.isnan(gain.low):
        return found._replace(ours="", verdict=UNMEASURED)
    return _effect(found, paper, gain.value, is_there=gain.low > 0)


def _effect(otherwise: Finding, paper: float, ours: float, is_there: bool) -> Finding:
    if not is_there:
        return otherwise
    return otherwise._replace(verdict=YES if paper / _FACTOR <= ours <= paper * _FACTOR else OTHER_SIZE)


def measured_time(paper: float) -> Finding:
    rule = "Times depend on the program and the machine, so we give no verdict."
    return Finding(f"{paper:g}x", "see Table 1", INCOMPARABLE, rule)


def fitted(found: Finding) -> Finding:
    rule = "This reading was chosen by the ARE of STSS, MTCO and MTCO-c, and in it MTCO-e repeats MTCO-c."
    return found._replace(verdict=FITTED, rule=rule)


def no_difference(paper: float, difference: Estimate, margin: float) -> Finding:
    rule = f"Its whole interval must be within {margin:.2f} of the paper's difference."
    low, high = difference.low - paper, difference.high - paper
    found = _finding(f"{paper:.2f}", f"{difference:.2f}", rule, low, -margin <= low and high <= margin)
    could_be = found.verdict == NO and low <= margin and -margin <= high
    return found._replace(verdict=UNDECIDED) if could_be else found


def most_favourable(ways: dict[str, Finding]) -> Finding:
    """For a claim that can be taken in these ways."""
    best = min(ways.values(), key=lambda found: [YES, PARTLY, UNDECIDED, NO, UNMEASURED].index(found.verdict))
    ours = "; ".join(f"{found.ours} {way}" for way, found in ways.items() if found.ours)
    return best._replace(ours=ours, rule=f"{best.rule} Of the two, the one that favours the paper decides.")
