# @package _global_
# How much effort does transfer save our own solver? Its keys are under `transfer`.
defaults:
  - override /algorithm: []

report: transfer
