# @package variants.alone
label: Alone
_target_: mtco.algorithms.alone.alone
budget_of: mtco
