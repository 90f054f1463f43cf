# @package _global_
# What does the other task contribute to MTCO's gain over STSS? docs/audit.md explains each variant.
defaults:
  - override /benchmark: wide
  - override /algorithm: [mtco, stss, mtco_p, mtco_e]
report: audit
seed: 7919  # no trial has used it: the contrasts below were fixed before its first run
sweep:
  reading: [repaired, reconstructed]
variants:
  # The chain from STSS to MTCO, in which each step adds one thing. It goes on with mtco_p and mtco.
  start_rule: {label: "No transfer, same start rule", forms: [partial], partial_removes: none}
  four_jobs: {label: Four jobs at random, forms: [partial], partial_removes: four_random}
  four_named: {label: Four jobs that the partner names, forms: [partial], partial_removes: four_least_agreed}
  # Cross-checks.
  no_partner: {label: "Four jobs at random, every other generation", forms: [partial], partial_removes: four_random, fixed_distance: 0.5}
  random_jobs: {label: "Random jobs, counted by the paper's rule", forms: [partial], partial_removes: random}
  decoy: {label: MTCO with a decoy, source: decoy}
  unmatched_decoy: {label: MTCO with an unmatched decoy, source: unmatched_decoy}
  # Transfer at its best.
  four_complete: {label: Four jobs at random and complete transfer, forms: [partial, complete], partial_removes: four_random}
  four_solved: {label: Four jobs at random and a solved partner, forms: [partial, complete], partial_removes: four_random, source: solved}
  mtco_solved: {label: MTCO with a solved partner, source: solved}
  # Other ways to read the text.
  by_matrix: {label: "MTCO-e, by the order's matrix", forms: [evolution], evolution: matrix}
  by_positions: {label: "MTCO-e, by positions", forms: [evolution], evolution: positions}
  stss_all_pairs: {label: STSS with all pairs, forms: [], anneal_from: trial, pairs: all}
  mtco_all_pairs: {label: MTCO with all pairs, pairs: all}
  # The other steps from the literal reading to the reconstructed one.
  stss_literal: {label: STSS (literal), reading: literal, forms: []}
  mtco_literal: {label: MTCO (literal), reading: literal}
  both_ways: {label: "MTCO (literal, moves either way)", reading: literal, moves: both}
  mtco_inferred: {label: MTCO (inferred), reading: inferred}
  last_state: {label: "MTCO (inferred, last state)", reading: inferred, anneal_returns: last}
against_baseline: false
contrasts:  # each is tested in both readings
  start_rule: [start_rule, stss]
  reinsertion: [four_jobs, start_rule]
  partner: [four_named, four_jobs]
  count: [mtco_p, four_named]
  other_forms: [mtco, mtco_p]
  four: [four_jobs, mtco]
  as_many: [mtco, random_jobs]
  decoy: [mtco, decoy]
  unmatched_decoy: [mtco, unmatched_decoy]
  complete: [four_complete, four_jobs]
  solved: [four_solved, four_jobs]
  mtco_solved: [mtco_solved, mtco]
