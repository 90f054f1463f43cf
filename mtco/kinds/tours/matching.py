"""Which city of one problem is which of another, by lengths alone. It is a heuristic.

A city is known by its marks: the mean and the spread of its lengths, and its lengths to and from some anchors.
From each of many guesses at a first pair, anchors are paired one by one, and the guess that fits best is kept.
"""

import math

import numpy as np

from mtco_core.jit import inner, kernel
from mtco_core.kernels.randomness import generator, permutation

from .lengths import Space, edge, edges

_OUTLINE = 4  # marks that need no anchor
_ORIGINS, _GUESSES = 8, 12  # cities that are tried as the first anchor, and partners for each
_FIRST_ANCHORS, _LATER_ANCHORS = 16, (24, 48, 96)


def partners(a: Space, b: Space, outline_a: np.ndarray, outline_b: np.ndarray) -> np.ndarray:
    """For each city of `a` its city in `b`, which has no fewer."""
    size = outline_a.shape[1]
    units = np.array([_unit(outline_a), _unit(outline_b)])
    first, second = _standard(outline_a.T).T.copy(), _standard(outline_b.T).T.copy()
    lots = permutation(generator("anchors"), size)
    origins = np.argsort(-abs(first).sum(axis=0), kind="stable")[:_ORIGINS]  # the least typical
    best = math.inf, lots, lots
    for index, origin in enumerate(origins):
        anchors = np.append(origin, np.roll(lots[lots != origin], -index * _FIRST_ANCHORS))[:_FIRST_ANCHORS]
        guesses = abs(second - first[:, [origin]]).sum(axis=0).argsort(kind="stable")[:_GUESSES]
        misfit, theirs = _anchored(_marks(a, first, units[0], anchors), b, second, units[1], anchors, guesses)
        if misfit < best[0]:
            best = misfit, anchors, theirs
    _, ours, theirs = best
    found, ratios = _paired(_marks(a, first, units[0], ours), _marks(b, second, units[1], theirs))
    for count in _LATER_ANCHORS:
        ours = ratios.argsort(kind="stable")[: min(count, size // 2 + 1)]
        both = (a, first, ours), (b, second, found[ours])
        found, ratios = _paired(*(_marks(one, own, _unit_among(one, at), at) for one, own, at in both))
    return found


def _standard(columns: np.ndarray) -> np.ndarray:
    spreads = columns.std(axis=0)
    return (columns - columns.mean(axis=0)) / np.where(spreads > 1e-9 * abs(columns).max(), spreads, np.inf)


def _unit(outline: np.ndarray) -> np.ndarray:
    """The mean and the spread of all lengths."""
    return np.array([outline[0].mean(), math.sqrt(outline[0].var() + np.square(outline[1]).mean()) or 1])


def _unit_among(space: Space, anchors: np.ndarray) -> np.ndarray:
    """As `_unit`, but cities that only one problem has play no part."""
    lengths = edges(space, anchors, np.tile(anchors, (len(anchors), 1)))[~np.eye(len(anchors), dtype=bool)]
    return np.array([lengths.mean(), lengths.std() or 1])


@kernel
def outline_of(space: Space, size: int) -> np.ndarray:
    """Rows of the mean and the spread of the lengths from each city, and the same for those to it."""
    outline = np.zeros((_OUTLINE, size))
    for city in range(size):
        for row in range(0, 2 if space.is_symmetric else 4, 2):
            total = squares = 0.0
            for other in range(size):
                if other != city:
                    length = float(edge(space, other, city) if row else edge(space, city, other))
                    total, squares = total + length, squares + length * length
            mean = total / (size - 1)
            outline[row, city], outline[row + 1, city] = (
                mean,
                math.sqrt(max(squares / (size - 1) - mean * mean, 0.0)),
            )
    return outline


@inner
def _mark(marks: np.ndarray, index: int, space: Space, unit: np.ndarray, anchor: int) -> None:
    for city in range(marks.shape[1]):
        to = edge(space, city, anchor) if city != anchor else 0
        back = to if space.is_symmetric else edge(space, anchor, city)
        marks[_OUTLINE + 2 * index, city] = (to - unit[0]) / unit[1]
        marks[_OUTLINE + 2 * index + 1, city] = (back - unit[0]) / unit[1]


@kernel
def _marks(space: Space, outline: np.ndarray, unit: np.ndarray, anchors: np.ndarray) -> np.ndarray:
    """A column for each city."""
    marks = np.empty((_OUTLINE + 2 * len(anchors), outline.shape[1]), np.float32)
    for row in range(_OUTLINE):
        for city in range(outline.shape[1]):
            marks[row, city] = outline[row, city]
    for index in range(len(anchors)):
        _mark(marks, index, space, unit, anchors[index])
    return marks


@inner
def _closest(own: np.ndarray, marks: np.ndarray, penalties: np.ndarray, misfits: np.ndarray) -> int:
    """The city whose `marks` fit `own` best. It leaves all `misfits` behind."""
    for city in range(len(misfits)):
        misfits[city] = 0
    for row in range(len(own)):
        mark = own[row]
        for city in range(len(misfits)):
            misfits[city] += abs(mark - marks[row, city])
    best, least = 0, np.inf
    for city in range(len(misfits)):
        if misfits[city] + penalties[city] < least:
            best, least = city, misfits[city] + penalties[city]
    return best


@kernel
def _anchored(
    ours: np.ndarray,
    space: Space,
    outline: np.ndarray,
    unit: np.ndarray,
    anchors: np.ndarray,
    guesses: np.ndarray,
) -> tuple[float, np.ndarray]:
    """The least misfit that one of the `guesses` at the first anchor's partner leads to, and all their partners."""
    marks, size = _marks(space, outline, unit, np.zeros_like(anchors)), outline.shape[1]
    misfits, least, best = np.empty(size, np.float32), np.inf, anchors
    for guess in guesses:
        theirs, taken, total = np.empty_like(anchors), np.zeros(size), 0.0
        for index in range(len(anchors)):
            city = _closest(ours[: _OUTLINE + 2 * index, anchors[index]], marks, taken, misfits)
            city = city if index else guess
            theirs[index], taken[city], total = city, np.inf, total + misfits[city]
            _mark(marks, index, space, unit, city)
        if total < least:
            least, best = total, theirs
    return least, best


def _paired(ours: np.ndarray, theirs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each city's partner, and its misfit over that of the best other. Those that fit best choose first."""
    cities = np.arange(ours.shape[1])
    _, misfits, _ = _chosen(ours, theirs, cities, 0.0)
    found, misfits, next_best = _chosen(ours, theirs, misfits.argsort(kind="stable"), np.inf)
    return found, misfits / (next_best + 1e-6)


@kernel
def _chosen(
    ours: np.ndarray, theirs: np.ndarray, turns: np.ndarray, penalty: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Partners, their misfits and the least of any other. One that has been chosen bears the `penalty`."""
    found, own, next_best = np.empty_like(turns), np.empty(len(turns)), np.empty(len(turns))
    misfits, penalties = np.empty(theirs.shape[1], np.float32), np.zeros(theirs.shape[1])
    for city in turns:
        partner = _closest(ours[:, city], theirs, penalties, misfits)
        found[city], own[city], penalties[partner] = partner, misfits[partner], penalty
        misfits[partner] = np.inf
        next_best[city] = misfits.min()
    return found, own, next_best
