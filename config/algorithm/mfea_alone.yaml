# @package variants.mfea_alone
label: MFEA without transfer
_target_: workflow.baselines.mfea.Mfea
budget_of: mtco
rmp: 0
