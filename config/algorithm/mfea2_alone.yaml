# @package variants.mfea2_alone
label: MFEA-II without transfer
_target_: mtco.algorithms.mfea2.MfeaII
budget_of: mtco
rmp: 0
