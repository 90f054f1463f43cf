# @package _global_
# Our own solver against the best-known values. Its keys are under `records`.
defaults:
  - override /algorithm: []

report: records
