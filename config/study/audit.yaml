# @package _global_
# What does the other task contribute to MTCO's gain over STSS? Each control changes one thing.
defaults:
  - override /benchmark: wide
  - override /algorithm: [mtco, stss]

report: audit
sweep:
  reading: [repaired, reconstructed]

variants:
  start_rule: {label: "No transfer, same start rule", forms: [partial], partial_removes: none}
  random_jobs: {label: "As many jobs, at random", forms: [partial], partial_removes: random}
  four_jobs: {label: Four jobs at random, forms: [partial], partial_removes: four_random}
  decoy: {label: MTCO with a decoy, source: decoy}
  # The other steps from the literal reading to the reconstructed one.
  stss_literal: {label: STSS (literal), reading: literal, forms: []}
  mtco_literal: {label: MTCO (literal), reading: literal}
  both_ways: {label: "MTCO (literal, moves either way)", reading: literal, moves: both}
  mtco_inferred: {label: MTCO (inferred), reading: inferred}
  last_state: {label: "MTCO (inferred, last state)", reading: inferred, anneal_returns: last}

against_baseline: false
contrasts:  # the planned ones, each in both readings
  start_rule: [start_rule, stss]
  reinsertion: [decoy, start_rule]
  partner: [mtco, decoy]
  as_many: [mtco, random_jobs]
  four: [four_jobs, mtco]
