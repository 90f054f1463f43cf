"""The tables of any comparison."""

import math

import pandas as pd

from mtco_core.algorithm import paper_evaluations

from ...analysis import metrics
from ...analysis.costs import caveats, spending
from ...analysis.statistics import estimate, friedman, paired_tests
from ...results import Results
from ...table import Table

_CONTROLS = {
    "decoy": "With a decoy, the search votes exactly as it did, but borrows from the search of an unrelated problem"
    " that is matched to its own.",
    "unrelated partner": "With an unrelated partner, the algorithm solves each problem beside unrelated ones, and may"
    " notice that and transfer less. Beyond a pair, each run does that for one task, and the tasks take turns.",
}


def comparison(results: Results) -> Table:
    experiment, runs = results.experiment, metrics.compared_errors(results)
    variants = [variant.id for variant in experiment.compared]
    are, quality = metrics.by_instance(runs), metrics.quality(runs, variants)
    frame = quality[
        ["algorithm", *(["p1_are", "p2_are"] if experiment.is_of_pairs else []), "bre", "wre", "are"]
    ]
    intervals = pd.DataFrame([estimate(are[variant]) for variant in variants])
    evaluations = frame.algorithm.map(spending(results).set_index("algorithm").evaluations)
    frame = frame.assign(low=intervals.low, high=intervals.high, evaluations=evaluations)
    above = "each problem's best-known value or, where it has none, the best order of a longer search"
    if (
        experiment.is_of_pairs
        and not experiment.has_own_problems
        and experiment.objective in ("makespan", "flowtime")
    ):
        above = "the best-known value (P1) and the reference schedule (P2)"
    caption = (
        f"All variants, {metrics.unit_of(runs).above} {above}. BRE, ARE and WRE are the best, average and worst"
        f" error of an instance's repetitions{', and P1 and P2 are its two problems' * experiment.is_of_pairs}."
        " Low and high are the 95% interval of the ARE. Evaluations is the mean number of orders that were tried for a"
        " problem."
    )
    return Table(" ".join([caption, *caveats(results)]), frame)


def partner(results: Results) -> Table:
    experiment, are, rows = results.experiment, metrics.with_controls(results), []
    for control in (variant for variant in experiment.variants if variant.control_of):
        gains = are[control.id] - are[control.control_of]
        groups = {"all": gains} | {f"{p_r:g}": some for p_r, some in gains.groupby("p_r")}
        kind = "decoy" if control.is_search else "unrelated partner"
        label = experiment.labels[str(control.control_of)]
        rows += [(label, kind, p_r, *estimate(some)) for p_r, some in groups.items()]
    frame = pd.DataFrame(rows, columns=["algorithm", "control", "p_r", "gain", "low", "high"])
    sentences = [
        f"What each variant gains over its control, in {_points(results)}, where positive is better. The 95%"
        " intervals are not corrected for multiple comparisons.",
        *(_CONTROLS[kind] for kind in frame.control.unique()),
        "A gain shows that the real partner is better than an unrelated one. It does not show that it is better"
        " than none, since an unrelated partner may do harm: for that, compare with the algorithm without transfer.",
    ]
    return Table(" ".join(sentences), frame if experiment.benchmark.p_r else frame.drop(columns="p_r"))


def transfers(results: Results) -> Table:
    runs, steps = results.runs, ["voted", "chosen", "new_best"]
    searches = {variant.label: variant for variant in results.experiment.variants if variant.is_search}

    def generations(label: str, proposals: int, size: int) -> float:
        if searches[label].evaluations:
            return max(proposals / max(paper_evaluations(size, 1), 1), 1)
        return max(searches[label].settings["generations"], 1)

    rows = [
        (
            label,
            form["form"],
            *(100 * form[step] / generations(label, proposals, len(order)) for step in steps),
        )
        for label, forms, proposals, order in zip(
            runs.algorithm, runs.transfers, runs.proposals, runs.sequence, strict=True
        )
        if label in searches
        for form in forms
    ]
    frame = pd.DataFrame(rows, columns=["algorithm", "form", *steps])
    caption = (
        "The percentage of generations in which each form of transfer won its vote, in which its order was chosen"
        " as the start of the improvement, and in which that led to a new best order. A new best may have come"
        " without the transfer too: only a control shows that."
    )
    return Table(caption, frame.groupby(["algorithm", "form"], sort=False).mean().reset_index())


def costs(results: Results) -> Table:
    times = results.times.set_index("work")
    frame = spending(results)
    frame.insert(1, "cpu_seconds", frame.algorithm.map(times.cpu_seconds / times["items"]))
    caption = (
        "What each variant spent: the measured CPU seconds of one run on an instance, and a problem's evaluations"
        " that went through mtco_core. A search's budget is the most that the paper's own could spend."
    )
    return Table(caption, frame)


def tests(results: Results) -> Table:
    experiment = results.experiment
    against = [
        [one.id, experiment.baseline_of(one).id] for one in experiment.compared
    ] * experiment.against_baseline
    by_members = {frozenset(pair): pair for pair in [*against, *experiment.contrasts] if len(set(pair)) == 2}
    # A gain is a fall in error.
    frame = paired_tests(-metrics.with_controls(results), list(by_members.values())).rename(
        columns={"difference": "gain"}
    )
    for side in ("algorithm", "against"):
        frame[side] = frame[side].map(experiment.labels)
    caption = (
        f"Gains in {_points(results)}, where positive is better, with 95% t intervals over whole problems. The effect"
        " size is the rank-biserial correlation over the same. The p-values are Wilcoxon's with Holm's correction,"
        " pairing instances, and pairing each problem's mean, which does not assume independent instances."
    )
    if frame[["p_instances", "p_problems"]].isna().any(axis=None):
        caption += " A p-value is left out where the sample is too small for any outcome to reach 0.05."
    return Table(" ".join([caption, *caveats(results)]), frame)


def ranks(results: Results) -> Table:
    are = metrics.by_instance(metrics.compared_errors(results))
    mean_ranks, p_value = friedman(are)
    p_values = {"instances": p_value, "problems": friedman(are.groupby("problem").mean())[1]}
    tested = [f"{_p(p)} over {unit}" for unit, p in p_values.items() if not math.isnan(p)]
    caption = "Friedman ranks of the ARE over the instances; 1 is best."
    if tested:
        caption += f" Friedman's test gives {', and '.join(tested)}."
    frame = mean_ranks.rename(results.experiment.labels).sort_values(kind="stable")
    return Table(
        " ".join([caption, *caveats(results)]), frame.rename_axis("algorithm").reset_index(name="mean_rank")
    )


def _points(results: Results) -> str:
    return metrics.unit_of(metrics.errors(results)).points


def _p(value: float) -> str:
    return "p < 1e-300" if value < 1e-300 else f"p = {value:.2g}"
