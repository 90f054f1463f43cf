# Snakemake reads this profile by itself.
rerun-incomplete: true  # outputs are written atomically, so an interrupted job can simply start again
show-failed-logs: true
scheduler: greedy  # every job takes one core, so there is nothing to optimise
quiet: [rules]  # leaves the progress lines
