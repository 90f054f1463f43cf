# These rules know only a spec's key, never the config: a cluster job runs what was frozen for it.


rule batch:
    input:
        batch_inputs,
    output:
        store.done_path("{key}"),
    log:
        store.log_path("{key}"),
    resources:
        mem_mb=1000,
        runtime=batch_minutes,
    shell:
        '"$MTCO_PYTHON" -P -m workflow.jobs {wildcards.key}'


rule prune:
    localrule: True
    shell:
        '"$MTCO_PYTHON" -P -m workflow.dag.prune'
