"""A matching of items by their features, which is quick enough to try on strangers."""

import numpy as np

from mtco_core.jit import kernel


@kernel
def nearest_pairs(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """For each item of `first` its item in `second`: the nearest pair first, by the sum of absolute differences.

    Both have a row for each feature and a column for each item. Rows that only one has don't count. The items that
    are left over are paired in their order, with further numbers for the problem that has fewer.
    """
    ours, theirs = first.shape[1], second.shape[1]
    apart, nearest = np.zeros((ours, theirs), np.float32), np.empty(ours, np.int64)
    for item in range(ours):
        row = apart[item]
        for feature in range(min(len(first), len(second))):
            own, others = first[feature, item], second[feature]
            for other in range(theirs):
                row[other] += abs(own - others[other])
        nearest[item] = row.argmin()
    partners, is_taken = np.full(max(ours, theirs), -1), np.zeros(max(ours, theirs), np.bool_)
    for _ in range(min(ours, theirs)):
        chosen = -1
        for item in range(ours):
            if partners[item] < 0:
                if is_taken[nearest[item]]:
                    nearest[item] = apart[item].argmin()
                if chosen < 0 or apart[item, nearest[item]] < apart[chosen, nearest[chosen]]:
                    chosen = item
        partner = nearest[chosen]
        partners[chosen], is_taken[partner] = partner, True
        for item in range(ours):
            apart[item, partner] = np.inf
    other = 0
    for item in range(len(partners)):
        if partners[item] < 0:
            while is_taken[other]:
                other += 1
            partners[item], is_taken[other] = other, True
    return partners
