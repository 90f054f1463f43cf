# From the store to a run's folder, results/{name}. These steps take seconds, so they stay off the cluster.
# Each writes a draft into the store and delivers it, so that a finished run is only ever replaced whole.
# Loading the libraries takes longer than most steps, so `collect` goes on with the later ones that are due. It leaves
# a mark for each that it did, whose rule then only removes that. `update` keeps Snakemake from deleting the files.
# A command names a run by its key, so that a user's name for it never meets a shell.

DRAFT, FOLDER = DRAFTS / "{name}", RESULTS / "{name}"


rule collect:
    """The rows of all stages, as a parquet file for each kind of result."""
    input:
        results=SESSION.stored_results,
        stale=SESSION.if_outdated("collect"),
    output:
        seal=DRAFT / "collect.seal",
    log:
        LOGS / "{name}/collect.log",
    localrule: True
    threads: lambda _: SESSION.drawers()
    params:
        key=SESSION.key,
    message:
        "Gathering the results of {wildcards.name}"
    shell:
        "MTCO_DRAWERS={threads} {PYTHON} -m workflow.reporting collect {params.key}"


rule tables:
    """Tables 1-7 of §9, Appendix J and the statistics, each as CSV, Markdown and LaTeX."""
    input:
        data=rules.collect.output.seal,
        stale=SESSION.if_outdated("tables"),
    output:
        [
            report(update(DRAFT / file), category="Tables", subcategory="{name}")
            for file in SESSION.files("tables")
        ],
        page=update(DRAFT / "page.json"),
        seal=update(DRAFT / "tables.seal"),
    log:
        LOGS / "{name}/tables.log",
    localrule: True
    params:
        key=SESSION.key,
    message:
        "Making the tables of {wildcards.name}"
    shell:
        "rm {SPECS}/{params.key}.tables 2>/dev/null || {PYTHON} -m workflow.reporting tables {params.key}"


rule figures:
    """Figures 7, 8 and 10-14 of §9 and our own, each as PNG and PDF."""
    input:
        data=rules.collect.output.seal,
        stale=SESSION.if_outdated("figures"),
    output:
        [
            report(update(DRAFT / file), category="Figures", subcategory="{name}")
            for file in SESSION.files("figures")
        ],
        captions=update(DRAFT / "captions.json"),
        seal=update(DRAFT / "figures.seal"),
    log:
        LOGS / "{name}/figures.log",
    localrule: True
    threads: lambda _: SESSION.drawers()
    params:
        key=SESSION.key,
    message:
        "Drawing the figures of {wildcards.name}"
    shell:
        "rm {SPECS}/{params.key}.figures 2>/dev/null ||"
        " MTCO_DRAWERS={threads} {PYTHON} -m workflow.reporting figures {params.key}"


rule report:
    """One page with all of it and a verdict on each claim of §9, and the same as a README."""
    input:
        data=rules.collect.output.seal,
        tables=[rules.tables.output.seal, rules.tables.output.page],
        figures=[rules.figures.output.seal, rules.figures.output.captions],
        problems=SESSION.problems_to_export,
        stale=SESSION.if_outdated("report"),
    output:
        report(update(DRAFT / "report.html"), category="Report", subcategory="{name}"),
        seal=update(DRAFT / "report.seal"),
    log:
        LOGS / "{name}/report.log",
    localrule: True
    params:
        key=SESSION.key,
    message:
        "Writing the report of {wildcards.name}"
    shell:
        "rm {SPECS}/{params.key}.report 2>/dev/null || {PYTHON} -m workflow.reporting report {params.key}"


# The rest serve a command that asks for a file by its path. `update` keeps Snakemake from deleting that first.


rule table:
    """One table of §9, from only the stages that it needs. A finished run is brought up to date as a whole."""
    input:
        SESSION.needs_of("table"),
    output:
        [update(FOLDER / f"tables/{{table}}.{extension}") for extension in ("csv", "md", "tex")],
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
    """One figure of §9, in the same way."""
    input:
        SESSION.needs_of("figure"),
    output:
        [update(FOLDER / f"figures/{{figure}}.{extension}") for extension in ("png", "pdf")],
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


rule file:
    """Any other file of a run, such as its report."""
    input:
        SESSION.whole_run,
    output:
        update(FOLDER / "{file}"),
    wildcard_constraints:
        file="|".join(map(re.escape, SESSION.files("collect") + SESSION.files("report"))) or "report.html",
    localrule: True
    message:
        "{wildcards.name} has its {wildcards.file}"
    shell:
        "true"
