"""The tables of many tasks and budgets, on runs that are written out by hand or worked out again the slow way."""

import itertools
import re
import shutil
import subprocess

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from workflow.analysis import metrics
from workflow.analysis.statistics import critical_difference, groups_within
from workflow.experiments import experiments
from workflow.reporting.tables import table
from workflow.results import Results
from workflow.studies.comparison.figures import shares_reached
from workflow.table import Table

BASES = ["ta001", "ta002", "ta003"]


def invented(folder, line, trace_of, **more):
    """Every C* is 100. `trace_of(variant, instance, task, repetition)` gives (evaluations, seconds, value) points."""
    sets = (
        f"benchmark=many_tasks benchmark.problems=[{','.join(BASES)}] algorithm=[alone,pooled] baseline=alone"
    )
    (experiment,) = experiments(f"study=ablation {sets} {line}".split())
    rows, references = [], {}
    for variant, instance, repetition in itertools.product(
        experiment.variants, experiment.instances, range(experiment.repetitions)
    ):
        for number, task in enumerate(instance.tasks, start=1):
            counts, seconds, values = map(
                list, zip(*trace_of(variant, instance, number, repetition), strict=True)
            )
            row = experiment.columns_of(instance) | {
                "variant": variant.id,
                "task": number,
                "repetition": repetition,
            }
            row |= {
                "related": instance.related[number - 1],
                "distance": 0.1,
                "value": values[-1],
                "seconds": seconds[-1],
            }
            row |= {"proposals": 0, "other_evaluations": counts[-1], "budget": counts[-1]}
            row |= {"trace_evaluations": counts, "trace_seconds": seconds, "trace_values": values}
            rows.append(row | {column: make(row) for column, make in more.items()})
            references[task.name + task.suffix] = 100
    pd.DataFrame(rows).to_parquet(folder / "runs.parquet")
    pd.DataFrame({"problem": [*references], "p_r": None, "value": 100}).to_parquet(
        folder / "references.parquet"
    )
    (folder / "provenance.json").write_text('{"processor": "A and B", "computed_on": [{"processor": "A"}]}')
    return Results(folder, experiment)


def test_by_instance_has_means_signs_and_their_tally(folder):
    values = {1: [101, 102, 103, 104], 2: [111, 112, 113, 114], 3: [105, 107, 109, 112]}

    def trace_of(variant, instance, task, repetition):
        return [(10, 1, values[task][repetition] if variant.id == "pooled" else 106 + repetition)]

    made = table(invented(folder, "benchmark.tasks=3 repetitions=4", trace_of), "by_instance")
    assert made.frame.Pooled[:3].tolist() == ["102.5 (1.3) +", "112.5 (1.3) \N{MINUS SIGN}", "108.2 (3.0) ≈"]
    assert made.frame.iloc[-1].tolist() == ["Wins/ties/losses", "", "", "3/3/3"]
    assert sorted(made.bold)[:3] == [(0, 3), (1, 2), (2, 2)]
    assert "| 107.5 (1.3) | **102.5 (1.3) +** |" in made.markdown()
    assert r"\textbf{102.5 (1.3) +}" in made.latex()


def test_by_factor_keeps_related_and_unrelated_tasks_apart(folder):
    def trace_of(variant, instance, task, repetition):
        gain = (1 + BASES.index(instance.label)) * len(instance.tasks) * instance.related[task - 1]
        return [(10, 1, 130 - gain * (variant.id == "pooled"))]

    results = invented(folder, "benchmark.tasks=[2,4] benchmark.unrelated=0.5 repetitions=1", trace_of)
    frame = table(results, "by_factor").frame.query("algorithm == 'Pooled'").set_index(["factor", "level"])
    gains = {
        ("all", ""): 3,
        ("tasks", "2"): 2,
        ("tasks", "4"): 4,
        ("related", "no"): 0,
        ("related", "yes"): 6,
    }
    assert frame.gain.to_dict() == pytest.approx(gains)
    interval = stats.ttest_1samp([3, 6, 9], 0).confidence_interval()
    assert frame.loc["related", "yes"][["are", "low", "high"]].tolist() == pytest.approx([24, *interval])
    assert not table(results, "comparison").frame.filter(regex=r"^p\d").columns.size


