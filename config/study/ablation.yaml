# @package _global_
# MTCO, STSS and whatever you add, with the statistics but without the paper's tables.
defaults:
  - override /algorithm: [mtco, stss]

report: comparison
