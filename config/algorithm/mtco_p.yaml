# @package variants.mtco_p
label: MTCO-p
forms: [partial]
