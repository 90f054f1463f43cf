import json

import pytest

from mtco_core import Problem
from tests.mtco.readers.samples import DUE, JOBS, LONG, MACHINES, TIMES, turned

FIELDS = {"times": TIMES, "due_dates": DUE, "job_names": JOBS, "machine_names": MACHINES, "name": "monday"}


def plan(version):
    return {"format": "mtco-plan", "version": version, "schedules": [{"problem": FIELDS, "sequence": [0]}]}


@pytest.mark.parametrize(
    "document", [FIELDS, [FIELDS], {"problems": [FIELDS]}, plan(1), FIELDS | {"by": "me"}]
)
def test_every_form_gives_the_problem(problem, document):
    assert problem(json.dumps(document, indent=1)) == Problem(**FIELDS)


def test_bare_arrays(sources, problem, refusal):
    assert problem(f"```json\n{TIMES}\n```\n").times.tolist() == TIMES
    assert "--rows" in refusal(str(turned(TIMES)))
    assert problem(str(turned(TIMES)), rows="machines").times.tolist() == TIMES
    assert [each.problem.n_jobs for each in sources(str([TIMES, TIMES[:4]]), rows="jobs")] == [6, 4]


def test_times_under_another_key(problem, refusal):
    assert problem(json.dumps({"n_jobs": 6, "durations": turned(TIMES)})).times.tolist() == TIMES
    found = problem(json.dumps({"processing": dict(zip(MACHINES, turned(TIMES), strict=True))}))
    assert (found.times.tolist(), found.machine_names) == (TIMES, tuple(MACHINES))
    assert "--rows" in refusal(json.dumps({"p": turned(TIMES)}))


def test_a_count_of_machines_is_no_sign_of_parallel_ones(problem):
    assert problem(json.dumps({"num_jobs": 6, "num_machines": 3, "times": TIMES})).n_machines == 3


BY_MACHINE = [dict(zip(MACHINES, times, strict=True)) for times in TIMES]


@pytest.mark.parametrize(
    "document",
    [
        [{"name": job, "times": times} for job, times in zip(JOBS, TIMES, strict=True)],
        [{"job": job} | times for job, times in zip(JOBS, BY_MACHINE, strict=True)],
        {"jobs": [{"id": job, "times": times} for job, times in zip(JOBS, BY_MACHINE, strict=True)]},
        dict(zip(JOBS, BY_MACHINE, strict=True)),
        dict(zip(JOBS, TIMES, strict=True)),
        [{"job": job, "machine": machine, "time": time} for job, machine, time in LONG],
    ],
)
def test_records_are_a_table(problem, document):
    found = problem(json.dumps(document))
    assert (found.times.tolist(), list(found.job_names)) == (TIMES, JOBS)


def test_every_number_around_records_is_accounted_for(problem, answered, refusal):
    assert problem(json.dumps({"jobs": BY_MACHINE, "due_dates": DUE})).due_dates.tolist() == DUE
    found = answered(json.dumps({"jobs": BY_MACHINE, "energy": DUE}), ignore=["energy"])
    assert found.ignored == ("the key 'energy'",)
    assert 'needs "times"' in refusal(json.dumps([*BY_MACHINE, {"Mill": 3, "Saw": 4, "Paint": 5}]))


def test_names_are_made_distinct(sources):
    document = [{"times": TIMES, "name": name} for name in ("a", "a", "a_1", None)]
    assert [each.problem.name for each in sources(json.dumps(document))] == ["a_2", "a_3", "a_1", "shop"]


@pytest.mark.parametrize(
    ("document", "cause"),
    [
        (plan(5), "version 5, newer"),
        (plan("one"), "version must be"),
        (plan(1) | {"schedules": [3]}, 'needs "schedules"'),
        ({"problems": []}, "no problems"),
        ([FIELDS, {"a": TIMES, "b": TIMES}], 'problem 2: a problem needs "times"'),
        ({"times": [[1, None]]}, "times[0, 1] is not a number"),
        ({"times": [[1, 2], [3]]}, "ragged"),
        ({"times": TIMES, "due": DUE}, "'due' is no field"),
        ({"times": turned(TIMES), "n_jobs": 6}, "says 6 jobs"),
        ({"times": [[1]], "job_names": [None]}, "a name must be text"),
        ('{"times": [[1]],\n "times": [[2]]}', "'times' is repeated"),
        ('// note\n{"times": [[1]],\n}', "row 3, column 1: invalid JSON"),
    ],
)
def test_faults_are_named(refusal, document, cause):
    assert cause in refusal(document if isinstance(document, str) else json.dumps(document))
