# Reproduce the paper with `snakemake --cores 32`. config/README.md shows how to run anything else.

import sys

# Here `workflow` is Snakemake's own object, so our package of that name is only ever imported from.
sys.path.insert(0, workflow.basedir)

from workflow import store
from workflow.paths import ENVIRONMENT, STORE, prepare_job_environment
from workflow.dag.runs import code_of_step, plan_runs

prepare_job_environment()

# A cluster job parses this file again, and must not see a config that was edited meanwhile.
RUNS = [] if workflow.remote_exec else plan_runs(config)


rule all:
    input:
        [run.report for run in RUNS],


include: "workflow/rules/compute.smk"
include: "workflow/rules/report.smk"
