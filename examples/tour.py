"""An objective of your own: the travelling salesman. Copy this file anywhere, and name it in `objective`.

A problem's rows are the coordinates of its cities, in any number of dimensions. They may be fractions.
A `Problem` refuses negative numbers, so first subtract each column's least: no tour's length changes.
`related` redraws coordinates from 1 to 99, so scale your cities to that range if you let it make their partners.
"""

import math

import numpy as np


def length(times: np.ndarray, order: np.ndarray) -> float:
    """Of the round trip through the cities in `order`, which may be only some of them."""
    total, last = 0.0, order[-1]
    for city in order:
        squares = 0.0
        for axis in range(times.shape[1]):
            squares += (times[city, axis] - times[last, axis]) ** 2
        total += math.sqrt(squares)
        last = city
    return total
