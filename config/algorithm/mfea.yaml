# @package variants.mfea
label: MFEA
_target_: mtco.algorithms.mfea.Mfea
budget_of: mtco
