"""An objective of your own: the travelling salesman. Copy this file anywhere, and name it in `objective`.

Its edges are not rounded, so its values are not TSPLIB's: eil51's best tour has 429.98 here, and 426 there.
For TSPLIB's lengths and a far stronger search, give a `.tsp` file or a `Tour` no objective (docs/kinds.md).

A problem's rows are the coordinates of its cities, in any number of dimensions. They may be fractions.
A `Problem` refuses negative numbers, so first subtract each column's least: no tour's length changes.
A `.tsp` file's coordinates are shifted in that way for you.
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
