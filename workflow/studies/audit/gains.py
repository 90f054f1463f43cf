"""The gain of each contrast on groups of instances, and the audit's finding in words."""

import itertools
from collections.abc import Mapping

import pandas as pd

from ...analysis import metrics
from ...analysis.statistics import Estimate, estimate
from ...configuration.experiment import Experiment
from ...configuration.paper import BENCHMARK
from ...results import Results
from ..comparison.findings import ranking
from .contrasts import OVER_FOUR, STEPS, WHOLE, Contrasts, endings_with, id_in

Groups = Mapping[str, list[float]]  # the values of p_r in each

PAPERS = "the paper's"


def papers_and_others(experiment: Experiment) -> Groups:
    """The paper's values of p_r together, and each other value apart."""
    chances = sorted(experiment.benchmark.p_r)
    theirs = [p_r for p_r in chances if p_r in BENCHMARK.p_r]
    others = {f"{p_r:g}": [p_r] for p_r in chances if p_r not in theirs}
    return {PAPERS: theirs, **others} if theirs else others


def each_apart(experiment: Experiment) -> Groups:
    return {f"{p_r:g}": [p_r] for p_r in sorted(experiment.benchmark.p_r)}


def all_and_pairs(experiment: Experiment) -> Groups:
    chances = sorted(experiment.benchmark.p_r)
    pairs = [chances[first : first + 2] for first in range(0, len(chances), 2)]
    return {"all": chances} | {", ".join(f"{p_r:g}" for p_r in pair): pair for pair in pairs}


def gains(results: Results, contrasts: Contrasts, groups: Groups) -> pd.DataFrame:
    """A row for each reading, group and contrast. `are` is that of the contrast's first variant."""
    experiment, are, rows = results.experiment, metrics.by_instance(metrics.errors(results)), []
    for ending, (group, chances) in itertools.product(endings_with(experiment, contrasts), groups.items()):
        chosen = are[are.index.get_level_values("p_r").isin(chances)]
        labels = ending.lstrip("/"), group, metrics.mean_distance(chosen)
        for name, pair in contrasts.items():
            variant, other = (chosen[id_in(experiment, member, ending)] for member in pair)
            rows.append((*labels, name, variant.mean(), *estimate(other - variant)))
    columns = ["reading", "p_r", "distance", "contrast", "are", "gain", "low", "high"]
    return pd.DataFrame(rows, columns=columns)


def answer(results: Results) -> list[str]:
    """For the first group of instances, which is the paper's if the run has any of those."""
    experiment, sentences = results.experiment, []
    if not (endings_with(experiment, STEPS) and experiment.benchmark.p_r):
        return ranking(results)
    group, chances = next(iter(papers_and_others(experiment).items()))
    where = "At the paper's values of p_r" if group == PAPERS else f"At p_r = {group}"
    found = gains(results, {**WHOLE, **STEPS, **OVER_FOUR}, {group: chances})
    for reading, rows in found.groupby("reading", sort=False):
        whole, start, four, named, count, forms, over_four = map(Estimate, rows.gain, rows.low, rows.high)
        sentences.append(
            f"{where}{f', in the {reading} reading' if reading else ''}, MTCO gains {whole.value:.2f} points of ARE"
            f" over STSS. The start rule gives {start.value:z.2f} of that, and reinserting four random jobs"
            f" {four.value:z.2f}. Letting the partner name the four jobs adds {named:z.2f}, the paper's count of jobs"
            f" {count.value:z.2f}, and the other two forms {forms.value:z.2f}. So MTCO's gain over four random jobs"
            f" is {over_four:z.2f}."
        )
    return sentences
