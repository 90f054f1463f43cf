# @package variants.mtco_c
label: MTCO-c
forms: [complete]
