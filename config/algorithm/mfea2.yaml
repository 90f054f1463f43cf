# @package variants.mfea2
label: MFEA-II
_target_: mtco.algorithms.mfea2.MfeaII
budget_of: mtco
