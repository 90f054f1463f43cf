"""The inter-task distance (§5.1, §5.2) and the zero padding that it needs (§5.4.1)."""

import math

import numpy as np


def pad(a: np.ndarray, b: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Both matrices at their common size, with jobs and machines that take no time (Eqs. 23, 24)."""
    if a.shape == b.shape:
        return a, b
    both = np.zeros((2, *np.maximum(a.shape, b.shape)), a.dtype)
    both[0, : len(a), : a.shape[1]], both[1, : len(b), : b.shape[1]] = a, b
    return both[0], both[1]


def direction(times: np.ndarray, axis: int | None = None) -> np.ndarray:
    """Centred (Eqs. 19, 20) and of length 1, as a whole or along an axis. What is constant becomes zeros."""
    offsets = (times - times.min(axis, keepdims=True)).astype(
        float
    )  # exact, however large the times
    centred = offsets - offsets.mean(axis, keepdims=True)
    length = np.sqrt((centred * centred).sum(axis, keepdims=True))
    return centred / np.where(length, length, 1)


def matrix_distance(a: np.ndarray, b: np.ndarray) -> float:
    """Eq. 22 for matrices of one size: tan(θ/2) for the angle between them once centred, and 1 from 90° on.

    As ‖u − v‖ / ‖u + v‖ it stays accurate near 0. Two constant matrices are 0 apart, and 1 from any other.
    """
    u, v = direction(a), direction(b)
    apart, together = float(np.square(u - v).sum()), float(np.square(u + v).sum())
    if apart >= together:
        return float(apart > 0)
    return math.sqrt(apart / together)
