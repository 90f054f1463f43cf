# @package variants.mfea2
label: MFEA-II
_target_: workflow.baselines.mfea2.MfeaII
budget_of: mtco
