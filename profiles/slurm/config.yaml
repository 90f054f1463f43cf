# snakemake --profile profiles/slurm
# Add your site's needs on the command line: --default-resources slurm_partition=short slurm_account=lab
executor: slurm
jobs: 100
local-cores: 2
latency-wait: 60
retries: 1
slurm-status-command: squeue  # works with and without accounting
slurm-init-seconds-before-status-checks: 5
