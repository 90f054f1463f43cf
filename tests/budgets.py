from contextlib import contextmanager

from mtco_core import Budget, kind_of


@contextmanager
def traced(problems, objective):
    """For each problem, a list that ends up with the evaluations and the value of each new best."""
    traces = [[] for _ in problems]
    with Budget([kind_of(problem, objective) for problem in problems]) as budget:
        yield traces
    for trace, account in zip(traces, budget.accounts, strict=True):
        trace += [(point.evaluations, point.value) for point in account.trace]
