"""What the beam and branch and bound share: nodes lie 32 to a block, and a lane is a node.

A block's open jobs are `words`, as [word, lane], with a bit for each job that may be placed next.
"""

import numpy as np

from mtco_core.jit.decorators import inner
from mtco_core.jit.lanes import LANES, Vector, bits, convert, first_lane, keep_rolled, load, store, where

from .beam_lanes import picked, picks_quickly

FRONT, BACK = 0, 1  # the sides of a node: the jobs that are fixed at either end of the order
WORD = 31  # jobs to an int32


def words_of(jobs: np.ndarray, n_jobs: int) -> np.ndarray:
    """One lane's words, with these jobs open."""
    words = np.zeros(n_jobs // WORD + 1, np.int32)
    np.bitwise_or.at(words, jobs // WORD, 1 << jobs % WORD)
    return words


@inner
def is_open(words: np.ndarray, job: int) -> Vector:
    return (load(words, (job // WORD, 0)) & convert(1 << job % WORD, words)) > convert(0, words)


@inner
def toggle(words: np.ndarray, lane: int, job: int) -> None:
    """Close an open job, or open a closed one."""
    words[job // WORD, lane] ^= 1 << job % WORD


@inner
def close_all(words: np.ndarray, first: int) -> None:
    """In the lanes from `first` on, which hold no node."""
    for lane in range(first, LANES):
        for word in range(len(words)):
            words[word, lane] = 0


@inner
def list_open(words: np.ndarray, jobs: np.ndarray) -> int:
    """Put in `jobs` those that are open in any lane, and the last of them again. Returns their number."""
    count = 0
    for word in range(len(words)):
        union = 0
        for lane in range(LANES):
            union |= words[word, lane]
        while union:
            jobs[count] = word * WORD + first_lane(union)
            count += 1
            union &= union - 1
    jobs[count] = jobs[count - 1]
    return count


@inner
def copy_lanes(rows: np.ndarray, blocks: np.ndarray, nodes: np.ndarray, firsts: np.ndarray) -> None:
    """Give each lane of `rows` those of its node in `blocks`. `firsts` is scratch."""
    if picks_quickly() and rows.itemsize == 4:
        _pick(rows, blocks, nodes)
        return
    for lane in range(LANES):
        firsts[lane] = nodes[lane] // LANES * rows.size + nodes[lane] % LANES
    _gather(rows, blocks.reshape(-1), firsts, LANES)


@inner
def _pick(rows: np.ndarray, blocks: np.ndarray, nodes: np.ndarray) -> None:
    """A block of parents at a time: children keep their parents' order of blocks, so there are few."""
    wanted = load(nodes, 0)
    lanes = wanted & convert(LANES - 1, wanted)
    waiting = bits(wanted == wanted)
    while waiting:
        index = nodes[first_lane(waiting)] // LANES
        is_here = wanted - lanes == convert(index * LANES, wanted)
        for row in range(len(rows)):
            theirs = picked(load(blocks, (index, row, 0)), lanes)
            store(rows, (row, 0), where(is_here, theirs, load(rows, (row, 0))))
        waiting &= ~bits(is_here)


@inner
def copy_times(rows: np.ndarray, times: np.ndarray, jobs: np.ndarray, firsts: np.ndarray) -> None:
    """Give each lane of `rows` the times of its job. `firsts` is scratch."""
    for lane in range(LANES):
        firsts[lane] = jobs[lane] * len(rows)
    _gather(rows, times.reshape(-1), firsts, 1)


@inner
def _gather(rows: np.ndarray, source: np.ndarray, firsts: np.ndarray, step: int) -> None:
    """Row by row, since a lane at a time is far slower. `firsts` is unsigned, which spares a test of the sign."""
    for row in range(len(rows)):
        keep_rolled()
        shifted, target = source[row * step :], rows[row]
        for lane in range(LANES):
            target[lane] = shifted[firsts[lane]]
