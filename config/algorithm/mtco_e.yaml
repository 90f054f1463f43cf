# @package variants.mtco_e
label: MTCO-e
forms: [evolution]
