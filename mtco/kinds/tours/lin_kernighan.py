"""Lin and Kernighan's chains of moves (1973), whose steps are 3-opt moves as in Helsgaun (2000).

A step removes the edges t1-t2, t3-t4 and t5-t6, and adds t2-t3, t4-t5 and t6-t1. If none shortens the tour, the
most promising is made on trial, and the next step removes t6-t1 again. Where lengths have a direction, the only
step is the one that turns no path round (Kanellakis and Papadimitriou 1980).
"""

from typing import NamedTuple

import numpy as np

from mtco_core.jit import inlined, inner

from .lengths import Space, edge
from .neighbours import FROM, TO
from .ring import beside, exchange, flip, steps

TWO_OPT, TWO_FLIPS, EXCHANGE, BOTH_TURNED, NO_MOVE = range(5)


class Chains(NamedTuple):
    """The fields of `Neighbours`, a `ring`, and room to work in."""

    space: Space
    cities: np.ndarray
    lengths: np.ndarray
    ring: np.ndarray
    moves: np.ndarray  # for each step of a chain: t1 to t6, and its shape
    is_touched: np.ndarray  # for each city, by the chain so far


@inlined
def _along(space: Space, a: int, b: int, step: int) -> int:
    """The length from `a` to `b` for one who reads the ring in the direction `step`."""
    return edge(space, a, b) if step > 0 else edge(space, b, a)


@inlined
def _note(move: np.ndarray, t3: int, t4: int, t5: int, t6: int, shape: int) -> None:
    move[2], move[3], move[4], move[5], move[6] = t3, t4, t5, t6, shape


@inner
def _find_step(chains: Chains, move: np.ndarray, gain: int) -> tuple[int, int, int]:
    """Complete a `move` of which t1 and t2 are given. `gain` is that of the chain without the edge between them.

    It returns by how much the move shortens the tour, or 0; the gain without t6-t1; and the evaluations.
    """
    space, ring, t1, t2 = chains.space, chains.ring, move[0], move[1]
    step = 1 if beside(ring, t1, 1) == t2 else -1
    side = FROM if step > 0 and not space.is_symmetric else TO
    most, evaluations, move[6] = 0, 0, NO_MOVE
    for first in range(chains.cities.shape[2]):
        t3, gain1 = chains.cities[side, t2, first], gain - chains.lengths[side, t2, first]
        if gain1 <= 0:
            break
        rank3 = steps(ring, t2, t3, step)
        if t3 == t1 or (rank3 == 1 and space.is_symmetric):
            continue
        for is_ahead in range(0 if space.is_symmetric else 1, 2):
            t4 = beside(ring, t3, step if is_ahead else -step)
            gain2 = gain1 + _along(space, t3, t4, step)
            evaluations += 1
            if not is_ahead and gain2 > edge(space, t4, t1):
                _note(move, t3, t4, t3, t4, TWO_OPT)
                return gain2 - edge(space, t4, t1), gain2, evaluations
            for second in range(chains.cities.shape[2]):
                t5, gain3 = chains.cities[side, t4, second], gain2 - chains.lengths[side, t4, second]
                if gain3 <= 0:
                    break
                rank5 = steps(ring, t2, t5, step)
                if t5 == t3 or (rank5 > rank3 if is_ahead else t5 == t1 or rank5 + 2 == rank3):
                    continue
                for is_turned in range(2 if is_ahead and space.is_symmetric and t5 != t2 else 1):
                    t6 = beside(ring, t5, -step if is_turned or rank5 > rank3 else step)
                    gain4 = gain3 + _along(space, t5, t6, step)
                    shortening = gain4 - _along(space, t1, t6, step)
                    evaluations += 1
                    if shortening > 0 or (gain4 > most and _may_go_on(chains, side, t5, t6, gain4)):
                        most = gain4
                        _note(move, t3, t4, t5, t6, EXCHANGE + is_turned if is_ahead else TWO_FLIPS)
                        if shortening > 0:
                            return shortening, gain4, evaluations
    return 0, most, evaluations


@inlined
def _may_go_on(chains: Chains, side: int, t5: int, t6: int, gain: int) -> bool:
    """Not by undoing an earlier step, nor if no next step could begin."""
    return gain > chains.lengths[side, t6, 0] and not (chains.is_touched[t5] and chains.is_touched[t6])


@inner
def _make(ring: np.ndarray, move: np.ndarray) -> None:
    t1, t2, t3, t4, t5, t6, shape = move[0], move[1], move[2], move[3], move[4], move[5], move[6]
    if shape == EXCHANGE:
        if beside(ring, t1, 1) == t2:
            exchange(ring, t1, t5, t3)
        else:
            exchange(ring, t2, t4, t6)
    elif shape == BOTH_TURNED:
        flip(ring, t1, t2, t6)
        flip(ring, t2, t5, t3)
    else:
        flip(ring, t1, t2, t4)
        if shape == TWO_FLIPS:
            flip(ring, t1, t4, t6)


@inner
def _undo(ring: np.ndarray, move: np.ndarray) -> None:
    t1, t2, t3, t4, t5, t6, shape = move[0], move[1], move[2], move[3], move[4], move[5], move[6]
    if shape == EXCHANGE:
        if beside(ring, t1, 1) == t6:
            exchange(ring, t1, t3, t5)
        else:
            exchange(ring, t6, t4, t2)
    elif shape == BOTH_TURNED:
        flip(ring, t2, t3, t5)
        flip(ring, t1, t6, t2)
    else:
        flip(ring, t1, t6, t4)
        flip(ring, t1, t4, t2)


@inner
def shorten(chains: Chains, t1: int, step: int, depth: int) -> tuple[int, int, int]:
    """Try a chain that begins with the edge from `t1` in the direction `step`. A failure is undone.

    It returns by how much the tour is shorter, how many `moves` did that, and the evaluations.
    """
    ring, moves = chains.ring, chains.moves
    t2 = np.int64(beside(ring, t1, step))
    gain, shortening, evaluations, made = _along(chains.space, t1, t2, step), 0, 0, 0
    while not shortening:
        move = moves[made]
        move[0], move[1] = t1, t2
        shortening, gain, count = _find_step(chains, move, gain)
        evaluations += count
        if not shortening and (move[6] == NO_MOVE or made + 1 == depth):
            break
        _make(ring, move)
        for index in range(1, 5):
            chains.is_touched[move[index]] = True
        t2, made = np.int64(move[5]), made + 1
    for last in range(made - 1, -1, -1):
        for index in range(1, 5):
            chains.is_touched[moves[last, index]] = False
        if not shortening:
            _undo(ring, moves[last])
    return shortening, made if shortening else 0, evaluations