def test_by_budget_reads_the_factor_off_the_baselines_other_budgets(folder):
    def trace_of(variant, instance, task, repetition):
        """Each doubling gains a point. Pooled is two points ahead, and takes four times as long."""
        is_pooled, counts = variant.family == "pooled", 2.0 ** np.arange(np.log2(variant.evaluations) + 1)
        return zip(counts, counts * 4**is_pooled, 120 - np.log2(counts) - 2 * is_pooled, strict=True)

    results = invented(folder, "benchmark.tasks=2 repetitions=1 budget.evaluations=[256,2048]", trace_of)
    made = table(results, "by_budget")
    frame = made.frame.set_index("algorithm")
    row = frame.loc["Pooled (evaluations=256)"]
    assert row[["evaluations", "are_at_30%", "are", "are_at_equal_time", "factor"]].tolist() == pytest.approx(
        [256, 12, 10, 12, 4]
    )
    # The baseline never gets that far, so this is its 2048 over the 512 after which pooled had drawn level.
    assert frame.factor["Pooled (evaluations=2048)"] == pytest.approx(4, rel=0.1)
    assert table(results, "tests").frame.gain.tolist() == [2, 2]
    assert "different processors" not in made.caption
    results.provenance["computed_on"].append({"processor": "B"})
    assert "different processors (A and B)" in table(results, "by_budget").caption


def test_the_share_of_targets_counts_those_that_were_reached(folder):
    results = invented(
        folder, "benchmark.tasks=2 repetitions=1", lambda *_: [(5, 1, 110), (50, 2, 101), (90, 3, 100)]
    )
    runs = metrics.errors(results)
    assert shares_reached(runs, np.array([4, 5, 89, 1000]), "trace_evaluations") * 21 == pytest.approx(
        [0, 1, 11, 21]
    )
    assert shares_reached(runs, np.array([2.5]), "trace_seconds") * 21 == pytest.approx([11])


def test_sources_are_summed_by_their_origin(folder):
    def sources(row):
        counts = {2: (4, 1), 4: (2, 2), 5: (10, 0)} if row["variant"] == "pooled" and row["task"] == 1 else {}
        return [
            {"source": source, "borrowed": borrowed, "helped": helped}
            for source, (borrowed, helped) in counts.items()
        ]

    line = "benchmark.tasks=4 benchmark.unrelated=0.5 benchmark.library=1 repetitions=2"
    frame = table(invented(folder, line, lambda *_: [(1, 1, 100)], sources=sources), "sources").frame
    assert frame.to_numpy()[:, 1:].tolist() == [
        ["related task", 1, 25],
        ["unrelated task", 0.5, 100],
        ["library", 2.5, 0],
    ]


def test_a_contrast_is_tested_once_and_its_effect_size_is_over_the_bases(folder):
    def trace_of(variant, instance, task, repetition):
        return [(1, 1, 110 - (variant.id == "pooled") * (3 if len(instance.tasks) == 2 else -1))]

    line = "benchmark.tasks=[2,3] repetitions=1 +contrasts.a=[alone,pooled] +contrasts.b=[pooled,alone]"
    ((algorithm, gain, effect_size),) = (
        table(invented(folder, line, trace_of), "tests")
        .frame[["algorithm", "gain", "effect_size"]]
        .to_numpy()
    )
    assert (algorithm, gain, effect_size) == ("Pooled", 1, 1)


def test_critical_differences_are_those_of_demsars_table():
    for variants, quantile in {2: 1.960, 4: 2.569, 10: 3.164}.items():
        expected = quantile * np.sqrt(variants * (variants + 1) / (6 * 14))
        assert critical_difference(variants, 14) == pytest.approx(expected, rel=1e-3)
    assert groups_within([1, 1.5, 2.2, 2.4, 4], 1) == [(0, 1), (1, 3)]


ODD = Table(
    "α ≥ 中 é ą 100% [a]",
    pd.DataFrame(
        {"algorithm": ["α≥1", "*[x]", "W" * 90, "a long label " * 9] * 30}
        | {f"column_{n}": -1234.5 for n in range(20)}
    ),
)


def test_a_wide_and_long_table_is_split_and_loses_no_cell():
    text = ODD.latex("odd")
    assert (text.count("$-$1234.50"), text.count(r"\label{tab:odd}")) == (120 * 20, 1)
    assert max(map(len, re.findall(r"\\begin\{tabular\}\{(\w+)\}", text))) < 10
    assert r"$\alpha$$\geq$1" in text


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdfLaTeX")
def test_every_published_table_fits_an_article(folder, request):
    published = sorted(request.config.rootpath.glob("results/published/*/tables/*.tex"))
    body = "\\clearpage\n".join([ODD.latex(), *(path.read_text("utf-8") for path in published)])
    document = f"\\documentclass[a4paper]{{article}}\\usepackage{{booktabs}}\\begin{{document}}{body}\\end{{document}}"
    (folder / "all.tex").write_text(document, "utf-8")
    done = subprocess.run(
        ["pdflatex", "-draftmode", "-halt-on-error", "all.tex"], capture_output=True, check=True
    )
    assert not re.findall(rb"Overfull.*|Float too large.*", done.stdout)
