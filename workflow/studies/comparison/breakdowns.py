"""The tables that break a comparison down: by instance, by what the instances differ in, and by budget."""

import numpy as np
import pandas as pd

from mtco.text import some

from ...analysis import budgets, metrics
from ...analysis.costs import caveats
from ...analysis.statistics import FEWEST_FOR_A_RANK_SUM, estimate, rank_sum_signs
from ...results import Results
from ...table import Table

_SIGNS = {1: "+", 0: "≈", -1: "\N{MINUS SIGN}"}
_FACTORS = ("tasks", "relation", "amount", "unrelated", "shuffle", "library", "related")
_SHARES = {"are_at_3%": 0.03, "are_at_10%": 0.1, "are_at_30%": 0.3}


def by_instance(results: Results) -> Table:
    experiment, runs = results.experiment, metrics.compared_errors(results)
    rows = pd.MultiIndex.from_frame(runs[["instance", "task"]].drop_duplicates())
    values = runs.pivot(
        index=["instance", "task"], columns=["variant", "repetition"], values="value"
    ).reindex(rows)
    means = pd.DataFrame({one.id: values[one.id].mean(axis=1) for one in experiment.compared})
    digits = np.clip(3 - np.floor(np.log10(means.abs().max(axis=1).clip(lower=1e-9))), 1, 9).astype(int)
    frame = pd.DataFrame([*rows, ("Wins/ties/losses", "")], columns=["instance", "task"]).astype(str)
    for variant in experiment.compared:
        own, baseline = values[variant.id], experiment.baseline_of(variant)
        cells = [
            f"{mean:.{count}f}" + ("" if np.isnan(spread) else f" ({spread:.{count}f})")
            for mean, spread, count in zip(means[variant.id], own.std(axis=1), digits, strict=True)
        ]
        tally = ""
        if baseline != variant:
            signs = rank_sum_signs(own.to_numpy(), values[baseline.id].to_numpy()).tolist()
            cells = [f"{cell} {_SIGNS[sign]}" for cell, sign in zip(cells, signs, strict=True)]
            tally = "/".join(str(signs.count(sign)) for sign in _SIGNS)
        frame.insert(frame.shape[1], variant.label + " " * (variant.label in frame), [*cells, tally])
    is_best = means.round(10).eq(means.round(10).min(axis=1), axis=0)
    caption = (
        f"The mean value (and standard deviation) of {experiment.repetitions} runs, with the lowest in bold. The signs"
        f" +, ≈ and {_SIGNS[-1]} say that a variant is better than {baseline_name(results)}, not told apart from it, or"
        " worse, by Wilcoxon's rank-sum test at 0.05, without correction for the number of rows."
    )
    if experiment.repetitions < FEWEST_FOR_A_RANK_SUM:
        caption += " With fewer than four runs, no outcome can reach 0.05."
    bold = {(row, column + 2) for row, column in np.argwhere(is_best).tolist()}
    return Table(caption, frame, bold=frozenset(bold), verbatim=frozenset(frame.columns[2:]))


def by_factor(results: Results) -> Table:
    experiment, runs, rows = results.experiment, metrics.compared_errors(results), []
    groups = {("all", ""): runs}
    for factor in (one for one in _FACTORS if runs[one].nunique() > 1):
        groups |= {(factor, _level(level)): part for level, part in runs.groupby(factor)}
    for (factor, level), part in groups.items():
        are = metrics.by_instance(part)
        for variant in experiment.compared:
            baseline = experiment.baseline_of(variant)
            gain = [np.nan] * 3 if baseline == variant else estimate(are[baseline.id] - are[variant.id])
            rows.append((factor, level, variant.label, *estimate(are[variant.id]), *gain))
    columns = ["factor", "level", "algorithm", "are", "are_low", "are_high", "gain", "low", "high"]
    caption = (
        f"The ARE at each level of what the instances differ in, and the gain over {baseline_name(results)} in"
        f" {metrics.unit_of(runs).points}, where positive is better. The 95% intervals are over the bases."
    )
    return Table(caption, pd.DataFrame(rows, columns=columns))


