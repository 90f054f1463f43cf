"""Random shops, and the model once more in slow and obvious Python."""

from dataclasses import replace
from fractions import Fraction
from itertools import permutations

import numpy as np
from hypothesis import strategies as st

from mtco import Problem

FEATURES = ("release_dates", "machine_ready", "visits", "setups", "families", "weights", "locked")
objectives = st.sampled_from(["makespan", "flowtime", "tardy_jobs", "tardiness"])


def random_shop(n_jobs, n_machines, seed=0, features=FEATURES[:-1], longest=30, scale=1):
    rng = np.random.default_rng(seed)
    span = longest * (n_jobs + n_machines) * 2 // 3 + 1

    def amounts(most, *shape):
        drawn = rng.integers(0, most + 1, shape)
        return drawn * scale if scale >= 1 else drawn / round(1 / scale)

    k = int(rng.integers(1, 5)) if "families" in features else n_jobs
    fields = {
        "release_dates": amounts(span // 2, n_jobs),
        "machine_ready": amounts(3 * longest, n_machines),
        "visits": rng.random((n_jobs, n_machines)) < 0.7,
        "setups": amounts(longest, n_machines, k, k) if rng.random() < 0.5 else amounts(longest, k, k),
        "families": rng.integers(0, k, n_jobs),
        "weights": rng.integers(0, 9, n_jobs) / rng.choice([1, 1, 4]),
        "locked": rng.permutation(n_jobs)[: rng.integers(0, 3)],
    }
    chosen = {*features, "setups"} if "families" in features else features
    due = np.round(amounts(span, n_jobs) + rng.choice([0, 0, -4, 0.25]), 2)
    names = [f"J{job}" for job in range(n_jobs)]
    return Problem(amounts(longest, n_jobs, n_machines), due, names, **{key: fields[key] for key in chosen})


def shops(least_jobs=1, most_jobs=6, features=FEATURES, scales=(1, 1, 60, 0.1)):
    return st.builds(
        random_shop,
        st.integers(least_jobs, most_jobs),
        st.integers(1, 4),
        st.integers(0, 2**32),
        st.sets(st.sampled_from(features)) | st.just(features),
        st.sampled_from([2, 30, 30]),
        st.sampled_from(scales),
    )


def only(shop, jobs):
    """The shop with these jobs alone."""
    names = ("times", "due_dates", "release_dates", "visits", "families", "weights")
    fields = {name: getattr(shop, name)[jobs] for name in names if getattr(shop, name) is not None}
    if shop.setups is not None and shop.families is None:
        fields["setups"] = shop.setups[..., jobs, :][..., jobs]
    if shop.job_details:
        fields["job_details"] = {key: [texts[job] for job in jobs] for key, texts in shop.job_details.items()}
    return replace(shop, **fields, job_names=shop.job_names and [shop.job_names[job] for job in jobs])


def exact(array, index, otherwise=0):
    number = otherwise if array is None else array[index].item()
    return number if isinstance(number, int) else Fraction(str(number))


def simulate(shop, order):
    """The start and end of each (job, machine), and each job's completion."""
    free = [exact(shop.machine_ready, machine) for machine in range(shop.n_machines)]
    before, spans, ends = {}, {}, {}
    for job in order:
        clock = exact(shop.release_dates, job)
        family = job if shop.families is None else shop.families[job]
        for machine in range(shop.n_machines):
            if shop.visits is None or shop.visits[job, machine]:
                setup = 0
                if shop.setups is not None and machine in before:
                    table = shop.setups if shop.setups.ndim == 2 else shop.setups[machine]
                    setup = exact(table, (before[machine], family))
                start = max(clock, free[machine] + setup)
                clock = free[machine] = start + exact(shop.times, (job, machine))
                before[machine], spans[job, machine] = family, (start, clock)
        ends[job] = clock
    return spans, ends


def score(shop, order, objective):
    """The value, and the makespan."""
    ends = simulate(shop, order)[1]
    late = {job: max(end - exact(shop.due_dates, job), 0) for job, end in ends.items()}
    value = {
        "makespan": max(ends.values()),
        "flowtime": sum(ends.values()),
        "tardy_jobs": sum(time > 0 for time in late.values()),
        "tardiness": sum(time * exact(shop.weights, job, 1) for job, time in late.items()),
    }[objective]
    return float(value), float(max(ends.values()))


def all_orders(shop):
    locked = [] if shop.locked is None else shop.locked.tolist()
    rest = [job for job in range(shop.n_jobs) if job not in locked]
    return [[*locked, *order] for order in permutations(rest)]


def moves(old, new):
    """The jobs that two orders share, less their longest common subsequence."""
    common = [[0] * (len(new) + 1) for _ in range(len(old) + 1)]
    for i, a in enumerate(old):
        for j, b in enumerate(new):
            common[i + 1][j + 1] = common[i][j] + 1 if a == b else max(common[i][j + 1], common[i + 1][j])
    return len(set(old) & set(new)) - common[-1][-1]
