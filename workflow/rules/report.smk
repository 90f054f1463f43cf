# From a run's batches to its folder. These steps take seconds, so they stay off the cluster.

for run in RUNS:
    for step, needs, makes in [
        ("collect", [store.spec_path(run.key), *run.batches], run.data),
        ("tables", run.data, run.tables),
        ("figures", run.data, run.figures),
        ("report", run.tables + run.figures, run.report),
    ]:

        rule:
            name:
                step if len(RUNS) == 1 else f"{step}_{run.key[:8]}"
            input:
                needs,
            output:
                makes,
            log:
                store.log_path(f"{step}-{run.key}"),
            localrule: True
            resources:
                mem_mb=1000,
                runtime=10,
            params:
                step=step,
                key=run.key,
                code=code_of_step(step),
            shell:
                '"$MTCO_PYTHON" -P -m workflow.reporting {params.step} {params.key}'
