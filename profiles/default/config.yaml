# Snakemake reads this profile by itself.
rerun-incomplete: true  # outputs are written atomically, so an interrupted job can simply start again
rerun-triggers: [mtime, params]  # a run's batches are only those that were missing, so its inputs vary
nolock: true  # the workflow locks each run's folder itself, and needs no --unlock after a crash
scheduler: greedy  # every job takes one core, so there is nothing to optimise
quiet: [rules, host]  # the workflow says what runs, and what failed
