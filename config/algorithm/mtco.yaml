# @package variants.mtco
label: MTCO
