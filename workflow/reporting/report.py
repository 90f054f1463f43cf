"""The step that writes `report.html`, one page that needs no other file, and `claims.csv` or `records.csv`."""

import base64
from pathlib import Path
from typing import Any

import jinja2
import pandas as pd

from ..analysis.claims import claims
from ..analysis.records import records
from ..analysis.verdicts import PRINCIPLES
from ..configuration.outputs import APPENDIX_TABLES, figure_names, table_names
from ..results import Results
from ..store import write_text
from . import findings
from .figures import caption
from .table import Table
from .tables import table

_TITLES = {
    "paper": "Multi-task Combinatorial Optimization, reproduced",
    "audit": "What does transfer contribute?",
    "comparison": "A comparison of variants",
    "distance": "Does a distance measure similarity?",
    "records": "Our solver against the best-known values",
    "transfer": "What transfer saves our own solver",
}
# The first of these that a run has opens its page.
_MAIN_FIGURES = [
    "figure13",
    "gain_by_part",
    "gain_by_source",
    "differences",
    "convergence",
    "figure11",
    "effort_by_distance",
    "records_by_size",
]
_SECTIONS = {
    "Where the gain comes from": ["parts", "controls", "gain_by_source", "sources"],
    "The readings": ["switch_by_switch", "switches", "readings"],
    "How near the printed tables are": ["agreement"],
    "The benchmark (§9.1)": ["figure7", "figure8", "figure10"],
    "Does the distance measure similarity? (§9.2, §9.4)": ["figure11", "distance_fits", "figure12", "table1"],
    "MTCO against STSS (§9.5)": ["table2", "table3"],
    "The forms of transfer and the vote (§9.6, §9.7)": ["table4", "table5"],
    "The transformation (§9.8)": ["figure14", "table6", "table7"],
    "All variants": ["comparison", "convergence", "gain_by_distance"],
    "Tests": ["differences", "tests", "ranks"],
    "What each variant spent": ["costs"],
    "Effort saved": ["effort_saved"],
    "By class": ["records_by_class"],
    "Appendix J": list(APPENDIX_TABLES),
}


def write(results: Results) -> None:
    experiment = results.experiment
    verdicts = claims(results) if experiment.report == "paper" else None
    if verdicts is not None:
        with_rules = verdicts.assign(claim=verdicts.claim + " " + verdicts.rule).drop(columns="rule")
        write_text(results.folder / "claims.csv", with_rules.to_csv(index=False, lineterminator="\n"))
    if experiment.report == "records":
        write_text(results.folder / "records.csv", _records(results).csv(digits=15))
    main = [name for name in _MAIN_FIGURES if name in figure_names(experiment)][:1]
    sections = {
        title: _blocks(results, [one for one in names if one not in main])
        for title, names in _SECTIONS.items()
    }
    pages = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
    )
    page = pages.get_template("report.html.jinja").render(
        title=_TITLES[experiment.report],
        experiment=experiment,
        provenance=results.provenance,
        main_result=findings.main_result(results),
        main_blocks=_blocks(results, main),
        warnings=findings.warnings(results),
        setting=findings.setting(results),
        claims=verdicts,
        principles=PRINCIPLES,
        sections={title: blocks for title, blocks in sections.items() if blocks},
        zip=zip,
    )
    write_text(results.folder / "report.html", page)


def _records(results: Results) -> Table:
    runs = records(results)
    orders = [" ".join(str(job + 1) for job in sequence) for sequence in runs.sequence]
    return Table(
        "", pd.DataFrame(runs[["instance", "objective", "value", "best_known"]]).assign(order=orders)
    )


def _blocks(results: Results, names: list[str]) -> list[dict[str, Any]]:
    blocks: list[dict[str, Any]] = []
    for name in names:
        if name in table_names(results.experiment):
            blocks.append({"table": table(results, name)})
        elif name in figure_names(results.experiment):
            image = base64.b64encode((results.folder / "figures" / f"{name}.png").read_bytes()).decode()
            blocks.append({"image": image, "caption": caption(name)})
    return blocks
