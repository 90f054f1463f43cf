"""The real DAG at smoke scale."""

import re
import shlex
import shutil
import subprocess

import pandas as pd
import pytest

from tests import twins
from workflow.jobs.instances import problem_of
from workflow.paths import ROOT
from workflow.results import load

pytestmark = pytest.mark.xdist_group("pipeline")

README = (ROOT / "config" / "README.md").read_text(encoding="utf-8")
RECIPES = [
    shlex.split(line)[-1].removeprefix("overrides=") for line in re.findall(r"```sh\n(.*)\n```", README)
]
QUALITY = [f"{task}{name}" for task in ("p1_", "p2_", "") for name in ("bre", "are", "wre")]


@pytest.fixture(scope="module")
def smoke(snakemake, workdir):
    snakemake("scale=smoke")
    return workdir / "results" / "paper-smoke"


def test_the_smoke_run_makes_every_output_and_says_that_it_is_one(smoke):
    tables = [*(f"table{number}" for number in range(1, 8)), *(f"table_a{number}" for number in range(4, 15))]
    expected = [f"tables/{name}.{kind}" for name in tables for kind in ("csv", "md", "tex")]
    expected += [
        f"figures/figure{number}.{kind}" for number in (7, 8, 10, 11, 12, 13, 14) for kind in ("png", "pdf")
    ]
    assert [name for name in expected if not (smoke / name).stat().st_size] == []
    assert list(pd.read_csv(smoke / "tables/table2.csv")) == ["algorithm", *QUALITY, "rps"]
    assert list(pd.read_csv(smoke / "claims.csv")) == ["id", "claim", "paper", "ours", "verdict"]
    page = (smoke / "report.html").read_text(encoding="utf-8")
    assert "at <b>smoke</b> scale" in page
    assert not re.search(r'(src|href)="(?!data:)', page)


def test_every_stored_value_is_that_of_its_stored_schedule(smoke):
    runs = load(str(smoke)).runs
    assert len(runs) == 7 * 9 * 2 * 2
    for run in runs.itertuples():
        problem = problem_of(run.problem, run.p_r if run.task == 2 else None, seed=0)
        assert run.value == twins.cost(problem.times.tolist(), run.sequence) == run.trace_values[-1]


def test_a_second_call_does_nothing(smoke, snakemake):
    assert "Nothing to be done" in snakemake("scale=smoke").stderr


def test_a_new_name_searches_nothing_and_a_new_variant_only_itself(smoke, snakemake, workdir):
    label = "_R&D <b> 50% $x$"
    assert snakemake("scale=smoke study=ablation name=a&b_$1%<").batches == 0
    added = f'scale=smoke study=ablation name=a&b_$1%< +variants.v.cooling=0.5 +variants.v.label="{label}"'
    assert snakemake(added).batches == 2  # one a repetition
    folder = workdir / "results" / "a&b_$1%<"
    assert label in list(pd.read_csv(folder / "tables/comparison.csv").algorithm)
    assert "_R&amp;D &lt;b&gt; 50% $x$" in (folder / "report.html").read_text(encoding="utf-8")
    assert r"\_R\&D \textless{}b\textgreater{} 50\% \$x\$" in (folder / "tables/tests.tex").read_text(
        encoding="utf-8"
    )
    earlier = pd.read_csv(smoke / "tables/comparison.csv").set_index("algorithm").loc[["MTCO", "STSS"]]
    assert pd.read_csv(folder / "tables/comparison.csv").set_index("algorithm")[:2].equals(earlier)


@pytest.mark.parametrize("recipe", RECIPES, ids=lambda recipe: recipe[:30])
def test_recipe(smoke, snakemake, workdir, recipe):
    shutil.copytree(ROOT / "examples", workdir / "examples", dirs_exist_ok=True)
    (workdir / "config/study").mkdir(parents=True, exist_ok=True)
    (workdir / "config/study/forms.yaml").write_text(re.search(r"```yaml\n(.*?)```", README, re.DOTALL)[1])
    before = set(workdir.glob("results/*/report.html"))
    assert snakemake(f"{recipe} scale=smoke").batches > 0
    assert set(workdir.glob("results/*/report.html")) > before


def test_the_readme_has_its_recipes():
    assert len(RECIPES) == 8


@pytest.mark.parametrize(
    ("study", "words"), [("audit", "comes from the other task"), ("transfer", "times sooner")]
)
def test_the_other_studies(smoke, snakemake, workdir, study, words):
    snakemake(f"study={study} scale=smoke")
    assert words in (workdir / f"results/{study}-smoke/report.html").read_text(encoding="utf-8")


def test_a_mistake_is_one_line_and_writes_nothing(snakemake, workdir):
    before = set(workdir.glob("results/**/*"))
    done = snakemake("scale=smoke", key="override", check=False)
    assert done.returncode != 0
    assert done.stderr.splitlines()[-1].endswith("Did you mean 'overrides'?")
    assert set(workdir.glob("results/**/*")) == before


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs LaTeX")
def test_all_latex_tables_compile(smoke, workdir, tmp_path):
    tables = "\n\\clearpage\n".join(
        path.read_text("utf-8") for path in sorted(workdir.glob("results/[ap]*/tables/*.tex"))
    )
    document = rf"\documentclass{{article}}\usepackage{{booktabs}}\begin{{document}}{tables}\end{{document}}"
    (tmp_path / "all.tex").write_text(document, encoding="utf-8")
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "all.tex"], cwd=tmp_path, capture_output=True, check=False
    )
    assert done.returncode == 0, done.stdout[-500:]
