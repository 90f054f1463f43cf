# Rules that run only when they are asked for by name, as in `snakemake --cores 2 export_benchmark`.


rule export_benchmark:
    """§9.1: the instances as text files that any program can read. It runs no search."""
    input:
        SESSION.needs_of_export("benchmark/instances.csv"),
    output:
        [update(RESULTS / name / "benchmark/instances.csv") for name in SESSION.runs],
    log:
        LOGS / "export_benchmark.log",
    localrule: True
    params:
        runs=SESSION.keys,
    message:
        "Writing the benchmark as files"
    shell:
        "{PYTHON} -m workflow.reporting export_benchmark {params.runs}"


rule export_traces:
    """How each run of §9.5-9.8 converged, as one CSV file for IOHanalyzer."""
    input:
        SESSION.needs_of_export("traces.csv"),
    output:
        [update(RESULTS / name / "traces.csv") for name in SESSION.runs],
    log:
        LOGS / "export_traces.log",
    localrule: True
    params:
        runs=SESSION.keys,
    message:
        "Writing the traces"
    shell:
        "{PYTHON} -m workflow.reporting export_traces {params.runs}"


rule prune:
    """Remove from the store all that no run's folder uses."""
    localrule: True
    message:
        "Pruning the store"
    shell:
        "{PYTHON} -m workflow.dag.prune"
