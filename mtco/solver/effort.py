"""What a search may still spend: time, or work.

Work is counted, not measured, so a budget of work gives the same result on any machine. Its unit is
about a nanosecond of one core with AVX-512.
"""

import math
import time
from dataclasses import dataclass
from threading import Event

SLICE = 4e6  # the work of one call to a kernel, after which the clock and Ctrl-C are looked at


def iteration_work(n_jobs: int, n_machines: int) -> float:
    """What one of `solve`'s `iterations` stands for: about one iteration of iterated greedy."""
    return 15.0 * max(n_jobs, 32) * max(n_machines, 5)


@dataclass
class Effort:
    work: float
    deadline: float  # on `time.perf_counter`
    halt: Event
    whole: "Effort | None" = None

    def left(self, pace: float = 1e-9) -> float:
        """In units of work, for a kernel that takes `pace` seconds for each."""
        if self.halt.is_set():
            return 0
        return max(0, min(self.work, (self.deadline - time.perf_counter()) / pace))

    def spend(self, work: float) -> None:
        self.work -= work
        if self.whole is not None:
            self.whole.spend(work)

    def part(self, share: float, at_most: float = math.inf) -> "Effort":
        """That share of what is left, but no more than some work. What it spends is taken from the whole."""
        now, share = time.perf_counter(), min(share, 1)
        return Effort(min(self.work * share, at_most), now + (self.deadline - now) * share, self.halt, self)
