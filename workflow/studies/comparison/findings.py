"""What the report of a comparison says in words: its main result, and what was run."""

import math
from collections import Counter

from mtco.text import some

from ...analysis import metrics
from ...analysis.statistics import estimate
from ...configuration.experiment import Experiment
from ...results import Results

_MOST_CONTRASTS = 4  # on the first screen; the table `tests` has all


def ranking(results: Results) -> list[str]:
    """The best variant, and then the planned contrasts; without any, the best one against the baseline."""
    experiment, runs = results.experiment, metrics.errors(results)
    are, unit, labels = metrics.with_controls(results), metrics.unit_of(runs), experiment.labels
    winner = min(experiment.compared, key=lambda variant: are[variant.id].mean())
    best, baseline = winner.id, experiment.baseline_of(winner).id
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
    made = _making(experiment) if problems else "as listed"
    count = f"{len(instances)} instances" if len(instances) > 1 else "one instance"
    times = f"{experiment.repetitions} times" if experiment.repetitions > 1 else "once"
    sentences = [
        f"The searches ran on {count} ({made}), {times} each. {_about(experiment)} ARE is the average error,"
        f" {metrics.unit_of(metrics.errors(results)).above} the best-known value or the best order of a longer search."
    ]
    if not math.isnan(gap := metrics.reference_gap(results)):
        sentences[0] += f" On the Taillard problems here, that search ends {gap:.2f}% above the best known."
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


def _making(experiment: Experiment) -> str:
    benchmark = experiment.benchmark
    bases = f"{len(benchmark.problems)} problems" if len(benchmark.problems) > 1 else "one problem"
    if not benchmark.tasks:
        return f"{bases}, each with {len(benchmark.p_r)} altered copies"
    sizes, relations, amounts = (
        " or ".join(map(str, one)) for one in (benchmark.tasks, benchmark.relation, benchmark.amount)
    )
    return f"sets of {sizes} relatives of {bases}, by {relations} at {amounts}"


def _about(experiment: Experiment) -> str:
    """What the problems consist of, and what is minimised."""
    names = experiment.searched_problems
    sizes: dict[str, list[int]] = {}
    for name in names:
        sizes.setdefault(experiment.items_of(name), []).append(experiment.size_of(name)[0])
    counts = [
        " to ".join(map(str, dict.fromkeys([min(each), max(each)]))) + f" {items}"
        for items, each in sizes.items()
    ]
    objectives = dict.fromkeys(
        "their own cost"
        if experiment.kind_of(name) and experiment.objective == "makespan"
        else experiment.objective_of(name)
        for name in names
    )
    return f"The problems have {' or '.join(counts)}, and the objective is {' or '.join(objectives)}."


def _inputs(experiment: Experiment) -> list[str]:
    """What the reader assumed of the user's files, and which due dates we made up."""
    notes = {file.path: dict.fromkeys(file.notes) for file in experiment.files.values() if file.notes}
    sentences = [
        f"In reading {path}: {'; '.join(one.rstrip('.') for one in said)}." for path, said in notes.items()
    ]
    names = experiment.searched_problems
    undated = [
        name
        for name in names
        if experiment.span_for(name)
        and (name not in experiment.files or experiment.files[name].has_due_dates is False)
    ]
    if undated:
        sentences.append(
            f"The due dates of {some(undated)} are invented, since none were given. Each is drawn between its job's"
            f" length and {experiment.due_date_span:g} times a lower bound of the makespan."
        )
    return sentences
