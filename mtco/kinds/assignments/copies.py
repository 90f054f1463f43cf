"""The labels of a matrix that is another's exact copy, by colour refinement (Weisfeiler and Leman 1968).

Rows get colours from their entries and the colours that those lead to, until no colour splits any more. Then one of
several rows of a colour is paired by trial, and that goes on. A pair that fits is never taken back, so a few highly
regular matrices can defeat it.
"""

import numpy as np

_MOST_TRIALS = 64  # for one row


def labels_of_copy(first: np.ndarray, second: np.ndarray) -> np.ndarray | None:
    """For each row of `first` its row in `second`, if it finds that they hold the same in another order."""
    x, y = first.astype(np.uint64), second.astype(np.uint64)
    links_x, links_y = (_mixed(_mixed(one) + one.T) for one in (x, y))
    ours, theirs = _refined(links_x, _mixed(x.diagonal())), _refined(links_y, _mixed(y.diagonal()))
    while np.array_equal(np.sort(ours), np.sort(theirs)):
        labels = theirs.argsort(kind="stable")[ours.argsort(kind="stable").argsort()]
        wrong = (x != y[np.ix_(labels, labels)]) & ((ours[:, None] == ours).sum(axis=1) > 1)
        if not wrong.any():
            return labels if np.array_equal(x, y[np.ix_(labels, labels)]) else None
        row = wrong.any(axis=0).argmax()
        partners, before = np.flatnonzero(theirs == ours[row]), theirs
        ours = _singled_out(links_x, ours, row)
        for partner in partners[:_MOST_TRIALS]:
            theirs = _singled_out(links_y, before, partner)
            if np.array_equal(np.sort(ours), np.sort(theirs)):
                break
    return None


def _singled_out(links: np.ndarray, colours: np.ndarray, row: np.intp) -> np.ndarray:
    return _refined(links, _mixed(colours + (np.arange(len(colours)) == row)))


def _refined(links: np.ndarray, colours: np.ndarray) -> np.ndarray:
    count = 0
    while count < (count := len(set(colours.tolist()))):
        colours = _mixed(_mixed(colours) + links @ colours)
    return colours


def _mixed(numbers: np.ndarray) -> np.ndarray:
    """A hash of each."""
    for _ in range(2):
        numbers = (numbers + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15)
        numbers ^= numbers >> np.uint64(29)
    return numbers
