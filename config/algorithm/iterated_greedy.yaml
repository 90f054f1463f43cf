# @package variants.iterated_greedy
label: Iterated greedy
_target_: mtco.algorithms.iterated_greedy.iterated_greedy
budget_of: mtco  # as many evaluations as MTCO made in the same run
