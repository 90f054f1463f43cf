"""What the report of a comparison says in words: its main result, and what was run."""

import math
from collections import Counter

from ...analysis import metrics
from ...analysis.statistics import estimate
from ...results import Results

_MOST_CONTRASTS = 4  # on the first screen; the table `tests` has all


def ranking(results: Results) -> list[str]:
    """The best variant, and then the planned contrasts; without any, the best one against the baseline."""
    experiment, are = results.experiment, metrics.by_instance(metrics.errors(results))
    labels, best, baseline = experiment.labels, str(are.mean().idxmin()), str(experiment.baseline)
    sentences = [f"{labels[best]} has the lowest mean error, {are[best].mean():.2f}%."]
    pairs = list(experiment.contrasts[:_MOST_CONTRASTS])
    if not pairs and len(labels) > 1:
        pairs = [[best, baseline if baseline != best else str(are.mean().drop(best).idxmin())]]
    control_of = {variant.id: variant.control_of for variant in experiment.variants}
    for variant, other in pairs:
        gain = estimate(are[other] - are[variant])
        doubt = "" if gain.low > 0 or gain.high < 0 else " So this run cannot tell them apart."
        rival = "its control" if control_of[other] == variant else labels[other]
        sentences.append(f"The gain of {labels[variant]} over {rival}, in points, is {gain:z.2f}.{doubt}")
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
        f" objective {experiment.objective}. ARE is the average relative error: the percentage above the best-known"
        " value, or above a reference schedule."
    ]
    if not math.isnan(gap := metrics.reference_gap(results)):
        sentences[0] += f" On Taillard's problems those average {gap:.2f}% above the best known."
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
