"""Figure 11 alone, for the paper's distance and for a user's own."""

from ..planning.stages import survey
from .paper import FIGURE11
from .study import Output, Study

STUDY = Study(
    title="Does a distance measure similarity?",
    plan=survey,
    keys=("objective", "survey", "reference", "search.distance"),
    sections={
        "The fit": [FIGURE11, Output("table", "distance_fits", "workflow.studies.paper.tables.distance_fits")]
    },
    main=("distance_fits", "figure11"),
    finding="workflow.studies.paper.findings.fits",
)
