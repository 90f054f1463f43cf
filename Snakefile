# Reproduce the paper with `snakemake --cores 32`. config/README.md shows how to run anything else.

import sys

# Here `workflow` is Snakemake's own object, so our package of that name is only ever imported from.
sys.path.insert(0, workflow.basedir)

from workflow import store
from workflow.dag.batches import batch_inputs, batch_minutes
from workflow.dag.runs import code_of_step
from workflow.dag.session import begin
from workflow.paths import prepare_job_environment

prepare_job_environment()

RUNS, PROGRESS = begin(workflow)


onsuccess:
    PROGRESS.finish()


rule all:
    input:
        [run.report for run in RUNS],


include: "workflow/rules/compute.smk"
include: "workflow/rules/report.smk"
