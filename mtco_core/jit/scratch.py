"""Working arrays for lanes."""

import numpy as np

from .decorators import allocating
from .lanes import LANES

LANE_NUMBERS = np.arange(LANES, dtype=np.int32)
INT64 = np.zeros(1, np.int64)  # for `convert(value, INT64)`


@allocating
def padded(count: int) -> int:
    """`count` rounded up to whole vectors."""
    return (count + LANES - 1) // LANES * LANES


@allocating
def aligned_zeros(rows: int, columns: int, like: np.ndarray) -> np.ndarray:
    """Rows of whole vectors on cache lines: one across two lines costs two loads."""
    size = rows * padded(columns)
    flat = np.zeros(size + 64, like.dtype)
    skip = -np.int64(flat.ctypes.data) % 64 // flat.itemsize
    return flat[skip : skip + size].reshape((rows, padded(columns)))
