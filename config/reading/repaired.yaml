# @package search
# Annealing moves a job either way, and PT counts the jobs that are not invariant.
# These are the defaults of mtco_core.Settings; the other readings list where they differ.
{}
