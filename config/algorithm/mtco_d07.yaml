# @package variants.mtco_d07
label: MTCO-D0.7
fixed_distance: 0.7
