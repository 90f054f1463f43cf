# @package variants.stss
label: STSS
forms: []
anneal_from: trial  # in every reading
