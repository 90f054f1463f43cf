"""Slow, obvious versions of what the kernels compute, in Python's exact numbers."""

import itertools
from fractions import Fraction


def exact(values):
    """Decimals as they are written: 0.1 is a tenth."""
    return [exact(value) for value in values] if isinstance(values, list) else Fraction(str(values))


def completions(times, sequence):
    rows, previous = [], [0] * len(times[0])
    for job in sequence:
        row = []
        for machine, time in enumerate(times[job]):
            row.append(max(previous[machine], row[-1] if row else 0) + time)
        rows.append(previous := row)
    return rows


def cost(times, sequence, objective="makespan", due=None):
    finishes = [row[-1] for row in completions(times, sequence)]
    if objective == "makespan":
        return max(finishes, default=0)
    if objective == "flowtime":
        return sum(finishes)
    return sum(finish > due[job] for job, finish in zip(sequence, finishes, strict=True))


def no_wait(times, sequence):
    """Each job starts at the first moment from which it finds every machine free when it gets there."""
    free = [0] * len(times[0])
    for job in sequence:
        start = max(free[machine] - sum(times[job][:machine]) for machine in range(len(free)))
        free = [start + sum(times[job][: machine + 1]) for machine in range(len(free))]
    return free[-1]


def blocking(times, sequence):
    """`leaves[i]` is when a job leaves machine i, counted from 1; `leaves[0]` is its start."""
    n_machines = len(times[0])
    before = [0] * (n_machines + 1)
    for job in sequence:
        leaves = [before[1]]
        for machine in range(1, n_machines):
            leaves.append(max(leaves[-1] + times[job][machine - 1], before[machine + 1]))
        before = [*leaves, leaves[-1] + times[job][-1]]
    return before[-1]


def no_idle(times, sequence):
    """Each machine starts at the first moment from which every job is there when its turn comes."""
    ready = [0] * len(sequence)
    for machine in range(len(times[0])):
        work = [times[job][machine] for job in sequence]
        start = max(ready[turn] - sum(work[:turn]) for turn in range(len(work)))
        ready = [start + sum(work[: turn + 1]) for turn in range(len(work))]
    return ready[-1]


def cost_in_ticks(problem, sequence, objective="makespan"):
    return cost(problem.ticks.times.tolist(), list(sequence), objective, problem.ticks.due.tolist())


def optimum(problem, objective):
    times, due = problem.ticks.times.tolist(), problem.ticks.due.tolist()
    return min(cost(times, order, objective, due) for order in itertools.permutations(range(len(times))))


def moved(sequence, source, target):
    result = list(sequence)
    result.insert(target, result.pop(source))
    return result


def insertions(sequence, job):
    return [[*sequence[:position], job, *sequence[position:]] for position in range(len(sequence) + 1)]


def splitmix(state):
    while True:
        state = (state + 0x9E3779B97F4A7C15) % 2**64
        z = (state ^ state >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        z = (z ^ z >> 27) * 0x94D049BB133111EB % 2**64
        yield z ^ z >> 31


def below(numbers, count):
    return (next(numbers) >> 32) * count >> 32


def shuffle(numbers, values):
    for last in range(len(values) - 1, 0, -1):
        other = below(numbers, last + 1)
        values[last], values[other] = values[other], values[last]
