# The stages of the paper's section 9. The study plans their jobs from the config: see workflow/planning.
# An output's `code` is a hash of all that decides it, so experiments share whatever they have in common.
# `update` stops Snakemake from deleting an output that another experiment may be reading.
# A stage that others wait for has `priority`, and then the long searches. Short jobs fill the gaps at the end.


rule generate_benchmark:
    """§9.1: each Problem 1, and its partners, in which each time is drawn again with probability p_r."""
    input:
        stale=SESSION.if_stale,
    output:
        update(STORE / "generate_benchmark/{group}/{problems}-{code}.zip"),
    log:
        LOGS / "generate_benchmark/{group}/{problems}-{code}.log",
    priority: 3
    resources:
        mem_mb=1000,
        runtime=SESSION.minutes,
    params:
        about=SESSION.about,
    message:
        "{params.about}"
    shell:
        "{PYTHON} -m workflow.jobs.benchmark {output}"


rule distances:
    """§9.2 and §9.8.1: the distance between each problem and its partners, before and after they are matched."""
    input:
        problems=SESSION.made_by("generate_benchmark"),
        stale=SESSION.if_stale,
    output:
        update(STORE / "distances/{problems}-{code}.json"),
    log:
        LOGS / "distances/{problems}-{code}.log",
    resources:
        mem_mb=1000,
        runtime=SESSION.minutes,
    params:
        about=SESSION.about,
    message:
        "{params.about}"
    shell:
        "{PYTHON} -m workflow.jobs.distances {output} {input.problems}"


rule reference_schedules:
    """§9.1: a very good schedule for each problem. It stands in for the optimum, which is seldom known."""
    input:
        problems=SESSION.made_by("generate_benchmark"),
        stale=SESSION.if_stale,
    output:
        update(STORE / "reference_schedules/{problems}-{code}.json"),
    log:
        LOGS / "reference_schedules/{problems}-{code}.log",
    priority: 2
    resources:
        mem_mb=1000,
        runtime=SESSION.minutes,
    params:
        about=SESSION.about,
    message:
        "{params.about}"
    shell:
        "{PYTHON} -m workflow.jobs.reference {output} {input.problems}"


rule rank_correlation:
    """§9.2: the SRCC, which says how alike two problems rank the same random orders."""
    input:
        problems=SESSION.made_by("generate_benchmark"),
        references=SESSION.made_by("reference_schedules"),
        stale=SESSION.if_stale,
    output:
        update(STORE / "rank_correlation/{problems}-{code}.json"),
    log:
        LOGS / "rank_correlation/{problems}-{code}.log",
    resources:
        mem_mb=1000,
        runtime=SESSION.minutes,
    params:
        about=SESSION.about,
    message:
        "{params.about}"
    shell:
        "{PYTHON} -m workflow.jobs.correlation {output} {input.problems} {input.references}"


rule reuse_schedules:
    """§9.4, Table 1: one problem's best schedule, used on its partner, against NEH and a local search."""
    input:
        problems=SESSION.made_by("generate_benchmark"),
        references=SESSION.made_by("reference_schedules"),
        stale=SESSION.if_stale,
    output:
        update(STORE / "reuse_schedules/{problems}-{code}.json"),
    log:
        LOGS / "reuse_schedules/{problems}-{code}.log",
    resources:
        mem_mb=1000,
        runtime=SESSION.minutes,
    params:
        about=SESSION.about,
    message:
        "{params.about}"
    shell:
        "{PYTHON} -m workflow.jobs.reuse {output} {input.problems} {input.references}"


rule search:
    """§9.5-9.8: MTCO, STSS or other variants, on each instance and in each repetition."""
    input:
        problems=SESSION.made_by("generate_benchmark"),
        references=SESSION.made_by("reference_schedules"),
        budgets=SESSION.made_by("search"),
        library=SESSION.made_by("solve_library"),
        settings=SESSION.made_by("choose_settings"),
        stale=SESSION.if_stale,
    output:
        update(STORE / "search/{variant}/{problems}-{code}.json"),
    log:
        LOGS / "search/{variant}/{problems}-{code}.log",
    priority: 1
    resources:
        mem_mb=1000,
        runtime=SESSION.minutes,
    params:
        about=SESSION.about,
    message:
        "{params.about}"
    shell:
        "{PYTHON} -m workflow.jobs.search {output} {input.problems} {input.references} {input.budgets}"
        " {input.library} {input.settings}"


rule solve:
    """Our own solver, for the studies `records` and `transfer`. The paper has no such stage."""
    input:
        problems=SESSION.made_by("generate_benchmark"),
        stale=SESSION.if_stale,
    output:
        update(STORE / "solve/{problems}-{code}.json"),
    log:
        LOGS / "solve/{problems}-{code}.log",
    resources:
        mem_mb=1000,
        runtime=SESSION.minutes,
    params:
        about=SESSION.about,
    message:
        "{params.about}"
    shell:
        "{PYTHON} -m workflow.jobs.solve {output} {input.problems}"


rule solve_library:
    """§10: further relatives of each problem, solved beforehand for the searches to borrow from."""
    input:
        problems=SESSION.made_by("generate_benchmark"),
        stale=SESSION.if_stale,
    output:
        update(STORE / "solve_library/{problems}-{code}.json"),
    log:
        LOGS / "solve_library/{problems}-{code}.log",
    priority: 2
    resources:
        mem_mb=1000,
        runtime=SESSION.minutes,
    params:
        about=SESSION.about,
    message:
        "{params.about}"
    shell:
        "{PYTHON} -m workflow.jobs.library {output} {input.problems}"


rule choose_settings:
    """Each swept variant's best setting on the training problems. The paper has no such stage."""
    input:
        searches=SESSION.made_by("search"),
        stale=SESSION.if_stale,
    output:
        update(STORE / "choose_settings/{problems}-{code}.json"),
    log:
        LOGS / "choose_settings/{problems}-{code}.log",
    resources:
        mem_mb=1000,
        runtime=SESSION.minutes,
    params:
        about=SESSION.about,
    message:
        "{params.about}"
    shell:
        "{PYTHON} -m workflow.jobs.choice {output} {input.searches}"
