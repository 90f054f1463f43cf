"""SplitMix64 (Steele, Lea and Flood 2014): the same numbers everywhere, for good."""

import hashlib

import numpy as np

from ..checks import check_count
from ..jit.decorators import inner, kernel

_GAMMA = np.uint64(0x9E3779B97F4A7C15)
LARGEST_EXPONENTIAL = 37  # just above -log(2**-53)

Seed = int | np.ndarray  # a number, or a stream to go on drawing from


def seed_from(*names: object) -> int:
    """A 63-bit seed that depends on these names alone, not on what ran before."""
    digest = hashlib.sha256("\x1f".join(map(str, names)).encode()).digest()
    return int.from_bytes(digest[:8], "little") >> 1


def generator(*names: object) -> np.ndarray:
    """A stream: the state of a generator whose numbers depend on these names alone."""
    return np.array([seed_from(*names)], np.uint64)


def stream_of(seed: Seed) -> np.ndarray:
    if isinstance(seed, np.ndarray) and seed.dtype == np.uint64 and seed.shape == (1,):
        return seed
    check_count("seed", seed, 0)
    return generator(seed)


def uniform(shape: tuple[int, ...], *names: object) -> np.ndarray:
    """Numbers from 0 to below 1, from PCG64's raw bits, which numpy never changes."""
    return (np.random.PCG64(seed_from(*names)).random_raw(shape) >> 11) / 2**53


@inner
def bits_at(state: np.uint64, draw: int) -> np.uint64:
    """The 64 bits of the stream's first, second or any later `draw`."""
    z = state + np.uint64(draw) * _GAMMA
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return z ^ (z >> np.uint64(31))


@inner
def skip(rng: np.ndarray, draws: int) -> None:
    rng[0] += np.uint64(draws) * _GAMMA


@inner
def next_bits(rng: np.ndarray) -> np.uint64:
    skip(rng, 1)
    return bits_at(rng[0], 0)


@inner
def below(rng: np.ndarray, count: int) -> int:
    """One of 0 to `count - 1`, for a count under 2**31."""
    return to_below(next_bits(rng), count)


@inner
def exponential(rng: np.ndarray) -> float:
    """Accepting a loss of up to `temperature` times this is Metropolis's rule."""
    return to_exponential(next_bits(rng))


@kernel
def allowed_loss(rng: np.ndarray, temperature: float) -> float:
    return temperature * exponential(rng)


@inner
def to_below(bits: np.uint64, count: int) -> int:
    return (np.int64(bits >> np.uint64(32)) * count) >> 32  # type: ignore[return-value]


@inner
def to_exponential(bits: np.uint64) -> float:
    """-log(u) for a uniform u. Maths libraries differ in the last bit of `log`."""
    u = (np.int64(bits >> np.uint64(11)) + 1) / 2.0**53
    word = np.float64(u * 1.4142135623730951).view(np.int64)
    exponent = (word >> 52) - 1023
    mantissa = u * np.int64((1023 - exponent) << 52).view(np.float64)  # from 0.707 to 1.415
    z = (mantissa - 1) / (mantissa + 1)
    s = z * z
    atanh = z * (1 + s * (1 / 3 + s * (1 / 5 + s * (1 / 7 + s * (1 / 9 + s * (1 / 11))))))  # to 1e-11
    return -(2 * atanh + exponent * 0.6931471805599453)


@inner
def shuffle(rng: np.ndarray, values: np.ndarray) -> None:
    for last in range(len(values) - 1, 0, -1):
        other = below(rng, last + 1)
        values[last], values[other] = values[other], values[last]


@kernel
def permutation(rng: np.ndarray, count: int) -> np.ndarray:
    values = np.empty(count, np.int64)
    for index in range(count):
        values[index] = index
    shuffle(rng, values)
    return values


@kernel
def permutations(rng: np.ndarray, rows: int, count: int) -> np.ndarray:
    values = np.empty((rows, count), np.int64)
    for row in range(rows):
        for index in range(count):
            values[row, index] = index
        shuffle(rng, values[row])
    return values
