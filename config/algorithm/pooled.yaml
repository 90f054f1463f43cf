# @package variants.pooled
label: Pooled
_target_: mtco.algorithms.pooled.pooled
budget_of: mtco
