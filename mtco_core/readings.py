"""Other ways to read Figures 2 and 3, and the controls for Figure 3. docs/departures.md explains them."""

import numpy as np

from .checks import check_choice

EVOLUTIONS = ("printed", "matrix", "positions")
REMOVALS = ("least_agreed", "four_least_agreed", "random", "four_random", "none")


def evolved_otherwise(reading: str, initial: np.ndarray, before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """Fig. 2, step 3. If both searches start from the same order, either reading gives the source's best."""
    check_choice("evolution", reading, EVOLUTIONS)
    position_before = np.argsort(before)
    if reading == "matrix":  # each job gives way to the one that took its place in the source
        return after[position_before[initial]]
    return initial[position_before[after]]  # the job at each position moves as the source's job there did


def removed_otherwise(removes: str, least_agreed: np.ndarray, shuffled: np.ndarray) -> np.ndarray:
    """In place of the `least_agreed` jobs of Fig. 3: four of them, or as many or four at random, or none."""
    check_choice("partial_removes", removes, REMOVALS)
    count = 0 if removes == "none" else len(least_agreed)
    jobs = least_agreed if removes == "four_least_agreed" else shuffled
    return jobs[: min(count, 4) if removes.startswith("four") else count]
