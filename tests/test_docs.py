"""The figures that are typed into the README and the docs are the published ones, and their Python runs."""

import re
import shutil
from pathlib import Path

import pandas as pd
import pytest

ROOT = Path(__file__).parents[1]
READINGS = {"repaired": "paper", "reconstructed": "reconstructed"}  # and their runs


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


def test_the_table_of_readings():
    def errors(table2, table4):
        are = pd.concat([table2, table4.query("algorithm != 'STSS'")]).set_index("algorithm").p1_are
        return are[["STSS", "MTCO", "MTCO-p", "MTCO-c", "MTCO-e"]]

    printed = errors(*(pd.read_csv(ROOT / f"workflow/printed/table{number}.csv") for number in (2, 4)))
    literal = published("audit/tables/readings").set_index("algorithm").literal
    assert_says("README.md", row("The paper", *printed), row("`literal`", *literal[["STSS", "MTCO"]]))
    for reading, run in READINGS.items():
        ours = errors(published(f"{run}/tables/table2"), published(f"{run}/tables/table4"))
        verdicts = published(f"{run}/claims").verdict
        kinds = ("reproduced", "partly reproduced", "undecided", "not reproduced")
        counts = ", ".join(str((verdicts == kind).sum()) for kind in kinds)
        link = f"[`{reading}`](results/published/{run}/report.html)"
        assert_says("README.md", row(link, *ours, counts), f"Of {len(verdicts)} claims")


def test_the_parts_of_the_gain():
    parts = published("audit/tables/parts").merge(published("audit/tables/controls"))
    wholes = [values for _, values in parts.query("p_r == 'all'").iterrows()]
    for name in ("start", "reinsertion", "partner", "total", "over_as_many", "over_four"):
        assert_says("docs/audit.md", row(*(interval(whole, name) for whole in wholes)))
    closest = [values for _, values in parts.query("p_r == '0.01, 0.02'").iterrows()]
    assert_says(
        "docs/audit.md",
        f"{interval(closest[0], 'partner')} at a distance of {closest[0].distance:.2f}",
        f"{interval(closest[1], 'partner')} in the reconstructed",
    )
    far = parts.query("p_r != 'all' and distance > 0.5")
    assert (far.partner_low * far.partner_high < 0).all()
    assert_says(
        "README.md",
        f"gains {wholes[0].total:.2f} points over STSS: {wholes[0].start:.2f} from where",
        f"{wholes[0].reinsertion:.2f} from reinserting a few jobs, and {wholes[0].partner:.2f} from",
        f"is {closest[0].partner:.2f} for the closest",
    )


def test_the_test_of_the_reconstructed_reading():
    both = [published(f"{run}/tables/agreement").itertuples() for run in READINGS.values()]
    for pair in zip(*both, strict=True):
        cells = [f"{one.within_a_tenth} ({one.mean_difference:.2f})" for one in pair]
        if pair[0].cells_of != "P1 ARE of STSS, MTCO and MTCO-c":
            assert_says("docs/audit.md", row(pair[0].cells_of, pair[0].cells, *cells))
    sooner = published("reconstructed/tables/table3").speed_up.iloc[-1]
    assert_says("docs/audit.md", f"{sooner:.0f} times sooner")


def test_the_baselines():
    for _, values in published("baselines/tables/comparison").iterrows():
        assert_says("docs/audit.md", row(values.algorithm, interval(values, "are")))


@pytest.mark.parametrize("page", ["README.md", "docs/core.md", "docs/results.md"])
def test_the_python_on_a_page_runs(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)
    assert blocks
    for block in blocks:
        exec(block, {})


@pytest.mark.parametrize(
    "page",
    [ROOT / "README.md", ROOT / "config/README.md", *sorted(ROOT.glob("docs/*.md"))],
    ids=lambda page: page.name,
)
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists()
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
            assert anchor in [
                re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings
            ]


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
    assert_says("README.md", f"{(errors[is_vfr] < 0).sum()} of the {is_vfr.sum()} large", new.instance)


def kernel_rows():
    both = published("benchmark/kernels").itertuples(), published("benchmark/kernels_avx2").itertuples()
    for wide, narrow in zip(*both, strict=True):
        yield row(wide.kernel, wide[2], wide.lanes, f"{wide.ratio:.1f}", narrow.lanes, f"{narrow.ratio:.1f}")


def solver_rows():
    columns = ["scalar baseline", "EMILI IGirms", "shopschedulingsolver beam", "best peer, 20x as long"]
    for _, values in published("benchmark/solver").iterrows():
        others = values[columns].dropna().astype(float)
        yield row(values.problems, values.seconds, f"**{values.mtco:z.2f}**", *others)


def transfer_rows():
    savings = published("transfer/tables/effort_saved").query("count == 20 and change < 0.05")
    for change, sizes in savings.groupby("change"):
        cells = [interval(values, "sooner") for _, values in sizes.iterrows()]
        yield row(f"±{100 * change:g}%", sizes.distance.mean(), *cells)


def shop_rows():
    for name, count, mean, worst in published("benchmark/shops_public").itertuples(index=False):
        yield row(f"`{name}`", count, mean, worst)
    for objective, runs in published("benchmark/shops").groupby("objective"):
        yield row(objective, runs.seconds.max(), runs.MB.max(), runs["% above scalar"].mean())


def family_rows():
    for family, runs in published("benchmark/families").groupby("family", sort=False):
        cells = [
            f"{run.behind:z.2f}" if pd.isna(run.se) else f"{run.behind:z.2f} ±{run.se:.2f}"
            for run in runs.itertuples()
        ]
        yield row(family, *cells)


def long_rows():
    for values in published("benchmark/long").itertuples(index=False):
        yield row(*values)


def sharing_rows():
    for _, values in published("benchmark/sharing").iterrows():
        tenth = values["a tenth of the time"] - values["a tenth, without"]
        full = f"{values['equal time']:z.2f} ±{values.se:.2f}"
        yield row(
            values["size"], values.case, f"{values.seconds:g}", full, "-" if pd.isna(tenth) else float(tenth)
        )


def test_the_families_the_long_budgets_and_sharing_on_the_clock():
    behind = published("benchmark/families").behind
    assert_says("docs/performance.md", *family_rows(), *long_rows(), *sharing_rows())
    assert_says("docs/performance.md", f"In {(behind <= 0.05).sum()} of the {len(behind)} cells")


def test_the_measured_speeds():
    assert_says("docs/architecture.md", *kernel_rows())
    assert_says("docs/performance.md", *solver_rows(), *transfer_rows(), *shop_rows())
    errors = published("benchmark/solver").mtco[:4]
    assert_says("README.md", f"ends {errors.min():.2f}% to {errors.max():.2f}% above")


def test_the_proofs_and_the_threads():
    proofs, (sooner,) = published("benchmark/proofs"), published("benchmark/threads")["times sooner"]
    assert_says("docs/performance.md", f"proves {proofs.proved.sum()} optimal", f"{sooner:.2f} times sooner")
