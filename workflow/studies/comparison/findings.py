"""What the report of a comparison says in words: its main result, and what was run."""

import math
from collections import Counter

from mtco.text import some

from ...analysis import metrics
from ...analysis.statistics import estimate
from ...configuration.schema import Experiment
from ...results import Results

_MOST_CONTRASTS = 4  # on the first screen; the table `tests` has all


def ranking(results: Results) -> list[str]:
    """The best variant, and then the planned contrasts; without any, the best one against the baseline."""
    experiment, runs = results.experiment, metrics.errors(results)
    are, unit = metrics.by_instance(runs), metrics.unit_of(runs)
    labels, best, baseline = experiment.labels, str(are.mean().idxmin()), str(experiment.baseline)
    sentences = [f"{labels[best]} has the lowest mean error, {are[best].mean():.2f}{unit.sign}."]
    pairs = list(experiment.contrasts[:_MOST_CONTRASTS])
    if not pairs and len(labels) > 1:
        pairs = [[best, baseline if baseline != best else str(are.mean().drop(best).idxmin())]]
    control_of = {variant.id: variant.control_of for variant in experiment.variants}
    for variant, other in pairs:
        gain = estimate(are[other] - are[variant])
        doubt = "" if gain.low > 0 or gain.high < 0 else " So this run cannot tell them apart."
        rival = "its control" if control_of[other] == variant else labels[other]
        sentences.append(
            f"The gain of {labels[variant]} over {rival}, in {unit.points}, is {gain:z.2f}.{doubt}"
        )
    return sentences


def setting(results: Results) -> list[str]:
    experiment = results.experiment
    instances, problems = experiment.instances, experiment.benchmark.problems
    made = (
        f"{len(problems)} problems, each with {len(experiment.benchmark.p_r)} altered copies"
        if problems
        else "as listed"
    )
    count = f"{len(instances)} instances" if len(instances) > 1 else "one instance"
    times = f"{experiment.repetitions} times" if experiment.repetitions > 1 else "once"
    sentences = [
        f"The searches ran on {count} ({made}), {times} each, for the"
        f" objective {experiment.objective}. ARE is the average error,"
        f" {metrics.unit_of(metrics.errors(results)).above} the best-known value or a reference schedule."
    ]
    if not math.isnan(gap := metrics.reference_gap(results)):
        sentences[0] += f" On Taillard's problems those average {gap:.2f}% above the best known."
    sentences += _inputs(experiment)
    uses = Counter(name for instance in instances for name in set(instance.names))
    if len(problems) == 1:
        sentences.append(
            "There is one problem, so the intervals are over its instances, and say nothing of others."
        )
    elif not problems and max(uses.values()) > 1:
        sentences.append(
            "Some instances share a problem. Intervals treat them as independent, and may be too narrow."
        )
    return sentences


def _inputs(experiment: Experiment) -> list[str]:
    """What the reader assumed of the user's files, and which due dates we made up."""
    notes = {file.path: dict.fromkeys(file.notes) for file in experiment.files.values() if file.notes}
    sentences = [
        f"In reading {path}: {'; '.join(one.rstrip('.') for one in said)}." for path, said in notes.items()
    ]
    names = dict.fromkeys(name for instance in experiment.instances for name in instance.names)
    undated = [
        name
        for name in names
        if name not in experiment.files or experiment.files[name].has_due_dates is False
    ]
    if experiment.span_of_due_dates and undated:
        sentences.append(
            f"The due dates of {some(undated)} are invented, since none were given. Each is drawn between its job's"
            f" length and {experiment.due_date_span:g} times a lower bound of the makespan."
        )
    return sentences
