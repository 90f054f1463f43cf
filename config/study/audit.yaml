# @package _global_
# How much of MTCO's gain over STSS comes from the other task?
defaults:
  - override /algorithm: [mtco, stss, mtco_p, mtco_c, mtco_e, mtco_d07, mtco_nopt, iterated_greedy]

report: audit
sweep:
  reading: [repaired, literal, inferred]

baseline: stss/repaired
variants:
  iterated_greedy: {budget_of: mtco/repaired}
  own: {label: "MTCO, own reference set as source", source: own, reading: repaired}
  random: {label: "MTCO, random orders as source", source: random, reading: repaired}
  stss_incumbent: {label: STSS from the incumbent, forms: [], anneal_from: incumbent, reading: repaired}
  stss_all_pairs: {label: STSS over all pairs, forms: [], pairs: all, reading: repaired}
  pearson: {label: "MTCO, Pearson matching", matching: pearson, reading: repaired}
  exact: {label: "MTCO, exact matching", matching: exact, reading: repaired}

contrasts:
  literal: [mtco/literal, stss/literal]
  own: [mtco/repaired, own]
  random: [mtco/repaired, random]
  incumbent: [mtco/repaired, stss_incumbent]
  inferred: [mtco/inferred, stss_incumbent]
  pearson: [pearson, mtco/repaired]
  exact: [exact, mtco/repaired]
  greedy: [iterated_greedy, mtco/repaired]
