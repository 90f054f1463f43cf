# @package variants.mfea2_fixed
label: MFEA-II with a fixed rmp
_target_: mtco.algorithms.mfea2.MfeaII
budget_of: mtco
rmp: 0.3
