"""All that a run's two pages say, apart from its figures. The step `tables` keeps it for the step `report`."""

from typing import Any

import pandas as pd

from ..analysis.costs import caveats
from ..analysis.verdicts import PRINCIPLES
from ..results import Results
from ..studies import left_out, outputs_of, study_of
from ..studies.study import function_of
from ..table import Table

_MOST_ROWS_IN_THE_README = 60


def page_of(results: Results, tables: dict[str, Table]) -> dict[str, Any]:
    experiment, study = results.experiment, study_of(results.experiment)
    warnings = caveats(results) if "comparison" in tables else []
    if experiment.scale != "full":
        warnings.insert(
            0, f"This run is at {experiment.scale} scale: it shows that the pipeline works, and nothing more."
        )
    claims = function_of(study.claims)(results) if study.claims else pd.DataFrame()
    return {
        "warnings": warnings,
        "main_result": function_of(study.finding)(results),
        "setting": [*(function_of(study.setting)(results) if study.setting else []), *left_out(experiment)],
        "claims": claims.to_dict("records"),
        "verdicts": claims.verdict.value_counts().to_dict() if len(claims) else {},
        "principles": PRINCIPLES,
        "tables": {name: _shown(table) for name, table in tables.items()},
        "files": {
            name: function_of(output.make)(results) for name, output in outputs_of(experiment, "file").items()
        },
    }


def _shown(table: Table) -> dict[str, Any]:
    return {
        "caption": table.caption,
        "headings": table.headings,
        "numeric": table.numeric,
        "ours": table.cells(),
        "theirs": table.cells(of_paper=True),
        "has_printed": table.printed is not None,
        "bold": sorted(table.bold),
        "markdown": table.beside_paper().markdown() if len(table.frame) <= _MOST_ROWS_IN_THE_README else None,
    }
