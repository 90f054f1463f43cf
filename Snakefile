# Reproduce the paper with `snakemake --cores 32`. config/README.md shows how to run anything else.
#
# generate_benchmark ─┬─ distances ──────────────────────────────────┐
#                     ├─ reference_schedules ─┬─ rank_correlation ───┤
#                     │                       ├─ reuse_schedules ────┼─ collect ─ tables, figures ─ report
#                     │                       └──────────────────────┤
#                     └─ solve_library ─ search ─ choose_settings ───┘

import re
import sys

# Here `workflow` is Snakemake's own object, so our package of that name is only ever imported from.
sys.path.insert(0, workflow.basedir)

from mtco_core import InputError

try:
    from workflow.dag.session import Session
except InputError as error:  # numba is switched off
    sys.exit(f"Error: {error}")
from workflow.paths import DRAFTS, LOGS, PYTHON, RESULTS, SPECS, STORE

SESSION = Session(workflow)


wildcard_constraints:
    name=SESSION.name_pattern,
    code="[0-9a-f]{12}",


onstart:
    SESSION.start()


onerror:
    SESSION.has_failed = True


rule all:
    """Every table and figure of the experiment, and its report."""
    input:
        [DRAFTS / name / "report.seal" for name in SESSION.runs],
    message:
        "All is done"


include: "workflow/rules/stages.smk"
include: "workflow/rules/reporting.smk"
include: "workflow/rules/exports.smk"
