"""A form of transfer of your own. Copy this file anywhere, and name it in `forms`."""

import numpy as np

from mtco_core import Knowledge

_LENGTH = 6


def borrowed_stretch(knowledge: Knowledge) -> np.ndarray:
    """The target's best order, with a few neighbours put as the source's best has them.

    Both orders are in the target's job numbers, and are ours to change.
    """
    order = knowledge.best
    first = knowledge.rng.integers(max(1, len(order) - _LENGTH + 1))
    stretch = slice(first, first + _LENGTH)
    source = knowledge.source_best
    order[stretch] = source[np.isin(source, order[stretch])]
    return order
