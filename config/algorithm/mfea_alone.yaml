# @package variants.mfea_alone
label: MFEA without transfer
_target_: mtco.algorithms.mfea.Mfea
budget_of: mtco
rmp: 0
