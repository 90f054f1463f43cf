# These rules know only a spec's key, never the config: a cluster job runs what was frozen for it.


rule compile:
    output:
        marker=store.compiled_path("{kind}", "{code}"),
    log:
        STORE / "logs/compile-{kind}-{code}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    shell:
        '"$MTCO_PYTHON" -P -m workflow.jobs compile {wildcards.kind} {output.marker} 2>{log}'


rule batch:
    input:
        unpack(store.batch_inputs),
    output:
        store.batch_path("{key}"),
    log:
        STORE / "logs/{key}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=60,
    shell:
        '"$MTCO_PYTHON" -P -m workflow.jobs run {wildcards.key} 2>{log}'
