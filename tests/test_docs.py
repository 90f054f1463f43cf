"""The figures that are typed into the README and the docs are the published ones, and their Python runs."""

import re
import shutil
from pathlib import Path

import pandas as pd
import pytest

ROOT = Path(__file__).parents[1]
READINGS = {"repaired": "paper", "reconstructed": "reconstructed"}  # and their runs
PAPERS = "the paper's"  # values of p_r


def published(name):
    return pd.read_csv(ROOT / "results" / "published" / f"{name}.csv")


def assert_says(page, *pieces):
    text = " ".join((ROOT / page).read_text(encoding="utf-8").split())
    assert [piece for piece in pieces if piece not in text] == []


def row(*cells):
    return (
        "| " + " | ".join(f"{cell:z.2f}" if isinstance(cell, float) else str(cell) for cell in cells) + " |"
    )


def interval(values, name):
    low, high = (f"{name}_low", f"{name}_high") if f"{name}_low" in values else ("low", "high")
    return f"{values[name]:z.2f} ({values[low]:z.2f} to {values[high]:z.2f})"


def gain(table, contrast, p_r=PAPERS, reading="repaired"):
    rows = published(f"audit/tables/{table}")
    return rows[(rows.contrast == contrast) & (rows.p_r == p_r) & (rows.reading == reading)].iloc[0]


def audit_rows(table):
    for contrast in published(f"audit/tables/{table}").contrast.unique():
        yield row(contrast, *(interval(gain(table, contrast, reading=one), "gain") for one in READINGS))


def reading_rows():
    def errors(table2, table4):
        are = pd.concat([table2, table4.query("algorithm != 'STSS'")]).set_index("algorithm").p1_are
        return are[["STSS", "MTCO", "MTCO-p", "MTCO-c", "MTCO-e"]]

    printed = errors(*(pd.read_csv(ROOT / f"workflow/printed/table{number}.csv") for number in (2, 4)))
    literal = published("audit/tables/readings").set_index("algorithm").literal
    yield row("The paper", *printed)
    yield row("`literal`", *literal[["STSS", "MTCO"]], "-", "-", "-")
    for reading, run in READINGS.items():
        ours = errors(published(f"{run}/tables/table2"), published(f"{run}/tables/table4"))
        yield row(f"[`{reading}`](../results/published/{run}/README.md)", *ours)


def rival_rows():
    errors = published("baselines/tables/comparison").set_index("algorithm")
    for name in ("MTCO", "STSS", "MFEA", "MFEA-II", "Iterated greedy", "Alone"):
        tuned = f"Tuned {name.replace('Iterated', 'iterated')}"
        labels = name, f"{name} from MTCO's starts", tuned, f"{tuned} without transfer"
        yield row(name, *(interval(errors.loc[one], "are") if one in errors.index else "-" for one in labels))


def generality_rows():
    for _, values in published("generality/tables/generality").iterrows():
        yield row(
            f"`{values.objective}`", *(interval(values, one) for one in ("r_squared", "annealing", "greedy"))
        )


def test_the_findings_in_the_readme():
    claims = published("paper/claims").set_index("id")
    verdicts, (pairs, fit, *_) = (
        claims.verdict.value_counts(),
        published("many_tasks/tables/prediction").itertuples(),
    )
    in_part = verdicts["partly reproduced"] + verdicts["same direction, different size"]
    (error,) = claims[claims.claim.str.startswith("The ARE of MTCO on")].itertuples()
    greedy = published("baselines/tables/tests").query("algorithm == 'Iterated greedy'").gain.item()
    factors = published("many_tasks/tables/map").query("case == 'redraw'").factor
    assert_says(
        "README.md",
        f"R² = {float(claims.ours['9.2-fit']):.2f}",
        f"R² = {fit.r_squared:.2f} for sets of {fit.tasks} flowshops, and {pairs.r_squared:.2f} for pairs",
        f"Of [{len(claims)} claims]",
        f"{verdicts['reproduced']} hold, {in_part} hold in part, {verdicts['not reproduced']} fail",
        f"{verdicts['undecided'] + verdicts['not comparable']} cannot be judged",
        f"an error of {float(error.ours):.1f}% where the paper has {float(error.paper):.1f}%",
        f"gains {gain('chain', 'MTCO over STSS').gain:.1f} points over",
        f"gains {gain('chain', 'The start rule').gain:.1f} points by itself",
        f"beats our MTCO by {greedy:.1f} points",
        f"needs {factors.iloc[1]:.1f} times fewer evaluations of orders than separate searches for 8",
        f"and {factors.iloc[2]:.1f} times fewer for 32",
    )


