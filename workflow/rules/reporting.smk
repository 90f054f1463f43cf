# From the store to a run's folder, results/{name}. These steps take seconds, so they stay off the cluster.
# A command names a run by its key, so that a user's name for it never meets a shell.
# Each step also leaves a seal: the checksums by which the next command knows that its files are still right.

FOLDER = RESULTS / "{name}"


# A table or a figure that is asked for by its path is made alone.
ruleorder: table > tables
ruleorder: figure > figures


rule collect:
    """The rows of all stages, as a parquet file for each kind of result."""
    input:
        SESSION.stored_results,
        SESSION.if_outdated("collect"),
    output:
        [FOLDER / file for file in SESSION.files("collect")],
        SEALS / "{name}/collect.json",
    log:
        LOGS / "{name}/collect.log",
    localrule: True
    params:
        key=SESSION.key,
    message:
        "Gathering the results of {wildcards.name}"
    shell:
        "{PYTHON} -m workflow.reporting collect {params.key}"


rule tables:
    """Tables 1-7 of §9, Appendix J and the statistics, each as CSV, Markdown and LaTeX."""
    input:
        rules.collect.output,
        SESSION.if_outdated("tables"),
    output:
        [report(FOLDER / file, category="Tables", subcategory="{name}") for file in SESSION.files("tables")],
        SEALS / "{name}/tables.json",
    log:
        LOGS / "{name}/tables.log",
    localrule: True
    params:
        key=SESSION.key,
    message:
        "Making the tables of {wildcards.name}"
    shell:
        "{PYTHON} -m workflow.reporting tables {params.key}"


rule figures:
    """Figures 7, 8 and 10-14 of §9 and our own, each as PNG and PDF."""
    input:
        rules.collect.output,
        SESSION.if_outdated("figures"),
    output:
        [report(FOLDER / file, category="Figures", subcategory="{name}") for file in SESSION.files("figures")],
        SEALS / "{name}/figures.json",
    log:
        LOGS / "{name}/figures.log",
    localrule: True
    params:
        key=SESSION.key,
    message:
        "Drawing the figures of {wildcards.name}"
    shell:
        "{PYTHON} -m workflow.reporting figures {params.key}"


rule report:
    """One page with all of it and a verdict on each claim of §9, and a README with the main finding."""
    input:
        rules.collect.output,
        SEALS / "{name}/tables.json",
        SEALS / "{name}/figures.json",
        SESSION.if_outdated("report"),
    output:
        report(FOLDER / "report.html", category="Report", subcategory="{name}"),
        update(FOLDER / "README.md"),
        [FOLDER / file for file in SESSION.files("report") if file not in ("report.html", "README.md")],
        SEALS / "{name}/report.json",
    log:
        LOGS / "{name}/report.log",
    localrule: True
    params:
        key=SESSION.key,
    message:
        "Writing the report of {wildcards.name}"
    shell:
        "{PYTHON} -m workflow.reporting report {params.key}"


rule table:
    """One table of §9, from only the stages that it needs."""
    input:
        SESSION.needs_of("table"),
    output:
        multiext(str(FOLDER / "tables/{table}"), ".csv", ".md", ".tex"),
    log:
        LOGS / "{name}/table-{table}.log",
    wildcard_constraints:
        table=r"[\w-]+",
    localrule: True
    params:
        key=SESSION.key,
    message:
        "Making {wildcards.table} of {wildcards.name}"
    shell:
        "{PYTHON} -m workflow.reporting table-{wildcards.table} {params.key}"


rule figure:
    """One figure of §9, from only the stages that it needs."""
    input:
        SESSION.needs_of("figure"),
    output:
        multiext(str(FOLDER / "figures/{figure}"), ".png", ".pdf"),
    log:
        LOGS / "{name}/figure-{figure}.log",
    wildcard_constraints:
        figure=r"[\w-]+",
    localrule: True
    params:
        key=SESSION.key,
    message:
        "Drawing {wildcards.figure} of {wildcards.name}"
    shell:
        "{PYTHON} -m workflow.reporting figure-{wildcards.figure} {params.key}"
