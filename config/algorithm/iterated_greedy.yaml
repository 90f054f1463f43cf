# @package variants.iterated_greedy
label: Iterated greedy
_target_: workflow.jobs.baselines.iterated_greedy
budget_of: mtco  # as many evaluations as MTCO made in the same run
