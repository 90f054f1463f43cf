# Snakemake reads this profile by itself.
rerun-incomplete: true  # outputs are written atomically, so an interrupted job can simply start again
rerun-triggers: [mtime]  # a change of code or settings gives a job's output another name
nolock: true  # the workflow locks each run's folder itself, and needs no --unlock after a crash
scheduler: greedy  # every job takes one core, so there is nothing to optimise
show-failed-logs: true  # a job writes its error to its log, also on a cluster
quiet: [reason, host]