@pytest.mark.parametrize("reading", READINGS)
def test_what_the_papers_report_says_of_the_audit(reading):
    start, whole = (gain("chain", one, reading=reading) for one in ("The start rule", "MTCO over STSS"))
    assert start.low > whole.high / 2
    assert gain("cross_checks", "MTCO over four random jobs", reading=reading).high < 0


def test_the_targets_of_pooled():
    targets = published("many_tasks/tables/targets")
    for tasks, pair in targets.groupby("tasks", sort=False):
        cells = [
            f"{interval(one, 'measured')}, {one.target:g}{', **missed**' * (one.verdict == 'missed')}"
            for _, one in pair.iterrows()
        ]
        assert_says("docs/pooled.md", row(tasks, *cells))
    cells, fits = (
        published("many_tasks/tables/map"),
        published("many_tasks/tables/prediction").query("tasks > 2"),
    )
    losses = -cells.gain[cells.gain_high < 0]
    slower = cells.factor_in_time[cells.factor_in_time_high < 1]
    assert len(losses) == 2
    assert_says(
        "docs/pooled.md",
        f"Two of the {len(cells)} cells lose clearly, by {losses.max():.2f} points",
        f"In CPU time {len(slower)} lose clearly, with factors down to {slower.min():.2f}",
        f"R² is {fits.r_squared.min():.2f} to {fits.r_squared.max():.2f}",
    )
    assert_says(
        "docs/pooled.md",
        "{:.2f}%, {:.2f}% and {:.2f}% above".format(*published("benchmark/alone").iloc[:, 1]),
    )


def test_the_tables_of_the_findings():
    assert_says("docs/audit.md", *audit_rows("chain"), *audit_rows("cross_checks"), *reading_rows())
    solved = published("audit/tables/best_case").query("contrast == 'The same from a solved partner'")
    close, far = solved.gain[solved.p_r != PAPERS], solved.gain[solved.p_r == PAPERS]
    assert_says("docs/audit.md", f"{close.min():.1f} to {close.max():.1f} points", f"at most {far.max():.2f}")
    sooner = published("reconstructed/tables/table3").speed_up.iloc[-1]
    assert_says("docs/audit.md", f"{sooner:.0f} times sooner")
    fixed = published("baselines/tables/tests").query("algorithm == 'MFEA-II with a fixed rmp'").iloc[-1]
    assert_says("docs/rivals.md", *rival_rows(), f"loses {-fixed.gain:.2f} points")
    assert_says("docs/generality.md", *generality_rows())


@pytest.mark.parametrize(
    "page",
    [
        "README.md",
        *(f"docs/{name}.md" for name in ("concepts", "core", "kinds", "pooled", "results", "shops")),
    ],
)
def test_the_python_on_a_page_runs(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)
    assert blocks
    for block in blocks:
        exec(block, {})


def test_the_records():
    runs = published("records/records")
    errors, is_vfr = 100 * (runs.value / runs.best_known - 1), runs.instance.str.startswith("VFR")
    is_flowtime, is_narrow = runs.objective == "flowtime", runs.instance.str.contains("_20_")
    for name, members in {
        "Taillard's open ones": ~is_vfr & ~is_flowtime,
        "Taillard's, flowtime": is_flowtime,
        "VFR, 20 machines": is_narrow,
        "VFR, 40 or 60 machines": is_vfr & ~is_narrow,
    }.items():
        some = errors[members]
        counts = len(some), (some < 0).sum(), (some == 0).sum(), (some > 0).sum()
        assert_says("docs/records.md", row(name, *counts, some.mean()))
    (new,) = runs[~is_vfr & ~is_flowtime & (errors < 0)].itertuples()
    assert_says("docs/records.md", f"On {new.instance} the makespan is {new.value:,}", f"{new.best_known:,}")
    assert_says("README.md", f"{(errors[is_vfr] < 0).sum()} of the {is_vfr.sum()} large")
    assert_says(
        "README.md", f"on {(errors[is_vfr] == 0).sum()} and trails them on {(errors[is_vfr] > 0).sum()}"
    )


