"""The step that writes `claims.csv` and `report.html`, one page that needs no other file."""

import base64
import math
from pathlib import Path
from typing import Any

import jinja2

from ..analysis import audit, metrics
from ..analysis.claims import claims
from ..configuration.outputs import APPENDIX_TABLES, figure_names, has_placebos, table_names
from ..results import Results
from ..store import write_text
from .figures import caption
from .tables import table

_TITLES = {
    "paper": "Multi-task Combinatorial Optimization, reproduced",
    "audit": "What does transfer contribute?",
    "comparison": "A comparison of variants",
    "transfer": "What transfer saves our own solver",
}
_SECTIONS = {
    "Where the gain comes from": ["gain_by_source", "sources"],
    "The three readings": ["readings"],
    "The benchmark (§9.1)": ["figure7", "figure8", "figure10"],
    "Does the distance measure similarity? (§9.2, §9.4)": ["figure11", "figure12", "table1"],
    "MTCO against STSS (§9.5)": ["table2", "figure13", "table3"],
    "The forms of transfer and the vote (§9.6, §9.7)": ["table4", "table5"],
    "The transformation (§9.8)": ["figure14", "table6", "table7"],
    "All variants": ["comparison", "convergence", "gain_by_distance"],
    "Tests": ["differences", "tests", "ranks"],
    "Effort saved": ["effort_by_distance", "effort_saved"],
    "Appendix J": list(APPENDIX_TABLES),
}


def write(results: Results) -> None:
    experiment = results.experiment
    verdicts = claims(results) if experiment.report == "paper" else None
    if verdicts is not None:
        with_rules = verdicts.assign(claim=verdicts.claim + " " + verdicts.rule).drop(columns="rule")
        write_text(results.folder / "claims.csv", with_rules.to_csv(index=False, lineterminator="\n"))
    pages = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
    )
    page = pages.get_template("report.html.jinja").render(
        title=_TITLES[experiment.report],
        experiment=experiment,
        provenance=results.provenance,
        claims=verdicts,
        findings=_findings(results),
        sections={title: blocks for title, names in _SECTIONS.items() if (blocks := _blocks(results, names))},
        zip=zip,
    )
    write_text(results.folder / "report.html", page)


def _findings(results: Results) -> list[str]:
    experiment, benchmark = results.experiment, results.experiment.benchmark
    if experiment.report == "transfer":
        return []
    setting = (
        f"The searches ran on {len(benchmark.problems) * len(benchmark.p_r)} instances ({len(benchmark.problems)} of"
        f" Taillard's problems, each with {len(benchmark.p_r)} altered copies), {experiment.repetitions} times each,"
        f" for the objective {experiment.objective}."
    )
    if not math.isnan(gap := metrics.reference_gap(results)):
        setting += f" The reference schedules of this run's Taillard problems average {gap:.2f}% above the best known."
    return [
        *(audit.answer(results) if experiment.report == "audit" and has_placebos(experiment) else []),
        setting,
    ]


def _blocks(results: Results, names: list[str]) -> list[dict[str, Any]]:
    blocks: list[dict[str, Any]] = []
    for name in names:
        if name in table_names(results.experiment):
            blocks.append({"table": table(results, name)})
        elif name in figure_names(results.experiment):
            image = base64.b64encode((results.folder / "figures" / f"{name}.png").read_bytes()).decode()
            blocks.append({"image": image, "caption": caption(name)})
    return blocks
