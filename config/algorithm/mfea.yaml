# @package variants.mfea
label: MFEA
_target_: workflow.baselines.mfea.Mfea
budget_of: mtco
