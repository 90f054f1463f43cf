# @package _global_
# Figure 11 alone, for the paper's distance and for search.distance.
defaults:
  - override /algorithm: []

report: distance
