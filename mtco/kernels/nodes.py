"""The nodes of a beam, 32 to a block. A lane is a node.

A node is a front and a back: the jobs fixed at either end of the order. The back is the mirror image of
the front, with the machines in reverse. Times here are float32, since the beam only ranks nodes: what
it finds is evaluated exactly afterwards.
"""

from typing import NamedTuple

import numpy as np

from mtco_core.jit.decorators import inner
from mtco_core.jit.lanes import LANES, Vector, convert, load

from .blocks import BACK

DONE, IDLE = 0, 1  # when a side is done with a machine, and how long the machine stood idle until then
PRICE, FLOWTIME_SO_FAR = 0, 1


class Block(NamedTuple):
    clocks: np.ndarray  # [side, DONE or IDLE, machine, lane]
    sums: np.ndarray  # [PRICE or FLOWTIME_SO_FAR, lane], over the jobs placed
    open_jobs: np.ndarray  # [word, lane]: a bit for each job that may be placed next


@inner
def block_of(numbers: np.ndarray, open_jobs: np.ndarray) -> Block:
    n_machines = len(numbers) // 4
    return Block(
        numbers[: 4 * n_machines].reshape((2, 2, n_machines, LANES)), numbers[4 * n_machines :], open_jobs
    )


@inner
def machine_bound(block: Block, loads: np.ndarray, side: int, row: int) -> Vector:
    """The work and idle time of the side's machine `row`: no order through the node ends sooner."""
    mirrored = len(loads) - 1 - row
    idle = load(block.clocks, (side, IDLE, row, 0)) + load(block.clocks, (1 - side, IDLE, mirrored, 0))
    return idle + convert(loads[mirrored if side == BACK else row], loads)