def kernel_rows():
    both = published("benchmark/kernels").itertuples(), published("benchmark/kernels_avx2").itertuples()
    for wide, narrow in zip(*both, strict=True):
        yield row(wide.kernel, wide[2], wide.lanes, f"{wide.ratio:.1f}", narrow.lanes, f"{narrow.ratio:.1f}")


def solver_rows():
    columns = ["scalar baseline", "EMILI IGirms", "shopschedulingsolver beam", "best peer, 20x as long"]
    for _, values in published("benchmark/solver").iterrows():
        others = values[columns].dropna().astype(float)
        yield row(values.problems, values.seconds, f"**{values.mtco:z.2f}**", *others)


def test_the_families_the_long_budgets_and_sharing():
    behind = published("benchmark/families").behind
    long = published("benchmark/long").query("threads == 1 and of == 12").set_index("seconds").mtco
    sooner = published("transfer/tables/effort_saved").query("count == 20 and change == 0.025").sooner
    assert_says(
        "docs/performance.md",
        f"In {(behind <= 0.05).sum()} of the {len(behind)} cases",
        f"{long[1]:.2f}% above the best known in 1 s, and {long[60]:.2f}% in 60 s",
        f"{sooner.min():.1f} to {sooner.max():.1f} times fewer",
    )
    assert published("benchmark/sharing")["equal time"].abs().max() < 0.1


def test_the_shops():
    setups, tardiness = published("benchmark/shops_public")["mean"]
    lead = -published("benchmark/shops").groupby("objective")["% above scalar"].mean()
    assert_says(
        "docs/performance.md",
        f"{-setups:.2f}% below",
        f"due dates end {-tardiness:.2f}% below",
        f"{lead.makespan:.0f}% of the makespan and {lead.tardiness:.0f}% of the tardiness",
    )


def test_the_measured_speeds():
    cpu, wall, _, eight, many = published("benchmark/paper").this
    assert_says(
        "docs/performance.md",
        f"{cpu / 60:.0f} CPU-minutes",
        f"{wall / 60:.0f} minutes on two",
        f"{eight:.0f} s on 8 cores and {many:.0f} s",
    )
    ratios = published("benchmark/functions").ratio
    assert_says(
        "docs/performance.md",
        *kernel_rows(),
        *solver_rows(),
        f"{ratios.min():.1f} to {ratios.max():.1f} times",
    )
    errors = published("benchmark/solver").mtco[:4]
    assert_says("README.md", f"on average {errors.min():.2f}% to {errors.max():.2f}% above")


def test_starting_up():
    cold, warm, *first, small = published("benchmark/startup").this
    assert_says(
        "docs/performance.md",
        row("The smoke run, with nothing compiled", round(cold)),
        row("The smoke run, once compiled", round(warm)),
        f"| {min(first):.0f} to {max(first):.0f} |",
        row("Solving five jobs, once compiled", f"{small:.1f}"),
    )


def test_the_proofs_and_the_threads():
    proofs, (sooner,) = published("benchmark/proofs"), published("benchmark/threads")["times sooner"]
    assert_says("docs/performance.md", f"proves {proofs.proved.sum()} optimal", f"{sooner:.2f} times sooner")


def test_the_tours_and_the_assignments():
    tours = published("benchmark/tours").set_index("class").alone
    small, large = published("benchmark/assignments").itertuples()
    assert_says(
        "docs/kinds.md",
        f"{tours['up to 1,000']:.2f}% above the optimum with up to 1,000 cities, and {tours['over 1,000']:.2f}%",
        f"{small.alone:.2f}% above the best known with up to 50 facilities, and {large.alone:.2f}%",
        f"{small.scipy:.2f}% and {large.scipy:.2f}% above",
    )
