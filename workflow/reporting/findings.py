"""What a report says in words: its main result, and how far that can be trusted."""

import math
from collections import Counter

from ..analysis import audit, effort, metrics
from ..analysis.costs import caveats
from ..analysis.printed import printed_quality
from ..analysis.records import records
from ..analysis.statistics import estimate
from ..configuration.outputs import COMPARING, has_own_benchmark, left_out, table_names
from ..configuration.variants import reading_of
from ..results import Results

_RECONSTRUCTED = "snakemake --cores 32 --config overrides='reading=reconstructed name=reconstructed'"
_MOST_CONTRASTS = 4  # on the first screen; the table `tests` has all


def main_result(results: Results) -> list[str]:
    experiment, tables = results.experiment, table_names(results.experiment)
    if experiment.report == "transfer":
        savings = effort.savings(results.runs)
        best = savings.loc[savings.sooner.idxmax()]
        return [
            f"Sharing saves most for {best['count']} problems of {best['size']} within {best.change:.1%} of each"
            f" other: {best.sooner:.1f} times sooner (95% interval {best.sooner_low:.2f} to"
            f" {best.sooner_high:.2f}). Over all {len(savings)} cases its median is {savings.sooner.median():.1f}."
        ]
    if experiment.report == "records":
        runs = records(results)
        return [
            f"Of {len(runs)} problems, we found a new best value for {(runs.error < 0).sum()}, and equalled the best"
            f" that we know of for {(runs.error == 0).sum()}. Newer tables exist that we could not see."
            " The slow twin confirmed each order in records.csv."
        ]
    if experiment.report == "distance":
        fits = {
            name: metrics.line_through(points)[2] for name, points in metrics.distance_fits(results).items()
        }
        return [
            f"A line through SRCC has R² = {fit:.4f} for the distance {name}." for name, fit in fits.items()
        ]
    if "parts" in tables:
        return audit.answer(results)
    if "table2" in tables and not has_own_benchmark(experiment):
        errors = metrics.errors(results).query("task == 1").groupby("variant").error.mean()
        mtco, stss = (
            f"{errors[id_]:.2f}% (the paper: {printed_quality('table2', id_).p1_are})"
            for id_ in ("mtco", "stss")
        )
        return [
            f"MTCO's mean error on Problem 1 is {mtco}. That of single-task scatter search (STSS) is {stss}.",
            _reading(results),
        ]
    return _ranking(results)


def warnings(results: Results) -> list[str]:
    experiment = results.experiment
    found = caveats(results) if experiment.report in COMPARING else []
    if experiment.scale != "full":
        found.append(
            f"This run is at {experiment.scale} scale: it shows that the pipeline works, and nothing more."
        )
    return found


def setting(results: Results) -> list[str]:
    experiment = results.experiment
    if experiment.report not in COMPARING:
        return left_out(experiment)
    instances, problems = experiment.instances, experiment.benchmark.problems
    made = (
        f"{len(problems)} problems, each with {len(experiment.benchmark.p_r)} altered copies"
        if problems
        else "as listed"
    )
    count = f"{len(instances)} instances" if len(instances) > 1 else "one instance"
    sentences = [
        f"The searches ran on {count} ({made}), {experiment.repetitions} times each, for the"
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
    return sentences + left_out(experiment)


def _reading(results: Results) -> str:
    reading = reading_of(results.experiment.search)
    if reading == "reconstructed":
        return (
            "This is the reconstructed reading. It was chosen from six by looking at three of the paper's numbers:"
            " the ARE of STSS, MTCO and MTCO-c on Problem 1. So those confirm nothing, and its test is all the rest."
        )
    return (
        f"This is {f'the {reading} reading' if reading else 'a reading of its own'}. The reconstructed one, which was"
        f" chosen by looking at three of the paper's numbers, comes nearer to them: {_RECONSTRUCTED}"
    )


def _ranking(results: Results) -> list[str]:
    """The best variant, and then the planned contrasts; without any, the best one against the baseline."""
    experiment, are = results.experiment, metrics.by_instance(metrics.errors(results))
    labels, best, baseline = experiment.labels, str(are.mean().idxmin()), str(experiment.baseline)
    sentences = [f"{labels[best]} has the lowest mean error, {are[best].mean():.2f}%."]
    pairs = list(experiment.contrasts[:_MOST_CONTRASTS])
    if not pairs and len(labels) > 1:
        pairs = [[best, baseline if baseline != best else str(are.mean().drop(best).idxmin())]]
    for variant, other in pairs:
        gain = estimate(are[other] - are[variant])
        doubt = "" if gain.low > 0 or gain.high < 0 else " So this run cannot tell them apart."
        sentences.append(
            f"The gain of {labels[variant]} over {labels[other]}, in points, is {gain:z.2f}.{doubt}"
        )
    return sentences