def by_budget(results: Results) -> Table:
    experiment, runs, rows = results.experiment, metrics.compared_errors(results), []
    for variant in experiment.compared:
        own, baseline = runs[runs.variant == variant.id], experiment.baseline_of(variant)
        peers = runs[
            runs.variant.isin([one.id for one in experiment.compared if one.budget == variant.budget])
        ]
        timed = budgets.errors_at_equal_time(peers)[(peers.variant == variant.id).to_numpy()]
        along = budgets.errors_at_shares(own, np.array([*_SHARES.values()]))
        errors = np.column_stack([along, own.error, timed])
        means = budgets.means_by(errors, own.instance).mean(axis=0)
        is_baseline = variant.family == baseline.family
        factor = [np.nan] * 3 if is_baseline else budgets.factor(results, runs, variant, baseline)
        rows.append(
            (
                variant.label,
                metrics.spent(own).mean(),
                *means[:-1],
                own.seconds.mean(),
                means[-1],
                *factor,
            )
        )
    columns = [
        "algorithm",
        "evaluations",
        *_SHARES,
        "are",
        "cpu_seconds",
        "are_at_equal_time",
        "factor",
        "low",
        "high",
    ]
    caption = (
        "A task's mean evaluations, the ARE after shares of them and at the end, its CPU time without compiling, and"
        " the ARE when the quickest variant of that budget was done and all had an order. An ARE is left out where a"
        f" run had none yet. The factor says how many times more evaluations {baseline_name(results)} needs to reach"
        " the worse of the two best AREs, with a 95% interval over the bases. A search that plans by its budget,"
        " as annealing does, looks worse halfway than with half the budget. Sweep"
        " budget.evaluations, and the factor uses those runs."
    )
    if len({machine["processor"] for machine in results.provenance["computed_on"]}) > 1:
        caption += f" The runs came from different processors ({results.provenance['processor']})."
        caption += " So their times cannot be compared."
    return Table(" ".join([caption, *caveats(results)]), pd.DataFrame(rows, columns=columns))


def library(results: Results) -> Table:
    experiment, runs, rows = results.experiment, metrics.compared_errors(results), []
    without = metrics.errors_without_library(results)
    alike = ["problem", "p_r", "tasks", "relation", "amount", "unrelated", "shuffle", "variant"]
    lone = without.groupby(alike, dropna=False).error.mean().unstack()
    work = (
        results.library[["evaluations", "seconds"]].mean()
        if experiment.solves_a_library
        else np.full(2, np.nan)
    )
    for size, part in runs[runs.library > 0].groupby("library"):
        are = part.groupby(alike, dropna=False).error.mean().unstack()
        for variant in experiment.compared:
            errors = lone[variant.id].mean(), are[variant.id].mean()
            rows.append(
                (variant.label, size, *(size * work), *errors, *estimate(lone[variant.id] - are[variant.id]))
            )
    columns = [
        "algorithm",
        "library",
        "evaluations",
        "cpu_seconds",
        "are_without",
        "are_with",
        "gain",
        "low",
        "high",
    ]
    caption = (
        "The number of solved problems in an instance's library, and the evaluations and CPU time that solving them"
        " took, which no variant is charged for. Those are unknown for your own library. Then the ARE of the new tasks"
        f" without the library and with it, and the gain in {metrics.unit_of(runs).points}, with its 95% interval."
    )
    return Table(caption, pd.DataFrame(rows, columns=columns))


def tuned(results: Results) -> Table:
    frame = results.settings[["algorithm", "setting", "error"]]
    caption = (
        f"Each swept setting's mean error on the training problems ({some(results.experiment.benchmark.training)}),"
        " above the best that any setting found in the same run. Only the chosen one ran on the other problems."
    )
    return Table(caption, frame.assign(chosen=results.settings.is_chosen.map({True: "yes", False: ""})))


def baseline_name(results: Results) -> str:
    experiment = results.experiment
    labels = {experiment.baseline_of(variant).label for variant in experiment.compared}
    return labels.pop() if len(labels) == 1 else "the baseline of the same budget"


def _level(level: object) -> str:
    if isinstance(level, bool):
        return "yes" if level else "no"
    return f"{level:g}" if isinstance(level, float) else str(level)
