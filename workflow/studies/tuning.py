"""Which of each algorithm's swept settings is best?"""

from typing import TYPE_CHECKING

from ..planning import searches
from . import comparison
from .study import Output, Study

if TYPE_CHECKING:
    import pandas as pd

    from ..results import Results


def best_settings(results: "Results") -> "pd.DataFrame":
    """Each algorithm's setting with the lowest ARE. Since it was chosen here, that ARE is a little too good."""
    from ..analysis import metrics  # slow to import, and planning does not need it

    are = metrics.by_instance(metrics.errors(results)).mean()
    by_algorithm = are.groupby(are.index.str.partition("/").get_level_values(0))
    frame = by_algorithm.agg(setting="idxmin", are="min", worst_are="max", settings_tried="size")
    frame["setting"] = frame.setting.map(results.experiment.labels)
    return frame.sort_values("are").reset_index(drop=True)


def finding(results: "Results") -> list[str]:
    return [f"The best settings on these problems are {'; '.join(best_settings(results).setting)}."]


STUDY = Study(
    title="Tuning each algorithm on the same budget",
    plan=searches.comparison,
    keys=comparison.KEYS,
    sections={
        "The best settings": [Output("table", "best_settings", best_settings)],
        **comparison.BASIC_SECTIONS,
    },
    main=("best_settings",),
    finding=finding,
    setting=comparison.SETTING,
)
