# @package variants.mtco_nopt
label: MTCO-noPT
transform: false
