# @package _global_
# MTCO against the multi-task literature, all on as many evaluations as MTCO makes.
defaults:
  - override /benchmark: spread
  - override /algorithm: [mtco, stss, mfea, mfea_alone, mfea2, mfea2_alone, iterated_greedy]

report: comparison
repetitions: 3
baseline: mtco
contrasts:
  mfea: [mfea, mfea_alone]
  mfea2: [mfea2, mfea2_alone]
